// Edits, undo, and what must not be lost or go stale on the way.
import { spawnSync } from "node:child_process";
import { solved } from "../../scripts/lib/site.js";
import { expect, expectVerdict, field, openPane, press, test, values, verdict } from "./fixtures.js";
import { openExample } from "./jobs.js";
import { touchDrag } from "./touch.js";

const undoButton = (page) => page.getByRole("button", { name: "Undo" });

test("a point load stays on its span when an earlier span is removed", async ({ page }) => {
  await openExample(page, "Three spans");
  await press(page, "Remove span 1");
  await expect(page.getByLabel("Load 1, span")).toHaveValue("1");
  await expectVerdict(page, "fail");
  await press(page, "Undo");
  await press(page, "Remove span 2");
  await expect(verdict(page)).toContainText("No verdict yet");
  await page.getByLabel("Load 1, span").fill("2");
  await expect(verdict(page)).not.toContainText("No verdict");
});

test("each stay in a field is one step to undo, and Undo is off when there is none", async ({ page }) => {
  await page.goto("#/v1/beam");
  await expect(undoButton(page)).toBeDisabled();
  await field(page, "span").fill("4");
  await page.keyboard.type(".1");
  await field(page, "gk").focus();
  await field(page, "span").fill("abc");
  for (const text of ["4.1", "3.6"]) {
    await undoButton(page).click();
    await expect(field(page, "span")).toHaveValue(text);
  }
  await expect(undoButton(page)).toBeDisabled();
  await press(page, "Redo");
  await expect(field(page, "span")).toHaveValue("4.1");
});

test.describe("by touch", () => {
  test.use({ hasTouch: true, viewport: { width: 820, height: 1180 } });

  test("two drags are two steps to undo, and the dragged arch shows its hinges", async ({ page }) => {
    await page.goto("#/v1/arch");
    await touchDrag(page, page.locator(".handle"), [[-15, 0], [-30, 0]]);
    const first = await field(page, "point").inputValue();
    await touchDrag(page, page.locator(".handle"), [[-15, 0], [-30, 0]]);
    await expect(page.locator("figure").first().locator(".ring")).toHaveCount(4);
    for (const text of [first, "4"]) {
      await undoButton(page).click();
      await expect(field(page, "point")).toHaveValue(text);
    }
  });
});

const RETURNS = {
  Back: async (page) => {
    await page.getByRole("link", { name: "Quetta, home" }).click();
    await page.locator(".card").first().waitFor();
    await page.goBack();
  },
  "a reload": (page) => page.reload(),
  "recent work": async (page) => {
    await page.getByRole("link", { name: "Quetta, home" }).click();
    await page.reload();
    await page.locator(".recent li button").first().click();
  },
  "the project": async (page) => {
    await press(page, "Add to project");
    await page.getByRole("link", { name: "Open the project" }).click();
    await press(page, "Open");
  },
};
for (const [way, leaveAndReturn] of Object.entries(RETURNS)) {
  test(`the spans behind a menu come back by ${way}`, async ({ page }) => {
    await openExample(page, "Three spans");
    const before = await values(page);
    await page.getByLabel("Simple").check();
    await leaveAndReturn(page);
    await expect(page.getByLabel("Simple")).toBeChecked();
    await page.getByLabel("Continuous").check();
    await expect(page.getByLabel("Clear span 3")).toHaveValue("3.6");
    expect(await values(page)).toEqual(before);
  });
}

test("Tab through the form leaves the verdict and the drawing in view", async ({ page }) => {
  await page.goto("#/v1/beam");
  await field(page, "span").focus();
  while (await page.evaluate(() => document.activeElement.closest(".inputs") !== null)) {
    await expect(page.locator(":focus")).toBeInViewport();
    expect(await page.evaluate(() => scrollY)).toBe(0);
    await page.keyboard.press("Tab");
  }
});

test("a bad field or a new opening leaves the drawing, marked as out of date, with no verdict", async ({ page }) => {
  await openExample(page, "Panel with a window");
  const drawing = page.locator("figure").first();
  for (const spoil of [() => field(page, "t").fill("abc"), () => page.getByRole("button", { name: "Add a window" }).click()]) {
    await spoil();
    await expectVerdict(page, "invalid");
    await expect(drawing.getByText("Out of date")).toBeVisible();
    await expect(drawing.locator(".masonry").first()).toBeVisible();
    await expect(page.locator(".check:visible, [data-value], .handle")).toHaveCount(0);
    await undoButton(page).click();
    await expect(drawing.getByText("Out of date")).toHaveCount(0);
  }
});

