"""From a sheet as typed, sent or read from a file, to the sheet as stored.

A stored sheet is `{"table", "header", "rows"}`. Readings are strings, as typed; dates are ISO; a blank is absent.
Where a unit was converted, the row or header keeps the original under `as_typed`.
"""

from __future__ import annotations

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cache
from typing import Any

from forms_tables.rules.channels import slots
from forms_tables.tables.numbers import Number
from forms_tables.tables.problems import MOST_PROBLEMS, MOST_ROWS, Problem, SheetError
from forms_tables.tables.registry import all_tables
from forms_tables.tables.schema import Cells, Field, Table
from forms_tables.tables.values import Unreadable, tidy, visible
from forms_tables.text import Text, join


@dataclass(frozen=True)
class Origin:
    """Where rows came from in a file, so that errors use the file's own lines and headings."""

    lines: Sequence[int]
    headings: Mapping[str, str] = field(default_factory=dict)
    units: Mapping[str, str] = field(default_factory=dict)  # stated in a column's heading
    boxes: Mapping[str, int] = field(default_factory=dict)  # the line of each header value


@dataclass(frozen=True)
class Normalised:
    sheet: dict[str, Any]
    notes: tuple[Text, ...] = ()
    name: str = ""  # of the worksheet that it came from


def find_table(table_id: object) -> Table:
    table = all_tables().get(tidy(table_id).lower())
    if table is None:
        message = Text("沒有「{id}」這張表，可用的有：{ids}", "There is no table “{id}”. The tables are: {ids}")
        raise SheetError(message.format(id=tidy(table_id)[:40], ids=join(all_tables())))
    return table


def normalise(raw: object, origin: Origin | None = None) -> Normalised:
    """Raises `SheetError`. Rows with nothing in them are dropped."""
    if not isinstance(raw, Mapping) or raw.get("table") is None:
        raise SheetError(
            Text("應為含有 table、header、rows 的物件", "A sheet is an object with table, header and rows")
        )
    header, rows = raw.get("header") or {}, raw.get("rows") or []
    if not isinstance(header, Mapping) or not isinstance(rows, list) or not all(isinstance(r, Mapping) for r in rows):
        raise SheetError(
            Text("header 應為物件，rows 應為物件的清單", "header is an object, and rows a list of objects")
        )
    if len(rows) > MOST_ROWS:
        raise SheetError(Text("超過 {n:,} 列的上限", "More than the limit of {n:,} rows").format(n=MOST_ROWS))
    return _Reader(find_table(raw["table"]), origin).read(header, rows)


def salvage(table: Table, header: Cells, rows: Sequence[Cells]) -> list[tuple[dict[str, Any], dict[str, Text]]]:
    """For a sheet being typed. Of the header and then each row: what can be stored, and why the rest cannot."""
    reader, found = _Unnumbered(table, None), []
    for position, raw in enumerate([header, *rows]):
        refused: dict[str, Text] = {}
        stored = reader.cells(raw, position or None)
        while True:
            if position and stored:
                reader.check_row(stored, position)
            if not reader.problems:
                break
            # A row that was checked has claimed its channel, which it must give up along with the cell.
            reader.seen = {identity: first for identity, first in reader.seen.items() if first != position}
            refused |= {key: problem.cause for problem in reader.problems for key in problem.keys if key in raw}
            reader.problems.clear()
            stored = reader.cells({key: value for key, value in raw.items() if key not in refused}, position or None)
        found.append((stored, refused))
    return found


@cache
def _keys_of_any_table() -> frozenset[str]:
    return frozenset(cell.key for table in all_tables().values() for cell in (*table.header, *table.columns))


