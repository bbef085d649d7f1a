"""What some words find, of each kind, among what one person may see."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from django.db.models import F, OuterRef, Q, QuerySet, Subquery
from django.db.models.lookups import IsNull
from django.utils.translation import gettext_lazy as _

from inspections.accounts.models import PARTY_OF, Party, User
from inspections.cases.access import systems_of_cases
from inspections.cases.matching import matching_cases, systems_named
from inspections.common.substrings import Holds, HoldsByIndex, with_all, words_of
from inspections.documents.models import Letter
from inspections.documents.selectors import visible_letters
from inspections.procedures.lists import listed_cases
from inspections.search import hits
from inspections.search.hits import Hit
from inspections.systems.lists import visible_operators
from inspections.systems.matching import Line, matching_systems
from inspections.systems.selectors import visible_systems
from inspections.trends.models import Place
from inspections.trends.selectors import visible_places

KINDS = {
    "systems": _("Systems"),
    "operators": _("Operators"),
    "cases": _("Cases"),
    "letters": _("Letters"),
    "places": _("Places measured"),
}
SHOWN, MOST_COUNTED = 5, 20
RECENT = 2000  # rows


@dataclass(frozen=True)
class Group:
    """The first few hits of one kind."""

    kind: str
    hits: list[Hit]
    count: int
    exact: bool  # otherwise there are more than `count`

    @property
    def title(self) -> object:
        return KINDS[self.kind]

    @property
    def has_more(self) -> bool:
        return self.count > len(self.hits)


def _among(visible: QuerySet[Any]) -> Any:
    """Asked of each row that has the words, where a join might begin by listing all that the user sees."""
    return IsNull(Subquery(visible.filter(pk=OuterRef("pk")).order_by().values("pk")[:1]), False)


class Search:
    def __init__(self, user: User, text: str) -> None:
        user.require(*PARTY_OF)
        self.user, self.words = user, words_of(text)

    def rows(self, kind: str) -> Any:
        """All that are found: systems and operators by name, the rest newest first. `hits` describes them."""
        return getattr(self, f"_{kind}")() if self.words else []

    def hits(self, kind: str, rows: Sequence[Any]) -> list[Hit]:
        describe: dict[str, Callable[[Any], Hit]] = {
            "systems": lambda system: hits.of_system(system, self._found_in[system.pk]),
            "operators": hits.of_operator,
            "cases": hits.of_case,
            "letters": hits.of_letter,
            "places": hits.of_place,
        }
        return [describe[kind](row) for row in rows]

    def groups(self) -> list[Group]:
        """Of the kinds of which anything is found."""
        found = []
        for kind in KINDS if self.words else ():
            rows = self._first(kind, MOST_COUNTED + 1)
            shown = _latest_of_each(rows) if kind == "places" else rows
            if rows:
                count = min(len(rows), MOST_COUNTED)
                found.append(Group(kind, self.hits(kind, shown[:SHOWN]), count, exact=count == len(rows)))
        return found

    def _first(self, kind: str, most: int) -> list[Any]:
        """A common word is soon met among the newest rows, and the index soon finds a rare one."""
        if kind in ("letters", "places"):
            rows = list(getattr(self, f"_{kind}")(recent=True)[:most])
            if len(rows) == most:
                return rows
        return list(self.rows(kind)[:most])

    @cached_property
    def _found_in(self) -> dict[int, list[Line]]:
        return matching_systems(visible_systems(self.user), self.words)

    @cached_property
    def _named(self) -> dict[str, list[int]]:
        return systems_named(self.user, self.words)

    @cached_property
    def _letter_is_seen(self) -> Any:
        return _among(visible_letters(self.user))

    @cached_property
    def _place_is_seen(self) -> Any:
        return _among(visible_places(self.user))

    def _systems(self) -> QuerySet[Any]:
        return visible_systems(self.user).filter(pk__in=list(self._found_in)).only("name", "operator__name")

    def _operators(self) -> QuerySet[Any]:
        return with_all(visible_operators(self.user), self.words, "name", "tax_id", "address")

    def _cases(self) -> QuerySet[Any]:
        return matching_cases(listed_cases(self.user), self._named)

    def _letters(self, *, recent: bool = False) -> QuerySet[Any]:
        letters = self._holding(Letter.objects.all(), "case__system", recent).filter(self._letter_is_seen)
        own = ("number", "purpose", "subject", "issued_on")
        return letters.select_related("document", "case__system").only(*own, "document__status", "case__system__name")

    def _places(self, *, recent: bool = False) -> QuerySet[Any]:
        places = self._holding(Place.objects.all(), "system", recent).filter(self._place_is_seen)
        own = ("location", "folded", "table", "sheet_id", "tested_on", "verdict")
        return places.select_related("system").only(*own, "system__name")

    def _holding(self, rows: QuerySet[Any], system: str, recent: bool) -> QuerySet[Any]:
        """Each word is in the row's text or names its system, and one at least is in the text."""
        if self.user.party != Party.REGULATOR:
            rows = rows.filter(**{f"{system}__in": systems_of_cases(self.user)})
        if recent:
            newest = rows.model.objects.order_by("-pk").values("pk")[:1]
            rows = rows.filter(pk__gt=Subquery(newest) - RECENT)
        holds = {word: Q((Holds if recent else HoldsByIndex)(F("folded"), word)) for word in self.words}
        if all(self._named.values()):
            rows = rows.filter(Q(*holds.values(), _connector=Q.OR))
        for word, systems in self._named.items():
            if len(holds) > 1 or not systems:
                rows = rows.filter(holds[word] | Q(**{f"{system}__in": systems}))
        return rows.order_by("-pk")


def _latest_of_each(places: Sequence[Place]) -> list[Place]:
    """A test point has a sheet of each table, year after year."""
    latest: dict[tuple[int, str], Place] = {}
    for place in places:
        latest.setdefault((place.system_id, place.folded), place)
    return list(latest.values())
