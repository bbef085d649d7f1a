// Blocks of cells as spreadsheets put them on the clipboard: tabs, line ends, and quotes around a cell that holds either.

export function parseBlock(text) {
  const cell = /(?:"((?:[^"]|"")*)"(?=\t|\n|$)|([^\t\n]*))(\t|\n|$)/y;
  const source = text.replace(/\r\n?/g, "\n").replace(/\n$/, "");
  const block = [[]];
  for (;;) {
    const [, quoted, bare, end] = cell.exec(source);
    block.at(-1).push(quoted?.replaceAll('""', '"') ?? bare);
    if (!end) return block;
    if (end === "\n") block.push([]);
  }
}

const quoted = (text) => (/[\t\n"]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);

// Pasted into a spreadsheet, text that starts like a formula would run as one. A signed number is no formula.
const FORMULA = /^(?![+-]?[\d.]+(E[+-]?\d+)?$)[=+\-@]/i;

export const formatBlock = (block) =>
  block.map((line) => line.map((text) => quoted(FORMULA.test(text) ? ` ${text}` : text)).join("\t")).join("\n");
