"""The legal clocks of a case."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, datetime, timedelta

from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from forms_tables.rules import administrative
from inspections.accounts.models import Party
from inspections.cases.models import Case
from inspections.cases.states import State
from inspections.common.periods import Calendar, Due, last_day_after
from inspections.procedures.duties.duty import DUTY_NOTICE, Link
from inspections.procedures.machine import Procedure
from inspections.systems.models import System

CASE_NOTICE = timedelta(days=7)


def _day(moment: datetime | None = None) -> date:
    """Naming the zone spares a look-up that a list would make for every case."""
    return timezone.localdate(moment, timezone.get_default_timezone())


@dataclass(frozen=True)
class Deadline:
    key: str
    label: object
    due: Due
    party: str  # who must act by then
    system: System
    case: Case | None = None
    link: Link | None = None  # where the operator meets a standing duty

    @property
    def url(self) -> str:
        return str(self.link or (self.case or self.system).get_absolute_url())

    @property
    def near(self) -> bool:
        return _day() >= self.due.day - (CASE_NOTICE if self.case else DUTY_NOTICE)


def calendar_for(case: Case, given: Calendar | None = None) -> Calendar:
    """One whose rest days have been read already, if there is one."""
    return given or case.calendar or Calendar()


def decision_due(case: Procedure, calendar: Calendar | None = None) -> Due | None:
    """None while the case is with the operator, which stops the clock."""
    if not case.has_clock or case.submitted_at is None or case.stopped_on or case.closed:
        return None
    months = case.book().whole(administrative.DECISION) * (2 if case.extended else 1)
    last_day = last_day_after(_day(case.submitted_at), months) + timedelta(days=case.days_stopped)
    return calendar_for(case, calendar).due(last_day)


def licence_due(case: Procedure, calendar: Calendar | None = None) -> Due:
    assert case.passed_on is not None
    last_day = last_day_after(case.passed_on, case.book().whole(administrative.LICENCE))
    return calendar_for(case, calendar).due(last_day)


def case_deadlines(case: Procedure, calendar: Calendar | None = None) -> Iterator[Deadline]:
    calendar = calendar_for(case, calendar)

    def deadline(key: str, label: object, due: Due, party: str) -> Deadline:
        return Deadline(f"{key}:{case.pk}", label, due, party, case.system, case)

    if due := decision_due(case, calendar):
        yield deadline("decision", _("The regulator's decision"), due, Party.REGULATOR)
    if case.due_on and case.state in (State.RETURNED, State.REMEDY):
        label = _("Correction") if case.state == State.RETURNED else _("Remedy and new application")
        yield deadline(case.state, label, calendar.due(case.due_on), Party.OPERATOR)
    if case.passed_on and any(step.name == "apply_for_licence" for step in case.steps_from(case.state)):
        yield deadline("licence", _("Applying for the licence"), licence_due(case, calendar), Party.OPERATOR)
