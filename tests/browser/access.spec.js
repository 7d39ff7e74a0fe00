import { readFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { solved } from "../../scripts/lib/site.js";
import { expect, openPane, test } from "./fixtures.js";

const WCAG_22_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

/** Checks every rule in the light scheme, and the rules of colour again in the dark. */
async function violations(page, name, part = "html") {
  const found = [];
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    // Legacy mode spares a second page for each run, which only frames need.
    const axe = new AxeBuilder({ page }).include(part).setLegacyMode().options({ resultTypes: ["violations"] });
    const rules = colorScheme === "light" ? axe.withTags(WCAG_22_AA) : axe.withRules(["color-contrast", "link-in-text-block"]);
    for (const { id, nodes } of (await rules.analyze()).violations) {
      found.push(`${name}, ${colorScheme}: ${id} in ${nodes.length}, such as ${nodes[0].html}. ${nodes[0].failureSummary}`);
    }
  }
  return found;
}

// The frozen links name every calculator.
const slugs = new Set(readFileSync("tests/fixtures/links-v1.jsonl", "utf8").match(/(?<=#\/v1\/)[a-z-]+/g));
for (const slug of slugs) {
  test(`axe finds no WCAG 2.2 AA violation in ${slug}, light or dark`, async ({ page }) => {
    test.slow();
    await page.goto(`#/v1/${slug}`);
    await solved(page);
    expect(await violations(page, slug)).toEqual([]);
    for (const name of (await page.locator(".readings button").allTextContents()).slice(1)) {
      await openPane(page, name);
      expect(await violations(page, `${slug}, ${name}`, ".results")).toEqual([]);
    }
  });
}

test("nor at home, or in the tools, the project, the lessons or the glossary", async ({ page }) => {
  test.setTimeout(480_000);
  const found = [];
  await page.goto("#/learn/beam/1");
  await page.locator('[name="d"]').fill("390");
  for (const name of ["What if", "Size it", "Compare codes", "QR code", "Figures", "Values of Resistance against steel area", "Add to project", "Print"]) {
    await page.getByRole("button", { name }).click();
    await expect(page.locator('[aria-busy="true"]')).toHaveCount(0);
    found.push(...(await violations(page, name)));
  }
  for (const fragment of ["#/", "#/project", "#/learn", "#/glossary"]) {
    await page.goto(fragment);
    await page.locator("main.home h1").waitFor();
    if (fragment === "#/") await expect(page.locator(".card")).toHaveCount(slugs.size);
    found.push(...(await violations(page, fragment)));
  }
  expect(found).toEqual([]);
});
