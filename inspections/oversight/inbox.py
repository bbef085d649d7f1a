"""What waits for a person."""

from collections.abc import Iterator
from dataclasses import dataclass

from django.db.models import F, Q, QuerySet
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from forms_tables.text import Text, join
from inspections.accounts.models import PARTY_OF, Party, Role, User
from inspections.cases.access import HAS_OFFICER, visible_cases
from inspections.cases.models import Case
from inspections.cases.states import OPEN, State
from inspections.common.periods import Calendar
from inspections.common.wording import in_both
from inspections.documents.models import DECISIONS, Document, Letter
from inspections.documents.selectors import awaiting_signature, visible_letters
from inspections.procedures.clocks import Deadline, case_deadlines, standing_duties
from inspections.procedures.machine import Procedure, all_procedures, procedure_of
from inspections.procedures.progress import receipts_owed
from inspections.rulebook.selectors import book_on
from inspections.systems.models import System
from inspections.systems.selectors import visible_systems
from inspections.visits.models import Attendance, Visit


@dataclass(frozen=True)
class Waiting:
    label: object
    case: Case
    url: str


def _states_moved_by(role: str) -> Q:
    """Engineers prepare what their chief submits, and officers draft what a supervisor decides."""
    found = Q(pk__in=[])
    for code, kind in all_procedures().items():
        states = [state for state in kind.states() if kind.mover(state) == PARTY_OF[role]]
        if role == Role.SUPERVISOR:
            states = [
                state
                for state in states
                if any(step.decides and step.style == "main" for step in kind.steps_from(state))
            ]
        found |= Q(kind=code, state__in=states)
    return found


def _looked_after_by(officer: User, cases: QuerySet[Case]) -> QuerySet[Case]:
    """Their own, those that they inspect, and those that are nobody's."""
    inspecting = Visit.objects.filter(inspector=officer, round=F("case__round")).values("case")
    return cases.filter(~HAS_OFFICER | Q(officer=officer) | Q(pk__in=inspecting))


def _task(user: User, case: Procedure) -> object:
    if case.state == State.DESK_REVIEW:  # its steps are named for their outcomes, and would read as a verdict
        return _("Review the papers")
    labels = [
        in_both(step.label) if user.role in step.roles else in_both(_("Prepare for: %(step)s"), step=step.label)
        for step in case.steps_from(case.state)
        if step.style == "main"
    ]
    return join(labels, Text("／", " / "))


def _moves(user: User, cases: QuerySet[Case]) -> Iterator[Waiting]:
    mine = cases.filter(_states_moved_by(user.role))
    if user.role == Role.OFFICER:
        mine = _looked_after_by(user, mine)
    if user.party == Party.REGULATOR:
        # While a booklet or a decision goes round for signing, it waits for the signer.
        going_round = Document.objects.filter(status__in=[Document.Status.PREPARING, Document.Status.SIGNING])
        mine = mine.exclude(pk__in=going_round.filter(party=Party.REGULATOR).values("case"))
        mine = mine.exclude(pk__in=Letter.objects.drafts().filter(purpose__in=DECISIONS).values("case"))
    for case in map(procedure_of, mine):
        yield Waiting(_task(user, case), case, case.get_absolute_url())


def waiting_for(user: User) -> list[Waiting]:
    """The most particular thing for each case, oldest first."""
    cases = visible_cases(user).filter(state__in=OPEN).exclude(recusals__user=user)
    found = [
        Waiting(_("Sign: %(document)s") % {"document": document}, document.case, document.get_absolute_url())
        for document in awaiting_signature(user)
    ]
    if user.role == Role.SUPERVISOR:
        drafts = visible_letters(user).filter(document=None, case__in=cases).select_related("case__system")
        found += [
            Waiting(_("Sign: %(document)s") % {"document": letter}, letter.case, letter.get_absolute_url())
            for letter in drafts
        ]
        unassigned = cases.filter(_states_moved_by(Role.OFFICER), submitted_at__isnull=False).exclude(HAS_OFFICER)
        found += [Waiting(_("Assign the case"), case, reverse("assign", args=[case.pk])) for case in unassigned]
    if user.role == Role.OFFICER:
        found += _days_asked_for(_looked_after_by(user, cases))
    if user.role == Role.COUNTY:
        found += _county_duties(user, cases)
    if user.party == Party.OPERATOR:
        for case in map(procedure_of, cases.filter(state__in=[State.DESK_REVIEW, State.TO_SCHEDULE])):
            found += [
                Waiting(
                    _("Attach: %(paper)s") % {"paper": paper.label},
                    case,
                    reverse("upload_paper", args=[case.pk, paper.key]),
                )
                for paper in receipts_owed(case)
            ]
    particular = {waiting.case.pk for waiting in found}
    found += [waiting for waiting in _moves(user, cases) if waiting.case.pk not in particular]
    return sorted(found, key=lambda waiting: waiting.case.moved_at)


def _attendances(cases: QuerySet[Case]) -> QuerySet[Attendance]:
    current = Attendance.objects.filter(visit__case__in=cases, visit__round=F("visit__case__round"))
    return current.select_related("visit__case__system")


def _days_asked_for(cases: QuerySet[Case]) -> Iterator[Waiting]:
    for attendance in _attendances(cases.filter(state=State.SCHEDULED)).filter(reply=Attendance.Reply.OTHER_DAY):
        case = attendance.visit.case
        label = _("%(county)s asks for another day") % {"county": attendance.county_name}
        yield Waiting(label, case, f"{case.get_absolute_url()}#visit")


def _county_duties(user: User, cases: QuerySet[Case]) -> Iterator[Waiting]:
    for attendance in _attendances(cases).filter(county=user.county):
        case = attendance.visit.case
        if case.state == State.SCHEDULED and attendance.reply == Attendance.Reply.AWAITED:
            label = _("Reply to the invitation for %(when)s") % {"when": attendance.visit.when}
            yield Waiting(label, case, reverse("answer_invitation", args=[attendance.pk]))
        elif case.state == State.ON_SITE and case.construction_check and attendance.construction_sound is None:
            yield Waiting(
                _("Record the construction check"), case, reverse("record_construction", args=[attendance.pk])
            )


def deadlines_of(cases: QuerySet[Case], systems: QuerySet[System]) -> list[Deadline]:
    calendar, book = Calendar(), book_on()
    found = [
        deadline
        for case in cases.filter(state__in=OPEN, submitted_at__isnull=False)
        for deadline in case_deadlines(procedure_of(case), calendar)
    ]
    found += [
        duty
        for system in systems.prefetch_related("cases", "permits")
        for duty in standing_duties(system, calendar, book)
    ]
    return sorted(found, key=lambda deadline: deadline.due.day)


def deadlines_for(user: User) -> list[Deadline]:
    """An operator sees all of its own. The regulator sees the near ones; an officer, none on a colleague's case."""
    cases, systems = visible_cases(user), visible_systems(user)
    if user.party == Party.OPERATOR:
        return [deadline for deadline in deadlines_of(cases, systems) if deadline.party == Party.OPERATOR]
    if user.role == Role.OFFICER:
        cases, systems = cases.filter(~HAS_OFFICER | Q(officer=user)).exclude(recusals__user=user), systems.none()
    return (
        [deadline for deadline in deadlines_of(cases, systems) if deadline.near]
        if user.party == Party.REGULATOR
        else []
    )
