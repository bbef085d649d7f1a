"""Which systems some words mean. A country has about a hundred, so they are read as they stand."""

from collections.abc import Iterator, Sequence
from functools import lru_cache

from django.db.models import QuerySet
from django.utils.translation import gettext_lazy as _

from forms_tables import places
from inspections.systems.models import System

_FIELDS = {
    "name": _("System"),
    "operator__name": _("Operator"),
    "headend_address": _("Headend address"),
    "service_area": _("Service area"),
    "permit_number": _("Permit or licence number"),
    "chief_engineer": _("Chief engineer"),
}
_TOWNSHIP, _TEST_POINT = _("Township"), _("Test point")
_fold = lru_cache(maxsize=20_000)(places.fold)

Line = tuple[object, str]


@lru_cache
def _townships() -> dict[str, tuple[str, str]]:
    counties = places.counties()
    return {
        code: (f"{counties[one.county].zh}{one.name.zh}", f"{one.name.en}, {counties[one.county].en}")
        for code, one in places.townships().items()
    }


def _lines(texts: Sequence[str], townships: list[str], points: list[dict[str, str]]) -> Iterator[Line]:
    yield from zip(_FIELDS.values(), texts, strict=True)
    yield from ((_TOWNSHIP, name) for code in townships for name in _townships()[code])
    yield from ((_TEST_POINT, point["location"]) for point in points)


def matching_systems(systems: QuerySet[System], words: Sequence[str]) -> dict[int, list[Line]]:
    """By id, those that have every word, each with the labelled texts in which the words first occur."""
    found = {}
    for pk, townships, points, *texts in systems.values_list("pk", "townships", "test_points", *_FIELDS):
        lines = list(_lines(texts, townships, points))
        firsts = [next((line for line in lines if word in _fold(line[1])), None) for word in words]
        if all(firsts):
            found[pk] = list(dict.fromkeys(filter(None, firsts)))
    return found
