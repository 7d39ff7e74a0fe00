import { copyLink, expect, expectValue, expectVerdict, field, test, values } from "./fixtures.js";

test("a link cut at any length shows no result as if it were whole", async ({ page }) => {
  test.slow();
  await page.goto("#/v1/beam");
  await field(page, "span").fill("3.25");
  const fragment = new URL(await copyLink(page)).hash;
  const shown = await page.evaluate(async (whole) => {
    const states = [];
    for (let length = 1; length <= whole.length; length++) {
      const arrived = new Promise((done) => addEventListener("hashchange", done, { once: true }));
      location.hash = whole.slice(0, length);
      await arrived;
      await new Promise(requestAnimationFrame);
      const hasResult = document.querySelector('[data-key], [data-verdict]:not([data-verdict="invalid"])');
      const isExample = document.querySelector(".heading")?.textContent.includes("Example:");
      if (hasResult) states.push([whole.slice(0, length), isExample]);
    }
    return states;
  }, fragment);
  expect(shown).toEqual([["#/v1/beam", true], ["#/v1/beam?", true], [fragment, false]]);
});

test("a cut link gives a verdict only once its inputs are accepted", async ({ page }) => {
  await page.goto("#/v1/beam");
  const cut = (await copyLink(page)).slice(0, -1);
  await page.goto(cut);
  await expect(page.locator(".notice")).toContainText("cut short or edited");
  await field(page, "span").fill("3");
  await page.waitForTimeout(500);
  await expectVerdict(page, "invalid");
  await expect(page.getByRole("button", { name: "Copy link" })).toHaveCount(0);
  expect(page.url()).toBe(cut);
  await page.getByRole("button", { name: "Accept the inputs" }).click();
  await expectVerdict(page, "pass");
  await expect(page).toHaveURL(/span=3&/);
});

test("a link that mail has mangled opens from the address bar", async ({ page }) => {
  await page.goto("#/v1/beam");
  await field(page, "span").fill("3.25");
  const [link, expected] = [await copyLink(page), await values(page)];
  const wrapped = `${link.slice(0, -20)} ${link.slice(-20)}`;
  for (const mangled of [`${link}&fbclid=Iw9`, `${link}).`, link.replaceAll("&", "&amp;"), wrapped, `${link}> Thanks`]) {
    await page.goto("about:blank");
    await page.goto(mangled);
    expect(await values(page)).toEqual(expected);
    await expect(page.locator(".notice")).toHaveCount(0);
  }
});

test("a saved file opens in UTF-16, and one in a code page says so", async ({ page }) => {
  await page.goto("#/v1/beam");
  await field(page, "span").fill("3.25");
  const [link, expected] = [await copyLink(page), await values(page)];
  const open = async (buffer) => {
    await page.goto("./");
    await page.getByLabel("Open a saved file").setInputFiles({ name: "saved.txt", mimeType: "text/plain", buffer });
  };
  await open(Buffer.from(`\ufeffHere it is: <${link}>\r\n`, "utf16le"));
  expect(await values(page)).toEqual(expected);

  const calculations = [{ name: "Côté rue", link }, { name: "Cut short", link: "#/v1/wall?" }];
  await open(Buffer.from(JSON.stringify({ format: "quetta-project", version: 1, calculations }), "latin1"));
  await expect(page.getByLabel("Name").first()).toHaveValue("Côté rue");
  await expect(page.locator(".notice")).toContainText("read as windows-1252");
  await expect(page.locator(".outcome.invalid")).toContainText("has no inputs");
});

test("the page works, and copies the right link, while replaceState throws", async ({ page }) => {
  await page.addInitScript(() => {
    history.replaceState = () => {
      window.attempts = (window.attempts ?? 0) + 1;
      throw new DOMException("Too many calls", "SecurityError");
    };
  });
  await page.goto("#/v1/beam");
  await field(page, "span").fill("3");
  await expect.poll(() => page.evaluate(() => window.attempts ?? 0)).toBeGreaterThan(0);
  await field(page, "span").fill("3.2");
  await expectValue(page, "span_eff", 3.53);
  expect(await copyLink(page)).toContain("&span=3.2&");
});

test("overlong and newer links are refused by name", async ({ page }) => {
  await page.goto(`#/v1/beam?title=${"x".repeat(70000)}`);
  await expect(page.getByRole("alert")).toContainText("64 kB");
  await page.goto("#/v2/beam?span=3");
  await expect(page.getByRole("alert")).toContainText("version v2");
});

test("Copy link always copies, and Share opens the share sheet where there is one", async ({ page }) => {
  await page.goto("#/v1/beam");
  await expectVerdict(page, "pass");
  await expect(page.getByRole("button", { name: "Share" })).toHaveCount(0);
  await page.addInitScript(() => (navigator.share = async (data) => (window.shared = data.url)));
  await page.reload();
  const link = await copyLink(page);
  expect(await page.evaluate(() => window.shared)).toBeUndefined();
  await page.getByRole("button", { name: "Share" }).click();
  await expect.poll(() => page.evaluate(() => window.shared)).toBe(link);
});

test("with no clipboard, the link is shown for copying by hand", async ({ page }) => {
  await page.addInitScript(() => Object.defineProperty(navigator, "clipboard", { value: undefined }));
  await page.goto("#/v1/beam");
  await page.getByRole("button", { name: "Copy link" }).click();
  await expect(page.locator(".whole-link")).toContainText("#/v1/beam?sum=");
});

test("a long link is offered as a file, which opens again", async ({ page }) => {
  await page.goto("#/v1/beam");
  await page.getByText("Job header").click();
  await field(page, "title").fill("é".repeat(150));
  const before = await values(page);
  const download = page.waitForEvent("download");
  await page.getByRole("button", { name: "Save file" }).click();
  const path = await (await download).path();
  await page.goto("./");
  await page.getByLabel("Open a saved file").setInputFiles(path);
  await expect(field(page, "title")).toHaveValue("é".repeat(150));
  expect(await values(page)).toEqual(before);
});
