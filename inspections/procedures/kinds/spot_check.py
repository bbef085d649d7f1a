from django.utils.translation import gettext_lazy as _

from forms_tables.tables.coverage import Plan
from forms_tables.tables.registry import all_tables
from forms_tables.tables.values import YES_NO
from forms_tables.text import Text
from inspections.accounts.models import REGULATOR_STAFF, Party, User
from inspections.cases.models import Case
from inspections.cases.states import State
from inspections.common.forms import KindField, WordsField, several_of
from inspections.procedures import guards
from inspections.procedures.forms import NoteForm
from inspections.procedures.machine import CaseForm, Data, step
from inspections.procedures.stretches.intake import Rejectable, hand_in, reject_step, withdraw_step
from inspections.procedures.stretches.visit import Visiting


class Questions(CaseForm):
    reason = WordsField(
        2000,
        lines=True,
        label=_("The reason or complaint"),
        help_text=_("The operator can read this. Keep a complainant's name in an internal note."),
    )
    complaint = KindField(
        YES_NO, label=_("Has a subscriber complained of signal quality?"), help_text=_("If so, ingress is measured.")
    )
    tables = several_of(
        [(table.id, table.label) for table in all_tables().values() if table.id not in ("1", "visit")],
        label=_("Tables to measure"),
        required=False,
    )


class SpotCheck(Rejectable, Visiting, Case):
    code = "spot_check"
    title = Text("臨時查驗", "Spot check")
    wish = Text("對系統實施臨時查驗", "Make a spot check on a system")
    basis = Text("第33條之1及第39條", "art. 33-1 and 39")
    place = 15
    questions = Questions
    opened_as = Party.REGULATOR
    county_attends = "may"
    counties_by_choice = True
    sampled = False

    class Meta:
        proxy = True

    @step(
        State.DRAFT,
        State.TO_SCHEDULE,
        REGULATOR_STAFF,
        _("Open the spot check"),
        hint=_("The operator is told, and can see the case from then on."),
    )
    def open(self, actor: User, data: Data) -> None:
        hand_in(actor, self)

    @withdraw_step(REGULATOR_STAFF, [State.DRAFT])
    def withdraw(self, actor: User, data: Data) -> None:
        pass

    @reject_step(State.REMEDY, needs=[guards.date_has_passed])
    def reject(self, actor: User, data: Data) -> None:
        self.due_on = None

    @step(State.PASSED, State.FILED, REGULATOR_STAFF, _("Close and file"), form=NoteForm)
    def close(self, actor: User, data: Data) -> None:
        pass

    def tables_for(self, party: str, plan: Plan) -> list[str]:
        return ["visit", *self.answers["tables"], *(["ingress"] if self.answers["complaint"] else [])]
