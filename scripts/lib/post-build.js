// Trunk's one post-build hook. Hooks of a stage run together, and each of these steps needs the one before.
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import "./fonts.js";
import { addPolicy } from "./content-policy.js";
import { addServiceWorker, retireServiceWorker } from "./precache.js";

const folder = process.env.TRUNK_STAGING_DIR;
// Trunk does not tell a hook that it is serving, but it leaves its reloading script in the page unless told not to.
const isServed = process.env.QUETTA_SERVE || (await readFile(join(folder, "index.html"), "utf8")).includes("__TRUNK_WS_BASE__");

if (isServed) {
  await retireServiceWorker(folder);
} else {
  await addPolicy(folder);
  await addServiceWorker(folder);
}
