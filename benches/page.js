// Measures keystroke to updated page. An argument filters the scenes by name; SLOWDOWN=4 throttles the processor.
import { setTimeout as pause } from "node:timers/promises";
import { visit } from "../scripts/lib/site.js";
import { percentile, timeEvents } from "./trace.js";

const SLOWDOWN = Number(process.env.SLOWDOWN ?? 1);
const [WARM_UP, EVENTS] = [20, 100];
const BARE_PAGE = '<input name="span" value="3" oninput="this.nextSibling.textContent = this.value"><p></p>';
const SCENES = [
  { name: "A bare page with one field", key: "span" },
  { name: "Beam", example: "Brick beam over an opening", key: "span" },
  { name: "Three spans", example: "Three spans with a point load", key: "span" },
  { name: "Three spans, charts in view", example: "Three spans with a point load", key: "span", scrollTo: "figure" },
  { name: "Three spans, working in view", example: "Three spans with a point load", key: "d", scrollTo: "#step-m_lim" },
  { name: "Section", example: "Brick beam section", key: "d" },
];

async function measure(browser, url, { example, key, scrollTo }) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  await page.goto(example ? url : `data:text/html,${BARE_PAGE}`);
  if (example) await page.getByRole("link", { name: example }).dispatchEvent("click");
  const input = page.locator(`[name="${key}"]`).first();
  await input.fill(Number(await input.inputValue()).toFixed(1));
  if (scrollTo) await page.locator(scrollTo).first().evaluate((element) => element.scrollIntoView());
  await (await page.context().newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate: SLOWDOWN });
  const type = async (count) => {
    for (let index = 1; index <= count; index++) {
      await page.keyboard.down(index % 2 ? String(1 + (index % 9)) : "Backspace");
      await pause(SLOWDOWN > 1 ? 110 : 50);
    }
  };
  await type(WARM_UP);
  const times = await timeEvents(browser, page, "keydown", () => type(EVENTS));
  await page.close();
  return times;
}

await visit(async (browser, url) => {
  console.log("| Scene | Median | 95th percentile | 95th, processor time |\n|---|---|---|---|");
  for (const scene of SCENES.filter(({ name }) => name.includes(process.argv[2] ?? ""))) {
    const times = await measure(browser, url, scene);
    const figure = (member, share) => percentile(times.map((time) => time[member]), share).toFixed(1);
    console.log(`| ${scene.name} | ${figure("elapsed", 0.5)} | ${figure("elapsed", 0.95)} | ${figure("processor", 0.95)} |`);
  }
});
