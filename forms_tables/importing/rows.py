"""The lines under the headings: which hold readings, and what each says."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from forms_tables.importing.asides import LIMIT_WORDS, SIGNATURE_WORDS, is_aside, is_limit, opening
from forms_tables.importing.cells import can_read, meaning
from forms_tables.importing.columns import Layout
from forms_tables.importing.grids import Grid, Line
from forms_tables.importing.headings import Column, is_number
from forms_tables.importing.names import Named, key_of
from forms_tables.importing.remarks import Remarks, column_name, quoted
from forms_tables.tables.numbers import Number
from forms_tables.tables.schema import Field, Need, Table
from forms_tables.tables.values import Unreadable, Words, tidy
from forms_tables.text import Text

_LOCKED = {"locked", "lock", "yes", "y", "true", "1", "ok", "是", "鎖定", "已鎖定", ""}
_UNLOCKED = {"notlocked", "unlocked", "unlock", "nolock", "no", "n", "false", "0", "否", "未鎖定", "失鎖"}
DITTO = {"同上", "〃", "〞", '"', "ditto"}
_FM = re.compile(r"(?i)(?:fm|調頻)\s*(.+)|(.+mhz|(?:8[7-9]|9\d|10[0-8])\.\d+)")
_DECIMAL_COMMA = re.compile(r"[^\d,.]*\d+,\d+[^,.]*")
_THOUSANDS = re.compile(r"\D*[1-9]\d{0,2},\d{3}(\D.*)?")


class Row(NamedTuple):
    line: Line
    values: dict[str, str]


class Body:
    def __init__(self, table: Table, grid: Grid, layout: Layout, remarks: Remarks) -> None:
        self.table, self.grid, self.layout, self.remarks = table, grid, layout, remarks
        self.fields = {column.index: named.field for block in layout.blocks for column, named in block}
        self.coded_subjects = [n for n, f in self.fields.items() if f.names_subject and not isinstance(f.kind, Words)]

    def read(self, lines: Sequence[Line]) -> list[Row]:
        lines = list(self._without_asides(lines))
        usual = max(self.layout.width, min((len(line.cells) for line in lines), default=0))
        lines = [line for line in lines if self._in_step(line, usual) and self._is_locked(line)]
        rows: list[Row] = []
        for block in self.layout.blocks:
            for line in lines:
                values = self._values(block, line, rows[-1].values if rows else {})
                if values and self._is_qam(line, values):
                    rows.append(Row(line, values))
        used = {row.line.number for row in rows}
        for line in lines:
            if line.number not in used and not any(line.at(index) for index in self.fields):
                self.remarks.note(Text("沒有讀值，已略過", "no reading, so skipped"), line.number)
        self._read_decimal_commas(rows)
        return rows

    def _without_asides(self, lines: Sequence[Line]) -> Iterator[Line]:
        """Limits and footnotes may run on for several lines, and readings may follow them."""
        under = None
        for line in lines:
            first, *others = line.filled
            field, alone = self.fields.get(line.cells.index(first)), others.count(first) == len(others)
            if label := self._label_of_limits(line):
                skip, under, first = True, opening(label), label
            elif is_number(first):
                skip = False
            elif is_aside(first) and (alone or not self._is_row_after_all(line, first, field)):
                skip, under = True, opening(first)
            elif alone:
                skip = self._is_prose(first, field, under is not None)
            else:
                skip = under in LIMIT_WORDS and is_limit(first) and not (field and _is_reading(field, first))
            if skip:
                self.remarks.note(
                    Text("{text}不是讀值，已略過", "{text} is no reading, so skipped").format(text=quoted(first)),
                    line.number,
                )
            else:
                under = None
                yield line

    def _label_of_limits(self, line: Line) -> str:
        """標準值 stands where the channel would, and that need not be the first column."""
        cells = [cell for index in self.coded_subjects if (cell := line.at(index))]
        return cells[0] if cells and all(not is_number(c) and opening(c) in LIMIT_WORDS for c in cells) else ""

    def _is_row_after_all(self, line: Line, first: str, field: Field | None) -> bool:
        """A row may open with a note, or with `Average` in a column of the meter's own, and still name its subject."""
        if opening(first) in LIMIT_WORDS | SIGNATURE_WORDS or (field and field.key != "note"):
            return False
        subjects = [(index, f) for index, f in self.fields.items() if f.names_subject and f.need is Need.REQUIRED]
        return bool(subjects) and all(line.at(index) and can_read(f, line.at(index)) for index, f in subjects)

    @staticmethod
    def _is_prose(cell: str, field: Field | None, under_aside: bool) -> bool:
        """A lone cell is kept when it could be a row with its other cells missing or run together."""
        if field and isinstance(field.kind, Words):
            return under_aside or cell.startswith("#")
        run_together = _numbers_in(cell) > 1 and not under_aside
        return not run_together and not (field and any(can_read(field, part) for part in (cell, cell.split()[0])))

    def _in_step(self, line: Line, usual: int) -> bool:
        """Whether each cell can be trusted to stand under its heading."""
        width, separator = self.layout.width, self.grid.separator
        beyond = [index for index in range(width, len(line.cells)) if line.cells[index]]
        # One comma too many moves every later cell along, even when the last of them is blank.
        shifted = beyond or (separator == "," and len(line.cells) > usual)
        cause = None
        if separator == " " and len(line.cells) != width:
            cause = Text(
                "有 {n} 格，標題卻有 {width} 欄；以空白分隔時，空格請填「-」",
                "the cells ({n}) do not match the headings ({width}): where spaces part the cells, write - for a blank",
            )
        elif separator and (shifted or (len(line.filled) == 1 and _numbers_in(line.filled[0]) > 2)):
            cause = Text(
                "有 {n} 格，標題卻有 {width} 欄；請檢查分隔符號，含逗號的內容要加引號",
                "the cells ({n}) do not match the headings ({width}): check the separators and quotation marks",
            )
        elif separator.strip(" ") and any("\n" in c and c.count(separator) >= max(width - 1, 2) for c in line.cells):
            cause = Text('引號（"）把好幾行併成了一格', 'quotation marks (") join several lines into one cell')
        if cause:
            self.remarks.refuse(line.number, None, cause.format(n=len(line.cells), width=width))
            return False
        if separator and len(line.cells) <= max(self.fields, default=0):
            self.remarks.note(
                Text("格數比標題少，其餘視為空白", "fewer cells than headings: the rest are blank"), line.number
            )
        for index in (*self.layout.unheaded, *beyond):
            if line.at(index):
                self.remarks.note(
                    Text("{name}沒有標題，已略過", "The values in {name} have no heading: they were ignored").format(
                        name=column_name(index)
                    )
                )
        return True

    def _is_locked(self, line: Line) -> bool:
        lock = self.layout.lock
        state = key_of(line.at(lock.index)) if lock else ""
        if lock and state not in _LOCKED | _UNLOCKED:
            cause = Text("{text}應為 Locked 或 Not Locked", "{text} should be Locked or Not Locked")
            self.remarks.refuse(line.number, quoted(lock.text), cause.format(text=quoted(line.at(lock.index))))
        elif state in _UNLOCKED:
            self.remarks.note(Text("未鎖定，沒有讀值，已略過", "not locked, so left out"), line.number)
        return state in _LOCKED

    def _is_qam(self, line: Line, values: dict[str, str]) -> bool:
        """A mistyped QAM stays, to be refused; only another kind of signal is left out."""
        typed = values.get("modulation", "")
        if not typed or is_number(typed) or re.search("qam|64|256", key_of(typed)):
            return True
        if "analog_level" in values:
            del values["modulation"]
            return True
        note = Text("調變方式為{text}，不是 QAM，已略過", "the modulation is {text}, not QAM, so left out")
        self.remarks.note(note.format(text=quoted(typed)), line.number)
        return False

    def _values(self, block: list[tuple[Column, Named]], line: Line, above: dict[str, str]) -> dict[str, str]:
        values: dict[str, str] = {}
        for column, named in block:
            if cell := line.at(column.index):
                try:
                    values |= self._cell(column, named.field, cell, line, above)
                except Unreadable as error:
                    self.remarks.refuse(line.number, quoted(column.text), error.cause)
        for column, named in block if values and self.grid.merged else ():
            merged, field = (line.number, column.index) in self.grid.merged, named.field
            # A reading is never copied: that would make one measurement count as several.
            if merged and (field.names_subject or not isinstance(field.kind, Number)) and field.key in above:
                values.setdefault(field.key, above[field.key])
                self._note_copied(column, line)
        return values

    def _cell(self, column: Column, field: Field, cell: str, line: Line, above: dict[str, str]) -> dict[str, str]:
        if cell in DITTO and field.key in above:
            self._note_copied(column, line)
            return {field.key: above[field.key]}
        value = meaning(field, cell, line.number, self.remarks)
        if field.kind.is_blank(value):
            return {}
        if column.index in self.layout.units and value[-1].isdigit():
            value = f"{value} {line.at(self.layout.units[column.index])}".strip()
        if column.second:
            return self._pair(column, (field.key, column.second.field.key), value, line)
        shared = field.key == "channel" and "fm_frequency" in self.table.columns_by_key
        if shared and (fm := _FM.fullmatch(tidy(value[:60]))):
            self.remarks.note(Text("讀為調頻載波頻率", "read as an FM frequency"), line.number)
            return {"fm_frequency": fm[1] or fm[2]}
        return {field.key: value}

    def _pair(self, column: Column, keys: tuple[str, str], value: str, line: Line) -> dict[str, str]:
        parts = re.split("[;/、]", tidy(value), maxsplit=1)
        if len(parts) == 1 and column.index + 1 in (*self.layout.unheaded, self.layout.width):
            parts.append(line.at(column.index + 1))
        elif len(parts) == 1:
            note = Text(
                "{name}欄只有一個數值，兩個頻率都以它判定", "{name} holds one value, which stands for both frequencies"
            )
            self.remarks.note(note.format(name=quoted(column.text)), line.number)
            parts *= 2
        return dict(zip(keys, parts, strict=True))

    def _note_copied(self, column: Column, line: Line) -> None:
        note = Text("{name}沿用上一列", "{name} is taken from the row above")
        self.remarks.note(note.format(name=quoted(column.text)), line.number)

    def _read_decimal_commas(self, rows: list[Row]) -> None:
        """Only where no number has a point, and some comma cannot be a thousands separator."""
        keys = {field.key for field in self.fields.values() if isinstance(field.kind, Number)}
        if any("." in row.values.get(key, "") for row in rows for key in keys):
            return
        cells = ((row.values, key) for row in rows for key in keys & row.values.keys())
        commas = [(values, key) for values, key in cells if "," in values[key] and len(values[key]) < 60]
        if all(_DECIMAL_COMMA.fullmatch(v[k]) for v, k in commas) and not all(
            _THOUSANDS.fullmatch(v[k]) for v, k in commas
        ):
            self.remarks.note(Text("數字中的逗號已讀為小數點", "Commas in numbers were read as decimal points"))
            for values, key in commas:
                values[key] = values[key].replace(",", ".")


def _numbers_in(cell: str) -> int:
    return sum(map(is_number, re.split(r"[\s,;|，]+", cell, maxsplit=20)))


def _is_reading(field: Field, cell: str) -> bool:
    return isinstance(field.kind, Number) and can_read(field, cell)
