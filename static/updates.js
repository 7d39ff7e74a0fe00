// Registers the service worker, and offers each new release. Only this tab's Reload button reloads this tab.

const CHECK_EVERY_MS = 60 * 60 * 1000;

function reload() {
  // On blur, the app writes the last keystrokes to the address.
  dispatchEvent(new Event("blur"));
  location.reload();
}

function accept({ waiting }) {
  if (!waiting) return reload();
  waiting.addEventListener("statechange", reload, { once: true });
  waiting.postMessage("take over");
}

function offer(registration) {
  const region = document.getElementById("update");
  region.replaceChildren(document.getElementById("update-offer").content.cloneNode(true));
  const [now, later] = region.querySelectorAll("button");
  now.addEventListener("click", () => accept(registration));
  later.addEventListener("click", () => region.replaceChildren());
}

async function register() {
  const registration = await navigator.serviceWorker.register("service-worker.js", { updateViaCache: "none" });
  // With no worker active, this is the first visit and not an update.
  const offerIfReady = () => registration.waiting && registration.active && offer(registration);
  const watch = () => registration.installing?.addEventListener("statechange", offerIfReady);
  registration.addEventListener("updatefound", watch);
  watch();
  offerIfReady();
  // An installed app can stay open for weeks without loading a page.
  const check = () => document.hidden || registration.update().catch(() => {});
  document.addEventListener("visibilitychange", check);
  setInterval(check, CHECK_EVERY_MS);
}

// Where service workers are missing or blocked, the app still works online.
const start = () => register().catch(() => {});

if (document.querySelector('meta[name="release"]').content) {
  // Waiting leaves the network to the app. A release that cannot start must still be able to offer its successor.
  Promise.race(["TrunkApplicationStarted", "quetta-stopped"].map((name) => new Promise((done) => addEventListener(name, done)))).then(start);
}
