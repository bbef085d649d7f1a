"""How many cases there are, and how long they took, by kind and by officer."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal
from statistics import median
from typing import Any

from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from inspections.accounts.models import REGULATOR_STAFF, Role, User
from inspections.cases.access import visible_cases
from inspections.cases.states import CLOSED, State
from inspections.common.periods import Calendar
from inspections.oversight.deadlines import open_cases
from inspections.oversight.reports.period import Period
from inspections.procedures.clocks import decision_due
from inspections.procedures.machine import all_procedures
from inspections.rulebook.shelf import Shelf

READERS = (*REGULATOR_STAFF, Role.COUNTY)


def _median(days: list[int]) -> Decimal | None:
    return Decimal(median(days)) if days else None


@dataclass
class Load:
    key: str | int | None = None  # a kind's code or an officer's id
    label: object = ""
    open: int = 0  # today, whatever the period
    stopped: int = 0  # of those, with the operator
    overdue: int = 0  # of those, past the regulator's own deadline
    withdrawn: int = 0
    own_days: list[int] = field(default_factory=list)  # of each case decided: its calendar days less those stopped
    calendar_days: list[int] = field(default_factory=list)

    @property
    def decided(self) -> int:
        return len(self.own_days)

    @property
    def median_days(self) -> Decimal | None:
        return _median(self.own_days)

    @property
    def longest_days(self) -> int | None:
        return max(self.own_days, default=None)

    @property
    def median_calendar_days(self) -> Decimal | None:
        return _median(self.calendar_days)

    @property
    def longest_calendar_days(self) -> int | None:
        return max(self.calendar_days, default=None)


@dataclass(frozen=True)
class Caseload:
    period: Period
    total: Load
    kinds: list[Load]
    officers: list[Load]


def caseload_of(user: User, period: Period) -> Caseload:
    """A case is decided on the day that it is approved, filed or rejected. Drafts are not counted."""
    user.require(*READERS)
    cases = visible_cases(user).select_related(None).filter(submitted_at__isnull=False)
    total, kinds, officers = Load(label=_("All")), defaultdict[str, Load](Load), defaultdict[int | None, Load](Load)
    calendar, zone = Calendar(), timezone.get_default_timezone()
    for case in open_cases(cases.defer("facts", "answers"), Shelf()):
        due = decision_due(case, calendar)
        for load in (total, kinds[case.kind], officers[case.officer_id]):
            load.open += 1
            load.stopped += bool(case.stopped_on)
            load.overdue += bool(due and due.passed)
    closed = cases.filter(state__in=CLOSED, moved_at__range=period.moments).order_by()
    for kind, officer, state, submitted_at, moved_at, stopped in closed.values_list(
        "kind", "officer", "state", "submitted_at", "moved_at", "days_stopped"
    ):
        assert submitted_at
        days = (moved_at.astimezone(zone).date() - submitted_at.astimezone(zone).date()).days
        for load in (total, kinds[kind], officers[officer]):
            if state == State.WITHDRAWN:
                load.withdrawn += 1
            else:
                load.calendar_days.append(days)
                load.own_days.append(days - stopped)
    titles = {code: kind.title for code, kind in all_procedures().items()}
    names = dict(User.objects.filter(pk__in=[pk for pk in officers if pk]).values_list("pk", "name"))
    return Caseload(period, total, _named(kinds, titles), _named(officers, {**names, None: _("No officer")}))


def _named(loads: Mapping[Any, Load], labels: Mapping[Any, object]) -> list[Load]:
    """In the order of the labels."""
    return [replace(loads[key], key=key, label=label) for key, label in labels.items() if key in loads]
