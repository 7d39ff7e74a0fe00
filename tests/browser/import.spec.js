import { readFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { expect, expectValue, test } from "./fixtures.js";

// Invented. The jack gave the precompression, and “Normal load” is only what the rig was rated for.
const MISLEADING = [
  "Specimen;Length (mm);Width (mm);Max load (kN);Normal load (kN);Jack;Mode",
  ...[16, 24, 32].flatMap((load, level) => [-1, 0, 1].map((off) => `K${level}${off + 1};200;100;${load + off};20;${200 + 400 * level};A1`)),
].join("\n");

const preview = (page) => page.getByRole("region", { name: "Import" });
const role = (page, column) => page.getByLabel(`Column ${column} holds`);
const unit = (page, column) => page.getByLabel(`Unit of column ${column}`);

async function choose(page, calculator, content) {
  await page.goto(`#/v1/${calculator}`);
  await page.getByLabel("Import a file").setInputFiles({ name: "day.csv", mimeType: "text/plain", buffer: Buffer.from(content) });
}

test("a column that is wrongly chosen is corrected in the preview", async ({ page }) => {
  await choose(page, "triplet", MISLEADING);
  await expect(preview(page)).toContainText("Which column is the precompression?");
  await page.getByRole("button", { name: "Column 5" }).click();
  await expect(role(page, 5)).toHaveValue("precompression");
  await expect(preview(page)).toContainText("No characteristic strength");

  await role(page, 6).focus();
  await role(page, 6).selectOption("precompression");
  await expect(role(page, 5)).toHaveValue("");
  await expect(role(page, 6)).toBeFocused();
  await expect(preview(page)).toContainText("gives no unit");
  await expect(page.getByRole("button", { name: "Replace the specimens" })).toHaveCount(0);
  expect((await new AxeBuilder({ page }).include(".preview").analyze()).violations).toEqual([]);

  await unit(page, 6).selectOption("kPa");
  await expect(preview(page)).toContainText("fvk0 = 0.24 N/mm², by Procedure A");
  await page.getByRole("button", { name: "Replace the specimens with these 9" }).click();
  await expectValue(page, "fvk0", 0.24);
  await expect(page.getByLabel(/^Row 9, precompression/)).toHaveValue("20");
});

test("a choice that cannot be used is explained, and can be put right", async ({ page }) => {
  await choose(page, "triplet", readFileSync("tests/samples/clean.csv"));
  await role(page, 6).selectOption("load");
  await expect(preview(page)).toContainText("that column holds no numbers");
  await expect(role(page, 6)).toHaveValue("mode");
  await page.getByRole("button", { name: "Column 4" }).click();
  await page.getByLabel("Use row 11").uncheck();
  await expect(page.getByRole("button", { name: "Replace the specimens with these 9" })).toBeEnabled();
  await page.getByRole("button", { name: "Cancel" }).click();
  await expect(page.getByLabel(/^Row 1, name/)).toHaveValue("P1");
});

test("a record is plotted with its peak marked", async ({ page }) => {
  await choose(page, "triplet", readFileSync("tests/samples/two-segments.lvm"));
  await expect(preview(page).getByRole("img")).toContainText("Peak 14 kN");
  await expect(preview(page)).toContainText("loading rate 24 kN/min");
  await role(page, 1).selectOption("");
  await expect(preview(page).getByRole("img")).toContainText("Reading");
  await expect(preview(page)).toContainText("there is no rate");
});

test("prisms are previewed too, with the file's text as text and its own row numbers", async ({ page }) => {
  const rows = [600, 570, 655, "<b>x</b>", 540, 637].map((load, index) => `P${index},440,100,${load}`);
  await choose(page, "prism", ["Invented", "", "Probe,Länge,Breite,<i>Bruchlast</i> (kN)", ...rows].join("\n"));
  await expect(preview(page)).toContainText("Row 7 (P3): the maximum load reads “<b>x</b>”");
  await expect(preview(page).locator("b, i")).toHaveCount(0);
  await page.getByLabel("Use row 7").uncheck();
  await expect(preview(page)).toContainText("Still needed: Height factor");
  await page.getByLabel("Height factor").fill("0.9");
  await expect(preview(page)).toContainText("These give: fk =");
  await page.getByRole("button", { name: "Replace the specimens" }).click();
  await expectValue(page, "n_valid", 5);
});

test("the preview opens in sight, wherever the page was scrolled to", async ({ page }) => {
  for (const viewport of [{ width: 1280, height: 800 }, { width: 390, height: 844 }]) {
    await page.setViewportSize(viewport);
    await page.goto("about:blank");
    await page.goto("#/v1/triplet");
    await page.locator(".key-results").scrollIntoViewIfNeeded();
    await page.getByLabel("Import a file").setInputFiles("tests/samples/clean.csv");
    await expect(preview(page).getByText("Check what each column holds")).toBeInViewport({ ratio: 1 });
  }
});
