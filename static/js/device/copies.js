// Sheets kept on this device for work with no signal. Pages put them here; the service worker only reads them.
// Browsers offer both on HTTPS and on localhost alone.

import { user } from "./outbox.js";

const PREFIX = "catv-user-";
const NAME = PREFIX + user;

export const available = "caches" in window && "serviceWorker" in navigator;
export const pageOf = (sheet) => `/sheets/${sheet}/`;
export const stateOf = (sheet) => `/sheets/${sheet}/cells/`;

/** A copy is a convenience: a full disk must not stop the work. */
const quietly = async (use) => (available ? caches.open(NAME).then(use).catch(() => null) : null);

/** Resolves once these pages will open with no connection. */
export async function keep(paths, onEach = () => {}) {
  await navigator.serviceWorker.register("/service-worker.js");
  const cache = await caches.open(NAME);
  for (const [index, path] of ["/offline/", ...paths].entries()) {
    // The header keeps the page from using up messages that wait for the user.
    const response = await fetch(path, { redirect: "error", headers: { "X-Offline-Copy": "1" } });
    if (!response.ok) throw new Error(`${path}: ${response.status}`);
    await cache.put(path, response);
    onEach(index);
  }
  await navigator.serviceWorker.ready;
}

export const keepState = (sheet, state) =>
  quietly(async (cache) => {
    if (await cache.match(pageOf(sheet), { ignoreVary: true })) await cache.put(stateOf(sheet), Response.json(state));
  });

export const keptState = (sheet) => quietly(async (cache) => (await cache.match(stateOf(sheet)))?.json());

export const forget = (sheet) =>
  quietly((cache) => Promise.all([pageOf(sheet), stateOf(sheet)].map((path) => cache.delete(path, { ignoreVary: true }))));

export async function keptSheets() {
  const requests = (await quietly((cache) => cache.keys())) ?? [];
  return requests.flatMap(({ url }) => url.match(/\/sheets\/(\d+)\/$/)?.slice(1).map(Number) ?? []).sort((a, b) => a - b);
}

/** Someone else's copies go whenever a page is opened; with `own`, this user's too. */
export async function clear({ own = false } = {}) {
  for (const name of available ? await caches.keys() : []) {
    if (name.startsWith(PREFIX) && (own || name !== NAME)) await caches.delete(name);
  }
}
