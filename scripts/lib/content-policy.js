// Puts a content security policy in a built page. It is a meta tag, because a static host may not let you set headers.
import { createHash } from "node:crypto";
import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";

const CHARSET = /<meta charset[^>]*>/;
const INLINE_SCRIPT = /<script\b[^>]*>(.*?)<\/script>/gs;

// A browser hashes a script after it has normalised the line ends.
const source = (script) => `'sha256-${createHash("sha256").update(script.replace(/\r\n?/g, "\n")).digest("base64")}'`;

export async function addPolicy(folder) {
  const path = join(folder, "index.html");
  const page = await readFile(path, "utf8");
  if (!CHARSET.test(page)) throw new Error("index.html needs a <meta charset> for the policy to follow.");
  const scripts = [...page.matchAll(INLINE_SCRIPT)].map(([, script]) => script).filter(Boolean);
  const policy = [
    "default-src 'none'",
    ["script-src 'self' 'wasm-unsafe-eval'", ...scripts.map(source)].join(" "),
    ...["style", "img", "font", "connect", "worker", "manifest"].map((kind) => `${kind}-src 'self'`),
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
  // A policy covers only what comes after it.
  await writeFile(path, page.replace(CHARSET, `$&\n    <meta http-equiv="Content-Security-Policy" content="${policy}" />`));
}
