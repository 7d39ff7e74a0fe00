// The solver's worker: printing waits for it, and it is stopped, refused or loaded again as need be.
import { readFileSync, readdirSync } from "node:fs";
import { pressPrint } from "../../scripts/lib/site.js";
import { expect, expectVerdict, field, press, test, verdict } from "./fixtures.js";
import { printedPages } from "./pdf.js";

const BRIDGE = "#/v1/bridge?shape=circular&span=7&rise=1.75&t=450&density=22&strength=7&courses=1&fill=0.5&fill_density=19&bridge_width=5&vehicle=legal";
const PANEL =
  "#/v1/panel?code=ec6&length=6&height=2.7&t=140&wk=0.5&top=simple&bottom=simple&left=simple&right=simple" +
  "&opening=0.6,0.9,1.2,1.2&post=3&fkx_parallel=0.3&fkx_perpendicular=0.9";

/** Lets a test see each worker, and hold back what is sent to them while `window.isHolding` is set. */
function watchWorkers() {
  window.workers = [];
  window.Worker = class extends Worker {
    held = [];
    constructor(script) {
      super(script);
      window.workers.push(this);
    }
    postMessage(request) {
      if (window.isHolding) this.held.push(request);
      else super.postMessage(request);
    }
    terminate() {
      this.isStopped = true;
      super.terminate();
    }
  };
  window.release = () => {
    window.isHolding = false;
    for (const worker of window.workers) for (const request of worker.held.splice(0)) worker.postMessage(request);
  };
}

/** In place of the dialog, it notes what the paper holds at the moment of printing. */
function notePrinting() {
  window.print = () => {
    dispatchEvent(new Event("beforeprint"));
    window.printed = document.querySelector(".paper").textContent;
  };
}

const hold = (page) => page.addInitScript(() => (window.isHolding = true));
const isAsked = (page) => page.waitForFunction(() => window.workers.at(-1)?.held.length);
const printed = async (page) => (await page.waitForFunction(() => window.printed)).jsonValue();

test.beforeEach(async ({ page }) => {
  await page.addInitScript(watchWorkers);
  await page.addInitScript(notePrinting);
});

test("a project with a bridge and a panel with a post prints whole, straight after it is opened", async ({ page }) => {
  await hold(page);
  const calculations = [{ name: "Mill bridge", link: BRIDGE }, { name: "Gable", link: PANEL }];
  const buffer = Buffer.from(JSON.stringify({ format: "quetta-project", version: 1, calculations }));
  await page.goto("#/project");
  await page.getByLabel("Open a saved file").setInputFiles({ name: "job.json", mimeType: "application/json", buffer });
  await expect(page.locator(".project tbody tr")).toHaveText([/Solving/, /Solving/]);
  await pressPrint(page, "Print all", "Full working");
  await expect(page.getByLabel("Solved so far")).toBeVisible();
  expect(await page.evaluate(() => window.printed)).toBeUndefined();

  await page.evaluate(() => window.release());
  expect(await printed(page)).not.toMatch(/Solving|before the solver/);
  await expect(page.getByLabel("Solved so far")).toHaveCount(0);
  const [contents, ...sheets] = await printedPages(page);
  expect(contents).toMatch(/Mill bridge.*Passes.*Gable.*Passes/);
  expect(sheets.join(" ")).toMatch(/adequacy factor.*Yield lines/);
});

test("Ctrl+P waits too, waiting can be cancelled, and a sheet that is printed too soon says so", async ({ page }) => {
  await hold(page);
  await page.goto(BRIDGE);
  await pressPrint(page, "Print", "Summary");
  await press(page, "Cancel");
  await expect(page.getByLabel("Solved so far")).toHaveCount(0);
  expect((await printedPages(page)).join(" ")).toContain("printed before the solver had finished");
  await page.keyboard.press("Control+p");
  await expect(page.getByLabel("Solved so far")).toBeVisible();
  await page.evaluate(() => window.release());
  expect(await printed(page)).toContain("Passes");
});

test("a solve that typing has outdated is stopped", async ({ page }) => {
  await hold(page);
  await page.goto(BRIDGE);
  await isAsked(page);
  await page.evaluate(() => (window.isHolding = false));
  await field(page, "t").fill("215");
  await expectVerdict(page, "fail");
  expect(await page.evaluate(() => window.workers[0].isStopped)).toBe(true);
});

test("a solve that hangs is stopped, and the next is made", async ({ page }) => {
  await hold(page);
  await page.clock.install();
  await page.goto(PANEL);
  await isAsked(page);
  await page.evaluate(() => (window.isHolding = false));
  await page.clock.runFor(179_000 - 20_000);
  await expectVerdict(page, "waiting");
  // One look at a time, so that the next worker has time to load.
  while (!(await page.evaluate(() => window.workers[0].isStopped))) await page.clock.runFor(400);
  await expect(verdict(page)).toContainText("stopped after three minutes", { timeout: 30_000 });
  await field(page, "length").fill("5.9");
  await expectVerdict(page, "pass");
});

for (const [worker, start, words] of [
  ["solver", (page) => page.goto(BRIDGE), "solver belongs to another release"],
  ["reader", async (page) => {
    await page.goto("#/v1/triplet");
    await page.getByLabel("Import a file").setInputFiles("tests/samples/clean.csv");
  }, "reader belongs to another release"],
]) {
  test(`a ${worker} of another release is refused`, async ({ page }) => {
    await page.route(`**/${worker}-loader.js`, (route) => route.fulfill({ contentType: "text/javascript", body: 'postMessage("0123456789abcdef");' }));
    await start(page);
    await expect(page.locator(".results")).toContainText(words);
  });
}

test("a solver that failed to load is loaded again, with no reload", async ({ page }) => {
  await page.route("**/solver-loader.js", (route) => route.abort());
  await page.goto(BRIDGE);
  await expect(verdict(page)).toContainText("the solver could not be run");
  await page.unroute("**/solver-loader.js");
  await expect(verdict(page)).toHaveAttribute("data-verdict", "pass", { timeout: 40_000 });
});

test("the solver is in its worker, and not in the first load", () => {
  const modules = readdirSync("dist").filter((name) => name.endsWith(".wasm"));
  const withSolver = modules.filter((name) => readFileSync(`dist/${name}`).includes("clarabel"));
  expect(withSolver).toEqual(["quetta-solver_bg.wasm"]);
});
