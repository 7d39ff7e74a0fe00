// A user's main journey, by real presses and keys: a beam and a bridge from New, an import, and a printed project.
import assert from "node:assert/strict";
import { resolve } from "node:path";
import { until } from "./driver.js";
import { READ, assertSameOnCommandLine } from "./results.js";

const button = (words) => `//button[starts-with(normalize-space(), "${words}")]`;
const verdictIs = (word) => `document.querySelector('[data-verdict="${word}"]') !== null`;

export async function journey(webKit, url) {
  const startNew = async (slug) => {
    await webKit.click(".brand");
    await webKit.click(`.card-head[href^="#/v1/${slug}?"] .button`);
    await webKit.waitFor(`document.querySelector(".verdict.incomplete") !== null`);
  };
  const type = async (inputs) => {
    for (const [key, text] of new URLSearchParams(inputs)) await webKit.type(`input[name="${key}"]`, text);
  };
  const choose = async (inputs) => {
    for (const [key, value] of new URLSearchParams(inputs)) await webKit.click(`select[name="${key}"] option[value="${value}"]`);
  };
  /** `lastInput` shows that the address has caught up. */
  const keep = async (lastInput) => {
    await webKit.waitFor(`location.hash.includes("${lastInput}")`);
    const results = await until(() => webKit.run(READ));
    assertSameOnCommandLine(results, await webKit.run("return location.hash"));
    await webKit.click(button("Add to project"));
    return results;
  };

  await webKit.open("about:blank");
  await webKit.open(url);
  await startNew("beam");
  await choose("bar_size=12&unit_type=brick&material=clay&mortar=M6");
  await type("span=2.3&bearing=225&gk=4.1&qk=2.2&b=330&d=375&bars=2&fy=460&unit_strength=42");
  await webKit.waitFor(verdictIs("pass"));
  await type("span=x");
  await webKit.waitFor(`${verdictIs("invalid")} && document.querySelector(".outdated svg") !== null`);
  await webKit.click(button("Undo"));
  await webKit.waitFor(verdictIs("pass"));
  const beam = await keep("span=2.3&bearing=225&gk=4.1&qk=2.2&b=330&d=375&bars=2&bar_size=12&fy=460&bars_in=concrete&unit_type=brick&material=clay&unit_strength=42");
  await webKit.reload();
  assert.deepEqual(await until(() => webKit.run(READ)), beam);

  await startNew("bridge");
  await type("span=4.4&rise=1.3&t=460&density=21.5&strength=6.5&fill=0.55&fill_density=18.5&bridge_width=5.5");
  assert((await keep("bridge_width=5.5")).values.adequacy > 1);

  await startNew("triplet");
  await webKit.type('.grid input[type="file"]', resolve("tests/samples/clean.csv"));
  await webKit.click(button("Replace the specimens with these 10"));
  assert.equal((await keep("T10")).values.fvk0, 0.21);

  await webKit.click('a[href="#/project"]');
  await webKit.waitFor(`document.querySelector(".project") !== null`);
  await webKit.reload();
  // Nothing could close the print dialog.
  await webKit.run(`window.print = () => {
    dispatchEvent(new Event("beforeprint"));
    window.printed = document.querySelector(".paper").textContent;
  }`);
  await webKit.click(button("Print all"));
  await webKit.click(button("Summary"));
  const paper = await webKit.waitFor("window.printed");
  assert.match(paper, /Calculation 1 of 3.*Passes.*Calculation 2 of 3.*adequacy factor.*Calculation 3 of 3.*fvk0 = 0\.21/s);
  assert.doesNotMatch(paper, /Solving|example/);
}
