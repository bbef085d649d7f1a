from collections.abc import Sequence

from django import forms
from django.utils.translation import gettext_lazy as _

from forms_tables.rules import administrative
from forms_tables.rules.limits import Setting
from forms_tables.text import Text
from inspections.cases.models import Case
from inspections.cases.papers import Paper
from inspections.procedures.machine import Data
from inspections.procedures.stretches.permits import ChannelPermit, UseQuestions
from inspections.rulebook.selectors import book_on


class Questions(UseQuestions):
    channels = forms.TypedMultipleChoiceField(
        label=_("Channels"), coerce=int, choices=[(15, "15"), (16, "16")], widget=forms.CheckboxSelectMultiple
    )

    field_order = ["channels"]


class Channel15And16(ChannelPermit, Case):
    code = "channel_15_16"
    title = Text("使用第十五、十六頻道", "Use of channels 15 and 16")
    wish = Text("使用第15或第16頻道", "We want to use channel 15 or 16")
    basis = Text("第11條之1", "art. 11-1")
    place = 8
    questions = Questions
    fee_rules = (administrative.FEE_CHANNEL_15_16,)

    class Meta:
        proxy = True

    def channels(self) -> list[int]:
        return sorted(set(self.answers.get("channels", [15])))

    def charges(self) -> list[tuple[Setting, int]]:
        return [(administrative.FEE_CHANNEL_15_16, len(self.channels()))]

    def own_papers(self) -> Sequence[Paper]:
        return (Paper("maintenance_plan", Text("電波洩漏維護計畫", "Leakage maintenance plan")),)

    def approval_terms(self, data: Data) -> list[str]:
        months = book_on().whole(administrative.SURVEY_15_16)
        return [
            *super().approval_terms(data),
            f"使用期間每{months}個月應至少辦理全區網路電波洩漏檢測一次，並將結果陳報本會。",
        ]
