"""Review on paper, and review followed by a visit."""

from collections.abc import Collection

from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from inspections.accounts.models import REGULATOR_STAFF, User
from inspections.cases.states import VISIT_STATES, State
from inspections.documents.models import Purpose
from inspections.procedures import guards
from inspections.procedures.forms import FailReviewForm, NoteForm
from inspections.procedures.machine import Data, Procedure, step
from inspections.procedures.stretches.visit import Visiting, accept_step, reapply_step


class OnPaper(Procedure):
    @accept_step(State.DESK_REVIEW)
    def accept(self, actor: User, data: Data) -> str | None:
        return None

    @step(
        State.DESK_REVIEW,
        State.PASSED,
        REGULATOR_STAFF,
        _("Pass on paper"),
        hint=_("No visit is made. The case goes on to its decision."),
        needs=[guards.may_pass_on_paper, guards.own_tables_pass, guards.own_tables_ruled_on, guards.fee_paid],
        form=NoteForm,
    )
    def pass_on_paper(self, actor: User, data: Data) -> None:
        self.passed_on = timezone.localdate()

    def bar_to_paper(self) -> object:
        """Why it cannot pass without a visit, if it cannot."""
        return None


class DeskThenVisit(OnPaper, Visiting):
    @step(State.DESK_REVIEW, State.TO_SCHEDULE, REGULATOR_STAFF, _("Pass the review, and visit"), form=NoteForm)
    def pass_review(self, actor: User, data: Data) -> None:
        pass

    @step(
        State.DESK_REVIEW,
        State.REMEDY,
        REGULATOR_STAFF,
        _("Fail the review"),
        hint=_("A letter is drafted that lists what failed, and gives the operator this date to apply again."),
        form=FailReviewForm,
        letter=Purpose.FAILURE,
        style="other",
    )
    def fail_review(self, actor: User, data: Data) -> None:
        self.failed_in, self.due_on = State.DESK_REVIEW, data["due_on"]

    @reapply_step((State.DESK_REVIEW, State.TO_SCHEDULE))
    def reapply(self, actor: User, data: Data) -> str:
        return self.begin_round()

    def skipped_states(self) -> Collection[str]:
        return () if self.bar_to_paper() else VISIT_STATES
