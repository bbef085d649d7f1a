// The grid. jspreadsheet draws it and handles selection, movement and the fill handle. Every change goes through
// sheet.js, so that undo, saving and other people's changes work the same here as in the form.

import { button, element, show } from "../elements.js";
import { formatBlock, parseBlock } from "./clipboard.js";
import { attachEditor } from "./editor.js";
import { markElement, spokenMarks, toneOf } from "./marks.js";
import * as sheet from "./sheet.js";

const { layout, words } = sheet;
const SPARE_ROWS = 5;
const WIDTHS = { number: 110, choice: 120, day: 112, words: 220, lines: 300 };

const range = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => first + index);

/** Roughly what its longest text takes, a Chinese character being twice as wide as a letter. */
function widthOf({ key, label, style, options }) {
  const texts = [...(options ?? []), ...sheet.rows.map((row) => sheet.value(row, key))];
  const longest = Math.max(0, ...texts.map((text) => text.replace(/[^ -~]/g, "xx").length));
  return style === "number" ? Math.max(WIDTHS.number, /^[ -~]/.test(label) || label.length > 8 ? 0 : label.length * 15 + 26) : Math.min(Math.max(WIDTHS[style], longest * 8 + 30), 520);
}

function createWorksheet(holder, columns, listeners) {
  const forbidden = ["allowInsertColumn", "allowManualInsertColumn", "allowManualInsertRow", "allowDeleteColumn", "allowDeleteRow", "allowRenameColumn", "columnSorting", "columnDrag", "rowDrag", "rowResize"];
  return new Promise((resolve) =>
    jspreadsheet(holder, {
      ...listeners,
      parseFormulas: false,
      autoCasting: false,
      autoIncrement: false,
      allowExport: false,
      contextMenu: () => false,
      onload: ({ worksheets }) => resolve(worksheets[0]),
      worksheets: [
        {
          ...Object.fromEntries(forbidden.map((name) => [name, false])),
          data: range(0, sheet.rows.length).map((y) => columns.map(({ key }) => sheet.value(sheet.rows[y], key))),
          columns: columns.map((field) => ({ type: "text", title: field.label, width: widthOf(field), align: field.style === "number" ? "right" : "left" })),
          tableOverflow: true,
          tableHeight: "max(20rem, 100vh - 11rem)",
          tableWidth: "100%",
        },
      ],
    }),
  );
}

/** The library gives its fill handle an inline handler, which our content security policy refuses with an error. */
async function withoutInlineHandlers(create) {
  HTMLDivElement.prototype.setAttribute = function (name, value) {
    if (name !== "onselectstart") Element.prototype.setAttribute.call(this, name, value);
  };
  return create().finally(() => delete HTMLDivElement.prototype.setAttribute);
}

function writeHeadings(worksheet, columns) {
  columns.forEach((field, x) => {
    const star = field.required && element("span", { class: "required" }, "*");
    const limit = [field.limit, field.allowance].filter(Boolean).map((line) => element("small", {}, line));
    worksheet.headers[x].replaceChildren(field.label, star || "", ...limit);
  });
}

