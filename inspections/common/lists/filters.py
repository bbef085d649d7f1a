"""The parts of a list's filters."""

from datetime import date, datetime, time
from html import escape
from typing import Any

import django_filters
from django import forms
from django.core.exceptions import ValidationError
from django.db.models import DateTimeField, QuerySet
from django.forms.utils import flatatt
from django.utils import timezone
from django.utils.html import format_html
from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import gettext, gettext_lazy
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema_field

from inspections.common.forms import DayField
from inspections.common.substrings import words_of

LONGEST_TEXT, MOST_WORDS = 100, 10


class FilterForm(forms.Form):
    """Filters for any rows. No field is required."""

    def __init__(self, *arguments: Any, request: Any = None, **options: Any) -> None:
        super().__init__(*arguments, **options)
        self.request = request
        for field in self.fields.values():
            field.required = False

    def narrow(self, rows: Any) -> Any:
        """The rows that `cleaned_data` asks for."""
        raise NotImplementedError


class QueryField(forms.Field):
    """Words to look for. It cleans to the text as typed; `words_of` folds it."""

    widget = forms.SearchInput

    def to_python(self, value: str | None) -> str:
        text = (value or "").strip()
        if len(text) > LONGEST_TEXT or len(words_of(text)) > MOST_WORDS:
            message = gettext("Search for at most %(words)s words, of %(characters)s characters in all.")
            raise ValidationError(message % {"words": MOST_WORDS, "characters": LONGEST_TEXT}, code="max_length")
        return text


@extend_schema_field(OpenApiTypes.STR)
class WordsFilter(django_filters.Filter):
    field_class = QueryField


@extend_schema_field(OpenApiTypes.DATE)
class DayFilter(django_filters.Filter):
    """An ROC or Western date, with `lookup_expr` "gte" or "lte". A moment belongs to its day in Taipei."""

    field_class = DayField

    def __init__(self, *arguments: Any, **options: Any) -> None:
        options.setdefault("widget", forms.TextInput({"class": "short", "placeholder": gettext_lazy("Y/M/D")}))
        super().__init__(*arguments, **options)

    def filter(self, qs: QuerySet[Any], value: date | None) -> Any:
        if value and isinstance(qs.query.chain().resolve_ref(self.field_name).output_field, DateTimeField):
            # A bound on the column itself, which an index can serve.
            value = timezone.make_aware(datetime.combine(value, time.max if self.lookup_expr == "lte" else time.min))
        return super().filter(qs, value)


class PlainSelect(forms.Select):
    """Django renders a template for each option, which with a hundred systems is most of a page's time."""

    def render(self, name: str, value: Any, attrs: Any = None, renderer: Any = None) -> SafeString:
        chosen, records = self.format_value(value), getattr(self.choices, "queryset", None)
        choices = self.choices if records is None else [("", gettext("All")), *records.values_list("pk", "name")]
        options = "".join(
            f'<option value="{escape(str(key))}"{" selected" * (str(key) in chosen)}>{escape(str(label))}</option>'
            for key, label in choices
        )
        attributes = flatatt(self.build_attrs(self.attrs, attrs))
        return format_html('<select name="{}"{}>{}</select>', name, attributes, mark_safe(options))


class OneOfFilter(django_filters.ChoiceFilter):
    def __init__(self, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, empty_label=gettext_lazy("All"), widget=PlainSelect, **options)


@extend_schema_field(OpenApiTypes.INT)
class RecordFilter(django_filters.ModelChoiceFilter):
    """A choice among the records that `among(user)` gives, by name. Other ids are refused, real or not."""

    def __init__(self, *arguments: Any, among: Any, **options: Any) -> None:
        def named(request: Any) -> Any:
            return among(request.user).order_by("name", "pk")

        super().__init__(*arguments, queryset=named, empty_label=gettext_lazy("All"), widget=PlainSelect, **options)
