// Measures keystroke or drag to updated page. An argument filters the scenes by name; SLOWDOWN=4 throttles the processor.
import { setTimeout as pause } from "node:timers/promises";
import { solved, visit } from "../scripts/lib/site.js";
import { percentile, timeEvents } from "./trace.js";

const SLOWDOWN = Number(process.env.SLOWDOWN ?? 1);
const [WARM_UP, EVENTS] = [20, 100];
const BARE_PAGE = '<input name="span" value="3" oninput="this.nextSibling.textContent = this.value"><p></p>';
const SCENES = [
  { name: "A bare page with one field", key: "span" },
  { name: "The beam's page with no Wasm behind it", example: "Brick beam over an opening", key: "span", isInert: true },
  { name: "Beam", example: "Brick beam over an opening", key: "span" },
  { name: "Three spans", example: "Three spans with a point load", key: "span" },
  { name: "Three spans, charts in view", example: "Three spans with a point load", key: "span", pane: "Figures" },
  { name: "Three spans, working in view", example: "Three spans with a point load", key: "d", pane: "Working", scrollTo: "#step-m_lim" },
  { name: "Section", example: "Brick beam section", key: "d" },
  { name: "Shear test", example: "Invented data, Procedure A", field: '[aria-label^="Row 1, max load"]' },
  { name: "Wall", example: "Stepped pocket retaining wall", key: "height" },
  { name: "Lintel", example: "Lintel under a wall and a floor", key: "span" },
  { name: "Wall with its base", example: "Garden wall with its base and a fence", key: "height" },
  { name: "Basement wall", example: "Basement wall under a house", key: "height" },
  { name: "Boundary pier", example: "Boundary wall pier", key: "b" },
  { name: "Loadbearing wall", example: "Inner leaf of a cavity wall", key: "height" },
  { name: "Bearing", example: "Steel beam on a padstone", key: "gk" },
  { name: "Column", example: "Brick pier", key: "n_ed" },
  { name: "Column, dragging", example: "Brick pier", scrollTo: "figure", drags: true },
  ...[50, 100, 250, 500].map((blocks) => (
    { name: `Arch of ${blocks} blocks, dragging`, example: "Stone footbridge", fill: { blocks: `${blocks}` }, scrollTo: "figure", drags: true }
  )),
  { name: "Panel", example: "Reinforced cladding panel", key: "length" },
  { name: "Panel with a window", example: "Panel with a window", key: "length" },
  { name: "Bridge", example: "Stone road bridge", key: "span" },
  { name: "Bridge, dragging", example: "Stone road bridge", drags: true },
  { name: "Post-tensioned wall", example: "Diaphragm wall in wind", key: "height" },
  { name: "Shear wall", example: "Blockwork core wall", key: "length" },
];

/** Returns what to do for each event: type or delete a last figure. */
async function typing(page, { key, field }) {
  const input = page.locator(field ?? `[name="${key}"]`).first();
  await input.fill(Number(await input.inputValue()).toFixed(1));
  return (index) => page.keyboard.down(index % 2 ? String(1 + (index % 9)) : "Backspace");
}

async function dragging(page) {
  await page.locator(".handle").hover();
  await page.mouse.down();
  const { x, y, width, height } = await page.locator(".handle").boundingBox();
  return (index) => page.mouse.move(x + width / 2 + 4 * Math.abs((index % 20) - 10), y + height / 2 - (index % 7));
}

/** Runs in the page. Leaves its markup with no listeners, but for one that copies a field's text into a check. */
function makeInert(key) {
  document.body.replaceChildren(...document.body.cloneNode(true).childNodes);
  const input = document.querySelector(`[name="${key}"]`);
  input.addEventListener("input", () => (document.querySelector(".used").textContent = input.value));
}

async function measure(browser, url, scene) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  await page.goto(scene.example ? url : `data:text/html,${BARE_PAGE}`);
  if (scene.example) await page.getByRole("link", { name: scene.example }).dispatchEvent("click");
  if (scene.example) await solved(page);
  if (scene.isInert) await page.evaluate(makeInert, scene.key);
  for (const [key, text] of Object.entries(scene.fill ?? {})) await page.locator(`[name="${key}"]`).fill(text);
  if (scene.pane) await page.getByRole("button", { name: scene.pane }).click();
  if (scene.scrollTo) await page.locator(scene.scrollTo).first().evaluate((element) => element.scrollIntoView());
  const act = await (scene.drags ? dragging(page) : typing(page, scene));
  await (await page.context().newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate: SLOWDOWN });
  const repeat = async (count) => {
    for (let index = 1; index <= count; index++) {
      await act(index);
      await pause(SLOWDOWN > 1 ? 110 : 50);
    }
  };
  await repeat(WARM_UP);
  const times = await timeEvents(browser, page, scene.drags ? "pointermove" : "keydown", () => repeat(EVENTS));
  await page.close();
  return times;
}

await visit(async (browser, url) => {
  console.log("| Scene | Median | 95th percentile | 95th, processor time | Times the bare page's |\n|---|---|---|---|---|");
  let bare;
  for (const scene of SCENES.filter(({ name, example }) => !example || name.includes(process.argv[2] ?? ""))) {
    const times = await measure(browser, url, scene);
    const figure = (member, share) => percentile(times.map((time) => time[member]), share).toFixed(1);
    bare ??= figure("processor", 0.95);
    const ratio = (figure("processor", 0.95) / bare).toFixed(1);
    console.log(`| ${scene.name} | ${figure("elapsed", 0.5)} | ${figure("elapsed", 0.95)} | ${figure("processor", 0.95)} | ${ratio} |`);
  }
});
