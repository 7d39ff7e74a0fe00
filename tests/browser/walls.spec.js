import { expect, expectVerdict, field, openPane, test, valueOf } from "./fixtures.js";
import { expectSummary, openExample } from "./jobs.js";

test("a garden wall is raised, given its narrowest base, and printed", async ({ page }) => {
  await openExample(page, "Garden wall with its base and a fence");
  await field(page, "slope").fill("35");
  await expect(field(page, "slope")).toHaveAttribute("aria-invalid", "true");
  await field(page, "slope").fill("22");
  await field(page, "height").fill("2.1");
  await expect(page.locator('[data-check="sliding"]')).toHaveClass(/fail/);

  await openPane(page, "Size it");
  await page.getByRole("table", { name: "Narrowest base that passes" }).getByRole("button", { name: "Use" }).click();
  await expectVerdict(page, "pass");
  const width = await field(page, "base_width").inputValue();
  await field(page, "base_width").fill((width - 0.05).toFixed(2));
  await expectVerdict(page, "fail");
  await field(page, "base_width").fill(width);

  await openPane(page, "What if");
  await page.getByLabel("Vary").selectOption("base_width:0:0");
  const range = page.getByRole("group", { name: "Verdict over the range" });
  await range.waitFor();
  await expect(range).toContainText(/Fails.*Passes/);
  const checks = ["Overturning", "Sliding", "Bearing", "Middle third", "Starter bars"];
  await expectSummary(page, [...checks, "Plan at the base", "The heel needs top steel", "Slope stability"]);
});

test("a basement wall takes a heavier house, and prints its prop force", async ({ page }) => {
  await openExample(page, "Basement wall under a house");
  const atRest = await valueOf(page, "prop_force");
  await field(page, "phi").fill("36");
  await expect.poll(() => valueOf(page, "prop_force")).toBeLessThan(atRest);
  await field(page, "gk").fill("900");
  await expect(page.locator('[data-check="bending_max"]')).toHaveClass(/fail/);
  await field(page, "gk").fill("120");
  await expectVerdict(page, "pass");
  await expectSummary(page, ["least vertical load", "greatest vertical load", "1 H12 and 1 H10 at 150", "The prop"]);
});

test("a lintel loses its arching, is printed, and hands its reaction to a bearing", async ({ page }) => {
  await openExample(page, "Lintel under a wall and a floor");
  const arching = await valueOf(page, "m_sag");
  await field(page, "side").fill("0.45");
  await expect(page.locator("figure").first()).toContainText("The wall cannot arch");
  expect(await valueOf(page, "m_sag")).toBeGreaterThan(2 * arching);
  await expectVerdict(page, "fail");
  await field(page, "side").fill("0.9");
  await expectVerdict(page, "pass");
  await expectSummary(page, ["The lintel in its wall", "Can the wall arch?", "Bearing stress", "Anchorage at the supports"]);

  const stress = await valueOf(page, "bearing_stress");
  await page.getByRole("link", { name: "Carry the reaction into a bearing" }).click();
  await expect(field(page, "bearing_length")).toHaveValue("215");
  // The beam does not know the wall's height, so the example's must not stand in.
  await expectVerdict(page, "invalid");
  await field(page, "height").fill("2.1");
  await expect.poll(() => valueOf(page, "n_ed")).toBeLessThan((stress * 215 * 215) / 1000);
  expect(Number(await field(page, "gk_wall").inputValue())).toBeGreaterThan(20);
});
