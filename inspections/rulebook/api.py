from typing import Any

from django import forms
from django.db.models import QuerySet
from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from forms_tables.rules.rulebook import Rulebook
from inspections.common.forms import DayField
from inspections.common.rest.views import Endpoint, ReadOnly, routes
from inspections.rulebook.catalogue import rule_groups, unit_of, values_of
from inspections.rulebook.models import Edition
from inspections.rulebook.selectors import book_of, edition_on


class EditionSerializer(serializers.ModelSerializer[Edition]):
    class Meta:
        model = Edition
        fields = ["id", "name", "effective_on", "reason", "published_at"]


class RuleSerializer(serializers.Serializer[Any]):
    key = serializers.CharField()
    group = serializers.CharField()
    title = serializers.CharField()
    basis = serializers.CharField(help_text="The article or table that sets it.")
    unit = serializers.CharField()
    values = serializers.DictField(
        child=serializers.CharField(allow_null=True), help_text="By part: `low`, `high`, `allowance` or `value`."
    )


class RulebookSerializer(serializers.Serializer[Any]):
    name = serializers.CharField()
    edition = EditionSerializer(allow_null=True, help_text="Null for the 2016 text.")
    rules = RuleSerializer(many=True)
    lots = serializers.ListField(
        child=serializers.ListField(child=serializers.IntegerField()),
        help_text="For construction checks: lots up to, sample, defects accepted.",
    )


def _rules(book: Rulebook) -> list[dict[str, object]]:
    values = values_of(book)
    return [
        {"key": rule.key, "group": group, "title": rule.label, "basis": rule.source, "unit": unit_of(rule)}
        | {"values": values[rule.key]}
        for group, rules in rule_groups()
        for rule in rules
    ]


def in_full(edition: Edition | None) -> dict[str, Any]:
    book = book_of(edition)
    return RulebookSerializer({"name": book.name, "edition": edition, "rules": _rules(book), "lots": book.lots}).data


class _WhenForm(forms.Form):
    on = DayField(required=False)


class InForce(Endpoint[Edition]):
    serializer_class = RulebookSerializer
    query_form = _WhenForm

    def get(self, request: Request) -> Response:
        """The limits, fees and periods in force today, or `on` another day."""
        return Response(in_full(edition_on(self.asked["on"])))


class EditionViewSet(ReadOnly[Edition]):
    """The editions of the rulebook that have been published since the 2016 text."""

    queryset = Edition.objects.none()
    serializer_class = EditionSerializer
    ordering_fields = ["id", "effective_on"]

    def visible(self) -> QuerySet[Edition]:
        return Edition.objects.all()

    @extend_schema(responses=RulebookSerializer)
    def retrieve(self, request: Request, *args: Any, **kwargs: Any) -> Response:
        return Response(in_full(self.get_object()))


urlpatterns = [
    path("rulebook/", InForce.as_view(), name="api-rulebook"),
    *routes(("editions", EditionViewSet, "api-edition")),
]
