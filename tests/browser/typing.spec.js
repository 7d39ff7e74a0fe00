import { copyLink, expect, expectValue, expectVerdict, field, openPane, test } from "./fixtures.js";
import { printedPages } from "./pdf.js";

const caret = (input) => input.evaluate((element) => (document.activeElement === element ? element.selectionStart : null));

for (const text of ["-0.05", "7,5"]) {
  test(`${text} can be typed key by key, with the caret kept`, async ({ page }) => {
    await page.goto("#/v1/beam");
    const input = field(page, "qk");
    await input.fill("");
    for (const [index, key] of [...text].entries()) {
      await page.keyboard.type(key);
      await page.waitForTimeout(30);
      await expect(input).toHaveValue(text.slice(0, index + 1));
      expect(await caret(input)).toBe(index + 1);
    }
    await page.keyboard.press("Home");
    await page.keyboard.type("1");
    await expect(page).toHaveURL(/qk=1/);
    await expect(input).toHaveValue(`1${text}`);
    expect(await caret(input)).toBe(1);
  });
}

test("a decimal comma is read, echoed as typed and linked with a point", async ({ page }) => {
  await page.goto("#/v1/beam");
  await field(page, "span").fill("3,5");
  await expectValue(page, "span_eff", 3.83);
  expect(await copyLink(page)).toContain("&span=3.5&");
  await printedPages(page);
  await expect(page.locator(".echo")).toContainText("3,5 m");
});

test("bad input gets a message beside its field, and no verdict or value", async ({ page }) => {
  await page.goto("#/v1/beam");
  const cases = [
    ["gk", "", "Enter a value"],
    ["gk", "nine", "Enter a number"],
    ["gk", "1e999", "too large"],
    ["b", "1,250", "ambiguous"],
    ["d", "600", "outside the section"],
    ["span", "4000", "wrong unit"],
  ];
  for (const [key, text, message] of cases) {
    const input = field(page, key);
    const good = await input.inputValue();
    await input.fill(text);
    await expect(page.locator(".field", { has: input }).first().locator(".error")).toContainText(message);
    await expect(input).toHaveAttribute("aria-invalid", "true");
    await expectVerdict(page, "invalid");
    await expect(page.locator("[data-key]")).toHaveCount(0);
    await expect(page.locator(".check").first()).toBeHidden();
    await input.fill(good);
    await expectVerdict(page, "pass");
  }
});

test("markup in the job title stays text", async ({ page }) => {
  const title = '<img src=x onerror="window.ran=1"> & </dd><script>window.ran=1</script>';
  await page.goto("#/v1/beam");
  await page.getByText("Job header").click();
  await field(page, "title").fill(title);
  await page.goto(await copyLink(page));
  await page.reload();
  await expect(page.locator(".heading")).toContainText(title);
  await printedPages(page);
  await expect(page.locator(".job")).toContainText(title);
  await page.goto(`#/v1/beam?${encodeURIComponent("<img src=x>")}=1&bar_size=${encodeURIComponent("<img src=x>")}`);
  await expect(page.locator(".notice")).toContainText("<img src=x>");
  await expect(page.locator("img")).toHaveCount(0);
  expect(await page.evaluate(() => window.ran)).toBeUndefined();
});

for (const pane of ["Overview", "Figures", "Working"]) {
  test(`after edits, ${pane} shows the same as when opened afresh`, async ({ page, context }) => {
    await page.goto("#/v1/beam");
    await openPane(page, pane);
    for (const [key, text] of [["span", "4.1"], ["gk", "30"], ["d", ""], ["d", "300"], ["gk", "2"], ["b", "440"], ["b", "441"]]) {
      await field(page, key).fill(text);
    }
    const fresh = await context.newPage();
    await fresh.goto(await copyLink(page));
    await openPane(fresh, pane);
    await fresh.locator("figure svg, math").first().waitFor();
    // Leptos leaves comments where it may put something.
    const content = (tab) => tab.locator(".results").innerHTML().then((markup) => markup.replaceAll("<!---->", ""));
    await expect.poll(() => content(page)).toBe(await content(fresh));
  });
}
