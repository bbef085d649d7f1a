"""Form fields that read values as the tables do: ROC dates, full-width digits, ranges of channels."""

from collections.abc import Iterable, Mapping
from datetime import date
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.forms.renderers import TemplatesSetting
from django.utils import timezone
from django.utils.choices import flatten_choices
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from forms_tables.tables.numbers import Count, Number
from forms_tables.tables.values import YES_NO, Choice, Day, Kind, Unreadable, Words, tidy
from forms_tables.text import Text, join


class Renderer(TemplatesSetting):
    form_template_name = "components/form.html"
    field_template_name = "components/field.html"


class KindField(forms.Field):
    """Cleans to the stored form of a table's kind of value, which is plain JSON; a blank is None."""

    empty_values = [None, ""]

    def __init__(self, kind: Kind, **options: Any) -> None:
        self.kind = kind
        if isinstance(kind, Choice):
            options.setdefault(
                "widget", forms.RadioSelect(choices=[(str(key), text) for key, text in kind.options.items()])
            )
        elif isinstance(kind, Words):
            options.setdefault("widget", forms.Textarea({"rows": 4}) if kind.lines else None)
        elif isinstance(kind, Day):
            options.setdefault("help_text", _("ROC or Western year, such as 115/3/2."))
        if isinstance(kind, Day | Number | Count):
            options.setdefault("widget", forms.TextInput({"class": "short"}))
        super().__init__(**options)

    def to_python(self, value: object) -> Any:
        if self.kind.is_blank(value):
            return None
        try:
            return self.kind.read(value)
        except Unreadable as error:
            message = Text("「{value}」{cause}", "“{value}” {cause}").format(value=tidy(value)[:40], cause=error.cause)
            raise ValidationError(str(message), code="invalid") from None

    def bound_data(self, data: object, initial: object) -> object:
        return initial if self.disabled else _Typed(data if data is not None else "")

    def prepare_value(self, value: Any) -> Any:
        if isinstance(value, _Typed) or value is None:
            return value
        return str(value) if isinstance(self.kind, Choice) else self.show(value)

    def show(self, value: Any) -> str:
        return str(self.kind.show(value.isoformat() if isinstance(value, date) else value))


class _Typed(str):
    """What a person typed, to be shown back untouched."""


class DayField(KindField):
    """Cleans to a `date`."""

    def __init__(self, *, future: bool = False, **options: Any) -> None:
        self.future = future
        super().__init__(Day(), **options)

    def to_python(self, value: object) -> date | None:
        stored = super().to_python(value)
        day = date.fromisoformat(stored) if stored else None
        if day and self.future and day < timezone.localdate():
            raise ValidationError(_("Give today or a later date."), code="past")
        return day


class WordsField(KindField):
    """Cleans to text; a blank is the empty string."""

    def __init__(self, longest: int = 200, *, lines: bool = False, **options: Any) -> None:
        super().__init__(Words(longest, lines), **options)

    def to_python(self, value: object) -> str:
        return super().to_python(value) or ""


def several_of(options: Iterable[tuple[str, object]], **more: Any) -> forms.MultipleChoiceField:
    return forms.MultipleChoiceField(choices=list(options), widget=forms.CheckboxSelectMultiple, **more)


def shown(field: forms.Field, value: Any) -> str:
    """A cleaned value for people."""
    if isinstance(field, KindField):
        return field.show(value)
    if isinstance(value, bool):
        return str(YES_NO.show(value))
    choices: Iterable[tuple[object, object]] = flatten_choices(getattr(field, "choices", ()))
    labels = {str(key): label for key, label in choices}
    return str(join(labels.get(str(item), item) for item in (value if isinstance(value, list) else [value])))


def summary(form: forms.BaseForm, values: Mapping[str, Any]) -> list[tuple[object, str]]:
    """Labelled lines for the values that are there."""
    return [
        (field.label, shown(field, values[name]))
        for name, field in form.fields.items()
        if values.get(name) not in (None, "", [])
    ]


class DaysInOrder(forms.Form):
    """For a form, or a FilterSet, that has `since` and `until`."""

    def clean(self) -> dict[str, Any]:
        since, until = self.cleaned_data.get("since"), self.cleaned_data.get("until")
        if since and until and until < since:
            self.add_error("until", _("The last day is before the first."))
        return self.cleaned_data


class PeriodForm(DaysInOrder):
    """Both days count, and either end may be left open."""

    since = DayField(label=pgettext_lazy("period", "First day"), required=False)
    until = DayField(label=pgettext_lazy("period", "Last day"), required=False)


class ReasonForm(forms.Form):
    reason = WordsField(2000, lines=True, label=_("Reason"))


class RestDayForm(forms.Form):
    day = DayField(label=_("Date"))
    reason = WordsField(100, label=_("Reason"), help_text=_("Such as the typhoon's name."))
