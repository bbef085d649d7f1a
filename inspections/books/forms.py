from collections.abc import Collection
from datetime import datetime, time, timedelta
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from forms_tables.rules.verdicts import Verdict
from forms_tables.tables import values
from forms_tables.text import Text
from inspections.books.checks import RESULTS
from inspections.books.kinds import FIELDS, LONGEST, MOMENTS, SHIFT, Kind
from inspections.books.models import Entry
from inspections.books.times import next_at, parse_moment
from inspections.common.components import roc_time
from inspections.common.forms import DayField, KindField, ReasonForm, WordsField


class Moment(values.Kind):
    """Reads to a `datetime`, or to a `time` where no day is given."""

    def read(self, raw: object) -> datetime | time:
        if (moment := parse_moment(str(raw))) is None:
            raise values.Unreadable(
                Text("不是可辨識的時間，請寫成 115/3/2 14:05", "is not a date and time: write 115/3/2 14:05")
            )
        return moment

    def show(self, stored: str) -> Text:
        return Text.of(roc_time(datetime.fromisoformat(stored)))


def _field(kind: Kind, name: str) -> forms.Field:
    options: dict[str, Any] = {"label": kind.fields[name], "required": name in ("started_at", *kind.required)}
    if name in MOMENTS and kind.dated:
        return DayField(**options)
    if name in MOMENTS:
        hint = _("Such as 115/3/2 14:05. For today, 1405 is enough.") if name == "started_at" else ""
        if name == "ended_at":
            hint = _("Leave it blank if it is not over yet.") if kind.ending else _("The time alone is enough.")
        return KindField(Moment(), widget=forms.TextInput({"class": "moment"}), help_text=hint, **options)
    if name == "result":
        choices = [*((key, Verdict(key).label) for key in RESULTS), ("", _("Not judged"))]
        return forms.ChoiceField(choices=choices, widget=forms.RadioSelect, **options)
    if name in ("details", "remedy"):
        return WordsField(LONGEST[name], lines=True, widget=forms.Textarea({"rows": 2}), **options)
    return WordsField(LONGEST[name], widget=forms.TextInput({"list": f"recent-{name}"}), **options)


def initial_of(entry: Entry) -> dict[str, Any]:
    initial = {name: getattr(entry, name) for name in (*FIELDS, "version")}
    return initial | ({"started_at": timezone.localdate(entry.started_at)} if entry.declaration.dated else {})


class EntryForm(forms.Form):
    """With `only`, some fields of an entry whose other values are in `initial`."""

    def __init__(self, kind: Kind, *, only: Collection[str] = (), **options: Any) -> None:
        super().__init__(**options)
        self.kind = kind
        self.fields.update({name: _field(kind, name) for name in kind.fields if name in (only or kind.fields)})
        if "version" in self.initial:
            self.fields["version"] = forms.IntegerField(widget=forms.HiddenInput)
        if "reason" in self.initial:
            hint = _("Needed to replace something that has been signed off.")
            self.fields["reason"] = WordsField(
                500, label=_("Reason for the correction"), required=False, help_text=hint
            )

    def clean(self) -> dict[str, Any]:
        """A bare time is today's for the start, and for the rest the first such time after the start."""
        data = self.cleaned_data
        if isinstance(data.get("started_at"), time):
            data["started_at"] = timezone.make_aware(datetime.combine(timezone.localdate(), data["started_at"]))
        start = data.get("started_at") if "started_at" in self.fields else self.initial["started_at"]
        for name in MOMENTS[1:]:
            if not isinstance(data.get(name), time) or start is None:
                continue
            if self.kind.ending and "version" in self.initial and timezone.now() - start > timedelta(days=1):
                self.add_error(name, _("It began more than a day ago, so give the date as well as the time."))
            else:
                earliest = start - timedelta(hours=name == "generator_started_at")
                data[name] = next_at(data[name], earliest, later=self.kind is SHIFT)
        return data

    def show_problems(self, error: ValidationError) -> None:
        """Those that a service found, each beside its field if the form has it."""
        for name, problems in error.message_dict.items():
            self.add_error(name if name in self.fields else None, ValidationError(problems))


class StrikeForm(ReasonForm):
    version = forms.IntegerField(widget=forms.HiddenInput, required=False)


class SignOffForm(forms.Form):
    seen = forms.CharField(widget=forms.HiddenInput)
    note = WordsField(500, label=_("Remarks on signing off"), required=False)
