"""Leaks against their limits, as they were judged: scaled to the distance of their band."""

import math
from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import NamedTuple

from forms_tables.pictures.chart import Axis, Chart, Point, bounds
from forms_tables.pictures.picture import Picture
from forms_tables.pictures.readings import Readings
from forms_tables.rules.limits import Limit
from forms_tables.rules.verdicts import Verdict
from forms_tables.tables.leakage import SCREEN, band_of
from forms_tables.tables.trial import shown
from forms_tables.text import Text

_KEYS = ("level",)
_LOWEST, _HIGHEST = 0.1, 100_000  # µV/m
_MOST_TICKS = 12


class _Leak(NamedTuple):
    number: int
    value: Decimal
    limit: Limit


def _strength(readings: Readings, number: int) -> str | None:
    """In µV/m where it was measured, whether typed or worked out."""
    found: str | None = readings.rows[number].get("level") or readings.derived.get(number, {}).get("level")
    return found


def _judged(readings: Readings, numbers: Sequence[int]) -> Iterator[_Leak]:
    """A row from 3 m that was measured again from 10 m is not judged, so it is not among these."""
    held = readings.replay(numbers).held
    for number in numbers:
        if (number, "level") in held:
            yield _Leak(number, *held[number, "level"])
            continue
        # A repaired leak, or one that awaits its reading from 10 m: the finding states the value.
        for finding in readings.findings(number, _KEYS):
            _, band = band_of(Decimal(readings.rows[number]["frequency"]))
            limit = SCREEN if finding.verdict is Verdict.INCOMPLETE else band
            yield _Leak(number, Decimal(finding.value.en.split()[0]), readings.book[limit])


def leak_chart(readings: Readings) -> Picture | None:
    measured = [
        number
        for number, cells in readings.rows.items()
        if "frequency" in cells and "distance" in cells and _strength(readings, number)
    ]
    drawn, notes = readings.thinned(measured, _KEYS)
    leaks = sorted(_judged(readings, drawn), key=lambda leak: (bounds(leak.limit), leak.number))
    if not leaks:
        return None
    if replaced := set(drawn) - {leak.number for leak in leaks}:
        measured = [number for number in measured if number not in replaced]
        notes.append(
            Text(
                "已加測 10 公尺者，只畫 10 公尺之讀值。",
                "A leak measured again from 10 m is drawn by that reading alone.",
            )
        )
    points = [_point(readings, leak, place) for place, leak in enumerate(leaks)]
    title = Text("洩漏量與標準值", "Leaks against their limit")
    return Chart(_rows(leaks), _strengths(leaks), points).picture(title, readings.tally(measured, _KEYS), notes)


def _point(readings: Readings, leak: _Leak, place: int) -> Point:
    number, value, limit = leak
    facts = (f"{readings.rows[number]['frequency']} MHz", f"{shown(value, limit)} {limit.unit} ({limit.describe()})")
    title = readings.caption(number, readings.name(number), *facts, keys=_KEYS)
    return Point(place, float(value), readings.verdict(number, _KEYS), title, limit)


def _rows(leaks: Sequence[_Leak]) -> Axis:
    every = math.ceil(len(leaks) * len(str(max(leak.number for leak in leaks)).zfill(2)) / 2 / _MOST_TICKS)
    ticks = [(float(place), str(leak.number)) for place, leak in enumerate(leaks)][::every]
    margin = max(0.5, len(leaks) * 0.03)
    return Axis(Text("列號（依標準值分組）", "Row, grouped by limit"), -margin, len(leaks) - 1 + margin, ticks)


def _strengths(leaks: Sequence[_Leak]) -> Axis:
    values = [min(max(float(one), _LOWEST), _HIGHEST) for leak in leaks for one in (leak.value, bounds(leak.limit)[1])]
    low, high = min(*values, 1) / 1.3, max(values) * 2
    digits = (1, 2, 5) if high / low < 2000 else (1,)
    ticks = [tick for power in range(-1, 6) for digit in digits if low <= (tick := digit * 10.0**power) <= high]
    label = Text("µV/m，已換算至規定距離", "µV/m, scaled to the limit's distance")
    return Axis(label, low, high, [(tick, f"{tick:g}" if tick < 1e4 else f"{tick / 1000:g}k") for tick in ticks], True)
