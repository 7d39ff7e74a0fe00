import { test as base, expect } from "@playwright/test";
import { serve, solved } from "../../scripts/lib/site.js";

// Every test runs under a sub-path, and fails on a script error, a missing file or a request off the origin.
export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern
  site: [async ({}, use) => {
    const site = await serve();
    await use(site.url);
    site.close();
  }, { scope: "worker" }],
  baseURL: ({ site }, use) => use(site),
  context: async ({ context, site }, use) => {
    const faults = [];
    context.on("weberror", (error) => faults.push(error.error().message));
    context.on("request", (request) => request.url().startsWith("http") && !request.url().startsWith(site) && faults.push(request.url()));
    context.on("response", (response) => response.status() >= 400 && faults.push(response.url()));
    await use(context);
    expect(faults).toEqual([]);
  },
});

export { expect };

export const field = (page, key) => page.locator(`[name="${key}"]`).first();
export const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
export const openPane = (page, name) => page.locator(".panes").getByRole("button", { name, exact: true }).click();
export const verdict = (page) => page.locator("[data-verdict]");
export const expectVerdict = (page, word) => expect(verdict(page)).toHaveAttribute("data-verdict", word);
export const valueOf = async (page, key) => Number(await page.locator(`[data-key="${key}"]`).getAttribute("data-value"));
export const expectValue = (page, key, value, digits = 3) => expect.poll(() => valueOf(page, key)).toBeCloseTo(value, digits);

/** Gives an input its value, whether it is typed, chosen from a list or pressed. */
export async function enter(page, key, text) {
  const type = await field(page, key).evaluate((control) => control.type);
  if (type === "radio") await page.locator(`[name="${key}"][value="${text}"]`).check();
  else if (type === "select-one") await field(page, key).selectOption(text);
  else await field(page, key).fill(text);
}

export async function values(page) {
  await solved(page);
  return page.locator("[data-key]").evaluateAll((all) => Object.fromEntries(all.map(({ dataset }) => [dataset.key, Number(dataset.value)])));
}

export async function copyLink(page) {
  await page.getByRole("button", { name: "Copy link" }).click();
  await expect(page.getByText("Link copied")).toBeVisible();
  return page.evaluate(() => navigator.clipboard.readText());
}

/** Opens a link in a browser that shares nothing with the test's own, and returns its results. */
export async function valuesElsewhere(browser, link) {
  const page = await browser.newPage();
  await page.goto(link);
  const found = await values(page);
  await page.close();
  return found;
}
