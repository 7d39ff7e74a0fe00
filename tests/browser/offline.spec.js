import { appendFile, cp, readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { test as base } from "@playwright/test";
import { addServiceWorker } from "../../scripts/lib/precache.js";
import { examples, serve, solved } from "../../scripts/lib/site.js";
import { expect, expectValue, expectVerdict, field, openPane, verdict } from "./fixtures.js";

// Each test has a host of its own, to change or to shut down. Failed requests are expected here.
const test = base.extend({
  // eslint-disable-next-line no-empty-pattern
  host: async ({}, use, testInfo) => {
    const folder = testInfo.outputPath("site");
    await cp("dist", folder, { recursive: true });
    const site = await serve(folder);
    await use({ ...site, folder });
    site.close();
    await rm(folder, { recursive: true });
  },
  baseURL: ({ host }, use) => use(host.url),
});

const offer = (page) => page.getByText("A new release of Quetta is ready");
const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const release = (page) => page.locator('meta[name="release"]');
const cacheNames = (page) => page.evaluate(() => caches.keys());
const comeBack = (page) => page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
const importSample = (page) => page.getByLabel("Import a file").setInputFiles("tests/samples/clean.csv");

// Chromium holds updates back until it has finished starting, so one is seen through before a test relies on another.
const checkOnce = (page) => page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));

async function install(page, address) {
  await page.goto(address);
  await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state), { timeout: 20_000 }).toBe("activated");
}

/** Turns the folder into another release, and returns its name. */
async function publish(folder) {
  await appendFile(join(folder, "reader-loader.js"), "// The next release.\n");
  await addServiceWorker(folder);
  return (await readFile(join(folder, "index.html"), "utf8")).match(/name="release" content="(\w+)"/)[1];
}

