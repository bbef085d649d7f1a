"""Reading a file, or pasted text, into sheets. What is converted, skipped or ignored on the way is in their notes."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple, cast

from forms_tables.importing.forms import Form, holds, join_pages, no_headings, read_forms, tables_that_fit
from forms_tables.importing.grids import (
    MOST_BYTES,
    MOST_SHEETS,
    TOO_LARGE,
    TOO_LONG,
    TOO_MANY,
    Grid,
    Line,
    worksheets_in,
)
from forms_tables.importing.jsons import looks_like_json, read_json
from forms_tables.importing.mapping import Mapper
from forms_tables.importing.names import key_of
from forms_tables.importing.remarks import excerpt, quoted
from forms_tables.importing.texts import decode, read_grid
from forms_tables.importing.titles import split_by_title
from forms_tables.tables.normalising import Normalised, Origin, find_table, normalise
from forms_tables.tables.problems import MOST_PROBLEMS, MOST_ROWS, Problem, SheetError
from forms_tables.tables.registry import all_tables
from forms_tables.tables.schema import Table
from forms_tables.text import Text, join

__all__ = ["MOST_BYTES", "Progress", "Survey", "read_sheets", "survey"]

Progress = Callable[[int, int], None]  # how many are done, of how many

_WORKBOOK_MARKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_JSON_KEYS = {"table", "header", "rows", "file", "sheet", "verdict", "figures", "notes", "findings"}
_EMPTY = Text("檔案是空的", "The file is empty")
_BY_HEADINGS = Text("沒有表名，依欄位標題讀為「{table}」", "With no title, this was read as “{table}” by its headings")
_AS_ASKED = Text("沒有表名，依指示讀為「{table}」", "With no title, this was read as “{table}”, as asked")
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
    found = survey(data, name, table=table, header=header, mapper=Mapper(ignore=ignore))
    if found.problems:
        raise SheetError(found.problems)
    first, *others = found.sheets
    return [replace(first, notes=(*found.notes, *first.notes)), *others]


class Survey(NamedTuple):
    sheets: list[Normalised]  # not to be stored if there is any problem
    problems: list[Problem]
    notes: list[Text]  # of the file as a whole


def survey(
    data: bytes,
    name: str,
    *,
    mapper: Mapper,
    table: str | None = None,
    header: Mapping[str, object] | None = None,
    progress: Progress = lambda done, total: None,
) -> Survey:
    """As `read_sheets`, but it reads on to show a person what went wrong. `mapper` is left with how it was read."""
    reading = _Reading(find_table(table) if table else None, header or {}, mapper)
    try:
        reading.file(data, name, progress)
    except SheetError as error:
        return Survey([], error.problems, reading.notes)
    return reading.result()


def _within(place: Text | None, text: Text) -> Text:
    return Text("{place}：{text}", "{place}: {text}").format(place=place, text=text) if place else text


def _worksheet(grid: Grid) -> Text | None:
    return Text("工作表{name}", "Worksheet {name}").format(name=quoted(grid.name)) if grid.name else None


class _Reading:
    def __init__(self, wanted: Table | None, header: Mapping[str, object], mapper: Mapper) -> None:
        self.wanted, self.header, self.mapper = wanted, header, mapper
        self.sheets: list[Normalised] = []
        self.problems: list[Problem] = []
        self.notes: list[Text] = []
        self.passed_over: list[Text] = []  # notes if anything else is read, and the error if not
        self.rows = 0
        self.unexplained: list[Sequence[Line]] = []  # the wanted table may be there, under headings of its own

    def file(self, data: bytes, name: str, progress: Progress) -> None:
        if len(data) > MOST_BYTES:
            raise SheetError(TOO_LARGE)
        if data.startswith(_WORKBOOK_MARKS):
            from forms_tables.importing.workbooks import read_grids

            return self.grids(read_grids(data), progress)
        text, self.notes = decode(data)
        if not text.strip():
            raise SheetError(_EMPTY)
        if name.lower().endswith(".json") or looks_like_json(text):
            return self.objects(read_json(text))
        return self.grids(worksheets_in(read_grid(text)), progress)

    def result(self) -> Survey:
        if not self.sheets and not self.problems:
            for lines in self.unexplained[:5]:
                self.mapper.offer(cast(Table, self.wanted), lines)
            return Survey([], [Problem(why, why) for why in self.passed_over or [_EMPTY]], self.notes)
        skipped = [Text("已略過。{why}", "Skipped. {why}").format(why=why) for why in self.passed_over]
        return Survey(self.sheets, self.problems[: MOST_PROBLEMS + 1], [*self.notes, *skipped])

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
        unwanted = set(map(key_of, self.mapper.ignore))
        objects = [row for row in rows if isinstance(row, dict)] if unwanted and isinstance(rows, list) else []
        for key in sorted({key for row in objects for key in row if key_of(key) in unwanted}):
            yield Text("依指示略過{name}欄", "Column {name} was ignored, as asked").format(name=quoted(key))
            for row in objects:
                row.pop(key, None)

    def grids(self, grids: Sequence[Grid], progress: Progress) -> None:
        grids = [grid for grid in grids if grid.lines]
        for done, grid in enumerate(grids):
            progress(done, len(grids))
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
            table, note = (titled, None) if titled else self._untitled(grid, lines, place)
            if table and self.is_wanted(table, place):
                for form in read_forms(table, grid, lines, self.mapper):
                    if note:
                        form.boxes.remarks.note(note.format(table=table.label))
                    yield form

    def _untitled(self, grid: Grid, lines: Sequence[Line], place: Text | None) -> tuple[Table | None, Text | None]:
        """The table, and a note on how it was settled."""
        if self.wanted:
            if holds(self.wanted, lines) or self.mapper.taught_headings(self.wanted, lines):
                return self.wanted, None
            self.unexplained.append(lines)
            self.passed_over.append(_within(place, no_headings(self.wanted)))
            return None, None
        fitting = tables_that_fit(lines) or [t for t in all_tables().values() if self.mapper.taught_headings(t, lines)]
        key, picked = self.mapper.choose_table(lines, grid.name, fitting)
        if key in all_tables():
            return all_tables()[key], _AS_ASKED if picked else _BY_HEADINGS
        if fitting and not picked:
            choices = join(Text("{id}（{name}）", "{id} ({name})").format(id=t.id, name=t.name) for t in fitting)
            cause = Text(
                "沒有表名，請指定是哪一張表：{choices}", "There is no title. Say which table this is: {choices}"
            )
            raise SheetError(cause.format(choices=choices))
        self.passed_over.append(
            _within(place, Text("依指示不讀取", "It was not read, as asked") if picked else _UNKNOWN)
        )
        return None, None

    def _add_form(self, form: Form, place: Text | None, name: str) -> None:
        boxes = form.boxes
        first = len(self.problems)
        self.refuse(place, boxes.remarks.problems)
        lines = {key: line for key, line in boxes.lines.items() if key not in self.header}
        origin = Origin([row.line.number for row in form.rows], form.headings, form.units, lines)
        raw = {"table": boxes.table.id, "header": boxes.values, "rows": [row.values for row in form.rows]}
        self.add(raw, origin, list(boxes.remarks.notes()), place, name)
        self.problems[first:] = sorted(self.problems[first:], key=lambda problem: problem.line or 0)
