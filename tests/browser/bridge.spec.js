import { expect, expectVerdict, field, openPane, test, valueOf, verdict } from "./fixtures.js";
import { expectSummary } from "./jobs.js";
import { touchDrag } from "./touch.js";

test.use({ hasTouch: true, viewport: { width: 820, height: 1180 } });

test("a vehicle is driven across and dragged back, and the summary is printed", async ({ page }) => {
  await page.goto("#/v1/bridge");
  await expectVerdict(page, "pass");
  const least = await valueOf(page, "adequacy");
  await expect(verdict(page)).toContainText("heaviest single axle");

  await page.evaluate(() => {
    const picture = document.querySelector(".picture");
    const box = document.querySelector("[data-verdict]");
    window.verdicts = new Set();
    new MutationObserver(() => window.verdicts.add(box.dataset.verdict)).observe(box, { attributes: true });
    window.lines = new Set();
    new MutationObserver(() => window.lines.add(picture.querySelector(".load.heavy")?.getAttribute("d"))).observe(picture, { childList: true, subtree: true });
  });
  await page.getByRole("button", { name: "Drive across" }).click();
  await expect(field(page, "position")).toHaveValue("7", { timeout: 60_000 });
  expect(await page.evaluate(() => window.lines.size)).toBeGreaterThan(10);
  await expectVerdict(page, "pass");
  expect(await valueOf(page, "adequacy")).toBeGreaterThan(2 * least);

  await touchDrag(page, page.locator(".handle"), [[-20, 0], [-60, 0], [-95, 0]], async () => {});
  await expect.poll(() => valueOf(page, "adequacy")).toBeLessThan(1.3 * least);
  expect(await valueOf(page, "adequacy_least")).toBeCloseTo(least, 2);
  expect(await page.evaluate(() => window.verdicts.has("waiting"))).toBe(false);

  await expectSummary(page, ["Passes", "adequacy factor", "takes a thrust of"]);
});

test("the usual traffic is every legal axle group, and one group alone says so", async ({ page }) => {
  await page.goto("#/v1/bridge");
  await expectVerdict(page, "pass");
  expect(await valueOf(page, "axle_most_triple")).toBeLessThan(await valueOf(page, "axle_most"));
  await field(page, "vehicle").selectOption("single");
  await expect(page.getByText("Other axle groups and other vehicles").first()).toBeAttached();
});

test("no verdict stands for other inputs while the solver works", async ({ page }) => {
  await page.goto("#/v1/bridge");
  await expectVerdict(page, "pass");
  const seen = await field(page, "t").evaluate(async (input) => {
    const top = () => document.querySelector(".picture").getBoundingClientRect().top;
    const before = top();
    input.value = "215";
    input.dispatchEvent(new Event("input", { bubbles: true }));
    await new Promise((next) => setTimeout(next));
    const box = document.querySelector("[data-verdict]");
    return [box.dataset.verdict, box.innerText.includes("carries"), document.querySelectorAll("[data-value]").length, top() - before];
  });
  expect(seen).toEqual(["waiting", false, 0, 0]);
  await expect(page.locator(".picture svg").first()).toBeVisible();
  await expectVerdict(page, "fail");
});

test("what if shows its progress, and can be left", async ({ page }) => {
  await page.goto("#/v1/bridge");
  await expectVerdict(page, "pass");
  await openPane(page, "What if");
  await expect.poll(() => page.getByLabel("Solved so far").evaluate(({ value }) => value)).toBeGreaterThan(0);
  await openPane(page, "Overview");
  await field(page, "t").fill("215");
  await expectVerdict(page, "fail");
});

test("a stored bridge gets its verdict on the project's page", async ({ page }) => {
  await page.goto("#/v1/bridge");
  await expectVerdict(page, "pass");
  await page.getByRole("button", { name: "Add to project" }).click();
  await page.goto("#/project");
  await page.reload();
  await expect(page.locator(".project .outcome")).toContainText("Passes");
  await expect(page.locator(".project")).not.toContainText("has changed");
});
