// What stands around the cells: whether they are saved, clashes, the verdict and the findings.

import * as album from "../device/album.js";
import * as outbox from "../device/outbox.js";
import { troubles } from "../device/sender.js";
import { button, element, show } from "../elements.js";
import { markElement } from "./marks.js";
import { showPhotos } from "./place.js";
import * as sheet from "./sheet.js";

const { id, layout, words } = sheet;
const part = (name) => document.getElementById(name);
const MOST_LISTED = 100;

function situation() {
  const cells = outbox.of(id);
  const unsent = cells.length + album.of(id).filter((photo) => !photo.refused).length;
  const trouble = troubles.get(id)?.kind;
  if (trouble && (outbox.isVolatile() || album.isVolatile())) return "volatile";
  if (trouble && (unsent || trouble === "signed-out" || trouble === "offline")) return trouble;
  if (!sheet.state.editable) return "closed";
  if (cells.some((entry) => entry.clash)) return "clash";
  return unsent ? "saving" : sheet.state.version ? "saved" : "blank";
}

function showSituation(now) {
  const status = part("saving");
  status.dataset.state = now;
  show(status, [now, troubles.get(id)?.reasons], ([kind, reasons]) => [
    part("situations").content.querySelector(`[data-state=${kind}]`).cloneNode(true),
    kind === "refused" && ` ${reasons.join(" ")}`,
  ]);
}

function clashElement(entry, settle) {
  const quote = (text) => element("strong", {}, text || words.blank);
  return element(
    "li",
    {},
    element("div", {}, sheet.placeOf(entry.row, entry.key), " ", element("span", { class: "quiet" }, Object.values(entry.subject).join(" · "))),
    element(
      "div",
      { class: "buttons" },
      element("span", {}, `${words.yours} `, quote(entry.value)),
      button(words.keep_mine, () => settle(entry, sheet.keepMine)),
      element("span", {}, `${sheet.fill(words.theirs, { name: entry.clash.by })} `, quote(entry.clash.theirs)),
      button(words.keep_theirs, () => settle(entry, outbox.drop)),
    ),
  );
}

/** The server escapes whatever users wrote in these. */
const fromServer = (html) => document.createRange().createContextualFragment(html);

export function showReport(goTo) {
  let picturesOf = sheet.state.version;
  let picturesTimer = null;

  const focusOn = ({ row, key }) => (row === sheet.HEADER ? part(`cell-header-${key}`).focus() : goTo(row, key));

  /** With the last clash its buttons go, so the focus moves to its cell. */
  function settle(entry, choose) {
    choose(entry);
    if (!outbox.of(id).some(({ clash }) => clash)) focusOn(entry);
  }

  function findingElement(mark) {
    const go = () => focusOn(mark);
    return markElement(mark, button(sheet.placeOf(mark.row, mark.tone === "unread" || mark.row === sheet.HEADER ? mark.key : null), go, { class: "link" }), " ");
  }

  function paint() {
    const { state } = sheet;
    const now = situation();
    showSituation(now);
    // The server's verdict says nothing of readings that it has not got.
    const unjudged = now !== "saving" && outbox.of(id).length > 0;
    part("main").classList.toggle("unjudged", unjudged);
    show(part("headline"), unjudged ? "" : state.headline, (text) => text);
    const clashes = outbox.of(id).filter((entry) => entry.clash);
    part("clashes").hidden = !clashes.length;
    show(part("clashes").querySelector("ul"), clashes, () => clashes.map((entry) => clashElement(entry, settle)));
    for (const name of ["verdict", "verdict-in-view"]) {
      show(part(name), unjudged || state.verdict, () => (unjudged ? element("span", { class: "tag" }, words.unjudged) : fromServer(state.verdict)));
    }
    show(part("summary"), state.summary, fromServer);
    const marks = state.marks.filter((mark) => !mark.blank);
    show(part("findings"), marks, () => [
      ...marks.slice(0, MOST_LISTED).map(findingElement),
      marks.length > MOST_LISTED && element("p", { class: "quiet" }, sheet.fill(words.more, { n: marks.length - MOST_LISTED })),
    ]);
    // The plain form shows a row's photos in the row.
    const inRows = new Set(part("cards")?.hidden === false ? sheet.rows : []);
    if (layout.has_places) showPhotos(part("photos"), (row) => !inRows.has(row));
    if (picturesOf !== state.version && part("pictures")) {
      picturesOf = state.version;
      clearTimeout(picturesTimer);
      picturesTimer = setTimeout(() => part("pictures").dispatchEvent(new Event("redraw")), 1500);
    }
  }
  sheet.events.addEventListener("change", paint);
  paint();
}
