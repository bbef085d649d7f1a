from collections.abc import Mapping, Sequence
from typing import Any

from django.utils.translation import gettext_lazy as _

from forms_tables.places import fold
from forms_tables.rules import administrative
from forms_tables.tables.coverage import Plan
from forms_tables.tables.numbers import Count
from forms_tables.text import Text
from inspections.cases.models import Case
from inspections.cases.papers import Paper
from inspections.common.forms import KindField, WordsField
from inspections.common.wording import one_line
from inspections.documents.models import Purpose
from inspections.procedures.machine import CaseForm, Data
from inspections.procedures.stretches.intake import Application
from inspections.procedures.stretches.line_up import NETWORK_MAP
from inspections.procedures.stretches.visit import Visiting
from inspections.systems.forms import checked_points, points_listed


class Questions(CaseForm):
    area = WordsField(1000, lines=True, label=_("The area now reached"), help_text=_("Its townships and villages."))
    subscribers = KindField(Count(10_000_000), label=_("Subscribers in that area"))
    end_points = WordsField(
        20_000,
        lines=True,
        required=False,
        label=_("Test points at the end of a line"),
        help_text=_("One address a line."),
    )
    other_points = WordsField(
        20_000, lines=True, required=False, label=_("Other test points"), help_text=_("One address a line.")
    )

    def clean(self) -> dict[str, Any]:
        if not self.errors:
            checked_points(self)
        return self.cleaned_data


class AreaCompletion(Application, Visiting, Case):
    code = "area_completion"
    title = Text("網路暫未到達區域查驗", "Inspection of an area newly reached")
    wish = Text("原本網路未到達的區域已經建好", "We have built out an area that the network had not reached")
    basis = Text("第6條及第32條", "art. 6 and 32")
    place = 2
    questions = Questions
    county_attends = "may"
    copies_county = (Purpose.FAILURE,)
    fee_rules = (administrative.FEE_AREA,)

    class Meta:
        proxy = True

    def own_papers(self) -> Sequence[Paper]:
        return (NETWORK_MAP,)

    def changes_to(self, facts: Mapping[str, Any]) -> dict[str, Any]:
        known = {fold(point["location"]) for point in facts["test_points"]}
        added = [point for point in points_listed(self.answers) if fold(point["location"]) not in known]
        return {"test_points": [*facts["test_points"], *added]}

    def planned_facts(self) -> dict[str, Any]:
        """The visit samples the new area alone."""
        return self.present_facts() | {
            "subscribers": self.answers.get("subscribers", 0),
            "test_points": points_listed(self.answers),
        }

    def tables_for(self, party: str, plan: Plan) -> list[str]:
        # Table 14 measures analog channels, so a system with none could never complete it.
        carried = {"14": plan.facts.analog, "12": plan.facts.digital, "iptv": plan.facts.iptv}
        return ["visit", *(table for table, used in carried.items() if used)]

    def approval_terms(self, data: Data) -> list[str]:
        return [f"查驗合格之區域：{one_line(self.answers['area'])}。"]
