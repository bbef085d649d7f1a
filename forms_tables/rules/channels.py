"""The channel plan. Channel numbers do not follow frequency: 22 and 7 are neighbours, 6 and 7 are 92 MHz apart."""

from collections.abc import Iterable
from decimal import Decimal
from functools import cache
from itertools import groupby
from typing import NamedTuple

from forms_tables.bundled import rows_of


class Slot(NamedTuple):
    channel: int
    low: Decimal
    high: Decimal
    centre: Decimal

    def holds(self, frequency: Decimal) -> bool:
        return self.low <= frequency <= self.high


@cache
def slots() -> dict[int, Slot]:
    edges = [
        (int(row["channel"]), Decimal(row["low_mhz"]), Decimal(row["high_mhz"])) for row in rows_of("channel_plan")
    ]
    return {channel: Slot(channel, low, high, (low + high) / 2) for channel, low, high in edges}


def channel_at(frequency: Decimal) -> int | None:
    """The channel whose slot holds a frequency; on a shared edge, the upper one."""
    return next((slot.channel for slot in slots().values() if slot.low <= frequency < slot.high), None)


def by_frequency(channels: Iterable[int]) -> list[int]:
    """From low to high, each once."""
    return sorted(set(channels), key=lambda channel: slots()[channel].centre)


def as_ranges(numbers: Iterable[int]) -> str:
    """`2-6, 9, 23-40`."""
    runs = groupby(enumerate(sorted(numbers)), key=lambda pair: pair[1] - pair[0])
    spans = [[number for _, number in run] for _, run in runs]
    return ", ".join(f"{span[0]}-{span[-1]}" if len(span) > 1 else str(span[0]) for span in spans)
