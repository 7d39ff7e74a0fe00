import { readFileSync } from "node:fs";
import { copyLink, enter, expect, expectValue, expectVerdict, field, openPane, test, values, valuesElsewhere, verdict } from "./fixtures.js";
import { printedPages } from "./pdf.js";

const CLEAN = readFileSync("tests/samples/clean.csv", "utf8");
const cell = (page, row, column) => page.getByLabel(new RegExp(`^Row ${row}, ${column}`));

async function paste(page, target, text) {
  await target.click();
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press("Control+v");
}

const choose = (page, name, buffer) => page.getByLabel("Import a file").setInputFiles({ name, mimeType: "text/plain", buffer });

test("paste, withdraw a result, undo, share, reopen and print", async ({ page, browser }) => {
  await page.goto("#/v1/triplet");
  await paste(page, cell(page, 1, "name"), CLEAN.replaceAll(",", "\t"));
  await expect(page.locator(".preview")).toContainText("fvk0 = 0.21 N/mm², by Procedure A");
  await expect(cell(page, 1, "name")).toHaveValue("P1");
  await page.getByRole("button", { name: "Replace the specimens with these 10" }).click();
  await expectValue(page, "fvk0", 0.21);

  await cell(page, 5, "max load").click();
  await page.getByRole("button", { name: "A3 Unit sheared" }).click();
  await expectVerdict(page, "fail");
  await expect(verdict(page)).toContainText("1 more at 0.60 N/mm²");
  await expect(page.locator('[data-key="fvk0"]')).toHaveCount(0);
  await page.keyboard.press("Control+z");
  await expectValue(page, "fvk0", 0.21);

  expect(await valuesElsewhere(browser, await copyLink(page))).toEqual(await values(page));
  const report = (await printedPages(page)).join(" ");
  for (const letter of "abcdefghijklmnopqr") expect(report).toContain(` ${letter}) `);
  expect(report).toMatch(/Mean 0.26 N\/mm²; characteristic 0.21 N\/mm².*T10.*lower bound/);
});

test("the grid moves, grows and takes a block like a spreadsheet", async ({ page }) => {
  await page.goto("#/v1/triplet");
  await page.getByRole("button", { name: "Accept all" }).click();
  await cell(page, 9, "name").click();
  for (const key of ["ArrowDown", "ArrowRight", "ArrowRight", "ArrowLeft"]) await page.keyboard.press(key);
  await expect(cell(page, 10, "length")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(cell(page, 11, "length")).toBeFocused();
  await expectVerdict(page, "info");

  await paste(page, cell(page, 11, "length"), "215\t102,5\t17,4\t4,41\ta.1\r\n215\t102\toops\t4,4\tA2\r\n");
  await expect(page.locator(".grid .error")).toHaveText(/^Row 12, max load/);
  await cell(page, 12, "width").click();
  await page.getByRole("button", { name: "Remove row" }).click();
  await expectValue(page, "n_valid", 10);
  await page.getByRole("button", { name: "Undo" }).last().click();
  await expect(cell(page, 12, "max load")).toHaveValue("oops");
});

test("a point and its row select each other", async ({ page }) => {
  await page.goto("#/v1/triplet");
  await cell(page, 2, "length").click();
  await expect(page.locator(".legend")).toContainText("Row 2: 0.42");
  await page.locator("figure").scrollIntoViewIfNeeded();
  await page.locator("figure .ring").click({ force: true });
  await expect(page.locator(".grid-row.selected .row-number")).toHaveText("9");
});

test("a dropped file with no unit is asked about, and a load record fills one row", async ({ page }) => {
  await page.goto("#/v1/triplet");
  const dataTransfer = await page.evaluateHandle((text) => {
    const data = new DataTransfer();
    data.items.add(new File([text], "day.csv"));
    return data;
  }, CLEAN.replace("load (kN)", "load"));
  await page.locator(".grid").dispatchEvent("drop", { dataTransfer });
  await page.getByRole("button", { name: "kN", exact: true }).click();
  await page.getByRole("button", { name: "Replace the specimens" }).click();

  await cell(page, 1, "max load").fill("1");
  await cell(page, 4, "name").click();
  await choose(page, "record.dat", readFileSync("tests/samples/load-record.dat"));
  await page.getByRole("button", { name: "Column 3 “Force (kN)”" }).click();
  await page.getByRole("button", { name: "Put these in row 1, in place of its 1 kN" }).click();
  await expect(cell(page, 1, "max load")).toHaveValue("17.4");
  await expect(cell(page, 1, "rate")).toHaveValue("12");
  await openPane(page, "Tables");
  await expect(page.locator("tr", { hasText: "Loading rate" })).toContainText("0.27 N/mm² a minute");
});

test("the exported CSV keeps text as text, and imports again", async ({ page }) => {
  await page.goto("#/v1/triplet");
  await cell(page, 1, "name").fill("=1+1");
  const before = await values(page);
  const download = page.waitForEvent("download");
  await openPane(page, "Tables");
  await page.getByRole("button", { name: "Export as CSV" }).click();
  const csv = readFileSync(await (await download).path());
  expect(csv.toString()).toContain(`"'=1+1"`);
  await choose(page, "again.csv", csv);
  await page.getByRole("button", { name: "Replace the specimens" }).click();
  await expect(cell(page, 1, "name")).toHaveValue("'=1+1");
  expect(await values(page)).toEqual(before);
});

test("2,000 specimens are paged, and are shared as a file", async ({ page }) => {
  await page.goto("#/v1/triplet");
  const pair = "215,102.5,17.45,A1,Specimen 1000\n215,102.5,18.15,A1,Specimen 1001\n";
  await choose(page, "many.csv", Buffer.from(`Length,Width,Load (kN),Mode,Name\n${pair.repeat(1000)}`));
  await page.getByRole("button", { name: "Replace the specimens" }).click();
  await expectValue(page, "n_valid", 2000);
  await page.getByRole("button", { name: "Later rows" }).click();
  await expect(cell(page, 21, "name")).toBeVisible();
  await expect(page.getByRole("button", { name: "Copy link" })).toHaveCount(0);
  const download = page.waitForEvent("download");
  await page.getByRole("button", { name: "Save file" }).click();
  const path = await (await download).path();
  await page.goto("./");
  await page.getByLabel("Open a saved file").setInputFiles(path);
  await expectValue(page, "n_valid", 2000);
});

test("one tap carries a tested fk into a design", async ({ page }) => {
  await page.goto("#/v1/prism");
  const { fk } = await values(page);
  await page.getByRole("link", { name: "Use fk in a beam" }).click();
  await expect(field(page, "fk")).toHaveValue(String(fk));
  await expect(field(page, "span")).toHaveValue("");
  for (const [key, text] of new URLSearchParams("span=2.3&bearing=225&gk=4&qk=2&b=330&d=375&bars=2&bar_size=12&fy=500")) await enter(page, key, text);
  await expect(page.locator(".limits")).toContainText("fk is from tests");
  await field(page, "fk").fill("12");
  await expect(page.locator(".limits")).not.toContainText("from tests");
});