class _Reader:
    def __init__(self, table: Table, origin: Origin | None) -> None:
        self.table = table
        self.origin = origin
        self.problems: list[Problem] = []
        self.notes: dict[Text, None] = {}
        self.seen: dict[Hashable, int] = {}

    def read(self, header: Cells, rows: list[Cells]) -> Normalised:
        sheet: dict[str, Any] = {"table": self.table.id, "header": self.cells(header, None), "rows": []}
        for position, raw in enumerate(rows, 1):
            if len(self.problems) >= MOST_PROBLEMS:
                more = Text("問題太多，其餘未列出", "Too many problems: the rest are not listed")
                raise SheetError([*self.problems, Problem(more, more)])
            if row := self.cells(raw, position):
                self.check_row(row, position)
                sheet["rows"].append(row)
        if self.problems:
            raise SheetError(self.problems)
        return Normalised(sheet, tuple(self.notes))

    def fields(self, position: int | None) -> dict[str, Field]:
        return self.table.columns_by_key if position else self.table.header_by_key

    def line(self, position: int | None, key: str) -> int | None:
        if self.origin is None:
            return None
        return self.origin.lines[position - 1] if position else self.origin.boxes.get(key)

    def place(self, position: int | None, key: str = "") -> Text:
        if line := self.line(position, key):
            return Text("第{n}行", "Line {n}").format(n=line)
        if position is None:
            return Text("表頭", "Header")
        return Text("第{n}列", "Row {n}").format(n=position)

    def name(self, key: str, position: int | None) -> Text:
        if position and self.origin and key in self.origin.headings:
            return _QUOTED.format(name=self.origin.headings[key])
        known = self.fields(position).get(key)
        return _LABELLED.format(label=known.label, key=key) if known else _QUOTED.format(name=visible(key)[:40])

    def refuse(self, position: int | None, keys: tuple[str, ...], cause: Text) -> None:
        names = join((self.name(key, position) for key in keys), Text("與", " and "))
        message = Text("{place}{names}：{cause}", "{place}, {names}: {cause}")
        message = message.format(place=self.place(position, keys[0]), names=names, cause=cause)
        self.problems.append(Problem(message, cause, position, keys, self.line(position, keys[0])))

    def cells(self, raw: Cells, position: int | None) -> dict[str, Any]:
        fields, stored, as_typed, earlier = self.fields(position), {}, {}, raw.get("as_typed")
        for key, value in raw.items():
            if (known := fields.get(key)) is None:
                self.skip(str(key), value, position)
            elif not known.kind.is_blank(value):
                try:
                    stored[key], original = self.cell(known, value, position, earlier)
                except Unreadable as error:
                    cause = Text("「{value}」{cause}", "“{value}” {cause}")
                    self.refuse(position, (key,), cause.format(value=tidy(value)[:40], cause=error.cause))
                    continue
                if original:
                    as_typed[key] = original
        return {**stored, "as_typed": as_typed} if as_typed else stored

    def cell(self, field: Field, value: object, position: int | None, earlier: object) -> tuple[Any, str | None]:
        if not isinstance(field.kind, Number):
            return field.kind.read(value), None
        unit = self.origin.units.get(field.key) if position and self.origin else None
        stored, original = field.kind.convert(value, unit)
        if original:
            note = Text("{name}已由 {unit} 換算為 {own}", "{name} was converted from {unit} to {own}")
            self.notes[note.format(name=self.name(field.key, position), unit=original.split()[-1], own=field.unit)] = (
                None
            )
        elif earlier and isinstance(earlier, Mapping) and field.key in earlier:
            # A stored sheet read again keeps its originals, as long as they still give the value beside them.
            again, original = field.kind.convert(earlier[field.key])
            original = original if again == stored else None
        return stored, original

    def skip(self, key: str, value: object, position: int | None) -> None:
        if key == "as_typed" or key in self.table.derived or value is None or value == "":
            return
        if key in _keys_of_any_table():
            note = Text("本表沒有{name}，已略過", "This table has no {name}: it was ignored")
            self.notes[note.format(name=self.name(key, position))] = None
        else:
            cause = Text("沒有這個欄位，可用的有：{keys}", "there is no such key. The keys are: {keys}")
            self.refuse(position, (key,), cause.format(keys=join(self.fields(position))))

    def check_row(self, row: Cells, position: int) -> None:
        for conflict in self.table.conflicts(row) if self.table.conflicts else ():
            self.refuse(position, conflict.keys, conflict.cause)
        for column in self.table.columns:
            if column.within_channel and column.key in row and "channel" in row:
                self.check_slot(row, column, position)
        identity = self.table.identity(row) if self.table.identity else None
        if identity is not None and self.seen.setdefault(identity, position) != position:
            key = self.table.subject_of(row)[0].key
            cause = Text("{value} 與{other}重複", "{value} is also in {other}")
            other = self.place(self.seen[identity])
            value = self.table.columns_by_key[key].kind.show(row[key])
            self.refuse(position, (key,), cause.format(value=value, other=Text(other.zh, other.en.lower())))

    def check_slot(self, row: Cells, column: Field, position: int) -> None:
        slot = slots()[row["channel"]]
        if slot.holds(Decimal(row[column.key])):
            return
        cause = Text(
            "第{channel}頻道為 {low}～{high} MHz，與 {mhz} MHz 不符",
            "channel {channel} is {low}–{high} MHz, which disagrees with {mhz} MHz",
        ).format(channel=slot.channel, low=slot.low, high=slot.high, mhz=row[column.key])
        # In a file this usually means that the column holds something other than TV channels.
        if self.origin:
            advice = Text("{cause}；請修正，或略過其中一欄", "{cause}. Mend it, or ignore one of the two columns")
            self.refuse(position, ("channel", column.key), advice.format(cause=cause))
        elif column.names_subject:
            self.refuse(position, ("channel", column.key), cause)
        else:
            self.notes[Text("{place}：{cause}", "{place}: {cause}").format(place=self.place(position), cause=cause)] = (
                None
            )


class _Unnumbered(_Reader):
    """For rows that are not given as their typist sees them numbered."""

    def place(self, position: int | None, key: str = "") -> Text:
        return Text("另一列", "Another row")


_QUOTED = Text("「{name}」", "“{name}”")
_LABELLED = Text("「{label}」（{key}）", "“{label}” ({key})")
