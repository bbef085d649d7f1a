from django.db.models import QuerySet

from inspections.accounts.models import Party, User
from inspections.cases.access import visible_cases
from inspections.cases.models import Case
from inspections.cases.states import CLOSED
from inspections.common.related import loaded
from inspections.visits.models import Attendance, Visit


def current_visit(case: Case) -> Visit | None:
    return next((visit for visit in loaded(case.visits, "inspector") if visit.round == case.round), None)


def attendances(case: Case) -> list[Attendance]:
    visit = current_visit(case)
    return loaded(visit.attendances, "official") if visit else []


def visible_visits(user: User) -> QuerySet[Visit]:
    """Those held or still to be held: a case that ended first leaves none in the calendar."""
    visits = Visit.objects.filter(case__in=visible_cases(user)).exclude(case__state__in=CLOSED, started_at=None)
    if user.party == Party.COUNTY:
        visits = visits.filter(attendances__county=user.county)
    return visits.select_related("case__system", "inspector")
