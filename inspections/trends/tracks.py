"""The index read as series: one for each item at each point."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from urllib.parse import urlencode

from django.urls import reverse

from forms_tables.rules.limits import Limit
from forms_tables.text import Text
from forms_tables.trends import series
from forms_tables.trends.series import Direction, Drift, Sample
from forms_tables.trends.wording import PARTIES
from inspections.accounts.models import Party, User
from inspections.systems.models import System
from inspections.trends.models import Place
from inspections.trends.selectors import visible_places

NO_POINT = "-"  # stands in an address for the headend or the whole system, whose location is blank


def point_name(place: Place) -> Text:
    return Text.of(place.location) if place.location else Text("頭端或全系統", "Headend or whole system")


@dataclass(frozen=True)
class Track:
    samples: list[Sample]  # oldest first; the source of each is its `Place`
    tables: frozenset[str]

    @property
    def latest(self) -> Sample:
        return self.samples[-1]

    @property
    def place(self) -> Place:
        place: Place = self.latest.source
        return place

    @property
    def item(self) -> Limit:
        return self.latest.reading.limit

    @property
    def point(self) -> str:
        return self.place.folded or NO_POINT

    @property
    def name(self) -> Text:
        return point_name(self.place)

    @property
    def party(self) -> Text:
        return PARTIES[self.latest.by_regulator]

    @property
    def direction(self) -> Direction:
        return series.direction(self.samples)

    @cached_property
    def drift(self) -> Drift | None:
        return series.drift(self.samples)

    def get_absolute_url(self) -> str:
        return f"{reverse('trend', args=[self.place.system_id, self.item.key])}?{urlencode({'point': self.point})}"


def tracks_of(places: Iterable[Place]) -> list[Track]:
    """Of one system's places. An item that several tables measure, as tables 3 and 11 do, makes one track."""
    found = defaultdict(list)
    for place in places:
        for key, reading in place.readings.items():
            found[place.folded, key].append(Sample(place.tested_on, place.party == Party.REGULATOR, reading, place))
    return [
        Track(series.series(found[key]), frozenset(one.source.table for one in found[key])) for key in sorted(found)
    ]


def system_tracks(user: User, system: System, start: date | None = None, end: date | None = None) -> list[Track]:
    """Of the tests between two days, both included. `Track.latest.reading` has the margin and the verdict."""
    return tracks_of(visible_places(user).filter(system=system, tested_on__range=(start or date.min, end or date.max)))
