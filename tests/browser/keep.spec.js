import { readFile } from "node:fs/promises";
import { expect, expectVerdict, field, press, test } from "./fixtures.js";

const rows = (page) => page.locator(".project tbody tr");
const recent = (page) => page.locator(".recent li");
const choose = (page, text) => page.getByLabel("Open a saved file").setInputFiles({ name: "p.json", mimeType: "application/json", buffer: Buffer.from(text) });

test("edits outlive their tab, and neither a link nor another tab overwrites them", async ({ page, context }) => {
  const other = await context.newPage();
  for (const [tab, span] of [[page, "3.1"], [other, "3.2"]]) {
    await tab.goto("#/v1/beam");
    await field(tab, "span").fill(span);
    await tab.waitForFunction((span) => Object.values(localStorage).some((text) => text.includes(`span=${span}`)), span);
  }
  await other.goto("#/v1/column");
  await Promise.all([page.close(), other.close()]);
  const later = await context.newPage();
  await later.goto("#/");
  await expect(recent(later)).toHaveCount(2);
  await recent(later).last().getByRole("button").click();
  await expect(field(later, "span")).toHaveValue("3.1");
});

test("a project is built in two tabs, saved and reopened elsewhere", async ({ page, context, browser, site }) => {
  await page.goto("#/project");
  const other = await context.newPage();
  for (const slug of ["beam", "wall"]) {
    await other.goto(`#/v1/${slug}`);
    await expect(other).toHaveTitle(new RegExp(slug, "i"));
    await press(other, "Add to project");
  }
  await expect(rows(page)).toHaveCount(2);
  await page.getByLabel("Name").first().fill("<i>B1</i>");
  await rows(page).first().getByRole("button", { name: "Open" }).click();
  await field(page, "span").fill("9");
  await expectVerdict(page, "fail");
  await press(page, "Update in project");
  await page.getByRole("link", { name: "Open the project" }).click();
  await expect(page.locator(".unsaved")).toBeVisible();
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Save project")]);
  await expect(page.locator(".unsaved")).toHaveCount(0);
  await page.getByLabel("Name").last().fill("Yard wall");
  await expect(page.locator(".unsaved")).toBeVisible();
  const text = await readFile(await download.path(), "utf8");

  const fresh = await browser.newPage();
  await fresh.goto(site);
  await choose(fresh, text);
  await expect(rows(fresh)).toHaveText([/Fails/, /Passes/]);
  await expect(fresh.getByLabel("Name").first()).toHaveValue("<i>B1</i>");
  await choose(fresh, text);
  await expect(fresh.getByText("Already here: 2")).toBeVisible();
  await choose(fresh, text.slice(0, -40));
  await expect(fresh.getByText("damaged or cut short")).toBeVisible();
  await expect(rows(fresh)).toHaveCount(2);
  await expect(fresh.locator(".unsaved")).toHaveCount(0);
  await fresh.close();
});

test("what version 1 stored in the browser still opens", async ({ page }) => {
  const stored = await readFile("tests/fixtures/storage-v1.json", "utf8");
  await page.addInitScript((stored) => Object.assign(localStorage, JSON.parse(stored)), stored);
  await page.goto("#/");
  await expect(recent(page)).toHaveText([/Draft.*Fails/, /Earlier.*Passes/]);
  await page.getByRole("link", { name: "Project" }).click();
  await expect(rows(page)).toHaveText([/Passes/]);
  await expect(page.getByLabel("Name")).toHaveValue(/Lintel/);
});

const refusals = {
  blocked: () => Object.defineProperty(window, "localStorage", { get() { throw new DOMException("", "SecurityError"); } }),
  full: () => { Storage.prototype.setItem = () => { throw new DOMException("", "QuotaExceededError"); }; },
};
for (const [name, refuse] of Object.entries(refusals)) {
  test(`with storage ${name}, the page says so and the project can still be saved`, async ({ page }) => {
    await page.addInitScript(refuse);
    await page.goto("#/v1/beam");
    await field(page, "span").fill("3.3");
    await field(page, "unit_strength").fill("45");
    await expect(page.getByText("storage is full or blocked")).toBeInViewport({ ratio: 1 });
    await page.getByRole("link", { name: "Quetta, home" }).click();
    await expect(recent(page)).toHaveText([/Not stored/]);
    await page.goBack();
    await press(page, "Add to project");
    await page.getByRole("link", { name: "Open the project" }).click();
    const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Save project")]);
    expect(await readFile(await download.path(), "utf8")).toContain("span=3.3");
  });
}

