from typing import Any, cast

from django import forms
from django.utils.translation import gettext_lazy as _

from forms_tables.tables.values import SOUND
from inspections.accounts.models import User
from inspections.accounts.selectors import county_officials
from inspections.cases.forms import person_field
from inspections.cases.states import State
from inspections.common.forms import DayField, KindField, WordsField
from inspections.visits.models import Attendance


class ReplyForm(forms.Form):
    reply = forms.ChoiceField(label=_("Reply"), widget=forms.RadioSelect)
    proposed_on = DayField(label=_("Day proposed"), required=False, future=True)
    note = WordsField(1000, lines=True, label=_("Note"), required=False)

    def __init__(self, actor: User, attendance: Attendance, **options: Any) -> None:
        super().__init__(
            initial={"reply": Attendance.Reply.CONFIRMED, "official": attendance.official_id or actor.pk}, **options
        )
        case, replies = attendance.visit.case, [Attendance.Reply.CONFIRMED]
        replies += [Attendance.Reply.OTHER_DAY] if case.state == State.SCHEDULED else []
        replies += [Attendance.Reply.ABSENT] if case.county_attends != "must" else []
        cast(forms.ChoiceField, self.fields["reply"]).choices = [(reply.value, reply.label) for reply in replies]
        self.fields["official"] = person_field(county_officials([attendance.county]), _("Who attends"), required=False)
        self.order_fields(["reply", "official"])


class HandOverForm(forms.Form):
    def __init__(self, attendance: Attendance, **options: Any) -> None:
        super().__init__(**options)
        self.fields["official"] = person_field(
            county_officials([attendance.county]), _("Who attends and signs instead")
        )


class ConstructionForm(forms.Form):
    sound = KindField(SOUND, label=_("Result"))
    note = WordsField(1000, lines=True, label=_("What was checked and found"), required=False)
