"""Applications that change which channels are analog and which digital."""

from collections.abc import Mapping
from typing import Any, ClassVar, Literal

from django.utils.translation import gettext_lazy as _

from forms_tables.rules import administrative
from forms_tables.rules.limits import Setting
from forms_tables.text import Text
from inspections.cases.papers import Paper
from inspections.common.forms import KindField
from inspections.documents.models import Purpose
from inspections.procedures.idiom import channels_named
from inspections.procedures.machine import CaseForm, Data
from inspections.procedures.stretches.intake import Application
from inspections.systems.forms import BANDWIDTH, line_up_field, line_up_problems

NETWORK_MAP = Paper("network_map", Text("分配線網路圖或電子圖檔", "Map of the distribution network"))


class LineUpQuestions(CaseForm):
    channels = line_up_field(_("Channels to be changed or added"), required=True)
    bandwidth = KindField(
        BANDWIDTH, label=_("New bandwidth (MHz)"), required=False, help_text=_("Only if bandwidth is being added.")
    )

    def clean(self) -> dict[str, Any]:
        data, facts = self.cleaned_data, self.case.present_facts()
        if self.errors:
            return data
        if data["bandwidth"] is not None and data["bandwidth"] <= facts["bandwidth"]:
            self.add_error(
                "bandwidth",
                _("The system already has %(mhz)s MHz. Leave this blank if none is added.")
                % {"mhz": facts["bandwidth"]},
            )
        elif not set(data["channels"]) - set(facts[self.case.becomes]):
            self.add_error("channels", _("These channels are already carried that way."))
        else:
            for name, problem in list(line_up_problems(facts | changed_line_up(facts, data, self.case.becomes))):
                self.add_error(name if name in self.fields else None, problem)
        return data


def changed_line_up(facts: Mapping[str, Any], answers: Mapping[str, Any], becomes: str) -> dict[str, Any]:
    moved = set(answers.get("channels", ()))
    lists = {
        name: set(facts[name]) | moved if name == becomes else set(facts[name]) - moved
        for name in ("analog", "digital")
    }
    return {
        **{name: sorted(channels) for name, channels in lists.items()},
        "processed": sorted(set(facts["processed"]) & lists["analog"]),
        "bandwidth": max(facts["bandwidth"], answers.get("bandwidth") or 0),
        "modulation": answers.get("modulation") or facts["modulation"],
    }


class LineUpChange(Application):
    becomes: ClassVar[Literal["analog", "digital"]]
    county_attends = "may"
    copies_county = (Purpose.FAILURE,)
    fee_rules = (administrative.FEE_SIGNAL, administrative.FEE_BANDWIDTH)

    def charges(self) -> list[tuple[Setting, int]]:
        return [(administrative.FEE_BANDWIDTH if self.answers.get("bandwidth") else administrative.FEE_SIGNAL, 1)]

    def changes_to(self, facts: Mapping[str, Any]) -> dict[str, Any]:
        return changed_line_up(facts, self.answers, self.becomes)

    def approval_terms(self, data: Data) -> list[str]:
        wider = f"，使用頻寬增為{self.answers['bandwidth']}MHz" if self.answers.get("bandwidth") else ""
        return [
            f"同意以{channels_named(self.answers['channels'])}播送"
            f"{'類比' if self.becomes == 'analog' else '數位'}電視信號{wider}。"
        ]
