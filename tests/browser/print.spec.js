import { readFileSync } from "node:fs";
import { chooseToPrint, pressPrint } from "../../scripts/lib/site.js";
import { expect, field, test } from "./fixtures.js";
import { printedPages } from "./pdf.js";

/** Presses the real buttons, and returns what the page held at the moment that it printed. */
async function print(page, menu, extent) {
  await page.getByRole("button", { name: menu, exact: true }).waitFor();
  await page.evaluate(() => {
    const count = (part) => document.querySelectorAll(`.paper ${part}`).length;
    // Later than the app's own listener, and before anything else can run.
    addEventListener("beforeprint", () => (window.held = { sheets: count(".printed-sheet"), steps: count(".step"), drawings: count("figure svg") }));
  });
  await pressPrint(page, menu, extent);
  return (await page.waitForFunction(() => window.held)).jsonValue();
}

test("the sheet is in the page at the moment that it prints", async ({ page }) => {
  await page.goto("#/v1/beam");
  expect(await print(page, "Print", "Summary")).toEqual({ sheets: 1, steps: 0, drawings: 1 });
});

test("a beam prints as a summary or in full, with its job, number and verdict on every sheet", async ({ page }) => {
  await page.goto("#/v1/beam");
  await page.getByText("Job header").click();
  await field(page, "project").fill("Mill Lane");
  await field(page, "span").fill("4.5");
  await chooseToPrint(page, "Print", "Summary");
  const summary = await printedPages(page);
  expect(summary.length).toBeLessThanOrEqual(2);
  expect(summary.join(" ")).toMatch(/4\.5 m.*Not checked.*not verified/);

  await chooseToPrint(page, "Print", "Full working");
  for (const pages of [summary, await printedPages(page)]) {
    for (const [index, text] of pages.entries()) {
      for (const words of ["Mill Lane", "Fails Bending", `Sheet ${index + 1} of ${pages.length}`]) expect(text).toContain(words);
    }
  }
  await expect(page.locator("[data-verdict]")).toHaveCount(1);
});

test("Print all prints a contents page and every calculation", async ({ page }) => {
  const links = readFileSync("tests/fixtures/links-v1.jsonl", "utf8").trim().split("\n").slice(0, 19).map((line) => JSON.parse(line).link);
  const calculations = links.map((link, index) => ({ name: `Member ${index + 1}`, link }));
  const buffer = Buffer.from(JSON.stringify({ format: "quetta-project", version: 1, calculations }));
  await page.goto("#/project");
  await page.getByLabel("Open a saved file").setInputFiles({ name: "job.json", mimeType: "application/json", buffer });
  await expect(page.locator(".project tbody tr")).toHaveCount(19);
  await chooseToPrint(page, "Print all", "Summary");
  const [contents, ...sheets] = await printedPages(page);
  expect(contents).toMatch(/Contents.*1 Member 1 .*19 Member 19 /);
  expect(new Set(sheets.map((text) => text.match(/Calculation (\d+) of 19/)[1])).size).toBe(19);

  await page.reload();
  await expect(page.locator(".project tbody tr")).toHaveCount(19);
  const held = await print(page, "Print all", "Full working");
  expect(held.sheets).toBe(19);
  expect(held.steps).toBeGreaterThan(19);
});
