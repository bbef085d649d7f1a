from collections.abc import Sequence
from datetime import date
from typing import Any

from django.core.exceptions import ValidationError
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from forms_tables.dates import roc_long
from forms_tables.rules import administrative
from forms_tables.text import Text
from inspections.accounts.models import Role, User
from inspections.cases.models import Case
from inspections.cases.papers import Paper
from inspections.cases.states import OPEN, State
from inspections.common.forms import DayField, WordsField
from inspections.documents.models import Purpose
from inspections.procedures import guards
from inspections.procedures.clocks import licence_due
from inspections.procedures.forms import NoteForm, ReasonsForm
from inspections.procedures.machine import CaseForm, Data, step
from inspections.procedures.stretches.full_set import FullSet
from inspections.procedures.stretches.intake import Application, approve_step, reject_step
from inspections.procedures.stretches.visit import Visiting
from inspections.systems.models import System
from inspections.systems.services import facts_on_record


class MeetingForm(CaseForm):
    meeting = WordsField(100, label=_("The committee's meeting"), help_text=_("Such as 第1024次委員會議."))
    met_on = DayField(label=_("Date of the meeting"))
    resolution = WordsField(2000, lines=True, label=_("Its resolution"))

    def clean_met_on(self) -> date:
        met_on: date = self.cleaned_data["met_on"]
        if not self.case.passed_on <= met_on <= timezone.localdate():
            raise ValidationError(_("Give a day between the system's passing and today."))
        return met_on


class RefusedAtMeetingForm(ReasonsForm, MeetingForm):
    pass


class LicenceForm(MeetingForm):
    licence_number = WordsField(100, label=_("Licence number"))
    licence_ends_on = DayField(label=_("Licence ends on"), future=True, required=False)


# What the visit measured, and so what the licence puts on record.
INSPECTED = ("service_area", "townships", "bandwidth", "analog", "processed", "digital", "modulation", "scrambled")


class NewSystem(FullSet, Application, Visiting, Case):
    code = "new_system"
    title = Text("新設系統工程查驗", "Inspection of a new system")
    wish = Text("系統已架設完成，要申請查驗及營運許可", "We have built a new system and need it inspected and licensed")
    basis = Text("第7條及第33條", "art. 7 and 33")
    place = 1
    purpose = "application"
    county_attends = "must"
    construction_check = True
    copies_county = (Purpose.FAILURE,)
    fee_rules = (administrative.FEE_NEW_SYSTEM,)
    receipt_due = "submit"

    class Meta:
        proxy = True

    @classmethod
    def bar_to_starting(cls, system: System) -> object:
        if system.licensed:
            return _("This system already has its licence.")
        return (
            _("This system already has such a case open.")
            if system.cases.filter(kind=cls.code, state__in=OPEN).exists()
            else None
        )

    def own_papers(self) -> Sequence[Paper]:
        return (
            Paper("permit", Text("籌設許可證影本", "Copy of the permit to build")),
            Paper("headend_layout", Text("頭端設備配置圖及用途說明", "Headend layout, with what each part is for")),
            Paper(
                "network_map",
                Text(
                    "分配線網路分佈圖（含街道名稱、接地電阻值及方格圖）",
                    "Network map, with streets, ground resistances and grid",
                ),
            ),
        )

    @step(State.PASSED, State.COMMITTEE, Role.CHIEF_ENGINEER, _("Apply for the licence"), form=NoteForm)
    def apply_for_licence(self, actor: User, data: Data) -> None:
        pass

    @approve_step(LicenceForm, State.COMMITTEE)
    def approve(self, actor: User, data: Data) -> None:
        self.take_effect(actor, data)

    @reject_step(State.COMMITTEE, form=RefusedAtMeetingForm)
    @reject_step((State.RETURNED, State.REMEDY), needs=[guards.date_has_passed])
    @reject_step(State.PASSED)
    def reject(self, actor: User, data: Data) -> None:
        self.due_on = None

    def remarks(self) -> list[tuple[object, object]]:
        applied = [event.at for event in self.events.all() if event.action == "apply_for_licence"]
        if not applied or applied[-1] < (due := licence_due(self)).ends_at:
            return []
        return [(_("Applied late for the licence"), _("It was due by %(day)s.") % {"day": due})]

    def grants(self, data: Data) -> dict[str, Any]:
        # Once on record, these change only with the regulator's knowledge; before that, at the operator's will.
        inspected = {name: self.facts[name] for name in INSPECTED if name not in facts_on_record(self.system)}
        return {
            **inspected,
            "permit_kind": System.PermitKind.LICENCE,
            "permit_number": data["licence_number"],
            "permit_ends_on": data["licence_ends_on"],
            "licensed_on": timezone.localdate(),
        }

    def approval_terms(self, data: Data) -> list[str]:
        until = f"，有效期間至{roc_long(data['licence_ends_on']).zh}止" if data["licence_ends_on"] else ""
        return [f"核發營運許可證，字號為{data['licence_number']}{until}。"]
