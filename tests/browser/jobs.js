// What the test of every whole job does: it starts from an example, and ends with a printed summary.
import { chooseToPrint } from "../../scripts/lib/site.js";
import { expect, expectVerdict } from "./fixtures.js";
import { printedPages } from "./pdf.js";

export async function openExample(page, name) {
  await page.goto("./");
  await page.getByRole("link", { name }).click();
  await expectVerdict(page, "pass");
}

export async function expectSummary(page, phrases) {
  await chooseToPrint(page, "Print", "Summary");
  const pages = await printedPages(page);
  expect(pages.length).toBeLessThanOrEqual(2);
  for (const words of phrases) expect(pages.join(" ")).toContain(words);
  expect(pages.join(" ")).not.toMatch(/\b(drag|tap|drive)\b/i);
}
