import { copyLink, expect, expectValue, expectVerdict, field, openPane, test, values, valuesElsewhere, verdict } from "./fixtures.js";
import { printedPages } from "./pdf.js";

test("a newcomer edits the beam example, shares it and prints it", async ({ page, browser }) => {
  await page.goto("./");
  await page.getByRole("link", { name: "Brick beam over an opening" }).click();
  await expect(page.locator(".heading")).toContainText("Example:");
  await expectVerdict(page, "pass");

  await field(page, "span").fill("4.5");
  await expectVerdict(page, "fail");
  await expectValue(page, "span_eff", 4.83);
  await expect(verdict(page)).toContainText(/Bending governs.*Provide at least \d+ mm²/);
  await expect(page.locator(".heading")).not.toContainText("Example:");
  await expect(page.locator("figure", { hasText: "Elevation" })).toContainText("4.5 m");
  await openPane(page, "Figures");
  await expect(page.locator("figure", { hasText: "Moment envelope" })).toContainText("74.55 kNm");
  await openPane(page, "Working");
  await expect(page.locator("#step-m_sag .result")).toContainText("74.55 kNm");

  await field(page, "bar_size").selectOption("20");
  await expectVerdict(page, "pass");
  await openPane(page, "Figures");
  await expect(page.locator("figure", { hasText: "Section in the span" })).toContainText("2 H20");

  await page.getByText("Job header").click();
  await field(page, "project").fill("Mill Lane, phase 2");
  const link = await copyLink(page);
  expect(link).toMatch(/#\/v1\/beam\?sum=\w+&.*[a-z0-9]$/i);
  expect(await valuesElsewhere(browser, link)).toEqual(await values(page));

  await field(page, "by").fill("QT");
  const sheet = (await printedPages(page)).join(" ");
  for (const words of ["Mill Lane, phase 2", "QT", "4.5 m", "Passes", "Moment envelope", "Lever arm", "withdrawn in 2010"]) {
    expect(sheet).toContain(words);
  }
  expect(sheet).toMatch(/Quetta \d+\.\d+\.\d+.*#\/v1\/beam/);
  expect(sheet).not.toContain("Copy link");
});

test("Back and Forward keep the last keystroke", async ({ page }) => {
  await page.goto("./");
  await page.getByRole("link", { name: "Brick beam over an opening" }).click();
  await field(page, "span").fill("3.1");
  await page.getByRole("link", { name: "Quetta, home" }).click();
  await expect(page.locator(".card").first()).toBeVisible();
  await page.goBack();
  await expect(field(page, "span")).toHaveValue("3.1");
  await page.goBack();
  await expect(page.locator(".card").first()).toBeVisible();
  await page.goForward();
  await expectValue(page, "span_eff", 3.43);
});

test("spans and loads can be added and removed, and hidden text is kept", async ({ page }) => {
  await page.goto("#/v1/beam");
  await page.getByLabel("Continuous").check();
  await page.getByLabel("Clear span 2").fill("5");
  await expect(verdict(page)).toContainText("no top steel");
  await page.getByRole("button", { name: "Add a point load" }).click();
  await page.getByLabel("Load 1, distance").fill("9");
  await page.getByLabel("Load 1, dead").fill("10");
  await expect(page.locator(".error", { hasText: "off the span" })).toBeVisible();
  await page.getByRole("button", { name: "Remove load 1" }).click();
  await page.getByLabel("Simple").check();
  await expectVerdict(page, "pass");
  await page.getByLabel("Continuous").check();
  await expect(page.getByLabel("Clear span 2")).toHaveValue("5");
});

test("a chart reads out under the pointer and the arrow keys", async ({ page }) => {
  await page.goto("#/v1/beam");
  await openPane(page, "Figures");
  const chart = page.locator("figure", { hasText: "Moment envelope" });
  await chart.locator(".picture").hover();
  await expect(chart.locator(".legend")).toContainText(/Design moment 4\d.*Resistance 65.9 kNm.*at 1\.\d+ m/);
  await page.mouse.move(0, 0);
  await chart.locator(".picture").press("Home");
  for (let step = 0; step < 20; step++) await page.keyboard.press("ArrowRight");
  await expect(chart.locator(".legend")).toContainText("Design moment 49.4 kNm");
});

test("a symbol says what it is, and leads to its step or input", async ({ page }) => {
  await page.goto("#/v1/beam");
  await openPane(page, "Working");
  await page.locator('#step-m_rd .formula [data-ref="z"]').click();
  await expect(page.locator(".symbol-note")).toContainText("Lever arm");
  await page.getByRole("button", { name: "Go to its step" }).click();
  await expect(page.locator("#step-z")).toBeFocused();
  await page.locator('#step-fyd .formula [data-ref="gamma_s"]').click();
  await page.getByRole("button", { name: "Override it" }).click();
  await expect(field(page, "gamma_s")).toBeFocused();
  await page.keyboard.type("1.25");
  await expect(page.locator("#step-fyd .result")).toContainText("400");
  await expect(verdict(page)).toContainText("Partial factor, steel");
});

test("a check opens its own working, and the results stay readable from any pane", async ({ page }) => {
  await page.goto("#/v1/beam");
  const before = await values(page);
  await expect(page.locator(".check").first()).toContainText("Bending");
  await page.locator(".check").first().getByRole("button").click();
  await expect(page.locator("#step-m_rd")).toBeFocused();
  await expect(page.locator("#step-m_rd")).toBeInViewport();
  expect(await values(page)).toEqual(before);
});

test("a field and its dimension light each other", async ({ page }) => {
  await page.goto("#/v1/beam");
  await field(page, "span").focus();
  await expect(page.locator("figure .lit")).toHaveText("3.6 m");
  await field(page, "gk").focus();
  await expect(page.locator("figure .lit")).toHaveCount(0);
  await page.locator("figure text", { hasText: "3.6 m" }).click();
  await expect(field(page, "span")).toBeFocused();
});

test("on a phone, one tap moves between an input and the results", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto("#/v1/beam");
  await field(page, "d").fill("420");
  await page.getByRole("button", { name: "↓ Results" }).click();
  await expect(page.locator("figure").first()).toBeInViewport({ ratio: 1 });
  await page.getByRole("button", { name: "↑ Inputs" }).click();
  await expect(field(page, "d")).toBeFocused();
  await expect(field(page, "d")).toBeInViewport();
});

test("home finds a calculator by its job, and opens a pasted link", async ({ page }) => {
  await page.goto("#/v1/beam");
  await field(page, "span").fill("3.25");
  const link = await copyLink(page);
  await page.goto("#/");
  await page.getByLabel("Find a calculator").fill("footbridge");
  await expect(page.locator(".card")).toHaveCount(1);
  await page.getByLabel("Find a calculator").fill("submarine");
  await expect(page.getByText("No calculator matches")).toBeVisible();
  await page.getByLabel("Paste a link").fill("hello");
  await page.keyboard.press("Enter");
  await expect(page.locator(".paste-link .error")).toContainText("not a whole Quetta link");
  await page.getByLabel("Paste a link").fill(`See <${link}>.`);
  await page.getByRole("button", { name: "Open link" }).click();
  await expect(field(page, "span")).toHaveValue("3.25");
});
