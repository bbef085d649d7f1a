// Sends what waits on this device, from whichever page is open, until the server has confirmed it.
// The server applies a repeated change only once, so a lost answer or a second tab does no harm.

import * as album from "./album.js";
import * as copies from "./copies.js";
import * as outbox from "./outbox.js";

const PAUSE_MS = 400;
const LONGEST_PAUSE_MS = 1500; // for someone who never stops typing
const RETRY_MS = 5000;
const MOST_CHARACTERS = 500_000; // in one request

/** `state` events carry {sheet, state}. */
export const events = new EventTarget();
/** By sheet, why its last request did not get through: {kind: offline | signed-out | refused | failed, reasons}. */
export const troubles = new Map();

const csrfToken = () => document.cookie.match(/(?:^|; )csrftoken=([^;]*)/)?.[1] ?? "";

/** Gives the server's answer, or notes the trouble and gives null. */
export async function ask(sheet, path, body, patience = 20_000) {
  let trouble = { kind: "offline" };
  try {
    const response = await fetch(path, {
      method: body ? "POST" : "GET",
      body,
      headers: { "X-CSRFToken": csrfToken(), "X-Typist": outbox.user },
      redirect: "manual",
      cache: "no-store",
      signal: AbortSignal.timeout(patience),
    });
    const answer = response.headers.get("Content-Type") === "application/json" ? await response.json() : null;
    if (response.ok && answer) {
      if (body || troubles.get(sheet)?.kind !== "refused") troubles.delete(sheet);
      if (answer.state) {
        await copies.keepState(sheet, answer.state);
        events.dispatchEvent(new CustomEvent("state", { detail: { sheet, state: answer.state } }));
      }
      return answer;
    }
    // A 403 with no reasons is a stale CSRF token, which signing in renews.
    const signedOut = response.type === "opaqueredirect" || (response.status === 403 && !answer);
    trouble = { kind: signedOut ? "signed-out" : answer ? "refused" : "failed", reasons: answer?.reasons };
  } catch {
    // No connection, or one too slow to use.
  } finally {
    outbox.announce();
  }
  troubles.set(sheet, trouble);
  return null;
}

function nextBatch(sheet) {
  let size = 0;
  return outbox.of(sheet).filter((entry) => !entry.clash && (size += JSON.stringify(entry).length) < MOST_CHARACTERS);
}

async function sendCells(sheet) {
  for (let batch; (batch = nextBatch(sheet)).length; ) {
    for (const entry of batch) if (!entry.sent) outbox.put({ ...entry, sent: true });
    const answer = await ask(sheet, copies.stateOf(sheet), JSON.stringify({ changes: batch }));
    if (!answer) return;
    const clashes = new Map(answer.clashes.map((clash) => [`${clash.row}:${clash.key}`, clash]));
    for (const sent of batch) {
      const now = outbox.find(sent);
      const clash = clashes.get(`${sent.row}:${sent.key}`);
      if (!now) continue;
      if (clash) outbox.put({ ...now, clash });
      else if (now.value === sent.value) outbox.drop(now);
      else outbox.put({ ...now, seen: [sent.value, ...now.seen] });
    }
  }
}

async function sendPhoto(photo) {
  const body = new FormData();
  for (const name of ["uid", "row", "file"]) body.append(name, photo[name]);
  const answer = await ask(photo.sheet, `/sheets/${photo.sheet}/photos/`, body, 300_000);
  if (answer) await (answer.unusable ? album.put({ ...photo, refused: answer.unusable }) : album.drop(photo));
}

/** Runs `work` after a pause, never twice at once, and again while `waiting` says that something is left. */
function lane(work, waiting) {
  let timer = null;
  let running = false;
  let latest = Infinity;
  function soon(delay = PAUSE_MS) {
    if (running) return;
    clearTimeout(timer);
    latest = Math.min(latest, performance.now() + Math.max(delay, LONGEST_PAUSE_MS));
    timer = setTimeout(async () => {
      latest = Infinity;
      running = true;
      await work().finally(() => (running = false));
      if (waiting().length) soon(waiting().every(({ sheet }) => troubles.has(sheet)) ? RETRY_MS : PAUSE_MS);
    }, Math.min(delay, latest - performance.now()));
  }
  return soon;
}

const waitingCells = () => outbox.all().filter((entry) => !entry.clash);
const waitingPhotos = () => album.all().filter((photo) => !photo.refused);

// Two lanes, so that a large photo on a weak signal does not hold up the readings.
const lanes = [
  lane(async () => {
    for (const sheet of new Set(waitingCells().map((entry) => entry.sheet))) await sendCells(sheet);
  }, waitingCells),
  lane(async () => {
    for (const photo of waitingPhotos()) await sendPhoto(photo);
  }, waitingPhotos),
];

export const sendSoon = (delay) => lanes.forEach((soon) => soon(delay));
