"""A dossier in JSON."""

from typing import Any

from rest_framework import serializers

from inspections.accounts.models import Party
from inspections.sheets.access import may_edit
from inspections.sheets.api import serializers as shapes
from inspections.sheets.api.sheet_serializers import ListedSheetSerializer, listed
from inspections.sheets.api.tables import table_field
from inspections.sheets.assessment import Assessment, Item
from inspections.sheets.jobs import assess
from inspections.sheets.models import Dossier
from inspections.sheets.services import addable_tables, needs_top_up


def _channels(help_text: str) -> serializers.ListField:
    return serializers.ListField(child=serializers.IntegerField(), help_text=help_text)


class PlannedPointSerializer(serializers.Serializer[Any]):
    location = serializers.CharField(help_text="Empty where the system lists too few.")
    end_of_line = serializers.BooleanField()


class SamplingPlanSerializer(serializers.Serializer[Any]):
    seed = serializers.CharField()
    counts = serializers.DictField(
        source="counts.to_json", child=serializers.IntegerField(), help_text="As `catv-inspect plan --json` gives them."
    )
    analog = _channels("The channels drawn.")
    digital = _channels("The channels drawn.")
    scrambled = _channels("The programmes drawn.")
    points = PlannedPointSerializer(many=True)


class DossierSheetSerializer(ListedSheetSerializer):
    verdict = shapes.verdict_field("Null until a job has judged this version.")
    shown_verdict = shapes.verdict_field("As the pages show it.")
    carried_from = serializers.IntegerField(allow_null=True, help_text="The earlier round in which it passed.")
    gaps = shapes.texts("What the sampling plan still asks of it.")
    blanks = shapes.texts("What must be filled in before sealing.")


class DossierTableSerializer(serializers.Serializer[Any]):
    table = table_field()
    name = serializers.CharField()
    verdict = shapes.verdict_field("The worst of its sheets and gaps.")
    gaps = shapes.texts("What the plan still asks of the table as a whole.")
    sheets = DossierSheetSerializer(many=True)

    def get_fields(self) -> dict[str, Any]:
        return {**super().get_fields(), "required": serializers.BooleanField()}


def _table(item: Item) -> dict[str, Any]:
    told = ("verdict", "shown_verdict", "carried_from", "gaps", "blanks")
    return {
        "table": item.table.id,
        "name": item.table.label,
        "required": item.required,
        "verdict": item.verdict,
        "gaps": item.own_gaps,
        "sheets": [listed(one.sheet) | {name: getattr(one, name) for name in told} for one in item.standings],
    }


class ListedDossierSerializer(serializers.Serializer[Any]):
    id = serializers.IntegerField()
    case = serializers.IntegerField(source="case_id")
    party = serializers.ChoiceField([Party.OPERATOR.value, Party.REGULATOR.value])
    round = serializers.IntegerField()
    released = serializers.BooleanField(help_text="Whether the other parties see it.")
    sealed_at = serializers.DateTimeField(allow_null=True)
    sealed_verdict = shapes.verdict_field("As sealed, with any rulings since. Null while it is open.")


class DossierSerializer(ListedDossierSerializer, shapes.JudgedSerializer):
    title = serializers.CharField()
    rulebook = serializers.CharField(help_text="The edition that judges it.")
    plan = SamplingPlanSerializer(allow_null=True, help_text="Null in a kind of case that is not sampled.")
    tables = DossierTableSerializer(many=True)
    editable = serializers.BooleanField(help_text="Whether the caller may change it now. If not, the rest is empty.")
    blockers = shapes.texts("What keeps it from being sealed.", default=list)
    addable = serializers.ListField(child=table_field(), default=list, help_text="The tables that can take a sheet.")
    needs_top_up = serializers.BooleanField(default=False, help_text="The plan calls for sheets or rows that it lacks.")

    def to_representation(self, dossier: Dossier) -> dict[str, Any]:
        assessment, editable = assess(dossier), may_edit(self.context["request"].user, dossier)
        own = ("id", "case_id", "party", "round", "released", "sealed_at", "sealed_verdict", "title")
        return super().to_representation(
            {name: getattr(dossier, name) for name in own}
            | shapes.judged(dossier, assessment.verdict, assessment.shown_verdict)
            | (_left_to_do(assessment) if editable else {})
            | {
                "rulebook": assessment.basis.book.name,
                "plan": assessment.basis.plan if dossier.case.sampled else None,
                "tables": list(map(_table, assessment.items)),
                "editable": editable,
            }
        )


def _left_to_do(assessment: Assessment) -> dict[str, Any]:
    return {
        "blockers": list(assessment.blockers()),
        "addable": [table.id for table in addable_tables(assessment)],
        "needs_top_up": needs_top_up(assessment),
    }


class FindingToRuleOnSerializer(shapes.FindingSerializer):
    id = serializers.CharField(help_text="For `findings` in a ruling. It changes with the reading.")
    sheet = serializers.IntegerField()
