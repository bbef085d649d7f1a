from collections.abc import Collection, Sequence

from django.utils.translation import gettext_lazy as _

from forms_tables.tables.coverage import Plan
from forms_tables.tables.values import YES_NO
from forms_tables.text import Text
from inspections.accounts.models import User
from inspections.cases.models import Case
from inspections.cases.papers import Paper
from inspections.cases.states import VISIT_STATES, State
from inspections.common.forms import KindField
from inspections.procedures.machine import Data
from inspections.procedures.stretches.desk import DeskThenVisit
from inspections.procedures.stretches.line_up import NETWORK_MAP, LineUpChange, LineUpQuestions
from inspections.procedures.stretches.visit import accept_step
from inspections.systems.forms import MODULATION


class Questions(LineUpQuestions):
    modulation = KindField(MODULATION, label=_("Modulation"))
    topology_changes = KindField(
        YES_NO, label=_("Does the network's topology change?"), help_text=_("If not, the review is normally on paper.")
    )


class ToDigital(LineUpChange, DeskThenVisit, Case):
    code = "to_digital"
    title = Text("變更為數位電視頻道", "Changing to digital channels")
    wish = Text(
        "把類比頻道改為數位，或加大頻寬提供數位頻道",
        "We want to turn analog channels digital, or add bandwidth for digital ones",
    )
    basis = Text("第36條", "art. 36")
    place = 3
    questions = Questions
    becomes = "digital"

    class Meta:
        proxy = True

    def own_papers(self) -> Sequence[Paper]:
        return (
            Paper("equipment", Text("數位播送設備型錄及說明", "Catalogue and description of the digital equipment")),
            NETWORK_MAP,
        )

    @accept_step((State.DESK_REVIEW, State.TO_SCHEDULE))
    def accept(self, actor: User, data: Data) -> str:
        return State.TO_SCHEDULE if self.answers["topology_changes"] else State.DESK_REVIEW

    def bar_to_paper(self) -> object:
        # The answer can change after a failed review, which leads back to the desk without passing `accept`.
        changes = self.answers.get("topology_changes")
        return _("Only a change that keeps the topology can pass without a visit.") if changes else None

    def skipped_states(self) -> Collection[str]:
        return (State.DESK_REVIEW,) if self.answers.get("topology_changes") else VISIT_STATES

    def tables_for(self, party: str, plan: Plan) -> list[str]:
        return ["visit", "12"]
