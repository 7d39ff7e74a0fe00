// Pictures the home page and each example at three sizes, with its other panes, and prints each example both ways. Arguments filter by name.
import { chooseToPrint, examples, solved, visit } from "./site.js";

const FOLDER = "target/screenshots";
const SIZES = { desktop: [1280, 800], tablet: [820, 1180], phone: [390, 844] };
const wanted = (name) => process.argv.length === 2 || process.argv.slice(2).some((part) => name.includes(part));

await visit(async (browser, url) => {
  const page = await browser.newPage({ colorScheme: process.env.COLOUR_SCHEME ?? "light" });
  for (const { name, fragment } of [{ name: "home", fragment: "#/" }, ...(await examples(page, url))]) {
    const stem = `${fragment.match(/v1\/([\w-]+)/)?.[1] ?? "page"}-${name.toLowerCase().replace(/\W+/g, "-")}`;
    if (!wanted(stem)) continue;
    await page.goto(url + fragment);
    if (fragment !== "#/") await solved(page);
    for (const [size, [width, height]] of Object.entries(SIZES)) {
      const shoot = async (suffix, tall) => {
        await page.setViewportSize({ width, height: tall });
        await page.waitForTimeout(200);
        await page.screenshot({ path: `${FOLDER}/${stem}-${size}${suffix}.png` });
      };
      await shoot("", height);
      await shoot("-whole", Math.min(12000, await page.evaluate(() => document.body.scrollHeight)));
    }
    await page.pdf({ path: `${FOLDER}/${stem}.pdf`, preferCSSPageSize: true });
    if (fragment === "#/") continue;
    await page.setViewportSize({ width: 1280, height: 800 });
    for (const button of (await page.locator(".readings button").all()).slice(1)) {
      await button.click();
      await page.screenshot({ path: `${FOLDER}/${stem}-${(await button.textContent()).toLowerCase()}.png` });
    }
    await chooseToPrint(page, "Print", "Summary");
    await page.pdf({ path: `${FOLDER}/${stem}-summary.pdf`, preferCSSPageSize: true });
  }
});
