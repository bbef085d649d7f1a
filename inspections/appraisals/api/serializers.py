from typing import Any

from drf_spectacular.utils import extend_schema_field, extend_schema_serializer
from rest_framework import serializers

from inspections.accounts.models import Party
from inspections.appraisals.models import Appraisal, Item, Score
from inspections.appraisals.selectors import Result, stamp_of, standings, visible_entrants


class AppraisalSerializer(serializers.ModelSerializer[Appraisal]):
    state = serializers.CharField(help_text="`scoring` or `published`.")
    entered = serializers.IntegerField(help_text="How many operators are evaluated.")
    unscored = serializers.IntegerField(help_text="How many scores are still to give.")

    class Meta:
        model = Appraisal
        fields = [
            "id", "name", "starts_on", "ends_on", "basis", "state", "entered", "unscored", "version",
            "opened_at", "published_at",
        ]  # fmt: skip

    def get_fields(self) -> dict[str, Any]:
        """The weights are named as in the body of a write."""
        weights = {
            f"weight_{item}": serializers.CharField(source=f"weights.{item}", help_text="In per cent.") for item in Item
        }
        return {**super().get_fields(), **weights}


class AppraisalDetailSerializer(AppraisalSerializer):
    operators = serializers.SerializerMethodField(help_text="An operator sees only itself here.")
    stamp = serializers.SerializerMethodField(help_text="Changes with any term or score. Publishing asks for it.")

    class Meta(AppraisalSerializer.Meta):
        fields = [*AppraisalSerializer.Meta.fields, "operators", "stamp"]

    def get_operators(self, appraisal: Appraisal) -> list[int]:
        entrants = visible_entrants(self.context["request"].user).filter(appraisal=appraisal)
        return list(entrants.values_list("operator", flat=True))

    def get_stamp(self, appraisal: Appraisal) -> str | None:
        return None if appraisal.published_at else stamp_of(appraisal, standings(appraisal))


class ScoreSerializer(serializers.ModelSerializer[Score]):
    item = serializers.CharField()
    scored_by_name = serializers.SerializerMethodField(help_text="A name, for the regulator alone.")

    class Meta:
        model = Score
        fields = ["item", "value", "comment", "scored_by_name", "scored_at", "version"]

    def get_scored_by_name(self, score: Score) -> str | None:
        return (
            score.scored_by.name if score.scored_by and self.context["request"].user.party == Party.REGULATOR else None
        )


@extend_schema_serializer(component_name="AppraisalResult")
class ResultSerializer(serializers.Serializer[Any]):
    operator = serializers.IntegerField(source="entrant.operator_id")
    operator_name = serializers.CharField(source="entrant")
    scores = serializers.SerializerMethodField()
    total = serializers.DecimalField(5, 2, allow_null=True, help_text="Null until all four are scored.")
    rank = serializers.IntegerField(allow_null=True, help_text="Null until every operator has a total.")
    tied = serializers.BooleanField()

    @extend_schema_field(ScoreSerializer(many=True))
    def get_scores(self, result: Result) -> Any:
        return ScoreSerializer(list(result.scores.values()), many=True, context=self.context).data


class EvidenceLineSerializer(serializers.Serializer[Any]):
    text = serializers.CharField()
    system_name = serializers.CharField(source="system")
    day = serializers.DateField(allow_null=True)
    adverse = serializers.BooleanField()
    page = serializers.CharField(source="url", help_text="The page of the record that it was drawn from.")


class EvidenceTopicSerializer(serializers.Serializer[Any]):
    key = serializers.CharField()
    title = serializers.CharField()
    summary = serializers.CharField()
    lines = EvidenceLineSerializer(many=True)
    left_out = serializers.IntegerField(help_text="Lines that the summary counts, but that are not listed.")


class EvidenceSerializer(serializers.Serializer[Any]):
    frozen_at = serializers.DateTimeField(allow_null=True)
    topics = EvidenceTopicSerializer(many=True)
