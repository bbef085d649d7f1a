"""What the engine made of each row. Pictures take verdicts and limits from here, and judge nothing themselves."""

from collections import Counter, defaultdict
from collections.abc import Collection, Mapping, Sequence
from decimal import Decimal, localcontext
from itertools import groupby
from typing import Any

from forms_tables.pictures.picture import SEMICOLON
from forms_tables.rules.limits import EXACT, Limit
from forms_tables.rules.rulebook import Rulebook
from forms_tables.rules.verdicts import Finding, Judgement, Verdict, worst
from forms_tables.tables.schema import Cells, Table
from forms_tables.tables.trial import Row, Trial
from forms_tables.text import Text, join

MOST_POINTS = 300
_LONGEST_NAME = 60


class Replay(Trial):
    """Some rows put through the table's checks again, to learn which limit each was held to, and with what value."""

    def __init__(self, table: Table, header: Cells, rows: Mapping[int, Cells], book: Rulebook) -> None:
        super().__init__(table, {"header": header, "rows": ()}, book)
        self.rows = [Row(number, cells, table.columns_by_key) for number, cells in rows.items()]
        self.held: dict[tuple[int | None, str], tuple[Decimal, Limit]] = {}
        with localcontext(EXACT):
            for check in table.checks:
                check.run(self)

    def compare(self, row: Row, key: str, value: Decimal, limit: Limit, what: Text | None = None) -> None:
        self.held[row.number, key] = value, limit


class Readings:
    """Rows go by their numbers, from 1. `keys` narrows a row's findings to those on some fields."""

    def __init__(self, table: Table, sheet: Mapping[str, Any], judgement: Judgement, book: Rulebook) -> None:
        self.table, self.book, self.header = table, book, sheet["header"]
        self.rows: dict[int, Cells] = dict(enumerate(sheet["rows"], 1))
        self.derived = judgement.derived
        self._findings: dict[int | None, list[Finding]] = defaultdict(list)
        for finding in judgement.findings:
            self._findings[finding.row].append(finding)

    def findings(self, number: int | None, keys: Collection[str] | None = None) -> list[Finding]:
        return [finding for finding in self._findings.get(number, ()) if keys is None or finding.field in keys]

    def verdict(self, number: int, keys: Collection[str] | None = None) -> Verdict:
        return worst(finding.verdict for finding in self.findings(number, keys))

    def loaded(self, number: int) -> Row:
        return Row(number, self.rows[number], self.table.columns_by_key)

    def replay(self, numbers: Sequence[int]) -> Replay:
        return Replay(self.table, self.header, {number: self.rows[number] for number in numbers}, self.book)

    def thinned(self, numbers: Sequence[int], keys: Collection[str] | None = None) -> tuple[list[int], list[Text]]:
        """As many as can be drawn, worst verdicts first and evenly through the rest; and a note if some are not."""
        if len(numbers) <= MOST_POINTS:
            return list(numbers), []
        ranks = {number: -self.verdict(number, keys).rank for number in numbers}
        kept: list[int] = []
        for _, group in groupby(sorted(numbers, key=ranks.__getitem__), ranks.__getitem__):
            alike = list(group)
            room = min(len(alike), MOST_POINTS - len(kept))
            kept += (alike[n * len(alike) // room] for n in range(room))
        note = Text(
            "共 {all:,} 點，只畫出 {n} 點，未合格者優先。", "{n} of {all:,} points are drawn, worst verdicts first."
        )
        return sorted(kept), [note.format(n=len(kept), all=len(numbers))]

    def tally(self, numbers: Sequence[int], keys: Collection[str] | None = None) -> Text:
        counts = Counter(self.verdict(number, keys) for number in numbers)
        each = Text("{label} {n:,} 點", "{label}\u00a0×\u00a0{n:,}")
        return join(each.format(label=one.label, n=counts[one]) for one in reversed(Verdict) if one in counts)

    def name(self, number: int) -> Text:
        place = self.rows[number].get("location", "")
        place = place if len(place) <= _LONGEST_NAME else f"{place[:_LONGEST_NAME]}…"
        return Text("第{n}列 {place}", "Row {n} {place}").format(n=number, place=place)

    def caption(self, number: int, *facts: object, keys: Collection[str] | None = None) -> Text:
        """The facts, the verdict and the reasons for it."""
        reasons = (finding.message for finding in self.findings(number, keys))
        return join((*facts, self.verdict(number, keys).label, *reasons), SEMICOLON)
