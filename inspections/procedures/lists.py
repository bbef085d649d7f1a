"""The list of cases, and that of one system's."""

from dataclasses import replace

from django.db.models import QuerySet
from django.utils.translation import gettext_lazy as _

from inspections.accounts.models import User
from inspections.cases.access import visible_cases
from inspections.cases.models import Case
from inspections.cases.states import State
from inspections.common.lists import Column, Listing
from inspections.procedures.filters import CaseFilter, SystemCaseFilter

_SYSTEM = Column(_("System"), "system.name", sort=True, key="system")

CASES = Listing(
    _("Cases"),
    [
        Column(_("Case number"), "number", only="export"),
        Column(_("Case"), "title", link=True, note="number", sort="pk", key="number"),
        _SYSTEM,
        Column(_("Operator"), "system.operator.name", only="export"),
        Column(_("State"), lambda case: State(case.state).label, tone="tone", sort="state"),
        Column(_("Case officer"), "officer.name", sort=True, key="officer", labelled=True),
        Column(_("Handed in on"), "submitted_at", sort=True, key="submitted"),
        Column(_("Last moved"), "moved_at", sort=True, key="moved"),
    ],
    filters=CaseFilter,
    in_view=3,
    order="-number",
    size=25,
    vast=True,
    empty=_("There are no cases to show."),
)
SYSTEM_CASES = replace(
    CASES,
    columns=[replace(one, only="export") if one is _SYSTEM else one for one in CASES.columns],
    filters=SystemCaseFilter,
    vast=False,
)


def listed_cases(user: User) -> QuerySet[Case]:
    """Without their answers and facts, which no list reads."""
    own = ("number", "kind", "state", "submitted_at", "moved_at")
    return visible_cases(user).only(*own, "system__name", "system__operator__name", "officer__name")
