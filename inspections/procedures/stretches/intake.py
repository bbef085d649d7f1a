"""Submitting, returning, withdrawing and rejecting; and how an application or a filing ends well."""

from collections.abc import Callable, Sequence
from typing import Any

from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from forms_tables.tables import planning
from inspections.accounts.models import REGULATOR_STAFF, Party, Role, User
from inspections.cases.states import BEING_PREPARED, OPEN, State
from inspections.documents.booklets import release
from inspections.documents.models import Purpose
from inspections.documents.selectors import replacement_blockers
from inspections.procedures import guards
from inspections.procedures.forms import NoteForm, ReasonsForm, ReturnForm
from inspections.procedures.machine import CaseForm, Data, Method, Procedure, step
from inspections.sheets.dossiers import dossier_of


def submit_step(roles: Sequence[str]) -> Callable[[Method], Method]:
    needs = [guards.answered, guards.papers_attached, guards.receipts_asked_for, guards.own_tables_signed]
    hint = _("The case can then no longer be changed, unless it is returned to you.")
    return step(BEING_PREPARED, State.SUBMITTED, roles, _("Submit"), hint=hint, needs=needs, form=NoteForm)


def withdraw_step(roles: Sequence[str], source: Sequence[str] = OPEN) -> Callable[[Method], Method]:
    return step(
        source,
        State.WITHDRAWN,
        roles,
        _("Withdraw"),
        hint=_("This ends the case for good."),
        form=NoteForm,
        style="grave",
    )


def return_step(roles: Sequence[str], letter: str = Purpose.RETURN) -> Callable[[Method], Method]:
    sources = (State.SUBMITTED, State.DESK_REVIEW, State.TO_SCHEDULE)
    label = _("Return for correction")
    hint = _("The operator can change the case again, and must submit it by the date that you set.")
    return step(sources, State.RETURNED, roles, label, hint=hint, form=ReturnForm, letter=letter, style="other")


def reject_step(source: str | Sequence[str], **options: Any) -> Callable[[Method], Method]:
    options = {"form": ReasonsForm, "letter": Purpose.REFUSAL, "style": "grave", **options}
    return step(source, State.REJECTED, Role.SUPERVISOR, _("Reject"), **options)


def hand_in(actor: User, case: Procedure) -> None:
    """From here on the other parties see the case, with the system as it is now."""
    case.facts = case.present_facts()
    for county in case.facts["counties"]:
        case.system.submitted_counties.get_or_create(county=county)
    case.submitted_at = case.submitted_at or timezone.now()
    case.due_on = None
    case.attachments.update(released=True)
    if dossier := dossier_of(case, Party.OPERATOR):
        release(actor, dossier)


def send_back(case: Procedure, data: Data) -> None:
    case.due_on = data["due_on"]
    if dossier := dossier_of(case, Party.OPERATOR):
        dossier.extra_tables = planning.in_order([*dossier.extra_tables, *data["tables"]])
        dossier.save()


class Rejectable(Procedure):
    @reject_step((State.RETURNED, State.REMEDY), needs=[guards.date_has_passed])
    @reject_step((State.DESK_REVIEW, State.PASSED))
    def reject(self, actor: User, data: Data) -> None:
        self.due_on = None


class Intake(Rejectable):
    @submit_step([Role.CHIEF_ENGINEER])
    def submit(self, actor: User, data: Data) -> None:
        hand_in(actor, self)

    @return_step(REGULATOR_STAFF)
    def return_(self, actor: User, data: Data) -> None:
        send_back(self, data)

    @withdraw_step([Role.CHIEF_ENGINEER])
    def withdraw(self, actor: User, data: Data) -> None:
        self.due_on = None


def approve_step(form: type[CaseForm] = CaseForm, source: str = State.PASSED) -> Callable[[Method], Method]:
    return step(source, State.APPROVED, Role.SUPERVISOR, _("Approve"), form=form, letter=Purpose.APPROVAL)


class Application(Intake):
    has_clock = True

    @approve_step()
    def approve(self, actor: User, data: Data) -> None:
        self.take_effect(actor, data)

    def letter_number(self) -> str:
        """Of the approval, which is signed before its step is taken."""
        return str(self.letters.get(purpose=Purpose.APPROVAL, document__isnull=False).number)


def acknowledge_step(roles: Sequence[str]) -> Callable[[Method], Method]:
    needs = [replacement_blockers, guards.own_tables_ruled_on]
    hint = _("The report goes on file, and the case is closed.")
    return step(State.SUBMITTED, State.FILED, roles, _("Acknowledge and file"), hint=hint, needs=needs, form=NoteForm)


class Filing(Intake):
    @acknowledge_step(REGULATOR_STAFF)
    def acknowledge(self, actor: User, data: Data) -> None:
        self.take_effect(actor, data)
