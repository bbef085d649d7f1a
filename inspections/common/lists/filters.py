"""The parts of a list's filters."""

from datetime import date, datetime, time
from typing import Any

import django_filters
from django import forms
from django.db.models import DateTimeField, QuerySet
from django.utils import timezone

from inspections.common.forms import DayField, WordsField

LONGEST_TEXT = 100


class FilterForm(forms.Form):
    """Filters for any rows. No field is required."""

    def __init__(self, *arguments: Any, request: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        self.request = request
        for field in self.fields.values():
            field.required = False

    def narrow(self, rows: Any) -> Any:
        """The rows that `cleaned_data` asks for."""
        raise NotImplementedError


class WordsFilter(django_filters.Filter):
    field_class = WordsField

    def __init__(self, *arguments: Any, **options: Any) -> None:
        options.setdefault("widget", forms.SearchInput)
        super().__init__(*arguments, longest=LONGEST_TEXT, **options)


class DayFilter(django_filters.DateFilter):
    """An ROC or Western date, with `lookup_expr` "gte" or "lte". A moment belongs to its day in Taipei."""

    field_class = DayField  # type: ignore[assignment,unused-ignore]

    def __init__(self, *arguments: Any, **options: Any) -> None:
        options.setdefault("widget", forms.TextInput({"class": "short", "placeholder": "115/3/2"}))
        super().__init__(*arguments, **options)

    def filter(self, qs: QuerySet[Any], value: date | None) -> QuerySet[Any]:
        if value and isinstance(qs.query.chain().resolve_ref(self.field_name).output_field, DateTimeField):
            # A bound on the column itself, which an index can serve.
            value = timezone.make_aware(datetime.combine(value, time.max if self.lookup_expr == "lte" else time.min))
        return super().filter(qs, value)  # type: ignore[no-any-return,unused-ignore]
