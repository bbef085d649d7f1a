"""What the API says of a case, and what it takes to start one."""

from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.utils.translation import gettext
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from inspections.accounts.api import PersonSerializer
from inspections.accounts.models import User
from inspections.cases.models import Case
from inspections.common.forms import DaysInOrder
from inspections.common.lists import DayFilter
from inspections.common.queue import progress
from inspections.common.rest.bodies import ObjectField, form_schema
from inspections.common.rest.filters import FilterSet, IdFilter
from inspections.procedures.actions import blockers_of, party_steps, unsigned_decision
from inspections.procedures.api.kinds import FeeSerializer, StepSerializer
from inspections.procedures.clocks import decision_due
from inspections.procedures.filters import CaseFilter
from inspections.procedures.machine import Procedure, Step, all_procedures, procedure_of
from inspections.procedures.starting import renewal_kind
from inspections.systems.models import Permit, System
from inspections.systems.selectors import visible_systems


def _waits_for(case: Procedure, step: Step) -> list[str]:
    return [str(one) for one in (*blockers_of(case, step), *([unsigned_decision(step)] if step.decides else []))]


class CaseSummarySerializer(serializers.ModelSerializer[Case]):
    title = serializers.CharField()
    system_name = serializers.CharField(source="system.name")
    operator = serializers.IntegerField(source="system.operator_id")
    operator_name = serializers.CharField(source="system.operator.name")
    officer = PersonSerializer(allow_null=True)
    answers = serializers.DictField()
    actions = serializers.SerializerMethodField(help_text="What the caller can do now.")
    blocked = serializers.SerializerMethodField(
        help_text="The caller's other actions in this state, each with what it waits for."
    )

    class Meta:
        model = Case
        fields = [
            "id", "number", "kind", "title", "state", "round", "system", "system_name", "operator", "operator_name",
            "officer", "answers", "renews", "due_on", "created_at", "submitted_at", "moved_at", "actions", "blocked",
        ]  # fmt: skip

    def to_representation(self, instance: Case) -> dict[str, Any]:
        user, case = self.context["request"].user, procedure_of(instance)
        self._waits = {step.name: _waits_for(case, step) for step in party_steps(user, case) if user.role in step.roles}
        return super().to_representation(instance)

    def get_actions(self, case: Case) -> list[str]:
        return [name for name, reasons in self._waits.items() if not reasons]

    def get_blocked(self, case: Case) -> dict[str, list[str]]:
        return {name: reasons for name, reasons in self._waits.items() if reasons}


class CaseSerializer(CaseSummarySerializer):
    facts = serializers.DictField(source="present_facts", help_text="The system's, as submitted.")
    fees = serializers.SerializerMethodField()
    decision_due_on = serializers.SerializerMethodField(help_text="Null while the regulator's clock is not running.")
    jobs = serializers.SerializerMethodField(help_text="`busy` while it is being judged or printed.")

    class Meta(CaseSummarySerializer.Meta):
        fields = [*CaseSummarySerializer.Meta.fields, "facts", "fees", "decision_due_on", "extended", "jobs"]

    @extend_schema_field(FeeSerializer(many=True))
    def get_fees(self, case: Procedure) -> Any:
        return [{"title": str(title), "amount": amount} for title, amount in case.fees()]

    @extend_schema_field(serializers.DateField(allow_null=True))
    def get_decision_due_on(self, case: Procedure) -> str | None:
        due = decision_due(case)
        return due.day.isoformat() if due else None

    @extend_schema_field(serializers.ChoiceField(["idle", "busy", "failed"]))
    def get_jobs(self, case: Case) -> str:
        return progress(case.subject) or "idle"


class OfferSerializer(StepSerializer):
    waits_for = serializers.SerializerMethodField(help_text="Empty if it can be taken, or a decision drafted, now.")

    def get_waits_for(self, step: Step) -> list[str]:
        return [str(blocker) for blocker in blockers_of(self.context["case"], step)]

    def get_body(self, step: Step) -> dict[str, Any]:
        return form_schema(step.form(self.context["case"]))


class ChangeSerializer(serializers.Serializer[Any]):
    part = serializers.CharField()
    where = serializers.CharField()
    old = serializers.CharField()
    new = serializers.CharField()


class CaseApiFilter(FilterSet, CaseFilter):
    system, officer, operator = IdFilter(), IdFilter(), IdFilter("system__operator")
    moved_since = DayFilter("moved_at", "gte")

    class Meta:
        model = Case
        form = DaysInOrder
        fields = ["number"]


class StartForm(forms.Form):
    system = forms.ModelChoiceField(System.objects.none())
    kind = forms.ChoiceField(choices=lambda: [(code, code) for code in all_procedures()])
    answers = ObjectField(required=False, help_text="To the procedure's `questions`.")
    renews = forms.ModelChoiceField(Permit.objects.none(), required=False, help_text="The permit that it renews.")

    def __init__(self, user: User, **options: Any) -> None:
        super().__init__(**options)
        fields: Any = self.fields
        fields["system"].queryset = visible_systems(user)
        fields["renews"].queryset = Permit.objects.filter(system__in=visible_systems(user))

    def clean_renews(self) -> Permit | None:
        data = self.cleaned_data
        permit: Permit | None = data["renews"]
        if permit and (permit.system, renewal_kind(permit)) != (data.get("system"), data.get("kind")):
            raise ValidationError(gettext("This kind of case, for this system, does not renew that permit."))
        return permit
