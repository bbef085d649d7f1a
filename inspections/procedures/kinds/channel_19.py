from collections.abc import Sequence
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.utils import timezone
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from forms_tables.rules import administrative
from forms_tables.tables.coverage import Plan
from forms_tables.tables.fields import MHZ
from forms_tables.tables.values import YES_NO
from forms_tables.text import Text
from inspections.accounts.models import User
from inspections.cases.models import Case
from inspections.cases.papers import Paper
from inspections.common.forms import KindField
from inspections.common.wording import chinese
from inspections.documents.models import Purpose
from inspections.procedures.machine import CaseForm, Data
from inspections.procedures.stretches.desk import DeskThenVisit
from inspections.procedures.stretches.intake import Application, approve_step
from inspections.systems.models import LeakMethod
from inspections.systems.selectors import leak_signal_clash
from inspections.systems.services import grant_permit


class Questions(CaseForm):
    leak_frequency = KindField(MHZ, label=_("Leak test frequency (MHz)"), help_text=_("Normally 138 or 144."))
    leak_method = forms.ChoiceField(label=_("Leak test method"), choices=LeakMethod.choices, widget=forms.RadioSelect)
    change_of_method = KindField(
        YES_NO,
        label=_("Is this a change of method under a permit that you hold?"),
        help_text=_("If so, the review is normally on paper."),
    )

    def clean_change_of_method(self) -> bool:
        changes: bool = self.cleaned_data["change_of_method"]
        permits = self.case.system.permits.all() if changes else []
        if changes and not any(permit.channel == 19 and permit.holds_on(timezone.localdate()) for permit in permits):
            raise ValidationError(
                _(
                    "This system has no permit for channel 19 on record. "
                    "If it has one on paper, ask the regulator to enter it."
                )
            )
        return changes


def _clash(case: Case, frequency: str) -> str:
    permit = leak_signal_clash(case.system, frequency, case.answers["leak_method"])
    if permit is None:
        return ""
    message = gettext("%(operator)s already uses %(mhz)s MHz and the same method in this area.")
    return message % {"operator": permit.system.operator, "mhz": permit.leak_frequency}


class AssignmentForm(CaseForm):
    leak_frequency = KindField(MHZ, label=_("Frequency assigned (MHz)"))

    def prepare(self) -> None:
        self.initial = {"leak_frequency": self.case.answers["leak_frequency"]}

    def clean_leak_frequency(self) -> str:
        frequency: str = self.cleaned_data["leak_frequency"]
        if clash := _clash(self.case, frequency):
            raise ValidationError(clash)
        return frequency


class Channel19(Application, DeskThenVisit, Case):
    code = "channel_19"
    title = Text("使用第十九頻道", "Use of channel 19")
    wish = Text("使用第19頻道，或變更電波洩漏檢測方式", "We want to use channel 19, or change how we test for leaks")
    basis = Text("第13條", "art. 13")
    place = 9
    questions = Questions
    copies_county = (Purpose.APPROVAL,)
    fee_rules = (administrative.FEE_CHANNEL_19,)
    receipt_due = "submit"

    class Meta:
        proxy = True

    def own_papers(self) -> Sequence[Paper]:
        return (
            Paper(
                "generator",
                Text("信號產生器廠牌、機型、外觀及機器序號", "Generator: make, model, appearance and serial number"),
                pages=True,
            ),
            Paper(
                "generator_signal",
                Text(
                    "信號產生器之波形、頻率範圍、調變方式及信號強度",
                    "Generator: waveforms, frequency range, modulation and level",
                ),
                pages=True,
            ),
            Paper("generator_drift", Text("信號產生器頻率誤差", "Generator: frequency error"), pages=True),
            Paper(
                "detector",
                Text("電波洩漏測試器廠牌、機型、外觀及機器序號", "Detector: make, model, appearance and serial number"),
                pages=True,
            ),
            Paper(
                "detector_range",
                Text(
                    "電波洩漏測試器之測量頻寬、頻率範圍及辨認標籤方式",
                    "Detector: bandwidth, frequency range and how it knows the tag",
                ),
                pages=True,
            ),
            Paper("leak_frequency", Text("自行選定之電波洩漏信號頻率", "The leak test frequency chosen"), pages=True),
        )

    def bar_to_paper(self) -> object:
        return None if self.answers.get("change_of_method") else _("Only a change of method can pass without a visit.")

    def remarks(self) -> list[tuple[object, object]]:
        clash = not self.closed and _clash(self, self.answers["leak_frequency"])
        return [(_("Frequency clash"), clash)] if clash else []

    def tables_for(self, party: str, plan: Plan) -> list[str]:
        return ["visit", "13"]

    def known_values(self) -> dict[str, Any]:
        signal = {
            "leak_frequency": self.answers["leak_frequency"],
            "tagger": self.answers["leak_method"] == LeakMethod.TAGGER,
        }
        return {**super().known_values(), "13": {**signal, "location": self.present_facts()["headend_address"]}}

    @approve_step(AssignmentForm)
    def approve(self, actor: User, data: Data) -> None:
        # Two approvals in one area cannot both slip past the clash: each first took the lock on the letter counter.
        self.take_effect(actor, data)
        signal = {"leak_frequency": data["leak_frequency"], "leak_method": self.answers["leak_method"]}
        grant_permit(
            actor=actor,
            system=self.system,
            channel=19,
            starts_on=timezone.localdate(),
            reference=self.letter_number(),
            **signal,
        )

    def approval_terms(self, data: Data) -> list[str]:
        method = chinese(LeakMethod(self.answers["leak_method"]).label)
        return [
            f"核准使用第19頻道，指配電波洩漏檢測頻率為{data['leak_frequency']}MHz，檢測方式為{method}；檢測方式變更時，應重新提出申請。"
        ]
