"""The procedures, as they are declared."""

from typing import Any

from django.http import Http404
from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from inspections.accounts.models import Organisation, Party, Role
from inspections.cases.api import PaperSerializer
from inspections.cases.models import Case
from inspections.cases.states import State
from inspections.common.rest.bodies import Schema, form_schema
from inspections.common.rest.views import ListResource
from inspections.procedures.machine import CaseForm, Procedure, Step, all_procedures
from inspections.rulebook.selectors import book_on
from inspections.systems.models import System


def _example(kind: type[Procedure]) -> Procedure:
    """A case with no answers and no related rows."""
    return kind(pk=0, kind=kind.code, system=System(pk=0, operator=Organisation(pk=0)))


def _general_schema(form: type[CaseForm], case: Procedure) -> Schema:
    try:
        schema = form_schema(form(case))
    except (KeyError, ValueError):  # it takes its starting values from the answers
        return form_schema(form)
    for name, one in schema["properties"].items():
        if name not in form.base_fields:  # its choices are those of one case
            one.get("items", one).pop("enum", None)
    return schema


class StepSerializer(serializers.Serializer[Any]):
    name = serializers.CharField()
    title = serializers.CharField(source="label")
    hint = serializers.CharField()
    state = serializers.ChoiceField(State.choices, source="source", help_text="In which it can be taken.")
    targets = serializers.ListField(child=serializers.ChoiceField(State.choices))
    roles = serializers.ListField(child=serializers.ChoiceField(Role.choices))
    decides = serializers.BooleanField(help_text="If so, it is drafted here and taken by signing its letter.")
    letter = serializers.CharField(help_text="The purpose of the letter that goes with it, if one does.")
    body = serializers.SerializerMethodField(help_text="A JSON Schema of what it takes.")

    def get_body(self, step: Step) -> dict[str, Any]:
        return _general_schema(step.form, self.context["case"])


class FeeSerializer(serializers.Serializer[Any]):
    title = serializers.CharField()
    amount = serializers.IntegerField(help_text="In NT$.")


class ProcedureSummarySerializer(serializers.Serializer[Any]):
    code = serializers.CharField(help_text="A case's `kind`.")
    title = serializers.CharField()
    wish = serializers.CharField()
    basis = serializers.CharField()
    opened_as = serializers.ChoiceField(Party.choices)
    has_own_tables = serializers.BooleanField()


class ProcedureSerializer(ProcedureSummarySerializer):
    questions = serializers.SerializerMethodField(help_text="A JSON Schema of a case's `answers`.")
    papers = PaperSerializer(many=True, help_text="Before any answer is given. A case lists its own.")
    fees = serializers.SerializerMethodField(help_text="All that it can cost.")
    steps = serializers.SerializerMethodField()

    def get_questions(self, case: Procedure) -> dict[str, Any]:
        return _general_schema(case.questions, case)

    @extend_schema_field(FeeSerializer(many=True))
    def get_fees(self, case: Procedure) -> Any:
        book = book_on()
        return [{"title": str(rule.label), "amount": amount} for rule in case.fee_rules if (amount := book.whole(rule))]

    @extend_schema_field(StepSerializer(many=True))
    def get_steps(self, case: Procedure) -> Any:
        return StepSerializer(case.steps(), many=True, context={"case": case}).data


class ProcedureViewSet(ListResource[Case]):
    """The kinds of case."""

    serializer_class = ProcedureSummarySerializer
    lookup_url_kwarg = "code"
    lookup_value_converter = "slug"

    def visible(self) -> list[Procedure]:
        return [kind() for kind in all_procedures().values()]

    @extend_schema(responses=ProcedureSerializer)
    def retrieve(self, request: Request, code: str) -> Response:
        """Its questions, papers, fees and steps."""
        if code not in all_procedures():
            raise Http404
        return Response(ProcedureSerializer(_example(all_procedures()[code])).data)
