import AxeBuilder from "@axe-core/playwright";
import { expect, test, verdict } from "./fixtures.js";

const WCAG_22_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

/** Checks every rule in the light scheme, and the rules of colour again in the dark. */
async function violations(page, name) {
  const found = [];
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    // Legacy mode spares a second page for each run, which only frames need.
    const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ["violations"] });
    const rules = colorScheme === "light" ? axe.withTags(WCAG_22_AA) : axe.withRules(["color-contrast", "link-in-text-block"]);
    for (const { id, nodes } of (await rules.analyze()).violations) {
      found.push(`${name}, ${colorScheme}: ${id} in ${nodes.length}, such as ${nodes[0].html}. ${nodes[0].failureSummary}`);
    }
  }
  return found;
}

test("axe finds no WCAG 2.2 AA violation at home or in any calculator, light or dark", async ({ page }) => {
  test.setTimeout(240_000);
  await page.goto("./");
  await page.locator(".card").first().waitFor();
  const found = await violations(page, "home");
  const fragments = await page.locator(".card li:first-child a").evaluateAll((links) => links.map((link) => link.hash));
  expect(fragments.length).toBeGreaterThan(10);
  for (const fragment of fragments) {
    await page.goto("about:blank");
    await page.goto(fragment);
    await verdict(page).waitFor();
    found.push(...(await violations(page, fragment.split("?")[0])));
  }
  expect(found).toEqual([]);
});

test("nor in the tools, the project, the lessons or the glossary", async ({ page }) => {
  test.setTimeout(240_000);
  const found = [];
  await page.goto("#/learn/beam/1");
  await page.locator('[name="d"]').fill("390");
  for (const name of ["What if", "Size it", "Compare codes", "QR code", "Add to project"]) {
    await page.getByRole("button", { name }).click();
    await expect(page.locator('[aria-busy="true"]')).toHaveCount(0);
    found.push(...(await violations(page, name)));
  }
  for (const fragment of ["#/", "#/project", "#/learn", "#/glossary"]) {
    await page.goto(fragment);
    await page.locator("main.home h1").waitFor();
    found.push(...(await violations(page, fragment)));
  }
  expect(found).toEqual([]);
});
