import { examples, solved } from "../../scripts/lib/site.js";
import { expect, openPane, test, verdict } from "./fixtures.js";
import { printedPages } from "./pdf.js";

const buildSheets = (page) => page.evaluate(() => dispatchEvent(new Event("beforeprint")));

async function eachExample(page, site, inspect) {
  test.slow();
  for (const { name, fragment } of await examples(page, site)) {
    await page.goto(fragment);
    await expect(page.locator(".heading")).toContainText(name);
    await solved(page);
    await inspect(name);
  }
}

/** Runs in the page: evaluates each substitution from its MathML alone, and lists those that miss their result. */
function misprintedSteps() {
  const inner = (node) => [...node.children].map(source).join("");
  const SIGNS = { "×": "*", "−": "-", π: "Math.PI", min: "Math.min", max: "Math.max" };
  SIGNS.round = "((x, places) => Math.round(x * 10 ** places + 1e-9) / 10 ** places)";
  SIGNS.antilog = "((x) => 10 ** x)";
  SIGNS.arctan = "((x) => Math.atan(x) * 180 / Math.PI)";
  for (const name of ["sin", "cos", "tan"]) SIGNS[name] = `((x) => Math.${name}(x * Math.PI / 180))`;
  Object.assign(SIGNS, { exp: "Math.exp", "∛": "Math.cbrt" });
  function source(node) {
    const [first, second] = node.children;
    if (node.localName === "mfrac") return `((${source(first)})/(${source(second)}))`;
    if (node.localName === "msup") return `((${source(first)})**(${source(second)}))`;
    if (node.localName === "msqrt") return `Math.sqrt(${inner(node)})`;
    return first ? inner(node) : (SIGNS[node.textContent] ?? node.textContent.replace("−", " -"));
  }
  return [...document.querySelectorAll(".step:has(.substitution math)")].flatMap((step) => {
    const found = new Function(`return ${[...step.querySelectorAll(".substitution math")].map(inner).join("")}`)();
    const result = step.querySelector(".result strong");
    const power = Number(result.querySelector("sup")?.textContent.replace("−", "-") ?? 0);
    const printed = parseFloat(result.textContent.replace("−", "-")) * 10 ** power;
    const lastPlace = printed === 0 ? 1e-9 : 10 ** (Math.floor(Math.log10(Math.abs(printed))) - 3);
    return Math.abs(found - printed) <= 0.50001 * lastPlace ? [] : [`${step.querySelector("strong").textContent} ${found} against ${printed}`];
  });
}

/** Runs in the page: lists whatever sticks out of the page, or out of its figure. */
function overflowing() {
  const width = document.documentElement.clientWidth;
  const sticksOut = (element) => {
    const { left, right } = element.getBoundingClientRect();
    return right > width + 1 || left < -1;
  };
  const parts = document.querySelectorAll(".toolbar *, :is(main, .paper) :is(math, td, dd, input, select, button, p, svg text)");
  return [...parts].filter((part) => sticksOut(part) && (matchMedia("print").matches || !part.closest(".scrolls"))).map((part) => part.textContent);
}

test("the MathML of every substitution gives its printed result", async ({ page, site }) => {
  let substitutions = 0;
  await eachExample(page, site, async (name) => {
    await buildSheets(page);
    substitutions += await page.locator(".substitution").count();
    expect(await page.evaluate(misprintedSteps), name).toEqual([]);
  });
  expect(substitutions).toBeGreaterThan(150);
});

test("nothing is clipped on a tablet or on A4", async ({ page, site }) => {
  await eachExample(page, site, async (name) => {
    await page.setViewportSize({ width: 820, height: 1180 });
    for (const pane of await page.locator(".readings button").allTextContents()) {
      await openPane(page, pane);
      await expect.poll(() => page.evaluate(overflowing), { message: `${name}, ${pane}` }).toEqual([]);
    }
    await buildSheets(page);
    await page.emulateMedia({ media: "print" });
    await page.setViewportSize({ width: 680, height: 1180 });
    await expect.poll(() => page.evaluate(overflowing), { message: `${name}, print` }).toEqual([]);
    await page.emulateMedia({ media: "screen" });
  });
});

for (const [width, height] of [[1280, 800], [820, 1180]]) {
  test(`at ${width} by ${height}, the first screen holds a member's verdict, its whole drawing and the governing check`, async ({ page, site }) => {
    await page.setViewportSize({ width, height });
    await eachExample(page, site, async (name) => {
      if ((await page.locator(".grid").count()) || !(await page.locator(".check").count())) return;
      const drawing = (await page.locator("figure").count()) ? [page.locator("figure").first()] : [];
      for (const part of [verdict(page), ...drawing, page.locator(".check").first()]) {
        await expect.soft(part, name).toBeInViewport({ ratio: 0.999, timeout: 1000 });
      }
      // Every dimension that can be tapped leads to an input.
      for (const place of await page.locator("[data-input]").evaluateAll((all) => all.map(({ dataset }) => dataset.input))) {
        await expect.soft(page.locator(`[name="${place.split(":")[0]}"]`).first(), name).toBeAttached({ timeout: 1000 });
      }
    });
  });
}

test("on a phone the page does not scroll sideways, and the verdict stays in view", async ({ page, site }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await eachExample(page, site, async (name) => {
    await page.mouse.wheel(0, 900);
    await expect(page.locator(".chip")).toBeInViewport({ ratio: 1 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth), name).toBe(390);
  });
});

test("no step or figure is split across printed pages", async ({ page }) => {
  await page.goto("./");
  await page.getByRole("link", { name: "Three spans" }).click();
  await page.locator("figure").first().waitFor();
  // The content security policy refuses a style tag.
  await page.evaluate(() => {
    const marks = new CSSStyleSheet();
    marks.replaceSync('.step::before, figure::before { content: "OPENS" } .step::after, figure::after { content: "CLOSES" }');
    document.adoptedStyleSheets = [marks];
  });
  const pages = await printedPages(page);
  for (const text of pages) expect(text.split("OPENS").length).toBe(text.split("CLOSES").length);
  expect(pages.join("").split("OPENS").length - 1).toBe(await page.locator(".paper :is(.step, figure)").count());
});
