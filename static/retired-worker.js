// The development server's service-worker.js. No page registers it: it only evicts a release once served at the same address.

async function retire() {
  await self.registration.unregister();
  for (const tab of await self.clients.matchAll()) tab.navigate(tab.url.split("#")[0]);
}

self.addEventListener("install", () => self.skipWaiting());
self.addEventListener("activate", (event) => event.waitUntil(retire()));
