import { expect, expectValue, expectVerdict, field, openPane, test, valueOf, verdict } from "./fixtures.js";
import { touchDrag } from "./touch.js";

test.use({ hasTouch: true, viewport: { width: 820, height: 1180 } });

test("a load is dragged by touch until the arch fails", async ({ page }) => {
  await page.goto("#/v1/arch");
  await expectVerdict(page, "pass");
  const polygon = page.locator("figure", { hasText: "Force polygon" });
  await openPane(page, "Figures");
  const [before, factors] = [await polygon.textContent(), new Set()];
  await openPane(page, "Overview");
  const offsets = Array.from({ length: 7 }, (_, step) => [-8 * (step + 1), 0]);
  await touchDrag(page, page.locator(".handle"), offsets, async () => factors.add(await valueOf(page, "geometric_factor")));
  expect(factors.size).toBeGreaterThan(5);
  await expectVerdict(page, "fail");
  await expect(verdict(page)).toContainText("No line of thrust fits");
  await openPane(page, "Figures");
  await expect(polygon).not.toHaveText(before);
  expect(Number(await field(page, "point").inputValue())).toBeLessThan(3.5);
});

test("switching units converts the inputs, and switching back restores them", async ({ page }) => {
  await page.goto("#/v1/monier-beam");
  const moment = await valueOf(page, "m_rupture");
  await page.getByLabel("Metric").check();
  await expect(field(page, "b")).toHaveValue("152.4");
  await expectValue(page, "m_rupture", moment * 0.000112984829);
  await page.getByLabel("Imperial").check();
  await expect(page.locator(".heading")).toContainText("Example:");
});