test.describe("with a service worker", () => {
  test.use({ serviceWorkers: "allow" });

  test("after one visit, the app reloads and calculates with no host", async ({ page, host }) => {
    await install(page, "./");
    await expect(offer(page)).toBeHidden();
    host.close();
    await page.goto("index.html?from=mail#/v1/beam");
    await expectVerdict(page, "pass");
    await page.goto("./#/v1/beam");
    await field(page, "span").fill("3.2");
    await expect(page).toHaveURL(/span=3.2/);
    await page.reload();
    await expectValue(page, "span_eff", 3.53);
    await field(page, "span").fill("3.5");
    await expectValue(page, "span_eff", 3.83);
    expect(await page.evaluate(async () => (await document.fonts.load('1em "Quetta Math"')).length)).toBe(1);
  });

  test("the solver works with no host, on the first visit", async ({ page, host }) => {
    await install(page, "./");
    host.close();
    await page.goto("./#/v1/bridge");
    await expectVerdict(page, "pass");
  });

  test("a file is imported with no host, on the first visit", async ({ page, host }) => {
    await install(page, "#/v1/triplet");
    host.close();
    await importSample(page);
    await page.getByRole("button", { name: "Replace the specimens" }).click();
    await expectValue(page, "fvk0", 0.21);
  });

  test("the manifest is sound, and stays within the sub-path", async ({ page, context, host }) => {
    await install(page, "./");
    const { errors, manifest } = await (await context.newCDPSession(page)).send("Page.getAppManifest");
    expect(errors).toEqual([]);
    expect(manifest).toMatchObject({ startUrl: host.url, scope: host.url });
  });

  test("a new release is offered, and reloads only the tab that accepts it", async ({ page, context, host }) => {
    test.slow();
    await install(page, "#/v1/beam");
    const first = await release(page).getAttribute("content");
    const other = await context.newPage();
    await install(other, "#/v1/beam");
    await field(other, "span").fill("3.5");
    await checkOnce(page);
    const second = await publish(host.folder);
    await comeBack(page);
    await expect(offer(other)).toBeVisible({ timeout: 60_000 });
    await expect(offer(page)).toBeVisible();
    await expect(field(other, "span")).toBeFocused();

    await press(page, "Later");
    await expect(offer(page)).toBeHidden();
    await page.reload();
    await expect(offer(page)).toBeVisible();
    await expect(release(page)).toHaveAttribute("content", first);

    host.close();
    // With timers stopped, only the button can write the last keystroke to the address.
    await page.evaluate(() => (window.setTimeout = () => 0));
    await field(page, "span").fill("3.2");
    await press(page, "Reload");
    await expect(release(page)).toHaveAttribute("content", second);
    await expectValue(page, "span_eff", 3.53);
    await expect(offer(page)).toBeHidden();
    expect(await cacheNames(page)).toEqual([`quetta ${host.url} ${second}`]);

    await expect(release(other)).toHaveAttribute("content", first);
    await press(other, "Reload");
    await expect(release(other)).toHaveAttribute("content", second);
    await expectValue(other, "span_eff", 3.83);
  });

  test("a page that stays open finds a new release within the hour", async ({ page, host }) => {
    test.slow();
    await page.clock.install();
    await install(page, "#/v1/beam");
    await checkOnce(page);
    await publish(host.folder);
    await page.clock.fastForward("01:00:00");
    await expect(offer(page)).toBeVisible({ timeout: 60_000 });
  });

  test("a half-uploaded release is not offered", async ({ page, host }) => {
    await install(page, "#/v1/beam");
    const kept = await cacheNames(page);
    await publish(host.folder);
    await writeFile(join(host.folder, "quetta-reader_bg.wasm"), "cut short");
    const state = await page.evaluate(async () => {
      const { installing } = await (await navigator.serviceWorker.ready).update();
      return new Promise((done) => (installing.onstatechange = () => done(installing.state)));
    });
    expect(state).toBe("redundant");
    expect(await cacheNames(page)).toEqual(kept);
    await expect(offer(page)).toBeHidden();
  });

  test("a copy in a sub-folder keeps its own cache", async ({ page, host }) => {
    await cp("dist", join(host.folder, "inner"), { recursive: true });
    await install(page, "inner/index.html");
    await install(page, "./");
    expect(await cacheNames(page)).toHaveLength(2);
    host.close();
    await page.goto("inner/#/v1/beam");
    await expectVerdict(page, "pass");
  });

  test("a cleared cache fills again", async ({ page }) => {
    await install(page, "#/v1/beam");
    const kept = await cacheNames(page);
    await page.evaluate((name) => caches.delete(name), kept[0]);
    await page.reload();
    await expectVerdict(page, "pass");
    await expect.poll(() => cacheNames(page)).toEqual(kept);
  });

  test("no page, import or download breaks the content security policy", async ({ page, host }) => {
    test.slow();
    await page.addInitScript(() => {
      window.refused = [];
      addEventListener("securitypolicyviolation", (event) => window.refused.push(event.effectiveDirective));
    });
    for (const { fragment } of await examples(page, host.url)) {
      await page.goto("#/");
      await page.locator(".card").first().waitFor();
      await page.goto(fragment);
      await solved(page);
    }
    await page.goto("#/v1/triplet");
    await importSample(page);
    await page.getByRole("button", { name: "Replace the specimens" }).click();
    await openPane(page, "Tables");
    const download = page.waitForEvent("download");
    await press(page, "Export as CSV");
    expect(await (await download).failure()).toBeNull();
    expect(await page.evaluate(() => window.refused)).toEqual([]);

    // The policy is in force, and the listener hears it.
    await page.evaluate(() => {
      document.body.append(Object.assign(document.createElement("script"), { textContent: "0" }));
      document.body.setAttribute("style", "color: red");
    });
    await expect.poll(() => page.evaluate(() => window.refused)).toEqual(["script-src-elem", "style-src-attr"]);
  });
});

