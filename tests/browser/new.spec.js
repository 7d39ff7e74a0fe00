// A blank start, and the marks on an example's values.
import { chooseToPrint, solved } from "../../scripts/lib/site.js";
import { copyLink, enter, expect, expectValue, expectVerdict, field, press, test, verdict } from "./fixtures.js";
import { printedPages } from "./pdf.js";

const BRICKS = "unit_type=brick&material=clay&unit_strength=42&mortar=M6";
const STEEL = "bars=2&bar_size=12&fy=460";
// Invented jobs. Each gives just what its blank form asks for.
const JOBS = {
  beam: `span=2.3&bearing=225&gk=4.1&qk=2.2&b=330&d=375&${STEEL}&${BRICKS}`,
  section: `m_ed=13&b=330&d=375&${STEEL}&${BRICKS}`,
  bearing: `gk=8.5&qk=6.5&bearing_length=180&bearing_width=130&from_end=750&t=210&length=3.3&height=2.45&${BRICKS}`,
  loadbearing: `gk=33&qk=11&wk=0.35&t=210&length=3.3&height=2.45&density=18.5&${BRICKS}`,
  column: `gk=130&qk=55&wk=0.35&density=18.5&b=450&t=450&height=3.1&bars1=2&bar_size1=12&d1=145&bars2=2&bar_size2=12&d2=145&fy=460&${BRICKS}`,
  wall: `height=1.3&t=305&d=152&soil_weight=17.5&phi=33&surcharge=1.5&wk=0&bars=1&bar_size=12&spacing=300&fy=460&${BRICKS}`,
  panel: "length=3.3&height=2.45&t=150&wk=0.35&unit=clay&mortar=M6",
  "post-tensioned": "height=3.1&t=450&jack=95&bar_size=22&spacing=950&fpu=1050&relaxation=3.2&slip=0.8&wk=0.35&material=clay&fk=8.8&density=18.5",
  "shear-wall": `v_ed=35&n_ed=240&length=3.3&height=2.45&t=210&${BRICKS}`,
  specification: "aggressive=no&situation=buried",
  triplet: "specimen=210,101,13.5,4.2,A1",
  "triplet-plan": "unit_length=228&unit_width=108&unit_height=73&unit_strength=42",
  prism: "height_factor=0.95&specimen=450,101,585",
  bridge: "span=4.4&rise=1.3&t=460&density=21.5&strength=6.5&fill=0.55&fill_density=18.5&bridge_width=5.5",
  arch: "span=4.4&rise=1.3&t=460&width=900&density=21.5&blocks=22",
  "monier-beam": "b=130&h=410&ft=2.2&fc=17",
  "monier-plate": "b=410&d=52&as=210&f_iron=82&f_concrete=3.1&fc=17",
};
const SPECIMEN_COLUMNS = ["length", "width", "max load", "precompression", "mode"];

async function startNew(page, slug) {
  await page.goto("./");
  await page.locator(`.card a[href^="#/v1/${slug}?"]`).first().getByText("New calculation").click();
  await expect(verdict(page)).toContainText("No verdict yet");
}

test("every calculator has a job below", async ({ page }) => {
  await page.goto("./");
  await expect(page.getByRole("link", { name: "New calculation" })).toHaveCount(Object.keys(JOBS).length);
});

for (const [slug, job] of Object.entries(JOBS)) {
  test(`${slug} goes from New to a printed summary, on the user's own numbers alone`, async ({ page }) => {
    await startNew(page, slug);
    expect(await page.locator('main input:is([type="text"], [type="date"])').evaluateAll((all) => all.map(({ value }) => value).join(""))).toBe("");
    await expect(page.locator('[aria-invalid="true"], .error:not(:empty):visible')).toHaveCount(0);

    const typed = new URLSearchParams(job);
    for (const [key, text] of typed) {
      await expectVerdict(page, "invalid");
      if (key !== "specimen") await enter(page, key, text);
      else for (const [place, cell] of text.split(",").entries()) await page.getByLabel(`Row 1, ${SPECIMEN_COLUMNS[place]}`).fill(cell);
    }
    await solved(page);
    await expect(verdict(page)).not.toHaveAttribute("data-verdict", "invalid");

    const inLink = [...new URLSearchParams((await copyLink(page)).split("?")[1])];
    const numbers = inLink.filter(([key, text]) => /^[\d.,]+$/.test(text) && !["sum", "annex"].includes(key));
    expect(numbers.filter(([key, text]) => typed.get(key) !== text)).toEqual([]);
    await chooseToPrint(page, "Print", "Summary");
    const summary = (await printedPages(page)).join(" ");
    expect(summary).toContain(": summary");
    expect(summary).not.toMatch(/example|†|No verdict/i);
  });
}

