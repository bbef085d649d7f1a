"""Reading a file, or pasted text, into sheets. What is converted, skipped or ignored on the way is in their notes."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from forms_tables.importing.forms import Form, holds, join_pages, no_headings, read_forms, tables_that_fit
from forms_tables.importing.grids import MOST_BYTES, MOST_SHEETS, TOO_LARGE, TOO_LONG, TOO_MANY, Grid, Line
from forms_tables.importing.jsons import looks_like_json, read_json
from forms_tables.importing.names import key_of
from forms_tables.importing.remarks import excerpt, quoted
from forms_tables.importing.texts import decode, read_grid
from forms_tables.importing.titles import split_by_title
from forms_tables.tables.normalising import (
    MOST_PROBLEMS,
    MOST_ROWS,
    Normalised,
    Origin,
    Problem,
    SheetError,
    find_table,
    normalise,
)
from forms_tables.tables.schema import Table
from forms_tables.text import Text, join

__all__ = ["MOST_BYTES", "read_sheets"]

_WORKBOOK_MARKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_JSON_KEYS = {"table", "header", "rows", "file", "sheet", "verdict", "figures", "notes", "findings"}
_EMPTY = Text("檔案是空的", "The file is empty")
_UNKNOWN = Text(
    "看不出是哪一張表：沒有表名，也沒有認得的欄位標題",
    "No table was recognised: there is no title, and no headings that we know",
)


def read_sheets(
    data: bytes,
    name: str,
    *,
    table: str | None = None,
    header: Mapping[str, object] | None = None,
    ignore: Sequence[str] = (),
) -> list[Normalised]:
    """At least one sheet, or `SheetError` with every problem found.

    The kind of file is told from its content, since names mislead. `table` says which table is wanted, `header`
    overrides the file's own boxes, and `ignore` names columns by heading or key.
    """
    if len(data) > MOST_BYTES:
        raise SheetError(TOO_LARGE)
    reading = _Reading(find_table(table) if table else None, header or {}, ignore)
    if data.startswith(_WORKBOOK_MARKS):
        from forms_tables.importing.workbooks import read_grids

        reading.grids(read_grids(data))
        return reading.result()
    text, reading.notes = decode(data)
    if not text.strip():
        raise SheetError(_EMPTY)
    if name.lower().endswith(".json") or looks_like_json(text):
        reading.objects(read_json(text))
    else:
        reading.grids([read_grid(text)])
    return reading.result()


def _within(place: Text | None, text: Text) -> Text:
    return Text("{place}：{text}", "{place}: {text}").format(place=place, text=text) if place else text


def _worksheet(grid: Grid) -> Text | None:
    return Text("工作表{name}", "Worksheet {name}").format(name=quoted(grid.name)) if grid.name else None


class _Reading:
    def __init__(self, wanted: Table | None, header: Mapping[str, object], ignore: Sequence[str]) -> None:
        self.wanted, self.header, self.ignore = wanted, header, ignore
        self.sheets: list[Normalised] = []
        self.problems: list[Problem] = []
        self.notes: list[Text] = []
        self.passed_over: list[Text] = []  # notes if anything else is read, and the error if not
        self.rows = 0

    def result(self) -> list[Normalised]:
        if self.problems:
            raise SheetError(self.problems[: MOST_PROBLEMS + 1])
        if not self.sheets:
            raise SheetError([Problem(why, why) for why in self.passed_over] or _EMPTY)
        skipped = [Text("已略過。{why}", "Skipped. {why}").format(why=why) for why in self.passed_over]
        first, *others = self.sheets
        return [replace(first, notes=(*self.notes, *skipped, *first.notes)), *others]

    def refuse(self, place: Text | None, problems: Sequence[Problem]) -> None:
        self.problems += [replace(problem, message=_within(place, problem.message)) for problem in problems]

    def is_wanted(self, table: Table, place: Text | None) -> bool:
        if self.wanted is None or self.wanted is table:
            return True
        why = Text("內容是「{found}」，不是指定的「{wanted}」", "This is “{found}”, not “{wanted}” as asked")
        self.passed_over.append(_within(place, why.format(found=table.label, wanted=self.wanted.label)))
        return False

    def add(self, raw: dict[str, Any], origin: Origin | None, notes: list[Text], place: Text | None, name: str) -> None:
        own = raw.get("header") or {}
        if isinstance(own, Mapping):
            raw = {**raw, "header": {**own, **self.header}}
            note = Text(
                "檔案中的 {key}{value}已由指定的值取代", "The file's {key}, {value}, was replaced by the value given"
            )
            notes += [
                note.format(key=excerpt(key), value=quoted(str(own[key])))
                for key, value in self.header.items()
                if own.get(key) not in (None, "", value)
            ]
        self.rows += len(raw["rows"]) if isinstance(raw.get("rows"), list) else 0
        if self.rows > MOST_ROWS or len(self.sheets) >= MOST_SHEETS:
            raise SheetError(TOO_LONG if self.rows > MOST_ROWS else TOO_MANY)
        try:
            read = normalise(raw, origin)
        except SheetError as error:
            self.refuse(place, error.problems)
        else:
            self.sheets.append(Normalised(read.sheet, (*notes, *read.notes), name))

    def objects(self, sheets: list[dict[str, Any]]) -> None:
        for number, raw in enumerate(sheets, 1):
            place = Text("第{n}張表", "Sheet {n}").format(n=number) if len(sheets) > 1 else None
            if raw.get("table") is None and self.wanted:
                raw["table"] = self.wanted.id
            if self.wanted and not self.is_wanted(find_table(raw["table"]), place):
                continue
            if strange := [quoted(key) for key in raw if key not in _JSON_KEYS][:10]:
                if "rows" not in raw and "header" not in raw:
                    cause = Text(
                        "應為 table、header、rows，而非{keys}", "A sheet has table, header and rows, not {keys}"
                    )
                    self.refuse(place, SheetError(cause.format(keys=join(strange))).problems)
                    continue
                strange = [
                    Text("{keys}不屬於表格，已略過", "Ignored, as no part of a sheet: {keys}").format(
                        keys=join(strange)
                    )
                ]
            self.add(raw, None, [*strange, *self._drop_ignored(raw.get("rows"))], place, "")

    def _drop_ignored(self, rows: object) -> Iterator[Text]:
        unwanted = set(map(key_of, self.ignore))
        objects = [row for row in rows if isinstance(row, dict)] if unwanted and isinstance(rows, list) else []
        for key in sorted({key for row in objects for key in row if key_of(key) in unwanted}):
            yield Text("依指示略過{name}欄", "Column {name} was ignored, as asked").format(name=quoted(key))
            for row in objects:
                row.pop(key, None)

    def grids(self, grids: Sequence[Grid]) -> None:
        for grid in filter(lambda grid: grid.lines, grids):
            place = _worksheet(grid)
            if grid.hidden:
                self.passed_over.append(_within(place, Text("已設為隱藏", "It is hidden")))
                continue
            try:
                forms = join_pages(self._forms(grid, place))
            except SheetError as error:
                self.refuse(place, error.problems)
                continue
            for form in forms:
                self._add_form(form, place, excerpt(grid.name))

    def _forms(self, grid: Grid, place: Text | None) -> Iterator[Form]:
        for titled, lines in split_by_title(grid):
            table = titled or self._untitled(lines, place)
            if table and self.is_wanted(table, place):
                for form in read_forms(table, grid, lines, self.ignore):
                    if not titled and not self.wanted:
                        note = Text(
                            "沒有表名，依欄位標題讀為「{table}」",
                            "With no title, this was read as “{table}” by its headings",
                        )
                        form.boxes.remarks.note(note.format(table=table.label))
                    yield form

    def _untitled(self, lines: Sequence[Line], place: Text | None) -> Table | None:
        if self.wanted and holds(self.wanted, lines):
            return self.wanted
        fitting = [] if self.wanted else tables_that_fit(lines)
        if len(fitting) > 1:
            choices = join(Text("{id}（{name}）", "{id} ({name})").format(id=t.id, name=t.name) for t in fitting)
            cause = Text(
                "沒有表名，請指定是哪一張表：{choices}", "There is no title. Say which table this is: {choices}"
            )
            raise SheetError(cause.format(choices=choices))
        if not fitting:
            self.passed_over.append(_within(place, no_headings(self.wanted) if self.wanted else _UNKNOWN))
        return fitting[0] if fitting else None

    def _add_form(self, form: Form, place: Text | None, name: str) -> None:
        boxes = form.boxes
        first = len(self.problems)
        self.refuse(place, boxes.remarks.problems)
        lines = {key: line for key, line in boxes.lines.items() if key not in self.header}
        origin = Origin([row.line.number for row in form.rows], form.headings, form.units, lines)
        raw = {"table": boxes.table.id, "header": boxes.values, "rows": [row.values for row in form.rows]}
        self.add(raw, origin, list(boxes.remarks.notes()), place, name)
        self.problems[first:] = sorted(self.problems[first:], key=lambda problem: problem.line or 0)
