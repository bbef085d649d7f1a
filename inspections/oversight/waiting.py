"""What waits for a person, among the open cases that they see."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache

from django.db.models import F, prefetch_related_objects
from django.utils.translation import gettext_lazy as _

from forms_tables.text import Text, join
from inspections.accounts.models import PARTY_OF, Party, Role, User
from inspections.cases.models import Case
from inspections.cases.states import OPEN, State
from inspections.common.wording import in_both
from inspections.documents.models import Letter
from inspections.documents.selectors import awaiting_signature
from inspections.procedures.duties.duty import Link
from inspections.procedures.machine import Procedure, all_procedures
from inspections.procedures.progress import receipts_owed
from inspections.visits.models import Attendance

Cases = Mapping[int, Procedure]  # by id, as `inbox` loads them


@dataclass(frozen=True)
class Waiting:
    label: object
    case: Case
    link: Link

    @property
    def url(self) -> str:
        return str(self.link)


@cache
def _move(role: str, code: str, state: str) -> object:
    """The role's task, if any. Engineers prepare what their chief submits, and officers draft what is decided."""
    kind = all_procedures()[code]
    steps = [step for step in kind.steps_from(state) if step.style == "main"]
    if kind.mover(state) != PARTY_OF[role] or (role == Role.SUPERVISOR and not any(step.decides for step in steps)):
        return None
    if state == State.DESK_REVIEW:  # its steps are named for their outcomes, and would read as a verdict
        return in_both(_("Review the papers"))
    labels = [
        in_both(step.label) if role in step.roles else in_both(_("Prepare for: %(step)s"), step=step.label)
        for step in steps
    ]
    if state == State.ON_SITE:  # its one step comes only after the work
        labels.insert(0, in_both(_("Measure on site")))
    return join(labels, Text("／", " / "))


def is_theirs(officer: User, case: Procedure) -> bool:
    """Their own, or nobody's."""
    return case.officer_id == officer.pk or not vars(case)["has_officer"]


def waiting_among(user: User, cases: Cases) -> list[Waiting]:
    """The most particular things for each case, oldest first."""
    found = [
        Waiting(_("Sign: %(document)s") % {"document": one}, cases[one.case_id], Link("document", (one.pk,)))
        for one in awaiting_signature(user)
        if one.case_id in cases
    ]
    if user.role == Role.SUPERVISOR:
        found += _supervisors(cases)
    if user.role == Role.OFFICER:
        cases = {pk: case for pk, case in cases.items() if is_theirs(user, case) or _inspects(user, case)}
        found += _days_asked_for(cases)
    if user.role == Role.COUNTY:
        found += _county_duties(user, cases)
    if user.party == Party.OPERATOR:
        found += _receipts(cases)
    particular = {waiting.case.pk for waiting in found}
    found += [
        Waiting(task, case, Link("case", (pk,)))
        for pk, case in cases.items()
        if pk not in particular
        and (task := _move(user.role, case.kind, case.state))
        and not vars(case).get("going_round")
    ]
    return sorted(found, key=lambda waiting: (waiting.case.moved_at, waiting.case.pk))


def _inspects(officer: User, case: Procedure) -> bool:
    return bool(vars(case)["inspector_id"] == officer.pk)


def _supervisors(cases: Cases) -> Iterator[Waiting]:
    for letter in Letter.objects.drafts().filter(case__state__in=OPEN).only("case", "purpose", "document"):
        if case := cases.get(letter.case_id):
            yield Waiting(_("Sign: %(document)s") % {"document": letter}, case, Link("letter", (letter.pk,)))
    label = _("Assign the case")
    for pk, case in cases.items():
        if case.submitted_at and not vars(case)["has_officer"] and _move(Role.OFFICER, case.kind, case.state):
            yield Waiting(label, case, Link("assign", (pk,)))


def _receipts(cases: Cases) -> Iterator[Waiting]:
    owing = [case for case in cases.values() if case.state in (State.DESK_REVIEW, State.TO_SCHEDULE)]
    prefetch_related_objects(owing, "attachments", "visits")  # a fee may depend on whether there was one
    for case in owing:
        for paper in receipts_owed(case):
            label = _("Attach: %(paper)s") % {"paper": paper.label}
            yield Waiting(label, case, Link("upload_paper", (case.pk, paper.key)))


def _attendances(cases: Cases, **conditions: object) -> Iterator[tuple[Attendance, Procedure]]:
    current = Attendance.objects.filter(
        visit__case__state__in=(State.SCHEDULED, State.ON_SITE), visit__round=F("visit__case__round"), **conditions
    )
    for attendance in current.select_related("visit"):
        if case := cases.get(attendance.visit.case_id):
            yield attendance, case


def _days_asked_for(cases: Cases) -> Iterator[Waiting]:
    for attendance, case in _attendances(cases, reply=Attendance.Reply.OTHER_DAY):
        if case.state == State.SCHEDULED:
            label = _("%(county)s asks for another day") % {"county": attendance.county_name}
            yield Waiting(label, case, Link("case", (case.pk,), "#visit"))


def _county_duties(user: User, cases: Cases) -> Iterator[Waiting]:
    for attendance, case in _attendances(cases, county=user.county):
        if case.state == State.SCHEDULED and attendance.reply == Attendance.Reply.AWAITED:
            label = _("Reply to the invitation for %(when)s") % {"when": attendance.visit.when}
            yield Waiting(label, case, Link("answer_invitation", (attendance.pk,)))
        elif case.state == State.ON_SITE and case.construction_check and attendance.construction_sound is None:
            yield Waiting(_("Record the construction check"), case, Link("record_construction", (attendance.pk,)))
