// Photos taken on this device that the server has not yet confirmed: {uid, sheet, row, file, refused}.

import { announce, user } from "./outbox.js";

const NAME = `catv-photos-${user}`;
const photos = new Map();
const notStored = new Set();

/** Opened afresh each time, so that no open connection holds up the deletion at sign-out. */
function withStore(mode, use) {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open(NAME);
    opening.onupgradeneeded = () => opening.result.createObjectStore("photos", { keyPath: "uid" });
    opening.onerror = () => reject(opening.error);
    opening.onsuccess = () => {
      const transaction = opening.result.transaction("photos", mode);
      const request = use(transaction.objectStore("photos"));
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => reject(transaction.error);
      opening.result.close();
    };
  });
}

/** Reads what other tabs and earlier visits have left. */
export async function load() {
  const stored = await withStore("readonly", (store) => store.getAll()).catch(() => []);
  for (const photo of stored) if (!photos.has(photo.uid)) photos.set(photo.uid, photo);
  announce();
}

export const all = () => [...photos.values()];
export const of = (sheet) => all().filter((photo) => photo.sheet === sheet);
export const isVolatile = () => notStored.size > 0;

export async function put(photo) {
  notStored.add(photo.uid);
  await withStore("readwrite", (store) => store.put(photo)).then(() => notStored.delete(photo.uid), () => {});
  photos.set(photo.uid, photo);
  announce();
}

export async function drop({ uid }) {
  await withStore("readwrite", (store) => store.delete(uid)).catch(() => {});
  photos.delete(uid);
  notStored.delete(uid);
  announce();
}

export function clear() {
  photos.clear();
  notStored.clear();
  return new Promise((resolve) => Object.assign(indexedDB.deleteDatabase(NAME), { onsuccess: resolve, onerror: resolve }));
}
