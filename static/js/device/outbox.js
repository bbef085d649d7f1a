// Cells typed on this device that the server has not yet confirmed. Each is written to localStorage as it is typed,
// under a key of its own, so that neither a closed tab nor a second tab can lose it.
//
// An entry is {sheet, row, key, value, seen, subject, sent, clash}. `seen` lists what the cell may hold on the server
// for the change to apply; `subject` says what its row is about, should the row have gone by the time it arrives.

export const user = document.body.dataset.user;
export const events = new EventTarget();

const CELLS = `catv:${user}:cell:`;
const TITLES = `catv:${user}:title:`;
const entries = new Map();
const notStored = new Set();

const nameOf = ({ sheet, row, key }) => `${CELLS}${sheet}:${row}:${key}`;

/** Storage can be full, or switched off. Work then goes on from memory, and the page says so. */
function withStorage(use) {
  try {
    return { value: use(localStorage) };
  } catch {
    return null;
  }
}

const storedNames = () => withStorage(Object.keys)?.value ?? [];

function load(name) {
  const entry = withStorage((storage) => JSON.parse(storage.getItem(name)))?.value;
  if (entry) entries.set(name, entry);
  else entries.delete(name);
}

storedNames().filter((name) => name.startsWith(CELLS)).forEach(load);

addEventListener("storage", ({ key }) => {
  if (!key?.startsWith(CELLS)) return;
  load(key);
  announce();
});

let announced = null;
export function announce() {
  announced ??= Promise.resolve().then(() => {
    announced = null;
    events.dispatchEvent(new Event("change"));
  });
}

export const find = (place) => entries.get(nameOf(place));
export const all = () => [...entries.values()];
export const of = (sheet) => all().filter((entry) => entry.sheet === sheet);
export const isVolatile = () => notStored.size > 0;

export function put(entry) {
  const name = nameOf(entry);
  entries.set(name, entry);
  if (withStorage((storage) => storage.setItem(name, JSON.stringify(entry)))) notStored.delete(name);
  else notStored.add(name);
  announce();
}

export function drop(place) {
  const name = nameOf(place);
  entries.delete(name);
  notStored.delete(name);
  withStorage((storage) => storage.removeItem(name));
  announce();
}

export const nameSheet = (sheet, title) => withStorage((storage) => storage.setItem(TITLES + sheet, title));
export const titleOf = (sheet) => withStorage((storage) => storage.getItem(TITLES + sheet))?.value ?? `#${sheet}`;

export function clear() {
  entries.clear();
  notStored.clear();
  for (const name of storedNames()) if (name.startsWith(`catv:${user}:`)) localStorage.removeItem(name);
}