for (const [state, prepare] of Object.entries({
  missing: () => delete Navigator.prototype.serviceWorker,
  refused: () => (navigator.serviceWorker.register = () => Promise.reject(new DOMException("Refused", "SecurityError"))),
})) {
  test(`the app works where service workers are ${state}`, async ({ page }) => {
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    await page.addInitScript(prepare);
    await page.goto("#/v1/beam");
    await field(page, "span").fill("3.2");
    await expectValue(page, "span_eff", 3.53);
    expect(errors).toEqual([]);
  });
}

/** Runs Wasm's `unreachable`, as a panic does, from a timer or from a promise. */
function trap(isRejection) {
  const bytes = [0, 97, 115, 109, 1, 0, 0, 0, 1, 4, 1, 96, 0, 0, 3, 2, 1, 0, 7, 5, 1, 1, 102, 0, 0, 10, 5, 1, 3, 0, 0, 11];
  const { f } = new WebAssembly.Instance(new WebAssembly.Module(new Uint8Array(bytes))).exports;
  setTimeout(isRejection ? async () => f() : f);
}

test("a panic hides the results and keeps the inputs", async ({ page }) => {
  await page.goto("#/v1/beam");
  await field(page, "span").fill("3.2");
  await expect(page).toHaveURL(/span=3.2/);
  await page.evaluate(trap, false);
  await expect(page.getByRole("alert")).toContainText("Quetta has stopped");
  await expect(page.getByRole("alert")).toBeInViewport();
  await expect(field(page, "span")).toBeVisible();
  await expect(field(page, "span")).toHaveValue("3.2");
  for (const media of ["print", "screen"]) {
    await page.emulateMedia({ media });
    await expect(page.locator("[data-verdict], .chip, .check, [data-key], figure").filter({ visible: true })).toHaveCount(0);
  }
  await press(page, "Reload");
  await expectValue(page, "span_eff", 3.53);
  await expect(verdict(page)).toBeVisible();
});

test("a panic in a promise keeps the grid, and offers the home page", async ({ page }) => {
  await page.goto("#/v1/triplet");
  await verdict(page).waitFor();
  await page.evaluate(trap, true);
  await expect(verdict(page)).toBeHidden();
  await expect(page.getByLabel(/^Row 1, max load/)).toBeVisible();
  await press(page, "Go to the home page");
  await expect(page.locator(".card").first()).toBeVisible();
  await expect(page.locator(".stopped")).toHaveCount(0);
});

test("a solver that cannot be loaded gives no verdict, and says why", async ({ page, host }) => {
  await rm(join(host.folder, "quetta-solver_bg.wasm"));
  await page.goto("#/v1/bridge");
  await expectVerdict(page, "invalid");
  await expect(verdict(page)).toContainText("the solver could not be run");
});

test("a failure of the file reader does not stop the app", async ({ page, host }) => {
  await rm(join(host.folder, "quetta-reader_bg.wasm"));
  await page.goto("#/v1/triplet");
  await importSample(page);
  await expect(page.getByText("The file could not be read")).toBeVisible();
  await expect(verdict(page)).toBeVisible();
});

for (const ending of ["wasm", "js"]) {
  test(`a failure to load the app's .${ending} file is explained`, async ({ page }) => {
    await page.route(`**/quetta-web-*.${ending}`, (route) => route.abort());
    await page.goto("#/v1/beam");
    await expect(page.getByRole("alert")).toContainText("Quetta could not load");
    await expect(page.getByText("Loading Quetta")).toBeHidden();
    await page.unrouteAll();
    await press(page, "Reload");
    await expectVerdict(page, "pass");
  });
}

test("an older browser is told that it is too old", async ({ page }) => {
  await page.addInitScript(() => delete window.MathMLElement);
  await page.route("**/quetta-web-*.wasm", (route) => route.abort());
  await page.goto("#/v1/beam");
  await expect(page.getByRole("alert")).toContainText("Safari 16");
});
