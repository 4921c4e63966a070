// Keeps each file that the site serves. A new build has another version, and starts afresh.

const { scope } = self.registration;
const STORE = `${scope} {version}`;

async function fromStore(event, address) {
  const store = await caches.open(STORE);
  const kept = await store.match(address);
  if (kept) return kept;
  // The browser's own cache may hold an earlier build's file.
  const response = await fetch(address, { cache: "no-cache", redirect: event.request.redirect });
  if (response.ok && !response.redirected) event.waitUntil(store.put(address, response.clone()));
  return response;
}

self.addEventListener("fetch", (event) => {
  const address = event.request.url.replace(/[?#].*/, "").replace(/\/$/, "/index.html");
  if (event.request.method !== "GET" || !address.startsWith(scope) || address.endsWith("-heartbeat")) return;
  event.stopImmediatePropagation();
  event.respondWith(fromStore(event, address));
});

self.addEventListener("activate", (event) => {
  const outdated = (name) => name.startsWith(`${scope} `) && name !== STORE;
  event.waitUntil(
    caches.keys().then((names) => Promise.all(names.filter(outdated).map((name) => caches.delete(name)))),
  );
});

// A forced reload leaves a page with no worker, and so its Python with no files, until it asks.
self.addEventListener("message", () => self.clients.claim());

// JupyterLite's own, through which Python reads and writes the notebooks.
importScripts("lite-worker.js");
