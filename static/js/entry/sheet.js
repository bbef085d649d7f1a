// The open sheet: what the server last said, under what has been typed here since. The grid and the form both show this.

import * as album from "../device/album.js";
import * as copies from "../device/copies.js";
import * as outbox from "../device/outbox.js";
import * as sender from "../device/sender.js";

export const HEADER = "header";
export const layout = JSON.parse(document.querySelector("#sheet-layout").textContent);
export const { id, words } = layout;
export const events = new EventTarget();

const POLL_MS = 5000;

export let state = layout.state;
/** Row ids, as this page shows them. Rows are only ever added, so that none moves under someone's fingers. */
export const rows = [];

let marks = new Map();
let savedStamps = new Map();
let typedStamps = new Map();
const undone = [];
const done = [];

export const fill = (wording, values) => wording.replace(/\{(\w+)\}/g, (_, name) => values[name]);
export const randomId = () => Array.from(crypto.getRandomValues(new Uint8Array(6)), (byte) => byte.toString(16).padStart(2, "0")).join("");
export const pending = (row, key) => outbox.find({ sheet: id, row, key });
export const value = (row, key) => pending(row, key)?.value ?? state.cells[row]?.[key] ?? "";
export const fieldOf = (row, key) => (row === HEADER ? layout.header : layout.columns).find((field) => field.key === key);
export const isUsed = (key) => rows.some((row) => value(row, key));

/** The server's findings on a cell, unless it has been retyped since. With a null key, those on the row as a whole. */
export const marksOn = (row, key) => (pending(row, key) ? [] : (marks.get(`${row}:${key}`) ?? []));

/** Differs whenever anything shown in a row does, so that a long sheet is not painted whole at every key. */
export const stampOf = (row) => (savedStamps.get(row) ?? "") + (typedStamps.get(row) ?? "");

function stampsOf(items) {
  const stamps = new Map();
  for (const item of items) stamps.set(item.row, (stamps.get(item.row) ?? "") + JSON.stringify(item));
  return stamps;
}

export function placeOf(row, key) {
  const which = row === HEADER ? "" : fill(words.row, { n: rows.indexOf(row) + 1 });
  return [which, fieldOf(row, key)?.label].filter(Boolean).join(" · ");
}

/** The id of the row at an index, made up if need be. Ids sort by position, and the random part parts two people's. */
export function rowAt(index) {
  let position = index < rows.length ? 0 : Math.max(0, ...rows.map((row) => parseInt(row, 10)));
  while (rows.length <= index) rows.push(`${String(++position).padStart(6, "0")}-${randomId()}`);
  return rows[index];
}

function refresh() {
  const known = new Set([HEADER, ...rows]);
  typedStamps = stampsOf([...outbox.of(id), ...album.of(id)]);
  const present = new Set([...Object.keys(state.cells), ...typedStamps.keys()]);
  rows.push(...[...present].filter((row) => !known.has(row)).sort());
  events.dispatchEvent(new Event("change"));
}

function adopt(fresh) {
  if (fresh.version < state.version) return;
  state = fresh;
  const cells = Object.entries(state.cells).map(([row, texts]) => ({ row, texts, asides: state.asides[row] }));
  savedStamps = stampsOf([...cells, ...state.marks, ...state.photos]);
  marks = new Map();
  for (const mark of state.marks) {
    const place = `${mark.row}:${mark.key}`;
    marks.set(place, [...(marks.get(place) ?? []), mark]);
  }
  refresh();
}

/** `was` is what the person saw in the cell. If the server holds something else by now, that is a clash. */
function write({ row, key, was, value: typed }) {
  const earlier = pending(row, key);
  const seen = earlier ? [...new Set([...(earlier.sent ? [earlier.value] : []), ...earlier.seen])].slice(0, 50) : [was];
  const about = row === HEADER ? [] : layout.columns.filter((field) => field.subject && field.key !== key && value(row, field.key));
  const subject = Object.fromEntries(about.map((field) => [field.key, value(row, field.key)]));
  // What was first seen stays last, and must outlive any number of retypings with no signal.
  if (earlier && !seen.includes(earlier.seen.at(-1))) seen.push(earlier.seen.at(-1));
  if (earlier?.clash?.theirs === typed) outbox.drop(earlier);
  else outbox.put({ sheet: id, row, key, value: typed, seen, subject, clash: earlier?.clash });
}

function dateTheTest() {
  if (!fieldOf(HEADER, "tested_on") || state.version || value(HEADER, "tested_on") || pending(HEADER, "tested_on")) return;
  const [year, month, day] = new Date().toLocaleDateString("sv", { timeZone: "Asia/Taipei" }).split("-");
  write({ row: HEADER, key: "tested_on", was: "", value: `${year - 1911}/${month}/${day}` });
}

function apply(changes) {
  changes.forEach(write);
  dateTheTest();
  refresh();
  sender.sendSoon();
}

/** Changes are {row, key, was, value}. They are undone together. */
export function change(changes) {
  const real = changes.filter((one) => one.value !== one.was);
  if (!real.length) return;
  done.push(real);
  undone.length = 0;
  apply(real);
}

export const changeTo = (row, key, typed) => ({ row, key, was: value(row, key), value: typed });
export const clearRows = (which) => change(which.flatMap((row) => layout.columns.map(({ key }) => changeTo(row, key, ""))));

function reverse(from, to) {
  const changes = from.pop()?.map((one) => ({ ...one, was: one.value, value: one.was }));
  if (!changes) return null;
  to.push(changes);
  apply(changes);
  return changes[0];
}

/** Each gives the first cell that it changed. */
export const undo = () => reverse(done, undone);
export const redo = () => reverse(undone, done);

export function keepMine({ clash, ...entry }) {
  outbox.put({ ...entry, seen: [clash.theirs], sent: false });
  sender.sendSoon(0);
}

let nextPoll = null;
function poll(delay = 0) {
  clearTimeout(nextPoll);
  nextPoll = setTimeout(async () => {
    if (!document.hidden) await sender.ask(id, `${copies.stateOf(id)}?stamp=${state.stamp}`);
    poll(POLL_MS);
  }, delay);
}

function hear({ detail }) {
  if (detail.sheet !== id) return;
  // The rows have been replaced, and this page never reorders its own. What is unsent outlives the reload.
  if (detail.state.saved_whole > state.saved_whole) location.reload();
  else adopt(detail.state);
}

export async function open() {
  const kept = await copies.keptState(id);
  adopt(kept?.version > state.version ? kept : state);
  outbox.events.addEventListener("change", refresh);
  sender.events.addEventListener("state", hear);
  // Another tab has saved something, or this one is looked at again.
  addEventListener("storage", () => poll(200));
  document.addEventListener("visibilitychange", () => poll());
  outbox.nameSheet(id, layout.title);
  poll();
}
