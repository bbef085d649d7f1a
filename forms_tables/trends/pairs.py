"""Two sheets side by side, wherever both measured the same item on the same channel at the same point."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from forms_tables.places import fold
from forms_tables.rules.rulebook import Rulebook
from forms_tables.tables.registry import get_table
from forms_tables.trends.margins import Reading, closest, items_of, readings_of, scaled

Located = dict[tuple[str, str, str], tuple[str, Reading]]
"""By item, folded location and subject: the location as typed, and the reading."""


@dataclass(frozen=True)
class Pair:
    location: str
    own: Reading | None  # None where the operator's sample did not take in that channel
    official: Reading

    @property
    def difference(self) -> Decimal | None:
        """The regulator's less the operator's, on the scale of the margins. A meter's floor gives none."""
        if self.own is None or self.own.at_floor or self.official.at_floor:
            return None
        official, own = (scaled(one.value, one.limit) for one in (self.official, self.own))
        return official - own if official.is_finite() and own.is_finite() else None


def located(sheet: Mapping[str, Any], book: Rulebook) -> Located:
    found, typed = defaultdict(list), {}
    for number, reading in readings_of(sheet, book):
        location = (sheet["rows"][number - 1] if number else {}).get("location") or sheet["header"].get("location", "")
        key = reading.limit.key, fold(location), reading.subject
        found[key].append(reading)
        typed[key] = location
    order = {limit.key: place for place, limit in enumerate(items_of(get_table(sheet["table"])))}
    return {key: (typed[key], closest(found[key])) for key in sorted(found, key=lambda key: order[key[0]])}


def side_by_side(own: Located, official: Located) -> list[Pair]:
    """Item by item, the regulator's readings at the points that both sheets have."""
    points = {point for _item, point, _subject in own}
    return [
        Pair(location, own[key][1] if key in own else None, reading)
        for key, (location, reading) in official.items()
        if key[1] in points
    ]
