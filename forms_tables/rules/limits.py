"""The two kinds of rulebook entry: a limit that judges a reading, and a plain setting such as a fee."""

from __future__ import annotations

from dataclasses import dataclass
from decimal import Context, Decimal, localcontext
from functools import cached_property
from typing import ClassVar

from forms_tables.rules.units import percent_to_ratio_db, ratio_db_to_percent
from forms_tables.rules.verdicts import Verdict
from forms_tables.text import Text

# Sums and differences of any readings that can be stored fit in EXACT. Logarithms and powers are never exact, and
# take USUAL, as they do when a cell's unit is converted: a converted reading then meets a converted limit exactly.
EXACT, USUAL = Context(prec=200), Context(prec=28)

Bounds = tuple[Decimal | None, Decimal | None]


def plain(number: Decimal, places: int | None = None) -> str:
    """A worked-out number for people: no exponent, no trailing zeros, rounded to `places` if given."""
    text = f"{number:f}" if places is None else f"{number:.{places}f}"
    text = text.rstrip("0").rstrip(".") if "." in text else text
    return "0" if text == "-0" else text


def with_unit(number: object, unit: str) -> str:
    return f"{number} {unit}".strip()


@dataclass(frozen=True, kw_only=True)
class Rule:
    """Numbers are written as strings, so that no float ever stands at a limit."""

    key: str
    label: Text
    source: Text
    unit: str = ""
    optional: bool = False  # whether an edition may leave it unset

    @property
    def parts(self) -> tuple[str, ...]:
        """The attributes that an edition of the rulebook gives a value."""
        raise NotImplementedError

    def describe(self) -> str:
        raise NotImplementedError


@dataclass(frozen=True, kw_only=True)
class Setting(Rule):
    value: str | None

    @property
    def parts(self) -> tuple[str, ...]:
        return ("value",)

    def describe(self) -> str:
        return "" if self.value is None else f"{Decimal(self.value):,}"


@dataclass(frozen=True, kw_only=True)
class Limit(Rule):
    low: str | None = None
    high: str | None = None
    allowance: str | None = None
    exclusive: bool = False  # `<` rather than `≦`, with or without the allowance
    magnitude: bool = False  # the sign of a reading is ignored

    _ALLOWANCE_UNITS: ClassVar[dict[str, str]] = {"dBmV": "dB"}

    @property
    def parts(self) -> tuple[str, ...]:
        bounds = tuple(part for part in ("low", "high") if getattr(self, part) is not None)
        return (*(bounds or ("low",)), "allowance")

    @property
    def allowance_unit(self) -> str:
        return self._ALLOWANCE_UNITS.get(self.unit, self.unit)

    def judge(self, value: Decimal) -> Verdict:
        value = value.copy_abs() if self.magnitude else value
        if self._holds(value, self._passing):
            return Verdict.PASS
        return Verdict.TOLERATED if self._holds(value, self._tolerated) else Verdict.FAIL

    @cached_property
    def _passing(self) -> Bounds:
        return (None if self.low is None else Decimal(self.low), None if self.high is None else Decimal(self.high))

    @cached_property
    def _tolerated(self) -> Bounds:
        with localcontext(EXACT):
            return self._passing if self.allowance is None else self._widen(*self._passing, Decimal(self.allowance))

    def _holds(self, value: Decimal, bounds: Bounds) -> bool:
        low, high = bounds
        if low is not None and value < low:
            return False
        return high is None or (value < high if self.exclusive else value <= high)

    def _widen(self, low: Decimal | None, high: Decimal | None, by: Decimal) -> Bounds:
        return (None if low is None else low - by, None if high is None else high + by)

    def describe(self) -> str:
        """The limit without its unit, in the signs that the forms use; empty while it is unset."""
        if self.low is not None and self.high is not None:
            return f"±{self.high}" if Decimal(self.low) == -Decimal(self.high) else f"{self.low}～{self.high}"
        if self.high is not None:
            return f"{'＜' if self.exclusive else '≦'}{self.high}"
        return "" if self.low is None else f"≧{self.low}"

    def describe_allowance(self) -> str:
        return "" if self.allowance is None else with_unit(self.allowance, self.allowance_unit)


@dataclass(frozen=True, kw_only=True)
class RatioLimit(Limit):
    """A lowest ratio in dB whose allowance is stated in per cent of modulation."""

    _ALLOWANCE_UNITS: ClassVar[dict[str, str]] = {"dB": "%"}

    def _widen(self, low: Decimal | None, high: Decimal | None, by: Decimal) -> Bounds:
        with localcontext(USUAL):
            return (None if low is None else percent_to_ratio_db(ratio_db_to_percent(low) + by), high)
