"""What some words find, of each kind, among what one person may see."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property, reduce
from operator import or_
from typing import Any

from django.db.models import F, OuterRef, Q, QuerySet, Subquery
from django.db.models.lookups import IsNull
from django.utils.translation import gettext_lazy as _

from forms_tables.places import fold
from inspections.accounts.models import PARTY_OF, Party, User
from inspections.cases.access import systems_of_cases
from inspections.cases.matching import matching_cases, systems_named
from inspections.common.substrings import Holds, HoldsByIndex, words_of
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
RARE = 300  # a word with more rows than this is met sooner by reading back from the newest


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
            rows = list(self.rows(kind)[: MOST_COUNTED + 1])
            shown = _latest_of_each(rows) if kind == "places" else rows
            if rows:
                count = min(len(rows), MOST_COUNTED)
                found.append(Group(kind, self.hits(kind, shown[:SHOWN]), count, exact=count == len(rows)))
        return found

    @cached_property
    def _found_in(self) -> dict[int, list[Line]]:
        return matching_systems(visible_systems(self.user), self.words)

    @cached_property
    def _named(self) -> dict[str, list[int]]:
        return systems_named(self.user, self.words)

    def _systems(self) -> QuerySet[Any]:
        return visible_systems(self.user).filter(pk__in=list(self._found_in)).only("name", "operator__name")

    def _operators(self) -> list[Any]:
        texts = {one: "\n".join(map(fold, (one.name, one.tax_id, one.address))) for one in visible_operators(self.user)}
        return [operator for operator, text in texts.items() if all(word in text for word in self.words)]

    def _cases(self) -> QuerySet[Any]:
        return matching_cases(listed_cases(self.user), self._named)

    def _letters(self) -> QuerySet[Any]:
        letters = self._seen(Letter.objects.all(), "case__system", visible_letters)
        own = ("number", "purpose", "subject", "issued_on")
        return letters.select_related("document", "case__system").only(*own, "document__status", "case__system__name")

    def _places(self) -> QuerySet[Any]:
        places = self._seen(Place.objects.all(), "system", visible_places)
        own = ("location", "folded", "table", "sheet_id", "tested_on", "verdict")
        return places.select_related("system").only(*own, "system__name")

    def _seen(self, rows: QuerySet[Any], system: str, visible: Callable[[User], QuerySet[Any]]) -> QuerySet[Any]:
        """The index is asked first, since the database cannot tell beforehand whether a word is rare."""
        ours = Q() if self.user.party == Party.REGULATOR else Q((f"{system}__in", systems_of_cases(self.user)))
        candidates = rows.filter(ours, self._wanted(HoldsByIndex, system)).order_by().values_list("pk", flat=True)
        ids = list(candidates[: RARE + 1])
        if not ids:
            return rows.none()
        found = Q(pk__in=ids) if len(ids) <= RARE else ours & self._wanted(Holds, system)
        return rows.filter(found, _among(visible(self.user))).order_by("-pk")

    def _wanted(self, lookup: type[Holds], system: str) -> Q:
        """Each word is in the row's text or names its system, and one at least is in the text."""
        holds = {word: Q(lookup(F("folded"), word)) for word in self.words}
        if len(holds) == 1:
            return Q(*holds.values())
        each = Q(*(holds[word] | Q((f"{system}__in", systems)) for word, systems in self._named.items()))
        return each & reduce(or_, holds.values()) if all(self._named.values()) else each


def _latest_of_each(places: Sequence[Place]) -> list[Place]:
    """A test point has a sheet of each table, year after year."""
    latest: dict[tuple[int, str], Place] = {}
    for place in places:
        latest.setdefault((place.system_id, place.folded), place)
    return list(latest.values())
