// Times each keystroke from the key going down to the end of the frame that shows its result.
import { visit } from "../scripts/lib/site.js";

const FRAME_MS = 16;
const KEYSTROKES = 200;
const SCENES = [
  { example: "Brick beam over an opening", key: "span" },
  { example: "Three spans with a point load", key: "span" },
  { example: "Three spans with a point load", key: "span", scrollTo: "figure" },
  { example: "Three spans with a point load", key: "d", scrollTo: "#step-m_lim" },
  { example: "Brick beam section", key: "d" },
];

/** Runs in the page. The wait for the display's next frame is idle time, so it is left out. */
function startTiming() {
  window.times = [];
  const afterTask = (then) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = then;
    port2.postMessage(null);
  };
  addEventListener("keydown", () => {
    const start = performance.now();
    let handled;
    afterTask(() => (handled = performance.now()));
    requestAnimationFrame(() => {
      const frame = performance.now();
      const handling = Math.min(handled ?? frame, frame) - start;
      afterTask(() => window.times.push(handling + performance.now() - frame));
    });
  }, true);
}

async function measure(browser, url, { example, key, scrollTo }, slowdown) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  await page.goto(url);
  await page.getByRole("link", { name: example }).click();
  const input = page.locator(`[name="${key}"]`).first();
  await input.fill(Number(await input.inputValue()).toFixed(1));
  if (scrollTo) await page.locator(scrollTo).first().evaluate((element) => element.scrollIntoView());
  await page.waitForTimeout(500);
  await page.evaluate(startTiming);
  await (await page.context().newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate: slowdown });
  for (let count = 1; count <= KEYSTROKES; count++) {
    await input.evaluate((element) => element.setSelectionRange(element.value.length - 1, element.value.length));
    await page.keyboard.press(String(count % 10));
    await page.waitForFunction((done) => window.times.length >= done, count, { polling: 10 });
  }
  const times = (await page.evaluate(() => window.times)).sort((a, b) => a - b);
  await page.close();
  return [0.5, 0.95].map((share) => times[Math.ceil(share * times.length) - 1]);
}

await visit(async (browser, url) => {
  for (const scene of SCENES.filter(({ example }) => example.includes(process.argv[2] ?? ""))) {
    const cells = [];
    for (const slowdown of [1, 4]) {
      const [median, high] = await measure(browser, url, scene, slowdown);
      cells.push(`${slowdown}x: median ${median.toFixed(1)}, p95 ${high.toFixed(1)} ms${high > FRAME_MS ? " (OVER)" : ""}`);
    }
    console.log(`${scene.example}, ${scene.key}, ${scene.scrollTo ?? "top"} | ${cells.join(" | ")}`);
  }
});
