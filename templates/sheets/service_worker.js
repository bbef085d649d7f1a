// Opens the copies that pages have kept (see static/js/device/copies.js) when the network gives nothing.

const FILES = {{ files|safe }};
const STATIC = "catv-static-{{ digest }}";
const PATIENCE_MS = 4000; // a signal that is there in name only

addEventListener("install", (event) => {
  const fresh = FILES.map((file) => new Request(file, { cache: "reload" }));
  event.waitUntil(caches.open(STATIC).then((cache) => cache.addAll(fresh)).then(() => skipWaiting()));
});

addEventListener("activate", (event) => {
  const old = (name) => name.startsWith("catv-static-") && name !== STATIC;
  const cleared = caches.keys().then((names) => Promise.all(names.filter(old).map((name) => caches.delete(name))));
  event.waitUntil(cleared.then(() => clients.claim()));
});

const copyOf = (request) => caches.match(request, { ignoreSearch: true, ignoreVary: true });

// Once the network has kept us waiting, a page's scripts do not each wait for it again.
let slowUntil = 0;

async function answer(request) {
  const copy = await copyOf(request);
  if (!copy) return fetch(request).catch(async () => (request.mode === "navigate" && (await copyOf("/offline/"))) || Response.error());
  if (request.mode !== "navigate" && Date.now() < slowUntil) return copy;
  const late = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS));
  const response = await Promise.race([fetch(request).catch(() => null), late]);
  if (response && response.status < 502) return response;
  slowUntil = Date.now() + 3 * PATIENCE_MS;
  return copy;
}

addEventListener("fetch", (event) => {
  const { request } = event;
  const wanted = request.mode === "navigate" || FILES.includes(new URL(request.url).pathname);
  if (request.method === "GET" && wanted) event.respondWith(answer(request));
});
