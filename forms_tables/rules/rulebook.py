"""One edition of the limits, allowances, fees and periods."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import Any, NamedTuple, TypeVar

from forms_tables.rules.limits import Rule, Setting

R = TypeVar("R", bound=Rule)


class Lot(NamedTuple):
    """A line of the regulator's lot-size table: for lots up to `size`, check `sample` and accept `accept` defects."""

    size: int
    sample: int
    accept: int


@dataclass(frozen=True)
class Rulebook:
    """`values` maps a rule's key to its parts. A rule that it lacks stands as declared, which is the 2016 text."""

    name: str = "105年版"
    values: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)
    lots: tuple[Lot, ...] = ()
    _seen: dict[str, Any] = field(default_factory=dict, init=False, repr=False, compare=False)

    def __getitem__(self, rule: R) -> R:
        """The rule as this edition has it."""
        if rule.key not in self._seen:
            # JSON may bring a number or an empty string, and a float must never stand at a limit.
            given = self.values.get(rule.key, {})
            parts: dict[str, Any] = {part: None if value in (None, "") else str(value) for part, value in given.items()}
            self._seen[rule.key] = replace(rule, **parts)
        found: R = self._seen[rule.key]
        return found

    def number(self, setting: Setting) -> Decimal | None:
        value = self[setting].value
        return None if value is None else Decimal(value)

    def whole(self, setting: Setting) -> int:
        """A count or amount; 0 where it is unset."""
        return int(self.number(setting) or 0)

    def lot(self, size: int) -> Lot | None:
        return min((lot for lot in self.lots if size <= lot.size), default=None)


BASE = Rulebook()
