"""The legal clocks of a case, and a system's standing duties."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, timedelta

from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from forms_tables.rules import administrative
from forms_tables.rules.rulebook import Rulebook
from inspections.accounts.models import Party
from inspections.cases.models import Case
from inspections.cases.states import State
from inspections.common.periods import Calendar, Due, last_day_after, shift_months
from inspections.common.wording import in_both
from inspections.procedures.machine import Procedure
from inspections.procedures.starting import renewal_kind
from inspections.rulebook.selectors import book_on
from inspections.systems.models import System

CASE_NOTICE = timedelta(days=7)
DUTY_NOTICE = timedelta(days=30)


@dataclass(frozen=True)
class Deadline:
    key: str
    label: object
    due: Due
    party: str  # who must act by then
    system: System
    case: Case | None = None
    url: str = ""

    @property
    def near(self) -> bool:
        return timezone.localdate() >= self.due.day - (CASE_NOTICE if self.case else DUTY_NOTICE)


def decision_due(case: Procedure, calendar: Calendar | None = None) -> Due | None:
    """None while the case is with the operator, which stops the clock."""
    if not case.has_clock or case.submitted_at is None or case.stopped_on or case.closed:
        return None
    months = case.book().whole(administrative.DECISION) * (2 if case.extended else 1)
    last_day = last_day_after(timezone.localdate(case.submitted_at), months) + timedelta(days=case.days_stopped)
    return (calendar or Calendar()).due(last_day)


def licence_due(case: Procedure, calendar: Calendar | None = None) -> Due:
    assert case.passed_on is not None
    return (calendar or Calendar()).due(last_day_after(case.passed_on, case.book().whole(administrative.LICENCE)))


def case_deadlines(case: Procedure, calendar: Calendar | None = None) -> Iterator[Deadline]:
    calendar = calendar or Calendar()

    def deadline(key: str, label: object, due: Due, party: str) -> Deadline:
        return Deadline(f"{key}:{case.pk}", label, due, party, case.system, case, case.get_absolute_url())

    if due := decision_due(case, calendar):
        yield deadline("decision", _("The regulator's decision"), due, Party.REGULATOR)
    if case.due_on and case.state in (State.RETURNED, State.REMEDY):
        label = _("Correction") if case.state == State.RETURNED else _("Remedy and new application")
        yield deadline(case.state, label, calendar.due(case.due_on), Party.OPERATOR)
    if case.passed_on and any(step.name == "apply_for_licence" for step in case.steps_from(case.state)):
        yield deadline("licence", _("Applying for the licence"), licence_due(case, calendar), Party.OPERATOR)


def standing_duties(
    system: System, calendar: Calendar | None = None, book: Rulebook | None = None
) -> Iterator[Deadline]:
    """A duty is met when its report is submitted, unless that is later withdrawn or rejected."""
    calendar, book, today = calendar or Calendar(), book or book_on(), timezone.localdate()
    submitted = [
        case for case in system.cases.all() if case.submitted_at and case.state not in (State.WITHDRAWN, State.REJECTED)
    ]
    permits = [permit for permit in system.permits.all() if not permit.revoked_on]

    def duty(key: str, label: object, due: Due, kind: str, query: str = "") -> Deadline:
        return Deadline(
            f"{key}:{system.pk}",
            label,
            due,
            Party.OPERATOR,
            system,
            url=reverse("start_case", args=[system.pk, kind]) + query,
        )

    def last_done(*kinds: str) -> date:
        # A system that came to us already licensed is counted from the day that it was entered.
        days = [timezone.localdate(case.submitted_at) for case in submitted if case.kind in kinds]
        return max(days, default=max(filter(None, [system.licensed_on, timezone.localdate(system.created_at)])))

    if system.licensed:
        inspected = last_day_after(last_done("self_inspection"), book.whole(administrative.SELF_INSPECTION))
        yield duty("self_inspection", _("Self-inspection"), calendar.due(inspected), "self_inspection")
        surveyed = last_done("leakage_report", "self_inspection")
        last_days = [last_day_after(surveyed, book.whole(administrative.SURVEY))]
        restricted = [permit for permit in permits if permit.channel in (15, 16)]
        if any(permit.holds_on(today) for permit in restricted):
            since = max(surveyed, min(permit.starts_on for permit in restricted))
            last_days.append(last_day_after(since, book.whole(administrative.SURVEY_15_16)))
        yield duty("survey", _("Leakage survey"), calendar.due(min(last_days)), "leakage_report")
    elif system.permit_ends_on and not any(case.kind == "new_system" for case in submitted):
        yield duty("build", _("Finishing the system"), calendar.due(system.permit_ends_on), "new_system")
    for permit in permits:
        kind = renewal_kind(permit)
        renewed = any(other.channel == permit.channel and other.starts_on > permit.starts_on for other in permits)
        pending = any(
            case.kind == kind and not case.closed and permit.channel in case.answers.get("channels", [20])
            for case in submitted
        )
        if kind and permit.ends_on and permit.holds_on(today) and not (renewed or pending):
            # Counted back from the expiry, so a rest day does not move it later.
            due = Due(shift_months(permit.ends_on, -book.whole(administrative.RENEWAL)))
            label = in_both(_("Renewing the permit for channel %(channel)s"), channel=permit.channel)
            yield duty(f"renewal-{permit.pk}", label, due, kind, f"?renews={permit.pk}")
