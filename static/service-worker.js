// Keeps one whole release, and answers from it. The build puts RELEASE and FILES above this line.
/* global RELEASE, FILES */

const SCOPE = self.registration.scope;
// An address holds no space, so no scope's prefix is the start of another's.
const PREFIX = `quetta ${SCOPE} `;
const CACHE = PREFIX + RELEASE;
const PAGE = "index.html";

async function download(name, integrity) {
  const response = await fetch(SCOPE + name, { cache: "no-cache", integrity });
  if (!response.ok) throw new Error(`${name} is missing.`);
  const body = await response.blob();
  // Some hosts add to a page, so it is known by its release and not by its digest.
  if (name === PAGE && !(await body.text()).includes(RELEASE)) throw new Error(`${name} is from another release.`);
  // Some redirect index.html to its folder, and a redirected response cannot answer a navigation.
  return [SCOPE + name, new Response(body, { headers: response.headers })];
}

/** Stores nothing unless every file arrives intact, so that a half-uploaded release is never offered. */
async function store() {
  const files = await Promise.all([download(PAGE), ...Object.entries(FILES).map((file) => download(...file))]);
  const cache = await caches.open(CACHE);
  await Promise.all(files.map((file) => cache.put(...file)));
}

async function takeOver() {
  // A newer release may be filling its cache. Its own turn will clear up.
  const isLatest = !self.registration.installing && !self.registration.waiting;
  const old = (await caches.keys()).filter((name) => isLatest && name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(old.map((name) => caches.delete(name)));
  await self.clients.claim();
}

async function answer(event, name) {
  const kept = await caches.match(SCOPE + name, { cacheName: CACHE, ignoreVary: true }).catch(() => undefined);
  // Another app on the origin may have cleared the cache.
  if (!kept && name === PAGE) event.waitUntil(store().catch(() => {}));
  return kept ?? fetch(event.request);
}

self.addEventListener("install", (event) => event.waitUntil(store()));
self.addEventListener("activate", (event) => event.waitUntil(takeOver()));
self.addEventListener("message", ({ data }) => data === "take over" && self.skipWaiting());
self.addEventListener("fetch", (event) => {
  const { method, url } = event.request;
  if (method !== "GET" || !url.startsWith(SCOPE)) return;
  const name = url.slice(SCOPE.length).split(/[?#]/)[0] || PAGE;
  if (name === PAGE || Object.hasOwn(FILES, name)) event.respondWith(answer(event, name));
});