test("a reload or Back straight after typing keeps the edit, the lesson and the place in the project", async ({ page }) => {
  await page.goto("#/learn/beam/2");
  await press(page, "Add to project");
  await field(page, "span").fill("5");
  await page.reload();
  await expect(field(page, "span")).toHaveValue("5");
  await expectVerdict(page, "fail");
  await page.getByRole("link", { name: "Open the project" }).click();
  await page.goBack();
  await field(page, "span").fill("5.5");
  await page.goForward();
  await expect(rows(page)).toHaveCount(1);
  await page.goBack();
  await expect(field(page, "span")).toHaveValue("5.5");
  await expect(page.locator(".lesson")).toContainText("From loads to a moment");
  await expect(page.getByRole("button", { name: "Update in project" })).toBeVisible();
});

test("many updates to the project crowd out neither the newest edit nor other work", async ({ page }) => {
  await page.goto("#/v1/wall");
  await field(page, "height").fill("3.33");
  await page.goto("#/v1/beam");
  await expect(page).toHaveTitle(/beam/);
  await press(page, "Add to project");
  await press(page, "Add to project");
  await expect(page.getByText("It is there already.")).toBeVisible();
  for (let load = 10; load < 33; load++) {
    await field(page, "gk").fill(String(load));
    await press(page, "Update in project");
  }
  await field(page, "gk").fill("7.77");
  await page.goto("#/");
  await expect(page.locator(".recent > ul > li")).toHaveText([/7\.77 kN/, /3\.33 m/]);
  await expect(page.locator(".recent details li")).toHaveCount(20);
});

test("an installed iOS app asks for lasting storage, and saves by the share sheet", async ({ page }) => {
  await page.addInitScript(() => {
    navigator.standalone = true;
    navigator.storage.persist = async () => (window.asked = true);
    navigator.share = async ({ files }) => (window.shared = await files[0].text());
  });
  await page.goto("#/v1/beam");
  await press(page, "Add to project");
  await page.getByRole("link", { name: "Open the project" }).click();
  await press(page, "Save project");
  await expect.poll(() => page.evaluate(() => window.asked && window.shared)).toContain("quetta-project");
  await expect(page.locator(".unsaved")).toHaveCount(0);
});

test("neither lessons nor untitled work push titled work out", async ({ page }) => {
  await page.goto("#/v1/beam");
  await page.getByText("Job header").click();
  await field(page, "title").fill("Lintel L1");
  for (const address of ["#/learn/beam/1", "#/v1/section"]) {
    for (let depth = 370; depth < 392; depth++) {
      await page.goto("#/learn");
      await page.locator(".card").first().waitFor();
      await page.goto(address);
      await field(page, "d").fill(String(depth));
    }
  }
  await page.goto("#/");
  await expect(recent(page).filter({ hasText: "Lintel L1" })).toHaveCount(1);
  await expect(page.locator("details", { hasText: "Lesson steps" }).locator("li")).toHaveCount(20);
  await expect(recent(page)).toHaveCount(41);
});

test("what version 1 stored behind a menu still comes back", async ({ page }) => {
  const stored = await readFile("tests/fixtures/storage-v1-hidden.json", "utf8");
  await page.addInitScript((stored) => Object.assign(localStorage, JSON.parse(stored)), stored);
  await page.goto("#/");
  await recent(page).getByRole("button").click();
  await page.getByLabel("Continuous").check();
  await expect(page.getByLabel("Clear span 2")).toHaveValue("4.2");
  await expect(page.getByLabel("Clear span 2")).toHaveClass(/example/);
});
