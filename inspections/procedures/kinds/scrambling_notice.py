from collections.abc import Mapping
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from forms_tables.text import Text
from inspections.accounts.models import Role, User
from inspections.cases.models import Case
from inspections.procedures.machine import CaseForm, Data
from inspections.procedures.stretches.intake import Filing, acknowledge_step, return_step, send_back
from inspections.systems.forms import PROGRAMMES, line_up_field


class Questions(CaseForm):
    programmes = line_up_field(_("All scrambled programmes, after the change"), PROGRAMMES, required=True)
    same_equipment = forms.BooleanField(
        label=_("The scrambling equipment is the same as was approved"),
        error_messages={"required": _("With other equipment, apply to change the scrambling equipment instead.")},
    )

    def prepare(self) -> None:
        self.initial.setdefault("programmes", self.case.present_facts()["scrambled"] or None)


class ScramblingNotice(Filing, Case):
    """It goes to the county, which is not the regulator and sends none of its letters. The regulator is copied."""

    code = "scrambling_notice"
    title = Text("鎖碼頻道異動報備", "Notice of changed scrambled channels")
    wish = Text(
        "鎖碼設備不變，只增加或變更鎖碼頻道", "We are changing which channels are scrambled, on the same equipment"
    )
    basis = Text("第37條", "art. 37")
    place = 7
    questions = Questions

    class Meta:
        proxy = True

    @acknowledge_step([Role.COUNTY])
    def acknowledge(self, actor: User, data: Data) -> None:
        self.take_effect(actor, data)

    @return_step([Role.COUNTY], letter="")
    def return_(self, actor: User, data: Data) -> None:
        send_back(self, data)

    def remarks(self) -> list[tuple[object, object]]:
        if self.present_facts()["scrambled"]:
            return []
        return [(_("Scrambling equipment"), _("This system had no scrambled programmes before this notice."))]

    def changes_to(self, facts: Mapping[str, Any]) -> dict[str, Any]:
        return {"scrambled": self.answers.get("programmes", [])}
