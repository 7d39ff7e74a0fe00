import { expect, expectVerdict, field, openPane, test, verdict } from "./fixtures.js";
import { expectSummary, openExample } from "./jobs.js";

/** Adopts the first thing that Size it offers, which must have these words. */
async function sizeIt(page, words) {
  await expectVerdict(page, "fail");
  await openPane(page, "Size it");
  const first = page.locator('table[aria-label$="that passes"] tbody tr').first();
  await expect(first).toContainText(words, { timeout: 30_000 });
  await first.getByRole("button").click();
  await expectVerdict(page, "pass");
}

test("a padstone is sized for a heavier beam, and printed", async ({ page }) => {
  await openExample(page, "Steel beam on a padstone");
  await field(page, "bearing_width").fill("150");
  await expect(verdict(page)).toContainText("wider than the wall");
  await field(page, "bearing_width").fill("140");
  await field(page, "gk").fill("92");
  await sizeIt(page, "460 mm long");
  await expect(field(page, "pad_length")).toHaveValue("460");
  await expectSummary(page, ["Masonry under the padstone", "Wall below", "Elevation", "Crushing of the padstone"]);
});

test("a loadbearing wall takes another storey with stronger masonry, and is printed", async ({ page }) => {
  await openExample(page, "Inner leaf of a cavity wall");
  await field(page, "gk").fill("118");
  await sizeIt(page, "10.4 N/mm² blocks in M6");
  await expectSummary(page, ["Vertical load, at mid-height", "Head of the wall", "1.35 dead + 1.5 imposed", "Concentrated loads"]);
});

test("one tap carries a wall that fails into the column, with its load cases", async ({ page }) => {
  await openExample(page, "Brick wall with piers");
  await expect(page.getByRole("link", { name: "Reinforce this wall" })).toHaveCount(0);
  await field(page, "wk").fill("1.5");
  await expectVerdict(page, "fail");
  await page.getByRole("link", { name: "Reinforce this wall" }).click();
  await expect(field(page, "bar_size2")).toHaveValue("10");
  await expect(field(page, "t")).toHaveValue("215");
  await expect(field(page, "height")).toHaveValue("4.5");
  await expect(page.locator('[data-check="bending"]')).toContainText("case");
});

test("a boundary pier is sized for a windier site, and printed", async ({ page }) => {
  await openExample(page, "Boundary wall pier");
  await field(page, "wk").fill("1.1");
  await sizeIt(page, "1 × 16 mm");
  await expectSummary(page, ["Wall between the piers", "Shear", "dead + 1.5 wind", "Elevation and plan", "The foundation"]);
});

test("the spread under a lintel at a jamb is drawn inside the wall", async ({ page }) => {
  await openExample(page, "Lintel at a jamb");
  const elevation = page.locator("figure").first();
  const wall = await elevation.locator(".masonry").first().boundingBox();
  const spread = await elevation.locator(".block").boundingBox();
  expect(spread.x).toBeGreaterThan(wall.x - 2);
  expect(spread.x + spread.width).toBeLessThan(wall.x + wall.width);
});
