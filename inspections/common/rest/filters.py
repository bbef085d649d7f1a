"""Narrowing and ordering a list. A value that cannot be understood is a 400, never an unfiltered list."""

from collections.abc import Mapping
from decimal import Decimal
from functools import partial
from typing import Any

import django_filters
from django import forms
from django.core.exceptions import ValidationError
from django.db import models
from django.utils.translation import gettext
from django_filters.rest_framework import DjangoFilterBackend
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema_field
from rest_framework.filters import BaseFilterBackend
from rest_framework.request import Request

from inspections.common.rest.parsing import MOST_INTEGER, check_storable


@extend_schema_field({"type": "integer", "format": "int64", "minimum": 0})
class IdFilter(django_filters.Filter):
    """Unlike a choice among records, it does not tell whether someone else's exists."""

    field_class = partial(forms.IntegerField, min_value=0, max_value=MOST_INTEGER)


class _Flag(forms.Field):
    def to_python(self, value: Any) -> bool | None:
        known = {"": None, "true": True, "1": True, "false": False, "0": False}
        if (word := (value or "").lower()) not in known:
            raise ValidationError(gettext("Give true or false."))
        return known[word]


@extend_schema_field(OpenApiTypes.BOOL)
class FlagFilter(django_filters.Filter):
    field_class = _Flag


class FilterSet(django_filters.FilterSet):
    @classmethod
    def filter_for_lookup(cls, field: Any, lookup_type: str) -> tuple[Any, dict[str, Any]]:
        if lookup_type == "isnull" or isinstance(field, models.BooleanField):
            return FlagFilter, {}
        if lookup_type == "exact" and (field.is_relation or isinstance(field, models.IntegerField)):
            return IdFilter, {}
        return super().filter_for_lookup(field, lookup_type)


class Filters(DjangoFilterBackend):
    filterset_base = FilterSet

    def filter_queryset(self, request: Request, queryset: Any, view: Any) -> Any:
        is_query = isinstance(queryset, models.QuerySet)
        filterset = self.get_filterset(request, queryset, view) if is_query else None
        if filterset is None:
            return queryset
        if not filterset.is_valid():
            raise ValidationError(filterset.errors.as_data())
        cleaned = filterset.form.cleaned_data
        check_storable({name: int(value) for name, value in cleaned.items() if isinstance(value, Decimal | int)})
        return filterset.qs


def _sort_key(name: str, descending: bool, row: Any) -> tuple[bool, Any]:
    value = row[name] if isinstance(row, Mapping) else getattr(row, name)
    return (value is None) != descending, value


class Ordering(BaseFilterBackend):
    """By the view's `ordering_fields`. Blanks come last on either database, and ties keep one order across pages."""

    def filter_queryset(self, request: Request, queryset: Any, view: Any) -> Any:
        allowed = getattr(view, "ordering_fields", ())
        terms = [term.strip() for term in request.query_params.get("ordering", "").split(",") if term.strip()]
        keys = [(term.removeprefix("-"), term.startswith("-")) for term in dict.fromkeys(terms)]
        if any(name not in allowed for name, _descending in keys):
            message = gettext("This list can be ordered by: %(names)s.") % {"names": ", ".join(allowed) or "—"}
            raise ValidationError({"ordering": message})
        if keys and isinstance(queryset, models.QuerySet):
            order = [models.OrderBy(models.F(name), descending, nulls_last=True) for name, descending in keys]
            return queryset.order_by(*order, "pk")
        for name, descending in reversed(keys):
            queryset = sorted(queryset, key=partial(_sort_key, name, descending), reverse=descending)
        return queryset

    def get_schema_operation_parameters(self, view: Any) -> list[dict[str, Any]]:
        terms = [sign + name for name in getattr(view, "ordering_fields", ()) for sign in ("", "-")]
        parameter = {
            "name": "ordering",
            "in": "query",
            "description": "What to order by. A minus reverses it.",
            "explode": False,
            "schema": {"type": "array", "items": {"type": "string", "enum": terms}},
        }
        return [parameter] if terms else []
