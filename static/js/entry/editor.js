// The grid's keyboard. One text box keeps the focus and lies unseen over the selected cell, so that an input method
// composes in it from the very first key. It shows itself as soon as something is typed.

import { element } from "../elements.js";
import * as sheet from "./sheet.js";

const SHORTCUTS = { z: "undo", y: "redo", Z: "redo", d: "fillDown" };
const STEPS = { Enter: [0, 1], Tab: [1, 0], PageDown: [0, 15], PageUp: [0, -15] };
const MOVES = ["ArrowUp", "ArrowDown", "ArrowLeft", "ArrowRight", "Home", "End"];

export function attachEditor(holder, content, active, commands) {
  const input = element("input", { class: "editor", autocomplete: "off", maxlength: sheet.layout.most_characters, "aria-describedby": "grid-keys", "aria-label": sheet.words.readings });
  content.append(input);
  /** {row, key, was, inPlace} while a cell is being typed. With `inPlace`, left and right move within its text. */
  let edit = null;

  function begin(inPlace = false) {
    if (edit) return;
    const { row, field } = active();
    edit = { row, key: field.key, was: sheet.value(row, field.key), inPlace };
    if (inPlace) input.value = edit.was;
    input.classList.add("open");
  }

  function finish(keep = true) {
    if (!edit) return;
    const { row, key, was } = edit;
    const { value } = input;
    edit = null;
    input.value = "";
    input.classList.remove("open");
    if (keep) sheet.change([{ row, key, was, value }]);
  }

  /** For a page that may be about to close, or may come back to the same half-typed cell. */
  function saveSoFar() {
    if (!edit) return;
    sheet.change([{ row: edit.row, key: edit.key, was: edit.was, value: input.value }]);
    edit.was = input.value;
  }

  function follow() {
    const { row, field, cell } = active();
    if (edit && (edit.row !== row || edit.key !== field.key)) finish();
    const box = { left: cell.offsetLeft, top: cell.offsetTop, width: cell.offsetWidth + 1, height: cell.offsetHeight + 1 };
    for (const [name, pixels] of Object.entries(box)) input.style[name] = `${pixels}px`;
    input.setAttribute("aria-label", sheet.placeOf(row, field.key));
    input.focus({ preventScroll: true });
  }

  /** Says whether the key is the library's to handle. */
  function press(event) {
    if (event.isComposing || event.keyCode === 229) return false;
    const { key, shiftKey } = event;
    const withControl = event.ctrlKey || event.metaKey;
    const act = (work) => {
      event.preventDefault();
      work();
    };
    // Shift+Tab from the first column is the way back to the grid's tools.
    if (key === "Tab" && shiftKey && active().x === 0) finish();
    else if (key in STEPS) {
      act(finish);
      commands.move(...STEPS[key].map((step) => (shiftKey ? -step : step)));
    } else if (MOVES.includes(key)) {
      if (edit?.inPlace) return false;
      finish();
      requestAnimationFrame(commands.reveal);
      return true;
    } else if (key === "Escape") act(() => (edit ? finish(false) : holder.querySelector("[data-after-grid]").focus()));
    else if (withControl && key === "s") act(finish);
    else if (edit) return false;
    else if (key === "F2") act(() => begin(true));
    else if (key === "Delete" || key === "Backspace") act(commands.clear);
    else if (withControl) {
      const command = SHORTCUTS[shiftKey ? key.toUpperCase() : key.toLowerCase()];
      if (command) act(commands[command]);
      return key.toLowerCase() === "a";
    }
    return false;
  }

  // The library listens on the document, and would otherwise take keys that are meant for other boxes.
  document.body.addEventListener("keydown", (event) => (event.target === input && press(event)) || event.stopPropagation());
  input.addEventListener("compositionstart", () => begin());
  input.addEventListener("input", () => begin());
  input.addEventListener("focus", commands.enter);
  input.addEventListener("blur", () => {
    if (!document.hasFocus()) return;
    finish();
    commands.leave();
  });
  addEventListener("pagehide", saveSoFar);
  document.addEventListener("visibilitychange", saveSoFar);

  for (const type of ["copy", "cut"]) {
    input.addEventListener(type, (event) => {
      if (edit) return;
      event.preventDefault();
      event.clipboardData.setData("text/plain", commands.copy());
      if (type === "cut") commands.clear();
    });
  }
  document.body.addEventListener("paste", (event) => {
    event.stopPropagation();
    const text = event.clipboardData.getData("text/plain");
    if (event.target !== input || (edit && !/[\t\n]./.test(text))) return;
    event.preventDefault();
    finish(false);
    if (text) commands.paste(text);
  });

  // A click in the grid, or on its tools, leaves the focus where it is.
  holder.addEventListener("mousedown", (event) => {
    if (event.target === input || event.target.closest("button")) event.stopPropagation();
    if (event.target.closest("td, button, .jss_corner")) event.preventDefault();
  });
  holder.addEventListener("dblclick", (event) => {
    if (event.target.matches(".jss_corner")) return;
    event.stopPropagation();
    if (event.target.matches("tbody td[data-x]")) begin(true);
  });
  // A long touch would open the library's own editor.
  holder.addEventListener("touchstart", (event) => event.stopPropagation(), { passive: true });
  holder.addEventListener("click", (event) => {
    const command = event.target.closest("[data-command]")?.dataset.command;
    if (!command) return;
    finish();
    input.focus({ preventScroll: true });
    commands[command]();
  });

  return { follow };
}
