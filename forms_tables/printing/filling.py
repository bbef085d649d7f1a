"""What each part of a paper form says for one sheet."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from decimal import Decimal, InvalidOperation
from typing import NamedTuple

from forms_tables.dates import roc_long
from forms_tables.printing.booklet import Entry
from forms_tables.printing.page import Pen
from forms_tables.rules.limits import plain
from forms_tables.rules.rulebook import Rulebook
from forms_tables.rules.verdicts import Finding, Judgement, Verdict, worst
from forms_tables.tables.numbers import Number
from forms_tables.tables.paper import Content, Counted, Measured, Outcome, Part, Standard, Ticks, Value, Worked
from forms_tables.tables.registry import get_table
from forms_tables.tables.schema import Cells, Field
from forms_tables.tables.values import Choice, Day


class Mark(NamedTuple):
    """A sign and a frame, both of which survive a photocopier."""

    sign: str
    pen: Pen
    meaning: str


MARKS = {
    Verdict.FAIL: Mark("▲", Pen(1.8, 0.76), "不合格"),
    Verdict.INCOMPLETE: Mark("※", Pen(1.4, dashed=True), "資料不全"),
    Verdict.REVIEW: Mark("？", Pen(1.4, 0.9, dashed=True), "待判定"),
    Verdict.TOLERATED: Mark("△", Pen(0.5, 0.88), "超出標準值但依規定容許，判為合格"),
    Verdict.PASS: Mark("◎", Pen(0.5, 0.88), "經查驗人員判定合格"),
}


class Row(NamedTuple):
    number: int | None  # None for the header, and for a row with nothing in it yet
    cells: Cells
    in_header: bool = False


EMPTY_ROW = Row(None, {})


def parts_of(content: Content) -> tuple[Part, ...]:
    return content if isinstance(content, tuple) else (content,)


def keys_of(content: Content) -> Iterator[str]:
    return (part.key for part in parts_of(content) if isinstance(part, Value | Ticks))


def mark_of(findings: Sequence[Finding]) -> Mark | None:
    return MARKS[worst(finding.verdict for finding in findings)] if findings else None


def marked(text: str, mark: Mark | None) -> str:
    if mark is None:
        return text
    # Before a row of tick boxes, a sign would look like a tick in the first.
    return f"{text} {mark.sign}" if text.startswith(("□", "■")) else mark.sign + text


def _tick(label: str, ticked: bool) -> str:
    return f"{'■' if ticked else '□'}{label}"


def _as_stored(stored: object) -> str:
    return "、".join(map(str, stored)) if isinstance(stored, list) else str(stored)


def _converted(stored: str) -> str:
    try:
        short = plain(Decimal(stored), 6 if len(stored) <= 11 else 2)
    except InvalidOperation:
        return stored
    return f"={short}" if short == stored else f"≈{short}"


def show(field: Field, cells: Cells, between: str = "\n") -> str:
    """A reading as it was typed; after one typed in another unit, its value in the form's own."""
    stored = cells.get(field.key)
    if stored is None:
        return ""
    if original := cells.get("as_typed", {}).get(field.key):
        return f"{original}{between}({_converted(stored)})"
    return field.kind.show(stored).zh


