import jsQR from "jsqr";
import { copyLink, expect, expectVerdict, field, openPane, press, test, verdict } from "./fixtures.js";
import { touchDrag } from "./touch.js";

test.use({ hasTouch: true, viewport: { width: 820, height: 1180 } });

test("what if marks where the beam just fails, and a drag adopts a value", async ({ page }) => {
  await page.goto("#/v1/beam");
  await press(page, "What if");
  await page.getByLabel("Vary").selectOption("span:0:0");
  const mark = page.locator(".what-if text", { hasText: /fails at [4-9].* m$/ });
  const failing = Number((await mark.textContent()).match(/[\d.]+/)[0]);
  await field(page, "span").fill(String(failing));
  await expectVerdict(page, "fail");
  await field(page, "span").fill((failing - 0.001).toFixed(3));
  await expectVerdict(page, "pass");
  await touchDrag(page, page.locator(".what-if .handle"), [[20, 0], [40, 0]], async () => {});
  await expectVerdict(page, "fail");
  expect(Number(await field(page, "span").inputValue())).toBeGreaterThan(failing);
  const [ring, limit] = await Promise.all([".handle", ".plot-limit"].map((part) => page.locator(`.what-if ${part}`).boundingBox()));
  expect(ring.y + ring.height / 2).toBeLessThan(limit.y);
  await field(page, "span").fill("");
  await expect(page.getByLabel("Vary")).toHaveValue("span:0:0");
});

test("sizing mends a failing beam in one tap, which can be undone", async ({ page }) => {
  await page.goto("#/v1/beam");
  await field(page, "gk").fill("20");
  await expectVerdict(page, "fail");
  await press(page, "Size it");
  await page.getByRole("button", { name: "Use", exact: true }).first().click();
  await expectVerdict(page, "pass");
  await press(page, "Undo");
  await expectVerdict(page, "fail");
  await field(page, "gk").fill("300");
  await expect(page.locator(".tool .notice")).toBeVisible();
  await expect(page.locator(".tool")).toContainText("No arrangement of steel passes");
});

test("both codes are set side by side", async ({ page }) => {
  await page.goto("#/v1/section?code=bs5628&fk=10&fy=500&b=328&d=400&as=628&bars_in=concrete&m_ed=60");
  await press(page, "Compare codes");
  await expect(page.locator(".tool tr", { hasText: "Bending" }).first()).toHaveText(/Bending✓ 0\.72✓ 0\.\d\d/);
  await page.goto("#/v1/beam");
  await expect(page).toHaveTitle(/beam/);
  await press(page, "Compare codes");
  await expect(page.locator(".tool tr", { hasText: "Bending" }).first()).toHaveText(/Bending✓ 0\.\d\d✓ 0\.\d\d/);
  await page.getByText("Bending: what differs").click();
  await expect(page.locator(".tool details[open]")).toContainText(/Load factor, dead.*1\.41\.35/);
  await field(page, "gk").fill("-");
  await expect(page.locator(".tool .notice")).toHaveText([/^Dead load.*Enter a number/]);
});

test("a chart gives its values as a table, which follows the inputs", async ({ page }) => {
  await page.goto("#/v1/beam?code=bs5628&support=simple&span=3.7&bearing=300&gk=5&qk=5&b=328&d=430&as=402&fy=500&bars_in=concrete&fk=10");
  await openPane(page, "Figures");
  await page.getByRole("button", { name: "Values of Moment envelope" }).press("Enter");
  const midspan = page.getByRole("group", { name: "Moment envelope", exact: true }).locator("tbody tr").nth(6);
  await expect(midspan).toContainText("2 m30 kNm");
  await field(page, "gk").fill("10");
  await expect(midspan).toContainText("2 m44 kNm");
});

test("the QR code scans as the link, which records its result", async ({ page }) => {
  await page.goto("#/v1/beam");
  const link = await copyLink(page);
  await press(page, "QR code");
  const { side, pixels } = await page.locator(".tool .qr").evaluate((svg) => {
    const side = 4 * svg.viewBox.baseVal.width;
    const canvas = new OffscreenCanvas(side, side).getContext("2d");
    canvas.fillStyle = "#fff";
    canvas.fillRect(0, 0, side, side);
    canvas.fillStyle = "#000";
    canvas.scale(4, 4);
    canvas.fill(new Path2D(svg.firstChild.getAttribute("d")));
    return { side, pixels: [...canvas.getImageData(0, 0, side, side).data].join() };
  });
  expect(jsQR(Uint8ClampedArray.from(pixels.split(",")), side, side).data).toBe(link);
  await page.goto(link);
  await verdict(page).waitFor();
  await expect(page.getByText("The result has changed")).toHaveCount(0);
  await page.goto(link.replace("gave=pass", "gave=fail"));
  await expect(page.getByText("The result has changed")).toBeVisible();
});

test("a lesson stays beside its calculation while it is edited", async ({ page }) => {
  await page.goto("#/learn");
  await page.getByRole("link", { name: "From loads to a moment" }).click();
  await field(page, "span").fill("8");
  await expectVerdict(page, "fail");
  await page.getByRole("link", { name: "Next step" }).click();
  await expect(page.locator(".lesson")).toContainText("step 3 of 4");
  await page.goto("#/glossary");
  await page.getByText("Arch", { exact: true }).click();
  await expect(page.getByText("Geometric factor", { exact: true })).toBeVisible();
});

test("what if goes on to the limit, takes a range, and remembers its input", async ({ page }) => {
  await page.goto("#/v1/beam");
  await field(page, "span").fill("1.2");
  await press(page, "What if");
  await page.getByLabel("Vary").selectOption("span:0:0");
  await expect(page.locator(".what-if tr", { hasText: "Passes" }).last()).toContainText(/4\.21\d* m/);
  await expect(page.locator(".what-if text", { hasText: /fails at 4\.2/ })).toBeVisible();
  await page.getByRole("textbox", { name: "From", exact: true }).fill("2");
  await page.getByRole("textbox", { name: "To", exact: true }).fill("1");
  await expect(page.locator(".what-if .error")).toContainText("must end higher");
  await page.getByRole("textbox", { name: "To", exact: true }).fill("3");
  await expect(page.locator(".what-if tbody tr")).toHaveText([/^2 m3 m✓ Passes/]);
  await expect(page.getByText("Values above 3 m were not tried")).toBeVisible();

  await page.getByLabel("Vary").selectOption("gk:0:0");
  await page.reload();
  await press(page, "What if");
  await expect(page.getByLabel("Vary")).toHaveValue("gk:0:0");
});

test("Size it mends bars and base in one tap, with the bar size held", async ({ page }) => {
  await page.goto("#/learn/wall/3");
  await field(page, "bar_size").selectOption("6");
  await field(page, "spacing").fill("338");
  await field(page, "base_width").fill("1.1");
  await press(page, "Size it");
  await page.getByLabel("Bars of").selectOption("10");
  const first = page.locator(".tool tbody tr").first();
  await expect(first).toContainText(/×.10.mm.*Base [\d.]+ m wide/, { timeout: 60_000 });
  await first.getByRole("button").click();
  await expectVerdict(page, "pass");
});
