from collections.abc import Mapping, Sequence
from typing import Any

from django.utils.translation import gettext_lazy as _

from forms_tables.rules import administrative
from forms_tables.tables.coverage import Plan
from forms_tables.tables.values import YES_NO
from forms_tables.text import Text
from inspections.cases.models import Case
from inspections.cases.papers import Paper
from inspections.common.forms import KindField, WordsField
from inspections.documents.models import Purpose
from inspections.procedures.idiom import channels_named
from inspections.procedures.machine import CaseForm, Data
from inspections.procedures.stretches.desk import DeskThenVisit
from inspections.procedures.stretches.intake import Application
from inspections.systems.forms import PROGRAMMES, line_up_field


class Questions(CaseForm):
    make = WordsField(label=_("Make of the equipment"))
    model = WordsField(label=_("Model"))
    method = WordsField(label=_("Scrambling method"))
    digital = KindField(
        YES_NO, label=_("Is the scrambling digital?"), help_text=_("If so, the review is normally on paper.")
    )
    programmes = line_up_field(_("All scrambled programmes, after the change"), PROGRAMMES, required=True)

    def prepare(self) -> None:
        self.initial.setdefault("programmes", self.case.present_facts()["scrambled"] or None)


class Scrambling(Application, DeskThenVisit, Case):
    code = "scrambling"
    title = Text("變更定址鎖碼設備", "Changing scrambling equipment")
    wish = Text("更換或增加定址鎖碼設備", "We want to change or add scrambling equipment")
    basis = Text("第37條", "art. 37")
    place = 6
    questions = Questions
    county_attends = "must"
    copies_county = (Purpose.APPROVAL,)
    fee_rules = (administrative.FEE_SCRAMBLING,)

    class Meta:
        proxy = True

    def own_papers(self) -> Sequence[Paper]:
        return (
            Paper("model", Text("鎖碼機型及外觀", "Model and appearance"), pages=True),
            Paper("block_diagram", Text("定址鎖碼結構方塊圖", "Block diagram"), pages=True),
            Paper("capacity", Text("定址鎖碼訂戶容量", "Subscriber capacity"), pages=True),
            Paper("waveform", Text("定址鎖碼之波形", "Waveform"), pages=True),
            Paper("addressing", Text("定址信號下行之方式", "How addressing is sent downstream"), pages=True),
            Paper("audio", Text("聲音信號鎖碼方式", "How sound is scrambled"), pages=True),
        )

    def bar_to_paper(self) -> object:
        return None if self.answers.get("digital") else _("Only digital scrambling can pass without a visit.")

    def changes_to(self, facts: Mapping[str, Any]) -> dict[str, Any]:
        return {"scrambled": self.answers.get("programmes", [])}

    def tables_for(self, party: str, plan: Plan) -> list[str]:
        return ["visit", "10"]

    def known_values(self) -> dict[str, Any]:
        equipment = {key: self.answers[key] for key in ("make", "model", "method")}
        return {
            **super().known_values(),
            "10": {**equipment, "desk_result": "合格", "location": self.present_facts()["headend_address"]},
        }

    def approval_terms(self, data: Data) -> list[str]:
        answers = self.answers
        return [
            f"核定使用之定址鎖碼設備，廠牌為{answers['make']}，型號為{answers['model']}；"
            f"鎖碼頻道為{channels_named(answers['programmes'])}。"
        ]
