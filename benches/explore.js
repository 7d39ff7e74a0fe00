// Measures what if and sizing from the tap to the result, Wasm memory over many edits, and the size of the first load.
import { readFile, readdir } from "node:fs/promises";
import { gzipSync } from "node:zlib";
import { visit } from "../scripts/lib/site.js";
import { percentile } from "./trace.js";

const EXAMPLES = ["Brick beam section", "Brick beam over an opening", "Three spans with a point load", "Stepped pocket retaining wall", "Brick pier"];
const EDITS = 5000;

/** Runs in the page. Opens a tool, waits for its result, and closes it. */
async function timeTool(name) {
  const tick = () => new Promise((next) => setTimeout(next));
  const [button, start] = [[...document.querySelectorAll(".explore button")].find(({ textContent }) => textContent === name), performance.now()];
  button.click();
  while (!document.querySelector('.search[aria-busy="false"]')) await tick();
  const time = performance.now() - start;
  button.click();
  await tick();
  return time;
}

/** Runs in the page. Gives the memory in MB after each thousand edits. */
async function memoryOverEdits(edits) {
  const [input, sizes] = [document.querySelector('[name="span"]'), []];
  for (let edit = 1; edit <= edits; edit++) {
    input.value = (2 + (edit % 500) / 100).toFixed(2);
    input.dispatchEvent(new Event("input", { bubbles: true }));
    await new Promise((next) => setTimeout(next, edit % 100 ? 0 : 200));
    if (edit % 1000 === 0) sizes.push((window.memory.buffer.byteLength / 1e6).toFixed(1));
  }
  return sizes;
}

await visit(async (browser, url) => {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, serviceWorkers: "block" });
  await page.addInitScript(() => addEventListener("TrunkApplicationStarted", ({ detail }) => (window.memory = detail.wasm.memory)));
  console.log("\n| Example | What if | Size it |\n|---|---|---|");
  for (const name of EXAMPLES) {
    await page.goto(`${url}#/`);
    await page.getByRole("link", { name }).click();
    await page.locator(".explore button").first().waitFor();
    const medians = [];
    for (const tool of ["What if", "Size it"]) {
      const times = [];
      for (let run = 0; run < 5; run++) times.push(await page.evaluate(timeTool, tool));
      medians.push(percentile(times, 0.5).toFixed(0));
    }
    console.log(`| ${name} | ${medians.join(" | ")} |`);
  }
  await page.goto(`${url}#/v1/beam`);
  await page.locator('[name="span"]').waitFor();
  console.log(`\nWasm memory in MB after each 1,000 edits: ${(await page.evaluate(memoryOverEdits, EDITS)).join(", ")}`);
});

const firstLoad = (await readdir("dist")).filter((name) => !/reader|solver|licence|\.png$/.test(name));
const sizes = await Promise.all(firstLoad.map(async (name) => gzipSync(await readFile(`dist/${name}`), { level: 9 }).length));
console.log(`First load: ${(sizes.reduce((sum, size) => sum + size) / 1000).toFixed(0)} kB gzipped`);
