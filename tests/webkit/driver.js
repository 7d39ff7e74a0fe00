// Drives WebKitGTK by plain WebDriver, since Playwright can drive only its own build of WebKit.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { createServer } from "node:net";
import { setTimeout as pause } from "node:timers/promises";

/** Tries for a minute until `attempt` gives something. */
export async function until(attempt, wanted = "a result") {
  for (let tries = 0; tries < 600; tries++) {
    const found = await attempt().catch(() => null);
    if (found) return found;
    await pause(100);
  }
  throw new Error(`Timed out waiting for ${wanted}`);
}

async function freePort() {
  const server = createServer();
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  const { port } = server.address();
  await new Promise((closed) => server.close(closed));
  return port;
}

/** `send` takes a command of the session. */
function controls(send) {
  const run = (script) => send("/execute/sync", { script, args: [] });
  const find = async (selector) => {
    const using = selector.startsWith("/") ? "xpath" : "css selector";
    const [id] = Object.values(await until(() => send("/element", { using, value: selector }), selector));
    return `/element/${id}`;
  };
  return {
    run,
    open: (url) => send("/url", { url }),
    reload: () => send("/refresh", {}),
    waitFor: (condition) => until(() => run(`return ${condition}`), condition),
    type: async (selector, text) => send(`${await find(selector)}/value`, { text }),
    click: async (selector) => send(`${await find(selector)}/click`, {}),
  };
}

/** Runs `work(webKit)`, then tidies up. */
export async function withWebKit(work) {
  const port = await freePort();
  const driver = spawn("WebKitWebDriver", [`--port=${port}`], { stdio: "ignore" });
  const command = async (path, body, method = "POST") => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    assert(response.ok, `${path}: ${value?.error} ${value?.message}`);
    return value;
  };
  let session;
  try {
    await until(() => command("/status", undefined, "GET"), "WebKitWebDriver");
    session = `/session/${(await command("/session", { capabilities: {} })).sessionId}`;
    await command(`${session}/window/rect`, { width: 1280, height: 900 });
    await work(controls((path, body) => command(session + path, body)));
  } finally {
    if (session) await command(session, undefined, "DELETE").catch(() => {});
    driver.kill();
  }
}
