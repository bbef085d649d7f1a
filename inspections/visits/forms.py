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
        initial = {**vars(attendance), "official": attendance.official_id or actor.pk}
        if attendance.reply == Attendance.Reply.AWAITED:
            initial["reply"] = Attendance.Reply.CONFIRMED
        super().__init__(initial=initial, **options)
        case, replies = attendance.visit.case, [Attendance.Reply.CONFIRMED]
        replies += [Attendance.Reply.OTHER_DAY] if case.state == State.SCHEDULED else []
        replies += [Attendance.Reply.ABSENT] if case.county_attends != "must" else []
        cast(forms.ChoiceField, self.fields["reply"]).choices = [(reply.value, reply.label) for reply in replies]
        self.fields["official"] = person_field(county_officials([attendance.county]), _("Who attends"), required=False)
        self.order_fields(["reply", "official"])
        if case.state != State.SCHEDULED:
            del self.fields["proposed_on"]

    def clean(self) -> None:
        data = self.cleaned_data
        asks = data.get("reply") == Attendance.Reply.OTHER_DAY
        if self.errors or asks == bool(data.get("proposed_on")):
            return
        # The first reply is ticked already, so a day typed beside it must not be dropped in silence.
        missing, stray = _("Say which day would suit."), _("Clear this day, or choose to ask for another day.")
        self.add_error("proposed_on", missing if asks else stray)


class HandOverForm(forms.Form):
    def __init__(self, attendance: Attendance, **options: Any) -> None:
        super().__init__(**options)
        self.fields["official"] = person_field(
            county_officials([attendance.county]).exclude(pk=attendance.official_id or 0),
            _("Who attends and signs instead"),
            help_text=_("A colleague who is not listed needs an account from the administrator."),
        )


class ConstructionForm(forms.Form):
    sound = KindField(SOUND, label=_("Result"))
    note = WordsField(1000, lines=True, label=_("What was checked and found"), required=False)
