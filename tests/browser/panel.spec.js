import { copyLink, expect, expectVerdict, field, test, valueOf, values } from "./fixtures.js";
import { touchDrag } from "./touch.js";

test.use({ hasTouch: true, viewport: { width: 820, height: 1180 } });

const WINDOW =
  "#/v1/panel?code=ec6&length=4.8&height=2.7&t=140&wk=0.45&top=free&bottom=simple&left=fixed&right=simple" +
  "&opening=0.4,0.9,1.2,1.2,sides&fkx_parallel=0.3&fkx_perpendicular=0.9";
const cell = (page, name) => page.getByLabel(name, { exact: true });

test("a window is dragged until the panel fails, a post mends it, and the link is shared", async ({ page, browser }) => {
  await page.goto(WINDOW);
  await expectVerdict(page, "pass");
  const before = await valueOf(page, "w_plain");
  await touchDrag(page, page.locator(".handle"), [[40, 0], [80, -15], [120, -30]]);
  await expectVerdict(page, "fail");
  expect(await valueOf(page, "w_plain")).toBeLessThan(before);
  const left = await cell(page, "Opening 1, from left").inputValue();
  expect(Number(left)).toBeGreaterThan(1.2);
  await expect(cell(page, "Opening 1, width")).toHaveValue("1.2");

  await page.getByRole("button", { name: "Add a wind post" }).click();
  await cell(page, "Post 1, from left").fill(left);
  await expectVerdict(page, "pass");
  await expect(page.locator("main")).toContainText("so it depends on them");
  const link = await copyLink(page);
  expect(link).toContain(`post=${left}`);
  const elsewhere = await browser.newPage();
  await elsewhere.goto(link);
  await expectVerdict(elsewhere, "pass");
  expect(await values(elsewhere)).toEqual(await values(page));
  await elsewhere.close();
});

test("the keyboard moves and resizes a window, which stops at what is in its way", async ({ page }) => {
  await page.goto(`${WINDOW}&post=1.7,continuous`);
  await expectVerdict(page, "pass");
  await page.locator(".picture").first().focus();
  for (const key of ["ArrowRight", "ArrowRight", "ArrowRight", "ArrowDown"]) await page.keyboard.press(key);
  await expect(cell(page, "Opening 1, from left")).toHaveValue("0.5");
  await expect(cell(page, "Opening 1, sill")).toHaveValue("0.85");
  for (const key of ["Enter", "ArrowLeft", "ArrowUp"]) await page.keyboard.press(key);
  await expect(page.getByText("The ring resizes opening 1")).toBeVisible();
  await expect(cell(page, "Opening 1, width")).toHaveValue("1.15");
  await expect(cell(page, "Opening 1, height")).toHaveValue("1.25");

  await touchDrag(page, page.locator(".handle"), [[-20, 20], [-40, 40]]);
  expect(Number(await cell(page, "Opening 1, width").inputValue())).toBeLessThan(1);
  await expect(cell(page, "Opening 1, from left")).toHaveValue("0.5");
});

test("Size it finds the least bed-joint steel for a panel with a window", async ({ page }) => {
  await page.goto(`${WINDOW.replace("wk=0.45", "wk=0.7")}&fk=6&as=5&spacing=450&d=115&fy=500`);
  await expectVerdict(page, "fail");
  await page.getByRole("button", { name: "Size it", exact: true }).click();
  await page.getByRole("button", { name: "Use", exact: true }).first().click({ timeout: 60_000 });
  await expectVerdict(page, "pass");
  expect(Number(await field(page, "as").inputValue())).toBeGreaterThan(5);
});

test("a post drags from anywhere along it, and a drag is never a tap", async ({ page }) => {
  await page.goto(`${WINDOW}&post=3`);
  await expectVerdict(page, "pass");
  const wall = await page.locator("figure .masonry").first().boundingBox();
  const at = (x, y) => [wall.x + (wall.width * x) / 4.8, wall.y + wall.height * (1 - y / 2.7)];
  const drag = async (from, to) => {
    await page.mouse.move(...at(...from));
    await page.mouse.down();
    await page.mouse.move(...at(...to), { steps: 5 });
    await page.mouse.up();
  };
  const edges = () => page.locator('input:is([name="top"], [name="right"]):checked').evaluateAll((all) => all.map(({ value }) => value));
  await drag([3, 2.1], [3.5, 2.65]);
  await expect(cell(page, "Post 1, from left")).toHaveValue("3.5");
  await drag([2.4, 2], [4.8, 1.5]);
  expect(await edges()).toEqual(["free", "simple"]);
  await page.mouse.click(...at(4.8, 1.5));
  await expect.poll(edges).toEqual(["free", "fixed"]);
});

test("a tablet shows the whole of each of an opening's numbers", async ({ page }) => {
  await page.goto(WINDOW.replace("0.4,0.9,1.2,1.2", "0.425,0.925,1.125,1.125"));
  const cells = page.locator(".cells input");
  await expect(cells).toHaveCount(4);
  expect(await cells.evaluateAll((all) => all.filter((input) => input.scrollWidth > input.clientWidth).length)).toBe(0);
});
