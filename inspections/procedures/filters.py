"""Narrowing a list of cases, on its page and in the API."""

from typing import Any

import django_filters
from django.db.models import QuerySet
from django.utils.translation import gettext_lazy as _

from inspections.accounts.models import REGULATOR_STAFF, Party, User
from inspections.cases.access import systems_of_cases, visible_cases
from inspections.cases.matching import matching_cases, systems_named
from inspections.cases.models import Case
from inspections.cases.states import CLOSED, OPEN, State
from inspections.common.forms import DaysInOrder
from inspections.common.lists import DayFilter, OneOfFilter, RecordFilter, WordsFilter
from inspections.common.substrings import words_of
from inspections.procedures.machine import all_procedures
from inspections.systems.lists import county_filter, visible_operators
from inspections.systems.selectors import visible_systems


def _officers(user: User) -> QuerySet[User]:
    """The other parties know only those who have handled a case of theirs."""
    if user.party == Party.REGULATOR:
        return User.objects.filter(role__in=REGULATOR_STAFF)
    # All that was submitted for a system that they see is theirs, so an index answers for those without the rows.
    systems = visible_systems(user).values("pk")
    theirs = Case.objects.filter(system__in=systems, submitted_at__isnull=False)
    former = visible_cases(user).filter(system__in=systems_of_cases(user).exclude(pk__in=systems))
    return User.objects.filter(pk__in=theirs.order_by().values("officer").union(former.order_by().values("officer")))


class CaseFilter(django_filters.FilterSet):
    q = WordsFilter(label=_("Case number, system or kind"), method="with_words")
    kind = OneOfFilter(
        label=_("Procedure"), choices=lambda: [(code, kind.title) for code, kind in all_procedures().items()]
    )
    state = OneOfFilter(label=_("State"), choices=State.choices)
    status = OneOfFilter(
        label=_("Open or closed"), choices=[("open", _("Open cases")), ("closed", _("Closed cases"))], method="that_are"
    )
    system = RecordFilter(label=_("System"), among=systems_of_cases)
    operator = RecordFilter("system__operator", label=_("Operator"), among=visible_operators)
    officer = RecordFilter(label=_("Case officer"), among=_officers)
    county = county_filter("system__served__county")
    since = DayFilter("submitted_at", "gte", label=_("Handed in from"))
    until = DayFilter("submitted_at", "lte", label=_("Handed in until"))

    class Meta:
        form = DaysInOrder

    def with_words(self, cases: QuerySet[Case], _name: str, text: str) -> Any:
        return matching_cases(cases, systems_named(self.request.user, words_of(text)))

    def that_are(self, cases: QuerySet[Case], _name: str, status: str) -> Any:
        return cases.filter(state__in=OPEN if status == "open" else CLOSED)


class SystemCaseFilter(CaseFilter):
    system = operator = county = None  # type: ignore[assignment]
