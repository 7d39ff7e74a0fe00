// Measures the cone solver in its worker, and from a keystroke to the verdict that it gives.
import { solved, visit } from "../scripts/lib/site.js";
import { percentile } from "./trace.js";

const RUNS = 9;
const PANEL = "#/v1/panel?code=ec6&length=4.8&height=2.7&t=140&wk=0.45&top=simple&bottom=simple&left=fixed&right=simple&fkx_parallel=0.3&fkx_perpendicular=0.9";
const EIGHT = Array.from({ length: 8 }, (_, n) => `&opening=${(0.3 + 0.55 * n).toFixed(2)},${(0.4 + 0.13 * n).toFixed(2)},0.3,0.6`).join("");
const BRIDGE = "#/v1/bridge?shape=circular&span=7&rise=1.75&t=450&density=22&strength=7&fill=0.5&fill_density=19&bridge_width=5";
const LORRY = "axle=0,70&axle=3.2,60&axle=4.55,105&axle=9.5,70&axle=10.85,70&axle=12.2,70";
const SCENES = [
  { name: "Panel with one window", link: `${PANEL}&opening=0.4,0.9,1.2,1.2`, key: "length", from: 4.8 },
  { name: "Panel with eight openings", link: PANEL + EIGHT, key: "length", from: 4.8 },
  { name: "Panel, a change of wind", link: `${PANEL}&opening=0.4,0.9,1.2,1.2`, key: "wk", from: 0.3 },
  { name: "Bridge of 60 blocks, one position", link: `${BRIDGE}&vehicle=single`, key: "position", from: 1.5 },
  { name: "Bridge, one axle crossing", link: `${BRIDGE}&vehicle=single`, key: "span", from: 7 },
  { name: "Bridge, three axles crossing", link: `${BRIDGE}&vehicle=triple`, key: "span", from: 7 },
  { name: "Bridge, every legal axle group", link: `${BRIDGE}&vehicle=legal`, key: "span", from: 7 },
  { name: "Bridge, six axles crossing", link: `${BRIDGE}&${LORRY}`, key: "span", from: 7 },
];

/** Runs in the page. Adds up the time from each question to its answer. */
function watchWorkers() {
  const post = Worker.prototype.postMessage;
  Worker.prototype.postMessage = function (question) {
    const start = performance.now();
    this.addEventListener("message", () => (window.solving += performance.now() - start), { once: true });
    post.call(this, question);
  };
}

/** Runs in the page. Gives the time in the worker, and the whole time, up to the verdict. */
async function timeEdit(input, text) {
  const [tick, start] = [() => new Promise((next) => setTimeout(next)), performance.now()];
  window.solving = 0;
  input.value = text;
  input.dispatchEvent(new Event("input", { bubbles: true }));
  do await tick();
  while (document.querySelector('[data-verdict="waiting"]'));
  return [window.solving, performance.now() - start];
}

await visit(async (browser, url) => {
  console.log("\n| Scene | In the worker | To the verdict |\n|---|---|---|");
  for (const { name, link, key, from } of SCENES) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, serviceWorkers: "block" });
    await page.addInitScript(watchWorkers);
    await page.goto(url + link);
    await solved(page);
    const times = [];
    for (let run = 1; run <= RUNS; run++) {
      // A failing design goes on to solve for its mends.
      await page.waitForTimeout(1000);
      times.push(await page.locator(`[name="${key}"]`).evaluate(timeEdit, (from + 0.01 * run).toFixed(2)));
    }
    console.log(`| ${name} | ${[0, 1].map((part) => percentile(times.map((time) => time[part]), 0.5).toFixed(0)).join(" | ")} |`);
    await page.close();
  }
});
