// Serves a built site on the loopback address, under a sub-path, and starts the browser that visits it.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, normalize } from "node:path";
import { chromium } from "@playwright/test";

const BASE = "/some/sub-path/";
const TYPES = {
  ".css": "text/css",
  ".html": "text/html",
  ".js": "text/javascript",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
  ".woff2": "font/woff2",
};

export const launchOptions = { executablePath: process.env.CHROMIUM, args: ["--disable-quic", "--disable-gpu"] };

export async function serve(folder = "dist") {
  const server = createServer(async (request, response) => {
    const path = normalize(new URL(request.url, "http://localhost").pathname);
    const file = path.slice(BASE.length) || "index.html";
    const body = path.startsWith(BASE) ? await readFile(join(folder, file)).catch(() => null) : null;
    response.writeHead(body ? 200 : 404, { "content-type": TYPES[extname(file)] ?? "text/plain" }).end(body);
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  const close = () => {
    server.closeAllConnections();
    server.close();
  };
  return { url: `http://127.0.0.1:${server.address().port}${BASE}`, close };
}

/** Runs `work(browser, url)` against dist/, then tidies up. */
export async function visit(work) {
  const site = await serve();
  const browser = await chromium.launch(launchOptions);
  try {
    await work(browser, site.url);
  } finally {
    await browser.close();
    site.close();
  }
}

/** Waits until the solver has given whatever verdict the page is waiting for. */
export const solved = (page) => page.locator('[data-verdict]:not([data-verdict="waiting"])').waitFor();

/** Presses the page's own buttons to print. */
export async function pressPrint(page, menu, extent) {
  await page.getByRole("button", { name: menu, exact: true }).click();
  await page.getByRole("button", { name: extent }).click();
}

/** Chooses what `page.pdf()` prints, without the print dialog, which nothing could close. */
export async function chooseToPrint(page, menu, extent) {
  await page.evaluate(() => void (window.print = () => {}));
  await pressPrint(page, menu, extent);
}

/** Every worked example on the home page, as its name and fragment. */
export async function examples(page, url) {
  await page.goto(url);
  await page.locator(".card").first().waitFor();
  return page.locator(".card li a").evaluateAll((links) => links.map((a) => ({ name: a.textContent, fragment: a.hash })));
}