/** Gives a function that takes the focus to a cell. */
export async function showGrid(holder) {
  // The same on every sheet of a table, so that a block copied from one fits the next.
  const columns = [false, true].flatMap((last) => layout.columns.filter(({ seldom }) => seldom === last));
  const bar = holder.querySelector("[data-about-cell]");
  const bubble = element("div", { class: "bubble", role: "status" });
  const painted = [];
  let painting = false;
  let selected = [0, 0, 0, 0];
  let editor = null;
  let tabbedFrom = null;

  const listeners = {
    onselection(_, ...corners) {
      selected = corners.slice(0, 4).map(Number);
      tabbedFrom = null;
      // A whole column ends with its last row that holds anything, not with the spare rows.
      if (selected[1] === 0 && selected[3] > 0 && selected[3] === worksheet.rows.length - 1) {
        selected[3] = Math.max(0, sheet.rows.findLastIndex((row) => columns.some(({ key }) => sheet.value(row, key))));
      }
      editor?.follow();
      if (editor) describe();
    },
    // Only the fill handle changes cells from inside the library.
    onafterchanges(_, records) {
      if (!painting) sheet.change(records.map(({ x, y, value }) => changeAt(Number(x), Number(y), String(value))));
    },
  };
  const frame = holder.querySelector("[data-grid]");
  const worksheet = await withoutInlineHandlers(() => createWorksheet(frame, columns, listeners));
  frame.removeAttribute("tabindex"); // the editor is the grid's one stop for the Tab key
  worksheet.ignoreHistory = true;
  writeHeadings(worksheet, columns);
  worksheet.content.append(bubble);

  const changeAt = (x, y, typed) => sheet.changeTo(sheet.rowAt(y), columns[x].key, typed);
  const eachSelected = (make) => range(selected[1], selected[3]).map((y) => range(selected[0], selected[2]).map((x) => make(x, y)));

  function active() {
    const [x, y] = (worksheet.selectedCell ?? selected).map(Number);
    return { x, y, row: sheet.rowAt(y), field: columns[x], cell: worksheet.records[y][x].element };
  }

  function select(x, y, lastX = x, lastY = y) {
    jspreadsheet.current = worksheet;
    worksheet.updateSelectionFromCoords(x, y, lastX, lastY);
    worksheet.records[y][x].element.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  function goTo(row, key) {
    if (sheet.rows.includes(row)) select(Math.max(0, columns.findIndex((field) => field.key === key)), sheet.rows.indexOf(row));
  }

  function describe() {
    const { row, field, cell } = active();
    const marks = worksheet.selectedCell ? [...spokenMarks(row, field.key), ...spokenMarks(row, null)] : [];
    show(bubble, marks, () => marks.map((mark) => markElement(mark)));
    // Where it hides least: at the row's end, else after the cell, else before it.
    const edge = worksheet.content.scrollLeft + worksheet.content.clientWidth - bubble.offsetWidth;
    const after = [worksheet.table.offsetWidth + 6, cell.offsetLeft + cell.offsetWidth + 6].find((left) => left < edge);
    Object.assign(bubble.style, { top: `${cell.offsetTop}px`, left: `${after ?? Math.max(0, cell.offsetLeft - bubble.offsetWidth - 6)}px` });
    show(bar, [sheet.placeOf(row, field.key), field.key, sheet.state.asides[row]?.[field.key]], ([place, , aside]) => [
      element("strong", {}, place),
      ...[aside, field.hint].filter(Boolean).map((text) => element("span", { class: "quiet" }, text)),
      ...(field.options ?? []).map((label) => button(label, () => put(() => label), { class: "link" })),
    ]);
  }

  function paint() {
    const wanted = Math.min(sheet.rows.length + SPARE_ROWS, Math.max(layout.most_rows, sheet.rows.length));
    painting = true;
    if (wanted > worksheet.rows.length) worksheet.insertRow(wanted - worksheet.rows.length);
    const stale = [];
    sheet.rows.forEach((row, y) => {
      if (painted[y] === sheet.stampOf(row)) return;
      painted[y] = sheet.stampOf(row);
      setTone(worksheet.rows[y].element.firstChild, toneOf(row, null));
      columns.forEach(({ key }, x) => {
        const value = sheet.value(row, key);
        if (worksheet.options.data[y][x] !== value) stale.push({ x, y, value });
        setTone(worksheet.records[y][x].element, toneOf(row, key));
      });
    });
    if (stale.length) worksheet.setValue(stale);
    painting = false;
    if (worksheet.selectedCell) describe();
  }

  function setTone(cell, tone) {
    if ((cell.dataset.tone ?? "") !== tone) cell.dataset.tone = tone;
  }

  function put(valueAt) {
    sheet.change(eachSelected((x, y) => changeAt(x, y, valueAt(x, y))).flat());
  }

  function paste(text) {
    const block = parseBlock(text);
    const [x, y] = selected;
    const width = block.reduce((widest, line) => Math.max(widest, line.findLastIndex(Boolean) + 1), 1);
    if (x + width > columns.length) return alert(sheet.fill(words.too_wide, { n: width, room: columns.length - x }));
    if (y + block.length > layout.most_rows) return alert(words.too_many_rows);
    if (block.some((line) => line.some((cell) => cell.length > layout.most_characters))) return alert(words.too_long);
    if (block.length === 1 && block[0].length === 1) return put(() => block[0][0]);
    sheet.rowAt(y + block.length - 1);
    sheet.change(block.flatMap((line, down) => line.slice(0, columns.length - x).map((typed, across) => changeAt(x + across, y + down, typed))));
    const written = block.reduce((widest, line) => Math.max(widest, line.length), 1);
    select(x, y, Math.min(x + written, columns.length) - 1, y + block.length - 1);
  }

  const showing = (changed) => changed && goTo(changed.row, changed.key);
  const commands = {
    undo: () => showing(sheet.undo()),
    redo: () => showing(sheet.redo()),
    clear: () => put(() => ""),
    clearRows: () => sheet.clearRows(range(selected[1], selected[3]).map(sheet.rowAt)),
    // As in Excel: from the selection's first row or, when it has only one, from the row above.
    fillDown() {
      const source = selected[1] - (selected[1] === selected[3] ? 1 : 0);
      if (source >= 0) put((x) => sheet.value(sheet.rowAt(source), columns[x].key));
    },
    copy: () => formatBlock(eachSelected((x, y) => worksheet.options.data[y][x])),
    paste,
    // As in Excel, Enter after a run of Tabs goes to the column where the run began.
    move(across, down) {
      const { x: here, y } = active();
      const start = tabbedFrom ?? here;
      const x = down === 1 ? start : here;
      const lastColumn = columns.length - 1;
      const [toX, toY] = x + across > lastColumn ? [0, y + 1] : [x + across, y + down];
      paint();
      select(toX, Math.min(Math.max(toY, 0), worksheet.rows.length - 1));
      if (across && toY === y) tabbedFrom = start;
    },
    // The library scrolls only its own frame, and knows nothing of what floats over it.
    reveal() {
      const [, , x, y] = worksheet.selectedCell ?? selected;
      worksheet.records[y][x].element.scrollIntoView({ block: "nearest", inline: "nearest" });
    },
    enter: () => worksheet.selectedCell || select(selected[0], selected[1]),
    leave() {
      worksheet.resetSelection();
      show(bubble, [], () => []);
    },
  };
  editor = attachEditor(holder, worksheet.content, active, commands);

  sheet.events.addEventListener("change", paint);
  paint();
  return goTo;
}
