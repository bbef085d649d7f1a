"""How far each reading lies from its limit. An item is a limit, so the margins follow wherever the rules compare."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal, localcontext
from functools import cache
from typing import Any

from forms_tables.rules.limits import USUAL, Limit
from forms_tables.rules.rulebook import Rulebook
from forms_tables.rules.verdicts import Verdict
from forms_tables.tables.judging import conduct
from forms_tables.tables.numbers import Below, Number
from forms_tables.tables.registry import all_limits, all_tables, get_table
from forms_tables.tables.schema import Cells, Table
from forms_tables.tables.trial import Row, Trial

ENDLESS = Decimal("Infinity")


@cache
def items() -> dict[str, Limit]:
    return all_limits()


def items_of(table: Table) -> list[Limit]:
    """Those of its columns, in their order, and then those that are worked out."""
    own = (limit for column in table.columns for limit in (column.limit, *column.one_of) if limit)
    return list({limit.key: limit for limit in (*own, *table.limits)}.values())


@cache
def in_decades(key: str) -> bool:
    """A rate that a meter can bottom out on spans many powers of ten, and a plain difference would say nothing."""
    columns = (column for table in all_tables().values() for column in table.columns)
    return any(c.limit and c.limit.key == key and isinstance(c.kind, Number) and c.kind.floor for c in columns)


def scaled(value: Decimal, limit: Limit) -> Decimal:
    """On the scale on which margins are taken."""
    value = value.copy_abs() if limit.magnitude else value
    return value.log10(USUAL) if in_decades(limit.key) else value


def margin_of(value: Decimal, limit: Limit) -> Decimal:
    """Positive inside the limit, and to the nearer of two bounds. The allowance plays no part."""
    position = scaled(value, limit)
    bounds = [(scaled(Decimal(bound), limit), side) for bound, side in ((limit.low, 1), (limit.high, -1)) if bound]
    with localcontext(USUAL):
        return min((Decimal(0) if position == at else side * (position - at) for at, side in bounds), default=ENDLESS)


@dataclass(frozen=True)
class Reading:
    """A value as it was held to a limit: a leak is scaled to its distance, and a flatness is a difference."""

    limit: Limit  # as the rulebook that judged it had it
    value: Decimal
    verdict: Verdict
    subject: str = ""  # the channel or the like; blank for the whole sheet

    @property
    def margin(self) -> Decimal:
        return margin_of(self.value, self.limit)

    @property
    def at_floor(self) -> bool:
        """Then the margin is at least what is shown."""
        return isinstance(self.value, Below)

    def to_json(self) -> list[Any]:
        value = f"<{self.value}" if self.at_floor else str(self.value)
        return [value, self.verdict.value, self.subject, self.limit.low, self.limit.high, self.limit.allowance]

    @classmethod
    def from_json(cls, key: str, data: list[Any]) -> Reading:
        value, verdict, subject, *bounds = data
        return cls(_limit(key, *bounds), Number().load(value), Verdict(verdict), subject)


@cache
def _limit(key: str, low: str | None, high: str | None, allowance: str | None) -> Limit:
    return replace(items()[key], low=low, high=high, allowance=allowance)


def closest(readings: Iterable[Reading]) -> Reading:
    """The one with least to spare. A true failure comes before a meter too coarse to tell."""
    return min(readings, key=lambda one: (one.verdict is not Verdict.FAIL, one.margin, one.at_floor))


def subject_of(table: Table, row: Cells) -> str:
    """What a row is about, whatever its place in the sheet."""
    identity = table.identity(row) if table.identity else None
    if identity is None:
        return ""
    return f"CH{identity}" if isinstance(identity, int) else str(identity)


class _Watched(Trial):
    def __init__(self, table: Table, sheet: Mapping[str, Any], book: Rulebook) -> None:
        super().__init__(table, sheet, book)
        self.seen: list[tuple[int | None, Reading]] = []

    def observe(self, row: Row, value: Decimal, limit: Limit, verdict: Verdict) -> None:
        if isinstance(value, Below) and verdict is not Verdict.PASS:
            verdict = Verdict.PASS if limit.high and value <= Decimal(limit.high) else Verdict.INCOMPLETE
        if limit.low or limit.high:
            subject = subject_of(self.table, row.stored) if row.number else ""
            self.seen.append((row.number, Reading(limit, value, verdict, subject)))


def readings_of(sheet: Mapping[str, Any], book: Rulebook) -> list[tuple[int | None, Reading]]:
    """Every comparison that judging the sheet makes, with its row's number."""
    trial = _Watched(get_table(sheet["table"]), sheet, book)
    conduct(trial)
    return trial.seen
