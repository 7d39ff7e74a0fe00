import { execFileSync } from "node:child_process";

/** Prints the page, and returns the text of each sheet with its white space folded. */
export async function printedPages(page) {
  const pdf = await page.pdf({ preferCSSPageSize: true });
  const text = execFileSync("pdftotext", ["-raw", "-", "-"], { input: pdf, encoding: "utf8" });
  return text.split("\f").slice(0, -1).map((sheet) => sheet.replace(/\s+/g, " "));
}
