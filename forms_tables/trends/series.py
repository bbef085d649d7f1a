"""One item at one point over time: which way it goes, and whether it drifts toward its limit."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from decimal import Decimal
from itertools import pairwise
from typing import Any, Literal

from forms_tables.rules.limits import Limit
from forms_tables.trends.margins import Reading, closest, in_decades, margin_of

LEAST_TESTS = 3
ONE_OCCASION = timedelta(days=90)  # within which a test is a repeat of the one before
HORIZON = timedelta(days=730)
LARGEST_STEP = Decimal("0.8")  # of the whole loss: more is one jump, not a drift

Direction = Literal["narrowing", "steady", "widening", ""]


@dataclass(frozen=True)
class Sample:
    day: date
    by_regulator: bool
    reading: Reading
    source: Any = None  # whatever the caller needs to find its sheet


def series(samples: Iterable[Sample]) -> list[Sample]:
    """Oldest first, and one for each party and day, so that a test handed in twice counts once."""
    alike = defaultdict(list)
    for sample in samples:
        alike[sample.day, sample.by_regulator].append(sample)
    return [_closest(alike[key]) for key in sorted(alike)]


def _closest(samples: Sequence[Sample]) -> Sample:
    reading = closest(sample.reading for sample in samples) if samples[1:] else samples[0].reading
    return next(sample for sample in samples if sample.reading is reading)


def noise(limit: Limit) -> Decimal:
    """A change of margin that two honest tests of a steady line may well show."""
    if in_decades(limit.key) or limit.unit.startswith("dB"):
        return Decimal(1)
    return abs(Decimal(limit.high or 0) - Decimal(limit.low or 0)) / 10


def direction(samples: Sequence[Sample]) -> Direction:
    """Of the latest against the one before its day. Both are held to the latest limit: a new rule is no movement."""
    latest = samples[-1].reading
    before = next((one.reading for one in reversed(samples) if one.day < samples[-1].day), None)
    if before is None:
        return ""
    then, now = margin_of(before.value, latest.limit), latest.margin
    if then == now or abs(now - then) < noise(latest.limit):
        return "steady"
    # Under a meter's floor the true margin may be anything larger.
    if (latest if now < then else before).at_floor:
        return "steady" if before.at_floor and latest.at_floor else ""
    return "narrowing" if now < then else "widening"


@dataclass(frozen=True)
class Drift:
    samples: Sequence[Sample]
    margins: Sequence[Decimal]  # all to the latest limit

    @property
    def loss(self) -> Decimal:
        return self.margins[0] - self.margins[-1]

    @property
    def days_left(self) -> Decimal:
        """At the same pace; negative once the limit is passed."""
        return self.margins[-1] / self.loss * (self.samples[-1].day - self.samples[0].day).days


def drift(samples: Sequence[Sample]) -> Drift | None:
    """Each party's tests are taken apart, since the gap between two meters is no drift. The later finding is given."""
    found = [_drift([one for one in samples if one.by_regulator is party]) for party in (False, True)]
    latest = max(filter(None, found), key=lambda one: one.samples[-1].day, default=None)
    if latest is None:
        return None
    recovered = margin_of(samples[-1].reading.value, latest.samples[-1].reading.limit) >= latest.margins[0]
    return None if recovered and samples[-1].day > latest.samples[-1].day else latest


def _occasions(samples: Sequence[Sample]) -> list[Sample]:
    """The last test of each, which shows the line as it was left."""
    kept: list[Sample] = []
    for sample in reversed(samples):
        if not kept or kept[-1].day - sample.day > ONE_OCCASION:
            kept.append(sample)
    return kept[::-1]


def _drift(samples: Sequence[Sample]) -> Drift | None:
    """The longest run that ends with the latest test and meets every threshold."""
    tests = _occasions(samples)
    if len(tests) < LEAST_TESTS:
        return None
    limit = tests[-1].reading.limit
    margins = [margin_of(test.reading.value, limit) for test in tests]
    for start in range(len(tests) - LEAST_TESTS + 1):
        run = Drift(tests[start:], margins[start:])
        if not all(map(Decimal.is_finite, run.margins)) or any(one.reading.at_floor for one in run.samples[1:]):
            continue
        steps = [before - after for before, after in pairwise(run.margins)]
        steady = run.loss > 0 and min(steps) >= 0 and max(steps) <= LARGEST_STEP * run.loss
        if steady and run.margins[0] > 0 and run.loss >= noise(limit) and run.days_left <= HORIZON.days:
            return run
    return None