class Filling:
    def __init__(self, entry: Entry, book: Rulebook, page_total: int | None = None) -> None:
        self.table = get_table(entry.sheet["table"])
        self.book = book
        self.page_total = page_total
        self.judged = entry.judgement is not None
        self.judgement = entry.judgement or Judgement()
        self.header = Row(None, entry.sheet["header"], in_header=True)
        self.rows = [
            Row(number, {**self.judgement.derived.get(number, {}), **cells})
            for number, cells in enumerate(entry.sheet["rows"], 1)
        ]
        self._findings: dict[int | None, list[Finding]] = defaultdict(list)
        for finding in self.judgement.findings:
            self._findings[finding.row].append(finding)

    def findings(self, row: Row, fields: Iterable[str] | None = None) -> list[Finding]:
        found = self._findings.get(row.number, []) if row.number or row.in_header else []
        if not found or fields is None:
            return found
        wanted = set(fields)
        return [finding for finding in found if finding.field in wanted]

    def field(self, key: str, row: Row) -> Field | None:
        return (self.table.header_by_key if row.in_header else self.table.columns_by_key).get(key)

    def text(self, content: Content, row: Row) -> str:
        if not isinstance(content, tuple):
            return self._part(content, row)
        text, after_value = "", False
        for part in content:
            said = self._part(part, row)
            if said:
                text += " / " * (after_value and isinstance(part, Value)) + said
                after_value = isinstance(part, Value)
        return text

    def _part(self, part: Part, row: Row) -> str:
        match part:
            case str():
                return part
            case Value(key, unit, as_stored):
                text = _as_stored(row.cells.get(key, "")) if as_stored else self._value(key, row)
                return text + unit if text and key not in row.cells.get("as_typed", ()) else text
            case Ticks():
                return self._ticks(part, row)
            case Measured(key, label):
                return _tick(label, any(key in each.cells for each in self.rows))
            case Outcome():
                return self._outcome(part, row)
            case Worked(key, unit):
                figure = self.judgement.figures.get(key)
                return figure + unit if figure else "—" * self.judged
            case Standard(limit, wording, low_from):
                if limit is None:
                    raise ValueError(f"Table {self.table.id} prints a standard where there is no limit.")
                limit = self.book[limit]
                return wording(replace(limit, low=self.header.cells.get(low_from, limit.low)) if low_from else limit)
            case Counted(what):
                return str((row.number if what == "row" else self.page_total) or "")

    def _value(self, key: str, row: Row) -> str:
        field = self.field(key, row)
        if field is None:  # worked out, not typed
            return str(row.cells.get(key) or "")
        if row.in_header and isinstance(field.kind, Day):
            day = row.cells.get(key)
            return f"中華{roc_long(field.kind.load(day)).zh}" if day else "中華民國　　　年　　月　　日"
        if row.cells.get(key) is not None and key in self.judgement.derived.get(row.number or 0, ()):
            return "≈" * isinstance(field.kind, Number) + show(field, row.cells)
        return show(field, row.cells)

    def _ticks(self, part: Ticks, row: Row) -> str:
        options, field = part.options, self.field(part.key, row)
        if options is None and field and isinstance(field.kind, Choice):
            options = {value: label.zh for value, label in field.kind.options.items()}
        chosen = part.of(row.cells[part.key]) if part.key in row.cells else None
        return part.between.join(_tick(label, value == chosen) for value, label in (options or {}).items())

    def verdict(self, part: Outcome, row: Row) -> Verdict | None:
        """None where nothing was judged, so that neither box is ticked."""
        if not self.judged:
            return None
        if part.fields:
            found = self.findings(self.header, part.fields)
            unknown = part.figures and all(self.judgement.figures.get(key) is None for key in part.figures)
            return None if unknown and not found else worst(finding.verdict for finding in found)
        if row.in_header:
            return self.judgement.verdict
        return worst(finding.verdict for finding in self.findings(row)) if row.number else None

    def _outcome(self, part: Outcome, row: Row) -> str:
        verdict = self.verdict(part, row)
        if verdict in (Verdict.REVIEW, Verdict.INCOMPLETE):
            return verdict.label.zh
        passed = verdict is not None and verdict.acceptable
        return _tick("合格", passed) + part.between + _tick("不合格", verdict is Verdict.FAIL)

    def mark(self, content: Content, row: Row, also: Iterable[str] = ()) -> Mark | None:
        if self.findings(row) and (found := self.findings(row, (*keys_of(content), *also))):
            return mark_of(found)
        for part in parts_of(content):
            if isinstance(part, Outcome) and (verdict := self.verdict(part, row)) and not verdict.acceptable:
                return MARKS[verdict]
        return None
