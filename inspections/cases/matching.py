"""Which cases some words mean."""

import re
from collections.abc import Mapping, Sequence

from django.db.models import F, Q, QuerySet

from forms_tables.places import fold
from inspections.accounts.models import User
from inspections.cases.access import systems_of_cases
from inspections.cases.models import Case
from inspections.common.substrings import HoldsByIndex, holding

_DASHES = str.maketrans(dict.fromkeys("‐‑‒–—―−─", "-"))


def as_number(word: str) -> str:
    """A folded word as a case's number or a part of one, if it can be."""
    word = word.translate(_DASHES)
    return word if re.fullmatch("[0-9]*-?[0-9]*", word) else ""


def systems_named(user: User, words: Sequence[str]) -> dict[str, list[int]]:
    """By word, the systems that have it in their name or their operator's."""
    return holding(systems_of_cases(user), words, "name", "operator__name")


def matching_cases(cases: QuerySet[Case], named: Mapping[str, list[int]]) -> QuerySet[Case]:
    """Each word of `systems_named` is in the number, the procedure's title, or the system's or operator's name."""
    titles = {code: f"{fold(kind.title.zh)}\n{fold(kind.title.en)}" for code, kind in Case.kinds.items()}
    for word, systems in named.items():
        wanted = Q(system__in=systems) | Q(kind__in=[code for code, title in titles.items() if word in title])
        if number := as_number(word):
            wanted |= Q(HoldsByIndex(F("number"), number))
        cases = cases.filter(wanted)
    return cases
