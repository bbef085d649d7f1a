"""Level differences across frequency, on slot centres: never on channel numbers or row order."""

from collections import deque
from collections.abc import Iterable
from decimal import Decimal
from typing import NamedTuple

from forms_tables.rules.channels import slots
from forms_tables.rules.limits import Limit
from forms_tables.rules.sources import article
from forms_tables.tables.restrictions import channel_of
from forms_tables.tables.schema import Check, Figure
from forms_tables.tables.trial import Row, Trial
from forms_tables.text import Text

ADJACENT_MHZ, WINDOW_MHZ = 6, 90


class Carrier(NamedTuple):
    centre: Decimal
    level: Decimal
    name: str


def carriers(rows: Iterable[Row], key: str) -> list[Carrier]:
    """The rows that have both a place in the spectrum and a reading of `key`, from low to high."""
    return sorted(
        Carrier(centre, row[key], f"CH{row['channel']}" if row["channel"] else f"{row['frequency']} MHz")
        for row in rows
        if row[key] is not None and (centre := centre_of(row)) is not None
    )


def centre_of(row: Row) -> Decimal | None:
    """Only a digital channel may leave the plan. An analog row's frequency is often its visual carrier's."""
    frequency: Decimal | None = row["frequency"]
    if frequency and row["analog_level"] is None:
        return frequency
    channel = channel_of(row.stored)
    return slots()[channel].centre if channel else frequency


def weakest_near(centres: Iterable[Decimal], ordered: list[Carrier], span: int) -> dict[Decimal, Carrier]:
    """For each centre that has a carrier up to `span` MHz away, the weakest one. One pass, however many rows."""
    found = {}
    ahead = deque(ordered)
    window: deque[Carrier] = deque()  # rising in both frequency and level
    for centre in sorted(centres):
        while ahead and ahead[0].centre <= centre + span:
            while window and window[-1].level > ahead[0].level:
                window.pop()
            window.append(ahead.popleft())
        while window and window[0].centre < centre - span:
            window.popleft()
        if window:
            found[centre] = window[0]
    return found


def widest(ordered: list[Carrier], span: int) -> tuple[Decimal, Carrier, Carrier] | None:
    """The largest level difference between two carriers up to `span` MHz apart, and those two from low to high."""
    weakest = weakest_near((carrier.centre for carrier in ordered), ordered, span)
    pairs = [(carrier, weakest[carrier.centre]) for carrier in ordered if carrier != weakest[carrier.centre]]
    if not pairs:
        return None
    strong, weak = max(pairs, key=lambda pair: pair[0].level - pair[1].level)
    return strong.level - weak.level, min(strong, weak), max(strong, weak)


def spread(field: str, level_key: str, span: int, limit: Limit) -> Check:
    """Report the figure `FIELD_max`, and fail on `field` when it is over the limit."""
    figure = Figure(f"{field}_max", limit.label, limit)

    def run(trial: Trial) -> None:
        if found := widest(carriers(trial.rows, level_key), span):
            difference, low, high = found
            trial.figure(figure, difference)
            what = Text("{label}（{low} 與 {high}）", "{label} ({low} and {high})")
            named = what.format(label=limit.label, low=low.name, high=high.name)
            trial.compare(trial.header, field, difference, trial.book[limit], named)

    return Check(run, figures=(figure,))


_ADJACENT = Text("相鄰頻道位準差", "Level difference between neighbours")
_WINDOW = Text("90MHz 內位準差", "Level difference within 90 MHz")
_ANALOG_WINDOW = Text("類比頻道 90MHz 內位準差", "Analog level difference within 90 MHz")
ANALOG_ADJACENT = Limit(key="analog.adjacent", label=_ADJACENT, source=article(17), unit="dB", high="3")
ANALOG_WINDOW = Limit(key="analog.window", label=_ANALOG_WINDOW, source=article(17), unit="dB", high="8")
DIGITAL_ADJACENT = Limit(key="digital.adjacent", label=_ADJACENT, source=article(15), unit="dB", high="3")
DIGITAL_WINDOW = Limit(key="digital.window", label=_WINDOW, source=article(15), unit="dB", high="8")

ANALOG_FLATNESS = (
    spread("adjacent", "visual_level", ADJACENT_MHZ, ANALOG_ADJACENT),
    spread("window", "visual_level", WINDOW_MHZ, ANALOG_WINDOW),
)
DIGITAL_FLATNESS = (
    spread("adjacent", "level", ADJACENT_MHZ, DIGITAL_ADJACENT),
    spread("window", "level", WINDOW_MHZ, DIGITAL_WINDOW),
)
