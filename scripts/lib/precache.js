// Writes a build's service worker, with the list of files that it keeps.
import { createHash } from "node:crypto";
import { copyFile, readdir, readFile, stat, writeFile } from "node:fs/promises";
import { join, sep } from "node:path";

const WORKER = "service-worker.js";
const RELEASE_TAG = /(<meta name="release" content=")[^"]*/;

const digest = (content, encoding) => createHash("sha256").update(content).digest(encoding);

async function digests(folder) {
  const files = {};
  for (const name of (await readdir(folder, { recursive: true })).sort()) {
    const path = join(folder, name);
    if (name === WORKER || !(await stat(path)).isFile()) continue;
    files[name.replaceAll(sep, "/")] = `sha256-${digest(await readFile(path), "base64")}`;
  }
  return files;
}

/** Names the release after its content, in both the page and the worker. */
export async function addServiceWorker(folder) {
  const path = join(folder, "index.html");
  const page = await readFile(path, "utf8");
  if (!RELEASE_TAG.test(page)) throw new Error('index.html needs a <meta name="release">.');
  const code = await readFile(join("static", WORKER), "utf8");
  const files = await digests(folder);
  const release = digest(JSON.stringify(files) + code, "hex").slice(0, 16);
  delete files["index.html"];
  await writeFile(path, page.replace(RELEASE_TAG, (_, start) => start + release));
  await writeFile(join(folder, WORKER), `const RELEASE = "${release}";\nconst FILES = ${JSON.stringify(files, null, 2)};\n\n${code}`);
}

export const retireServiceWorker = (folder) => copyFile("static/retired-worker.js", join(folder, WORKER));
