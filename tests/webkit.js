// Opens every example in WebKit and in Chromium, and compares their results with the command line's.
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { createServer } from "node:net";
import { setTimeout as pause } from "node:timers/promises";
import { examples, visit } from "../scripts/lib/site.js";

const READ = `const verdict = document.querySelector("[data-verdict]")?.dataset.verdict;
  const values = [...document.querySelectorAll("[data-key]")].map(({ dataset }) => [dataset.key, Number(dataset.value)]);
  return verdict && values.length ? { verdict, values: Object.fromEntries(values) } : null;`;

async function until(attempt) {
  for (let tries = 0; tries < 300; tries++) {
    const found = await attempt().catch(() => null);
    if (found) return found;
    await pause(100);
  }
  throw new Error("Timed out");
}

async function freePort() {
  const server = createServer();
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  const { port } = server.address();
  await new Promise((closed) => server.close(closed));
  return port;
}

const port = await freePort();
const driver = spawn("WebKitWebDriver", [`--port=${port}`], { stdio: "ignore" });
async function command(path, body, method = "POST") {
  const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: body && JSON.stringify(body) });
  const { value } = await response.json();
  assert(response.ok, value?.message);
  return value;
}

let session;
try {
  await until(() => command("/status", undefined, "GET"));
  session = `/session/${(await command("/session", { capabilities: {} })).sessionId}`;
  await visit(async (browser, url) => {
    const page = await browser.newPage();
    const all = await examples(page, url);
    for (const { name, fragment } of all) {
      for (const address of ["about:blank", url + fragment]) await Promise.all([page.goto(address), command(`${session}/url`, { url: address })]);
      const inWebKit = await until(() => command(`${session}/execute/sync`, { script: READ, args: [] }));
      assert.deepEqual(inWebKit, await until(() => page.evaluate(`(() => { ${READ} })()`)), name);
      const native = JSON.parse(spawnSync("target/debug/quetta", ["run", "--json", fragment]).stdout);
      assert.equal(inWebKit.verdict, native.verdict, name);
      assert.deepEqual(Object.keys(inWebKit.values).sort(), Object.keys(native.values).sort(), name);
      // The native maths library may round its last bit differently.
      for (const [key, { value }] of Object.entries(native.values)) {
        assert(Math.abs(inWebKit.values[key] - value) <= 1e-9 * (1 + Math.abs(value)), `${name}: ${key} is ${inWebKit.values[key]}, not ${value}`);
      }
    }
    console.log(`${all.length} examples agree in WebKit, in Chromium and on the command line.`);
  });
} finally {
  if (session) await command(session, undefined, "DELETE").catch(() => {});
  driver.kill();
}
