import { copyLink, enter, expect, expectVerdict, field, test, valueOf, values, valuesElsewhere, verdict } from "./fixtures.js";
import { printedPages } from "./pdf.js";
import { touchDrag } from "./touch.js";

test("a pocket wall goes from its example to a printed sheet", async ({ page }) => {
  await page.goto("./");
  await page.getByRole("link", { name: "Stepped pocket retaining wall" }).click();
  await expectVerdict(page, "pass");
  await field(page, "bar_size").selectOption("12");
  await expectVerdict(page, "fail");
  await field(page, "bar_size").selectOption("25");
  await expectVerdict(page, "pass");
  const sheet = (await printedPages(page)).join(" ");
  for (const words of ["Plan at the base", "2 H25 at 1013", "Load cases", "Only the stem is designed", "Arch thrust"]) {
    expect(sheet).toContain(words);
  }
});

test.describe("on a tablet", () => {
  test.use({ hasTouch: true, viewport: { width: 820, height: 1180 } });

  test("the load point is dragged across the curve by touch", async ({ page }) => {
    await page.goto("#/v1/column");
    await expectVerdict(page, "pass");
    const strains = page.locator("figure", { hasText: "Section, strain and stress" });
    const [before, seen] = [await strains.textContent(), []];
    const offsets = Array.from({ length: 10 }, (_, step) => [9 * (step + 1), -4 * (step + 1)]);
    await touchDrag(page, page.locator(".handle"), offsets, async () => {
      const inside = (await valueOf(page, "m_design")) <= (await valueOf(page, "m_rd"));
      seen.push(await verdict(page).getAttribute("data-verdict"));
      await expect(page.locator('[data-check="bending"]')).toHaveClass(inside ? /pass/ : /fail/);
      // Just inside the curve, bending about both axes together can fail first.
      if (!inside) expect(seen.at(-1)).toBe("fail");
    });
    expect([seen[0], seen.at(-1)]).toEqual(["pass", "fail"]);
    expect(Number(await field(page, "n_ed").inputValue())).toBeGreaterThan(600);
    await expect(strains).not.toHaveText(before);
    await page.keyboard.press("Control+z");
    await expect(field(page, "m_ed")).toHaveValue("55");
  });
});

test("the load point moves with the arrow keys", async ({ page }) => {
  await page.goto("#/v1/column");
  await page.locator(".picture").first().press("ArrowUp");
  await expect(field(page, "n_ed")).not.toHaveValue("500");
  await expect(field(page, "m_ed")).toHaveValue("55");
});

test("one tap brings a tested fvk0 into a Eurocode shear wall", async ({ page }) => {
  await page.goto("#/v1/triplet");
  const { fvk0 } = await values(page);
  await page.getByRole("link", { name: "Use fvk0" }).click();
  await expect(field(page, "fvk0")).toHaveValue(String(fvk0));
  const wall = "v_ed=35&n_ed=240&length=3.3&height=2.45&t=210&unit_type=brick&material=clay&unit_strength=42&mortar=M6";
  for (const [key, text] of new URLSearchParams(wall)) await enter(page, key, text);
  await expect(page.locator(".limits")).toContainText("fvk0 is from tests");
});

test("a panel's edge is changed by a tap, and shared", async ({ page, browser }) => {
  await page.goto("#/v1/panel");
  const before = await valueOf(page, "alpha_plain");
  const picture = page.locator(".picture").first();
  await picture.scrollIntoViewIfNeeded();
  const edge = await picture.locator(".ground").last().boundingBox();
  await page.mouse.click(edge.x + edge.width / 3, edge.y + edge.height / 2);
  await expect(page.locator('[name="top"][value="fixed"]')).toBeChecked();
  expect(await valueOf(page, "alpha_plain")).toBeLessThan(before);
  expect(await valuesElsewhere(browser, await copyLink(page))).toEqual(await values(page));
});

test("a post-tensioned wall goes from its example to a shared link", async ({ page, browser }) => {
  await page.goto("#/v1/post-tensioned");
  await expectVerdict(page, "pass");
  await field(page, "jack").fill("40");
  await expect(verdict(page)).toContainText("No tension");
  await field(page, "jack").fill("150");
  await expectVerdict(page, "pass");
  expect(await valuesElsewhere(browser, await copyLink(page))).toEqual(await values(page));
});
