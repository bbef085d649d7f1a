// How a finding is shown, in the grid and the form alike.

import { element } from "../elements.js";
import * as sheet from "./sheet.js";

const WORST_FIRST = ["unread", "fail", "incomplete", "review", "tolerated", "pass"];

export function toneOf(row, key) {
  if (sheet.pending(row, key)?.clash) return "clash";
  const marks = sheet.marksOn(row, key);
  return marks.length ? WORST_FIRST.find((tone) => marks.some((mark) => mark.tone === tone)) : "";
}

/** A blank that is still to be filled in gets its sign, but no sentence while the sheet is being typed. */
export const spokenMarks = (row, key) => sheet.marksOn(row, key).filter((mark) => !mark.blank);

export const markElement = (mark, ...before) =>
  element(
    "div",
    { class: `finding finding-${mark.tone}` },
    element("span", { class: `tag tag-${mark.tone}` }, mark.label),
    " ",
    ...before,
    mark.message,
    mark.detail && element("small", {}, mark.detail),
  );
