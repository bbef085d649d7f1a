"""The clocks of open cases and the dates of standing duties, together."""

from collections.abc import Iterable

from django.db.models import QuerySet

from inspections.accounts.models import Party
from inspections.cases.models import Case
from inspections.cases.states import OPEN
from inspections.common.periods import Calendar
from inspections.procedures.clocks import Deadline, case_deadlines
from inspections.procedures.duties.duty import Duty
from inspections.procedures.machine import Procedure, procedure_of
from inspections.rulebook.shelf import Shelf


def open_cases(cases: QuerySet[Case], shelf: Shelf) -> list[Procedure]:
    """By the index on state, so closed cases cost nothing. Their fees and periods cost no further query."""
    found = [procedure_of(case) for case in cases.filter(state__in=OPEN).order_by()]
    for case in found:
        case.shelf = shelf
    return found


def deadlines_of(cases: Iterable[Procedure], duties: Iterable[Duty], calendar: Calendar) -> list[Deadline]:
    """The earliest first."""
    found = [deadline for case in cases if case.submitted_at for deadline in case_deadlines(case, calendar)]
    found += [
        Deadline(f"{duty.key}:{duty.system.pk}", duty.label, duty.due, Party.OPERATOR, duty.system, link=duty.action)
        for duty in duties
        if duty.due
    ]
    return sorted(found, key=lambda deadline: (deadline.due.day, deadline.case.pk if deadline.case else 0))
