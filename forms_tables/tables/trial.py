"""One sheet being judged: its values as rules use them, and what has been found so far."""

from __future__ import annotations

from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from forms_tables.rules.limits import Limit, plain, with_unit
from forms_tables.rules.rulebook import Rulebook
from forms_tables.rules.sources import ANNEX5
from forms_tables.rules.verdicts import Finding, Judgement, Verdict
from forms_tables.tables.numbers import Below
from forms_tables.tables.schema import Cells, Field, Figure, Table
from forms_tables.tables.values import Kind, Words
from forms_tables.text import BLANK, Text

_OUTSIDE = Text("{what} {value}，不符標準值 {limit}", "{what} {value} is outside the limit {limit}")
_ENDINGS = {
    Verdict.TOLERATED: Text("{text}，但在儀器誤差 {allowance} 之內", "{text}, but within the allowance of {allowance}"),
    Verdict.FAIL: Text("{text}，且超過儀器誤差 {allowance}", "{text}, and beyond the allowance of {allowance}"),
}
_COARSE = Text("儀器只能顯示到 {value}，無法證明符合 {limit}", "A meter that stops at {value} cannot show {limit}")


def is_filled(field: Field, cells: Cells) -> bool:
    """Text is stored as typed, but `--` or `N/A` no more names a place or a leak's cause than a blank does."""
    return field.key in cells and not (isinstance(field.kind, Words) and Kind().is_blank(cells[field.key]))


class Row(dict[str, Any]):
    """Loaded values, with None for a blank. The header is the row with no number."""

    def __init__(self, number: int | None, stored: Cells, fields: Mapping[str, Field]) -> None:
        super().__init__(
            {key: field.kind.load(stored[key]) for key, field in fields.items() if is_filled(field, stored)}
        )
        self.number = number
        self.stored = stored

    def __missing__(self, key: str) -> None:
        return None


def shown(value: Decimal, limit: Limit) -> str:
    """A worked-out value, with as few decimals as keep it on the same side of the limit."""
    places = next((n for n in range(2, 28) if limit.judge(Decimal(plain(value, n))) is limit.judge(value)), None)
    return plain(value, places)


class Trial:
    def __init__(self, table: Table, sheet: Mapping[str, Any], book: Rulebook) -> None:
        self.table = table
        self.book = book
        self.header = Row(None, sheet["header"], table.header_by_key)
        self.rows = [Row(number, row, table.columns_by_key) for number, row in enumerate(sheet["rows"], 1)]
        self._findings: list[Finding] = []
        self._figures: dict[str, str | None] = {figure.key: None for figure in table.figures}
        self._notes: list[Text] = []
        self._derived: dict[int, dict[str, Any]] = {}

    def label(self, row: Row, key: str) -> Text:
        return (self.table.columns_by_key if row.number else self.table.header_by_key)[key].label

    def find(
        self, row: Row, key: str, verdict: Verdict, message: Text, source: Text = BLANK, /, **parts: object
    ) -> None:
        """Record a finding on a row, or on the whole sheet when `row` is the header."""
        subject = str(self.table.identity(row.stored)) if row.number and self.table.identity else ""
        if row.number and not subject:
            subject = "/".join(str(row[key]) for key in self.table.subjects)
        texts: dict[str, Any] = {name: Text.of(part) for name, part in parts.items()}
        self._findings.append(
            Finding(row.number, key, verdict, message, source or self.table.source, subject=subject, **texts)
        )

    def missing(self, row: Row, key: str, what: Text | None = None, source: Text = BLANK) -> None:
        message = Text("未填{what}", "{what} is missing").format(what=what or self.label(row, key))
        self.find(row, key, Verdict.INCOMPLETE, message, source)

    def check(self, row: Row, key: str, limit: Limit) -> None:
        """Hold a cell, if it is filled, to the rulebook's version of a limit."""
        if row[key] is not None:
            self.compare(row, key, row[key], self.book[limit])

    def observe(self, row: Row, value: Decimal, limit: Limit, verdict: Verdict) -> None:
        """Told of every value that meets a limit, passing ones too. The trends listen; a verdict has no need to."""

    def compare(self, row: Row, key: str, value: Decimal, limit: Limit, what: Text | None = None) -> None:
        """Hold a value to a limit exactly as given. `what` names a value that is not the cell's own."""
        verdict = limit.judge(value)
        self.observe(row, value, limit, verdict)
        if verdict is Verdict.PASS or (isinstance(value, Below) and limit.high and value <= Decimal(limit.high)):
            return
        typed = what is None and key not in row.stored.get("as_typed", ())
        parts = {
            "value": with_unit(row.stored[key] if typed else shown(value, limit), limit.unit),
            "limit": with_unit(limit.describe(), limit.unit),
            "allowance": limit.describe_allowance(),
        }
        if isinstance(value, Below):
            self.find(row, key, Verdict.INCOMPLETE, _COARSE.format(**parts), limit.source, **parts)
            return
        message, source = _OUTSIDE.format(what=what or self.label(row, key), **parts), limit.source
        if limit.allowance is not None:
            message = _ENDINGS[verdict].format(text=message, **parts)
            source = Text("{a}、{b}", "{a}; {b}").format(a=source, b=ANNEX5)
        self.find(row, key, verdict, message, source, **parts)

    def figure(self, figure: Figure, value: Decimal) -> None:
        self._figures[figure.key] = shown(value, self.book[figure.limit])

    def note(self, text: Text, row: Row | None = None) -> None:
        self._notes.append(Text("第{n}列：{text}", "Row {n}: {text}").format(n=row.number, text=text) if row else text)

    def derive(self, row: Row, key: str, stored: Any) -> None:
        if row.number and key not in row.stored:
            self._derived.setdefault(row.number, {})[key] = stored

    def judgement(self) -> Judgement:
        findings = sorted(self._findings, key=lambda finding: (finding.row is None, finding.row or 0))
        return Judgement(tuple(findings), self._figures, tuple(self._notes), self._derived)
