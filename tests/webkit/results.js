// A page's results, and the command line's for the same link.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";

/** The body of a function that runs in the page. It gives null until there are results. */
export const READ = `const verdict = document.querySelector("[data-verdict]")?.dataset.verdict;
  const values = [...document.querySelectorAll("[data-key]")].map(({ dataset }) => [dataset.key, Number(dataset.value)]);
  return verdict && values.length ? { verdict, values: Object.fromEntries(values) } : null;`;

export function assertSameOnCommandLine(inPage, link) {
  const native = JSON.parse(spawnSync("target/debug/quetta", ["run", "--json", link]).stdout);
  assert.equal(inPage.verdict, native.verdict, link);
  assert.deepEqual(Object.keys(inPage.values).sort(), Object.keys(native.values).sort(), link);
  // The native maths library may round its last bit differently.
  for (const [key, { value }] of Object.entries(native.values)) {
    assert(Math.abs(inPage.values[key] - value) <= 1e-9 * (1 + Math.abs(value)), `${link}: ${key} is ${inPage.values[key]}, not ${value}`);
  }
}
