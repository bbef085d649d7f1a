// The plain form: labelled boxes, for a phone or a screen reader. The sheet's header is always shown this way.

import { button, element, show } from "../elements.js";
import { markElement, spokenMarks, toneOf } from "./marks.js";
import { placeTools } from "./place.js";
import * as sheet from "./sheet.js";

const { layout, words, HEADER } = sheet;

function control(field, attributes) {
  if (field.options) return element("select", attributes, ...["", ...field.options].map((label) => new Option(label, label)));
  const typed = { ...attributes, maxlength: layout.most_characters, autocomplete: "off" };
  if (field.style === "lines") return element("textarea", { ...typed, rows: 3 });
  return element("input", { ...typed, inputmode: field.digits && "decimal", enterkeyhint: "next" });
}

/** One labelled box. Gives its element, and a function that brings it up to date. */
function box(row, field) {
  const { key } = field;
  const id = `cell-${row}-${key}`;
  const notes = element("div", { id: `${id}-notes` });
  const input = control(field, { id, name: key, disabled: field.fixed, "aria-required": field.required && "true", "aria-describedby": notes.id });
  const label = element(
    "label",
    { for: id },
    field.label,
    field.required && element("span", { class: "required", "aria-hidden": "true" }, "*"),
    " ",
    element("span", { class: "quiet" }, field.limit),
  );
  const made = element("div", { class: `field ${field.style}` }, label, input, element("div", {}, field.hint && element("div", { class: "hint" }, field.hint), notes));

  // While someone types, the box is theirs: neither the server's spelling of it nor another's change is put in.
  let was = "";
  let typing = false;
  function take() {
    typing = !field.options;
    const change = { row, key, was, value: input.value };
    was = input.value;
    sheet.change([change]);
  }
  input.addEventListener("compositionstart", () => (typing = true));
  input.addEventListener("input", (event) => event.isComposing || take());
  input.addEventListener("compositionend", take);
  input.addEventListener("blur", () => {
    typing = false;
    paint();
  });

  function paint() {
    const value = sheet.value(row, key);
    if (!typing && input.value !== value) {
      if (field.options && ![...input.options].some((option) => option.value === value)) input.add(new Option(value, value));
      input.value = value;
    }
    if (!typing) was = value;
    const tone = toneOf(row, key);
    if ((made.dataset.tone ?? "") !== tone) {
      made.dataset.tone = tone;
      input.setAttribute("aria-invalid", tone === "unread" || tone === "clash");
    }
    show(notes, [spokenMarks(row, key), sheet.state.asides[row]?.[key], tone === "clash"], ([marks, aside, clash]) => [
      aside && element("small", {}, aside),
      clash && element("a", { class: "error", href: "#clashes" }, words.clash),
      ...marks.map((mark) => markElement(mark)),
    ]);
  }
  return { made, paint };
}

/** Enter goes to the next box, unless an input method is using it to choose a character. */
function enterMovesOn(holder) {
  holder.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.isComposing || event.keyCode === 229 || !event.target.matches(".field input")) return;
    const boxes = [...holder.querySelectorAll(".field :is(input, select, textarea):enabled")];
    event.preventDefault();
    boxes.slice(boxes.indexOf(event.target) + 1).find((next) => next.offsetParent)?.focus();
  });
}

function keepPainted(paint) {
  sheet.events.addEventListener("change", paint);
  paint();
}

export function showHeader(holder) {
  const boxes = layout.header.map((field) => box(HEADER, field));
  holder.append(...boxes.map(({ made }) => made));
  enterMovesOn(holder);
  keepPainted(() => boxes.forEach(({ paint }) => paint()));
}

function card(row, number, isShown) {
  const about = element("span", { class: "quiet" });
  const holder = element("div", { class: "boxes" });
  const notes = element("div");
  const place = layout.has_places ? placeTools(row) : null;
  const clear = () => confirm(sheet.fill(words.clear_row_asks, { n: number })) && sheet.clearRows([row]);
  const made = element(
    "fieldset",
    { class: "card", "data-row": number },
    element("legend", {}, sheet.fill(words.row, { n: number }), " ", about),
    holder,
    notes,
    element("div", { class: "buttons" }, ...(place?.buttons ?? []), button(words.clear_row, clear, { class: "link wary" })),
    place?.shelf,
  );
  // Made when first shown: a sheet can have thousands.
  const boxes = new Map();
  let painted = null;
  function paint(view) {
    if (painted === view + sheet.stampOf(row)) return;
    painted = view + sheet.stampOf(row);
    layout.columns.forEach((field, index) => {
      if (isShown(field) && !boxes.has(index)) {
        const following = [...boxes.keys()].filter((other) => other > index).sort((a, b) => a - b)[0];
        boxes.set(index, box(row, field));
        holder.insertBefore(boxes.get(index).made, boxes.get(following)?.made ?? null);
      }
      if (!boxes.has(index)) return;
      boxes.get(index).made.hidden = !isShown(field);
      boxes.get(index).paint();
    });
    const named = layout.columns.filter((field) => field.subject && !field.seldom && sheet.value(row, field.key));
    show(about, named.slice(0, 2).map(({ key, label, style }) => (style === "number" ? `${label} ` : "") + sheet.value(row, key)), (names) => names.join(" · "));
    show(notes, spokenMarks(row, null), (marks) => marks.map((mark) => markElement(mark)));
    place?.paint();
  }
  return { made, paint };
}

/** Gives a function that takes the focus to a cell. */
export function showRows(holder) {
  const list = holder.querySelector("[data-cards]");
  const choice = holder.querySelector("select");
  const cards = [];
  const used = new Set();
  const isShown = ({ key, seldom }) => (choice.value ? ["*", key].includes(choice.value) : !seldom || used.has(key));

  function paint() {
    for (const { key, seldom } of layout.columns) if (seldom && !used.has(key) && sheet.isUsed(key)) used.add(key);
    for (const row of sheet.rows.slice(cards.length)) {
      cards.push(card(row, cards.length + 1, isShown));
      list.append(cards.at(-1).made);
    }
    cards.forEach((one) => one.paint(`${choice.value} ${used.size}`));
  }

  choice.addEventListener("change", paint);
  holder.querySelector("[data-add-row]").addEventListener("click", () => {
    if (sheet.rows.length >= layout.most_rows) return alert(words.too_many_rows);
    sheet.rowAt(sheet.rows.length);
    choice.value = choice.value === "*" ? "*" : "";
    paint();
    cards.at(-1).made.querySelector("input, select").focus();
  });
  enterMovesOn(list);
  sheet.rowAt(0);
  keepPainted(paint);
  return (row, key) => {
    if (!isShown(sheet.fieldOf(row, key) ?? layout.columns[0])) choice.value = "*";
    paint();
    document.getElementById(`cell-${row}-${key ?? layout.columns[0].key}`).focus();
  };
}
