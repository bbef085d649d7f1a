"""The operator's self-test beside the regulator's readings at the same point."""

from collections import defaultdict
from dataclasses import dataclass

from django.http import Http404
from django.urls import reverse

from forms_tables.tables.registry import get_table
from forms_tables.tables.schema import Table
from forms_tables.text import Text
from forms_tables.trends.pairs import Located, Pair, located, side_by_side
from inspections.accounts.models import Party, User
from inspections.rulebook.selectors import book_of
from inspections.sheets.models import Sheet
from inspections.systems.models import System
from inspections.trends.models import Place
from inspections.trends.selectors import visible_places
from inspections.trends.tracks import point_name


@dataclass(frozen=True)
class Comparison:
    """A sheet of the regulator's, and each of the operator's that measured the same item at the same point."""

    official: Place
    candidates: list[Place]  # the nearest in time first

    @property
    def own(self) -> Place:
        return self.candidates[0]

    @property
    def table(self) -> Table:
        return get_table(self.official.table)

    @property
    def point(self) -> Text:
        return Text("相同地址的各點", "Points at the same address") if self.by_row else point_name(self.official)

    @property
    def by_row(self) -> bool:
        return "location" in self.table.columns_by_key

    def get_absolute_url(self) -> str:
        return reverse("comparison", args=[self.official.system_id, self.official.sheet_id])

    def pairs(self, own: Place) -> list[Pair]:
        sheets = Sheet.objects.select_related("evaluation__edition").in_bulk([own.sheet_id, self.official.sheet_id])
        return side_by_side(_located(sheets[own.sheet_id]), _located(sheets[self.official.sheet_id]))


def _located(sheet: Sheet) -> Located:
    assert sheet.evaluation is not None
    return located(sheet.content(sheet.evaluation.context), book_of(sheet.evaluation.edition))


def comparisons(user: User, system_id: int) -> list[Comparison]:
    """Newest first."""
    places = list(visible_places(user).filter(system=system_id).select_related("case").defer("case__facts"))
    whole = {place.sheet_id: place for place in places if place.row is None}
    # The figures of a whole survey are no point: two surveys may have covered different streets.
    points = [place for place in places if place.row or "location" not in get_table(place.table).columns_by_key]
    measured: dict[tuple[str, str], set[int]] = defaultdict(set)
    shared: dict[int, set[int]] = defaultdict(set)
    for place in points:
        for key in place.margins if place.party == Party.OPERATOR else ():
            measured[place.folded, key].add(place.sheet_id)
    for place in points:
        for key in place.margins if place.party == Party.REGULATOR else ():
            shared[place.sheet_id] |= measured[place.folded, key]
    found = [_comparison(whole[sheet], [whole[one] for one in own]) for sheet, own in shared.items() if own]
    return sorted(found, key=lambda one: one.official.tested_on, reverse=True)


def get_comparison(user: User, system: System, sheet: int, own: str = "") -> tuple[Comparison, Place]:
    """By the id of the regulator's sheet, with the operator's whose id is `own`, or else the nearest in time."""
    for found in comparisons(user, system.pk):
        for place in found.candidates if found.official.sheet_id == sheet else ():
            if own in ("", str(place.sheet_id)):
                return found, place
    raise Http404


def _comparison(official: Place, own: list[Place]) -> Comparison:
    def distance(place: Place) -> tuple[object, ...]:
        # Tables 3 and 12 share only the isolation, so the table that has most in common comes first.
        in_common = len(place.margins.keys() & official.margins.keys())
        unlike = place.table != official.table and in_common * 2 <= len(official.margins)
        return unlike, abs(place.tested_on - official.tested_on), -place.sheet_id

    return Comparison(official, sorted(own, key=distance))
