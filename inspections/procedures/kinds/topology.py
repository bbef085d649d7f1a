from collections.abc import Sequence

from django import forms
from django.db import models
from django.utils.translation import gettext_lazy as _

from forms_tables.rules import administrative
from forms_tables.rules.limits import Setting
from forms_tables.tables import planning
from forms_tables.tables.coverage import Plan
from forms_tables.text import Text
from inspections.cases.models import Case
from inspections.cases.papers import Paper
from inspections.cases.states import VISIT_STATES
from inspections.common.forms import WordsField
from inspections.common.wording import one_line
from inspections.procedures.machine import CaseForm, Data
from inspections.procedures.stretches.desk import DeskThenVisit
from inspections.procedures.stretches.intake import Application
from inspections.procedures.stretches.line_up import NETWORK_MAP


class Routes(models.TextChoices):
    UNCHANGED = "unchanged", _("The routes stay as they are")
    REROUTED = "rerouted", _("The routes change, with as many fibre nodes or more")
    FEWER_NODES = "fewer_nodes", _("The routes change, with fewer fibre nodes")


class Questions(CaseForm):
    change = WordsField(2000, lines=True, label=_("What changes"))
    routes = forms.ChoiceField(
        label=_("Routes"),
        choices=Routes.choices,
        widget=forms.RadioSelect,
        help_text=_("With fewer nodes, signal quality is measured again as for a new system."),
    )


SIGNAL_QUALITY = ("3", "4", "5", "6", "7", "12", "fm", "iptv")


class Topology(Application, DeskThenVisit, Case):
    code = "topology"
    title = Text("變更網路架構", "Changing the network's topology")
    wish = Text(
        "變更網路架構，例如把放大器換成光纖投落點",
        "We want to change the network's topology, such as amplifiers for fibre nodes",
    )
    basis = Text("第34條", "art. 34")
    place = 5
    questions = Questions
    county_attends = "must"
    fee_rules = (administrative.FEE_TOPOLOGY, administrative.FEE_TOPOLOGY_VISIT)

    class Meta:
        proxy = True

    @property
    def _is_visited(self) -> bool:
        return bool(self.bar_to_paper()) or self.state in VISIT_STATES or bool(self.pk and self.visits.exists())

    def charges(self) -> list[tuple[Setting, int]]:
        return [(administrative.FEE_TOPOLOGY, 1), (administrative.FEE_TOPOLOGY_VISIT, int(self._is_visited))]

    def own_papers(self) -> Sequence[Paper]:
        receipt = Paper(
            "visit_receipt", Text("現場查驗費繳費收據", "Receipt for the visit's fee"), "visit", receipt=True
        )
        charged = self._is_visited and self.book().whole(administrative.FEE_TOPOLOGY_VISIT)
        return (
            *([receipt] if charged else []),
            Paper("topology", Text("變更之網路架構及說明", "The new topology, described")),
            NETWORK_MAP,
        )

    def bar_to_paper(self) -> object:
        return (
            None
            if self.answers.get("routes") == Routes.UNCHANGED
            else _("Only a change that keeps the routes can pass without a visit.")
        )

    @property
    def measured_in_full(self) -> bool:
        return self.answers.get("routes") == Routes.FEWER_NODES

    def tables_for(self, party: str, plan: Plan) -> list[str]:
        return [
            "visit",
            *(table for table in planning.full_set(plan) if self.measured_in_full and table in SIGNAL_QUALITY),
        ]

    def approval_terms(self, data: Data) -> list[str]:
        return [f"同意變更之內容：{one_line(self.answers['change'])}。"]
