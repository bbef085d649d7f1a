"""The shapes of the oversight API. An address here is that of a page, without the host."""

from typing import Any

from django import forms
from rest_framework import serializers
from rest_framework.fields import BooleanField, CharField, ChoiceField, DateField, FloatField, IntegerField

from forms_tables.tables import planning
from inspections.accounts.models import Party
from inspections.common.forms import DayField
from inspections.common.rest.parsing import MOST_INTEGER
from inspections.oversight.reports.findings import Finding
from inspections.procedures.duties.duty import Status, Topic

Shape = serializers.Serializer[Any]


class WaitingSerializer(Shape):
    task = CharField(source="label")
    case = IntegerField(source="case.pk")
    number = CharField(source="case.number")
    kind = CharField(source="case.kind")
    state = CharField(source="case.state")
    system = IntegerField(source="case.system_id")
    since = serializers.DateTimeField(source="case.moved_at")
    page = CharField(source="url")


class DeadlineQuery(forms.Form):
    party = forms.ChoiceField(choices=Party.choices, required=False, help_text="Who must act.")
    system = forms.IntegerField(required=False, min_value=0, max_value=MOST_INTEGER)
    until = DayField(required=False)


class DeadlineSerializer(Shape):
    key = CharField()
    title = CharField(source="label")
    due_on = DateField(source="due.day")
    ends_at = serializers.DateTimeField(source="due.ends_at", help_text="The first moment that is too late.")
    overdue = BooleanField(source="due.passed")
    near = BooleanField()
    party = CharField(help_text="Who must act: `operator` or `regulator`.")
    system = IntegerField(source="system.pk")
    case = IntegerField(source="case.pk", allow_null=True)


class DutySerializer(Shape):
    key = CharField()
    topic = ChoiceField(Topic.choices)
    title = CharField(source="label")
    status = ChoiceField(Status.choices)
    in_breach = BooleanField()
    note = CharField()
    last_done = DateField(allow_null=True)
    due_on = DateField(source="due.day", allow_null=True, help_text="Only where the regulation sets a date.")
    advised_by = DateField(allow_null=True)
    page = CharField(source="evidence", allow_null=True, help_text="Where the evidence is.")


class BoardLineSerializer(Shape):
    system = IntegerField(source="system.pk")
    system_name = CharField(source="system.name")
    operator = IntegerField(source="system.operator_id")
    operator_name = CharField(source="system.operator.name")
    counties = serializers.ListField(child=CharField(), source="system.counties")
    duties = DutySerializer(many=True, help_text="The most pressing first.")


class LoadSerializer(Shape):
    key = CharField(allow_null=True, help_text="A kind's code, or an officer's id.")
    name = CharField(source="label")
    open = IntegerField()
    stopped = IntegerField(help_text="Open, and with the operator.")
    overdue = IntegerField(help_text="Open, and past the regulator's deadline.")
    decided = IntegerField()
    withdrawn = IntegerField()
    median_days = FloatField(allow_null=True, help_text="Calendar days less those with the operator.")
    longest_days = IntegerField(allow_null=True)
    median_calendar_days = FloatField(allow_null=True)
    longest_calendar_days = IntegerField(allow_null=True)


class CaseloadSerializer(Shape):
    since = DateField(source="period.since")
    until = DateField(source="period.until")
    total = LoadSerializer()
    kinds = LoadSerializer(many=True)
    officers = LoadSerializer(many=True)


class CountyFindingsSerializer(Shape):
    county = CharField(source="code", help_text="Its code, or `unknown`.")
    name = CharField()
    systems = IntegerField()
    leaks = IntegerField()
    failed_leaks = IntegerField()
    failed_points = IntegerField()


class _FindingSerializer(Shape):
    system = IntegerField(source="system.pk")
    sheet = IntegerField(source="place.sheet_id")
    party = CharField(source="place.party", help_text="Who measured it.")
    tested_on = DateField(source="place.tested_on")
    location = CharField(source="place.location")
    county = CharField(help_text="Its code, or `unknown`.")


class MapLeakSerializer(_FindingSerializer):
    row = IntegerField(source="place.row")
    latitude = FloatField(source="place.latitude", allow_null=True)
    longitude = FloatField(source="place.longitude", allow_null=True)
    frequency = CharField(source="place.frequency", help_text="MHz")
    level = CharField(source="place.level", help_text="µV/m")
    verdict = CharField(source="place.verdict")
    repaired_on = DateField(source="place.repaired_on", allow_null=True)


class FailedPointSerializer(_FindingSerializer):
    tables = serializers.SerializerMethodField()

    def get_tables(self, point: Finding) -> list[str]:
        return planning.in_order(point.tables)
