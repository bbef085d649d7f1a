"""A site visit, and another round after a failed one."""

from collections.abc import Callable, Sequence
from datetime import datetime
from typing import Any, ClassVar

from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from inspections.accounts.models import REGULATOR_STAFF, Party, Role, User
from inspections.cases.models import Audience
from inspections.cases.states import State
from inspections.common.errors import Refused
from inspections.documents.booklets import seal, unseal
from inspections.documents.models import Purpose
from inspections.procedures import guards
from inspections.procedures.forms import FailVisitForm, NoteForm, ReapplyForm, ReasonsForm, ScheduleForm
from inspections.procedures.machine import Data, Method, Procedure, step
from inspections.sheets.dossiers import open_visit_dossier
from inspections.visits.selectors import current_visit
from inspections.visits.services import arrange, settle_absences


def accept_step(target: str | Sequence[str]) -> Callable[[Method], Method]:
    return step(
        State.SUBMITTED,
        target,
        REGULATOR_STAFF,
        _("Accept"),
        hint=_("The papers are complete, and the case is taken up."),
        form=NoteForm,
    )


def reapply_step(target: str | Sequence[str]) -> Callable[[Method], Method]:
    hint = _("What passed still counts. Only what failed is looked at again.")
    needs = [guards.papers_attached]
    return step(State.REMEDY, target, Role.CHIEF_ENGINEER, _("Apply again"), hint=hint, needs=needs, form=ReapplyForm)


class Visiting(Procedure):
    counties_by_choice: ClassVar[bool] = False  # whether the officer decides if they are invited

    @accept_step(State.TO_SCHEDULE)
    def accept(self, actor: User, data: Data) -> str | None:
        return None

    @step(
        State.TO_SCHEDULE,
        State.SCHEDULED,
        REGULATOR_STAFF,
        _("Schedule the visit"),
        hint=_("Its tables are made ready, with any samples drawn. The parties are told, and a notice is drafted."),
        needs=[guards.visit_paid],
        form=ScheduleForm,
        letter=Purpose.SCHEDULE,
    )
    def schedule(self, actor: User, data: Data) -> None:
        self._arrange(data)
        open_visit_dossier(self)

    @step(
        State.SCHEDULED,
        State.SCHEDULED,
        REGULATOR_STAFF,
        _("Reschedule"),
        hint=_("Those who take part are told, and a new notice is drafted."),
        form=ScheduleForm,
        letter=Purpose.SCHEDULE,
        style="other",
    )
    def reschedule(self, actor: User, data: Data) -> None:
        self._arrange(data)

    def _arrange(self, data: Data) -> None:
        starts_at = timezone.make_aware(datetime.combine(data["day"], data["time"]))
        arrange(
            case=self,
            starts_at=starts_at,
            place=data["place"],
            inspector=data["inspector"],
            invite_counties=data.get("invite_counties", True),
        )

    @step(
        State.SCHEDULED,
        State.ON_SITE,
        Role.OFFICER,
        _("Start the visit"),
        hint=_("The visit's tables can then be filled in, and the date can no longer be changed."),
    )
    def start_visit(self, actor: User, data: Data) -> None:
        self.visits.filter(round=self.round).update(started_at=timezone.now())

    @step(
        State.ON_SITE,
        State.SIGNING,
        Role.OFFICER,
        _("Conclude the visit"),
        hint=_(
            "The tables are sealed into one booklet. "
            "You sign it first, then each county that attended, then the supervisor."
        ),
        needs=[guards.visit_measured],
    )
    def conclude(self, actor: User, data: Data) -> None:
        settle_absences(self)
        dossier = self.dossiers.get(party=Party.REGULATOR, round=self.round)
        seal(actor=actor, dossier=dossier, failed_anyway=guards.construction_failed(self))

    @step(
        State.SIGNING,
        State.ON_SITE,
        (*REGULATOR_STAFF, Role.COUNTY),
        _("Send the tables back"),
        hint=_("The booklet is marked superseded, and the inspector can change the tables."),
        form=ReasonsForm,
        style="other",
        audience=Audience.INSPECTORS,
    )
    def reopen(self, actor: User, data: Data) -> None:
        dossier = self.dossiers.get(party=Party.REGULATOR, round=self.round)
        if actor.role == Role.COUNTY and not guards.has_yet_to_sign(self, actor.county):
            raise Refused(_("Only a county that has yet to sign can send the tables back."))
        unseal(actor=actor, dossier=dossier)

    @step(
        State.SIGNING,
        State.PASSED,
        REGULATOR_STAFF,
        _("Record a pass"),
        hint=_("The case goes on to its decision."),
        needs=[guards.visit_passed, guards.visit_signed],
        form=NoteForm,
    )
    def record_pass(self, actor: User, data: Data) -> None:
        self.passed_on = timezone.localdate()

    @step(
        State.SIGNING,
        State.REMEDY,
        REGULATOR_STAFF,
        _("Record a failure"),
        hint=_("A letter is drafted that lists what failed, and gives the operator this date to apply again."),
        needs=[guards.visit_failed, guards.visit_signed],
        form=FailVisitForm,
        letter=Purpose.FAILURE,
    )
    def record_fail(self, actor: User, data: Data) -> None:
        self.failed_in, self.due_on = State.TO_SCHEDULE, data["due_on"]

    @reapply_step(State.TO_SCHEDULE)
    def reapply(self, actor: User, data: Data) -> str:
        return self.begin_round()

    def begin_round(self) -> str:
        self.round, self.due_on = self.round + 1, None
        self.attachments.update(released=True)
        return self.failed_in

    def known_values(self) -> dict[str, Any]:
        visit = current_visit(self)
        return {**super().known_values(), **({"visit": {"location": visit.place}} if visit else {})}