test("a failure with no utilisation leads to its working too", async ({ page }) => {
  await openExample(page, "Three spans");
  await page.locator('[name="top_given"][value="none"]').check();
  await page.locator(".check.fail", { hasText: "no top steel" }).getByRole("button").click();
  await expect(page.locator(".step:focus")).toBeInViewport();
  await openPane(page, "Overview");
  await expect(page.locator(".check:not(:has(button))")).toHaveCount(0);
});

/** Mulberry32: a small seeded generator of numbers from 0 up to 1. */
function seeded(seed) {
  return () => {
    seed = (seed + 0x6d2b79f5) | 0;
    let mixed = Math.imul(seed ^ (seed >>> 15), seed | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

function randomActions(page, random) {
  const anyOf = async (selector, act) => {
    const all = page.locator(`.inputs ${selector}:visible`);
    const count = await all.count();
    if (count) await act(all.nth(Math.floor(random() * count)));
  };
  const click = (selector) => anyOf(selector, (element) => element.click());
  const scale = () => anyOf(".numeric input", async (input) => {
    const value = Number(await input.inputValue());
    if (value) await input.fill((value * (0.8 + 0.4 * random())).toPrecision(3));
  });
  const choose = () => anyOf("select", async (menu) => {
    await menu.selectOption({ index: Math.floor(random() * (await menu.locator("option").count())) });
  });
  return {
    scale,
    scaleAgain: scale,
    choose,
    spoil: () => anyOf(".numeric input", (input) => input.fill(random() < 0.5 ? "" : "1,250")),
    switchOver: () => click(".segments input"),
    addRow: () => click("button.add"),
    removeRow: () => click("button.remove"),
    accept: () => click("button.accept"),
    undo: () => page.keyboard.press("Control+z"),
    redo: () => page.keyboard.press("Control+y"),
    reload: () => page.reload(),
  };
}

/** The page's verdict and results, and the command line's for the link in the address bar. */
async function bothAnswers(page) {
  await solved(page);
  const shown = await page.evaluate(() => ({
    link: location.hash,
    verdict: document.querySelector("[data-verdict]").dataset.verdict,
    isMarked: document.querySelector(".chip .example-tag") !== null,
    results: [...document.querySelectorAll("[data-key]")].map(({ dataset }) => [dataset.key, Number(dataset.value)]),
  }));
  const native = JSON.parse(spawnSync("target/debug/quetta", ["run", "--json", shown.link]).stdout);
  const differing = shown.results.filter(([key, value]) => !(Math.abs(native.values[key]?.value - value) <= 1e-9 * (1 + Math.abs(value))));
  return {
    inPage: [shown.verdict, shown.isMarked, shown.results.length, differing],
    onCommandLine: [native.verdict, native.example_values.length > 0, Object.keys(native.values).length, []],
  };
}

for (const [seed, example] of ["Three spans", "Inner leaf of a cavity wall", "Panel with a window", "Boundary wall pier"].entries()) {
  test(`through random edits of “${example}”, the verdict is the command line's for the link shown`, async ({ page }) => {
    test.slow();
    const random = seeded(seed + 1);
    const actions = randomActions(page, random);
    const names = Object.keys(actions);
    await openExample(page, example);
    let withVerdict = 0;
    let withoutInARow = 0;
    for (let step = 0; step < 60; step++) {
      // Left to chance, the form would soon be spoilt for good.
      const wayBack = (await undoButton(page).isEnabled()) ? "undo" : "start again";
      const name = withoutInARow > 1 ? wayBack : names[Math.floor(random() * names.length)];
      await (name === "start again" ? openExample(page, example) : actions[name]());
      await expect(async () => {
        await page.evaluate(() => dispatchEvent(new Event("blur")));
        const { inPage, onCommandLine } = await bothAnswers(page);
        expect(inPage, `step ${step}, ${name}: ${page.url()}`).toEqual(onCommandLine);
      }).toPass({ timeout: 20_000 });
      const hasVerdict = (await verdict(page).getAttribute("data-verdict")) !== "invalid";
      withVerdict += Number(hasVerdict);
      withoutInARow = hasVerdict ? 0 : withoutInARow + 1;
    }
    expect(withVerdict).toBeGreaterThan(20);
  });
}