test("what is still needed outlasts a reload, and each entry leads to its field", async ({ page }) => {
  await startNew(page, "loadbearing");
  for (const [key, text] of new URLSearchParams(JOBS.loadbearing)) if (key !== "wk") await enter(page, key, text);
  await page.reload();
  await expect(verdict(page).getByRole("button")).toHaveText(["Wind pressure"]);
  await verdict(page).getByRole("button").click();
  await expect(field(page, "wk")).toBeFocused();
  await page.keyboard.type("0");
  await expectVerdict(page, "pass");
});

test("an example's values stay marked through edits, a reload, a link and print, until they are accepted", async ({ page, browser }) => {
  await page.goto("#/v1/beam");
  await field(page, "span").fill("3.5");
  await page.reload();
  await expect(field(page, "span")).not.toHaveClass(/example/);
  await expect(field(page, "gk")).toHaveClass(/example/);
  await expect(page.locator("summary", { hasText: "Deflection and restraint" })).toContainText("1 from the example");
  await expect(page.locator(".chip")).toContainText("on example values");

  const elsewhere = await browser.newPage();
  await elsewhere.goto(await copyLink(page));
  await expect(verdict(elsewhere)).toContainText(/\d+ inputs are still example values/);
  await elsewhere.close();

  await chooseToPrint(page, "Print", "Summary");
  const pages = await printedPages(page);
  for (const text of pages) expect(text).toContain("on example values");
  expect(pages.join(" ")).toMatch(/Clear span 3\.5 m (?!†).*9 kN\/m †.*† An example value/);

  await page.getByRole("button", { name: "Accept these: Characteristic loads" }).click();
  await expect(field(page, "gk")).not.toHaveClass(/example/);
  await press(page, "Accept all");
  await expect(page.locator("main .example, .toolbar .example-tag")).toHaveCount(0);
  await expect(verdict(page)).not.toContainText("example");
  await press(page, "Undo");
  await press(page, "Clear them");
  await expect(verdict(page)).toContainText("No verdict yet");
  await expect(field(page, "span")).toHaveValue("3.5");
});

test("a released link has no marks", async ({ page }) => {
  await page.goto("#/v1/section?code=bs5628&fk=10&fy=500&b=328&d=400&as=628&bars_in=concrete&m_ed=60");
  await expectVerdict(page, "pass");
  await expect(page.locator("main")).not.toContainText("example");
});

test("nine pasted triplets leave nothing of the example", async ({ page }) => {
  await page.goto("#/v1/triplet");
  const rows = [16, 24, 32].flatMap((load, level) => [-1, 0, 1].map((off) => `200\t100\t${load + off}\t${4 + 8 * level}\tBond`));
  await page.getByLabel("Row 1, length").click();
  await page.evaluate((text) => navigator.clipboard.writeText(text), rows.join("\n"));
  await page.keyboard.press("Control+v");
  await expect(page.locator(".grid-row:not(.headings)")).toHaveCount(9);
  await expectValue(page, "fvk0", 0.24);
  expect((await printedPages(page)).join(" ")).not.toMatch(/example|2026-03|31\.2|P10/);
});

test("a beam's header and load factors go with its reaction, onto a blank form", async ({ page }) => {
  await page.goto("#/v1/beam?code=ec6&support=simple&span=3&bearing=215&gk=10&qk=6&b=215&d=400&as=400&fy=500&bars_in=concrete&fk=10&project=Mill+Lane&gamma_g=1.6&gamma_q=2&gamma_s=1.1");
  await expect(verdict(page)).toContainText("are not carried: Partial factor, steel");
  await page.getByRole("link", { name: "Carry the reaction" }).click();
  await expect(verdict(page)).toContainText("No verdict yet");
  for (const [key, text] of new URLSearchParams("project=Mill Lane&gamma_g=1.6&gamma_q=2&length=&unit_strength=")) {
    await expect(field(page, key)).toHaveValue(text);
  }
});
