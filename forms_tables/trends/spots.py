"""The places that a sheet measured, each with its verdict and its closest reading of every item."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from forms_tables.rules.rulebook import Rulebook
from forms_tables.rules.verdicts import Judgement, Verdict, worst
from forms_tables.tables.fields import LOCATION
from forms_tables.tables.registry import get_table
from forms_tables.tables.schema import Cells
from forms_tables.tables.trial import is_filled
from forms_tables.trends.margins import Reading, closest, readings_of


@dataclass(frozen=True)
class Spot:
    row: int | None  # None for the sheet as a whole
    cells: Cells  # the header, or the row with its worked-out cells
    verdict: Verdict
    readings: dict[str, Reading]

    @property
    def location(self) -> str:
        return self.cells[LOCATION.key] if is_filled(LOCATION, self.cells) else ""


def spots_of(sheet: Mapping[str, Any], judgement: Judgement, book: Rulebook) -> Iterator[Spot]:
    """The sheet as a whole and, where each row is a place of its own, each row that holds more than its place."""
    table = get_table(sheet["table"])
    by_row = LOCATION.key in table.columns_by_key
    found: dict[int | None, dict[str, list[Reading]]] = defaultdict(lambda: defaultdict(list))
    for number, reading in readings_of(sheet, book):
        found[number if by_row else None][reading.limit.key].append(reading)
    verdicts = defaultdict(list)
    for finding in judgement.findings:
        verdicts[finding.row].append(finding.verdict)

    def spot(row: int | None, cells: Cells, verdict: Verdict) -> Spot:
        return Spot(row, cells, verdict, {key: closest(readings) for key, readings in found[row].items()})

    if table.limits or LOCATION.key in table.header_by_key:
        yield spot(None, sheet["header"], judgement.verdict)
    for number, row in enumerate(sheet["rows"] if by_row else (), 1):
        if any(key in row and key not in table.subjects for key in table.columns_by_key):
            yield spot(number, {**row, **judgement.derived.get(number, {})}, worst(verdicts[number]))
