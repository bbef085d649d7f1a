"""Parts that several answers share."""

from collections.abc import Iterable
from typing import Any

from rest_framework import serializers
from rest_framework.reverse import reverse

from forms_tables.rules.verdicts import Finding, Verdict
from inspections.common.models import File
from inspections.common.queue import progress
from inspections.sheets.models import Dossier


def texts(help_text: str, **options: Any) -> serializers.ListField:
    return serializers.ListField(child=serializers.CharField(), help_text=help_text, **options)


def verdict_field(help_text: str, **options: Any) -> serializers.ChoiceField:
    return serializers.ChoiceField(
        [one.value for one in Verdict], help_text=help_text, **{"allow_null": True, **options}
    )


def link(serializer: serializers.BaseSerializer[Any], name: str, *args: object) -> str:
    return reverse(name, args, request=serializer.context["request"])


class JudgedSerializer(serializers.Serializer[Any]):
    status = serializers.ChoiceField(
        ["judged", "judging", "stalled"],
        help_text="Ask again while it is `judging`. It is `stalled` if a job of the case has failed, until that is "
        "retried.",
    )
    verdict = verdict_field("Of the readings as they now are, with rulings and gaps. Null unless `judged`.")
    shown_verdict = verdict_field("As the pages show it: also `incomplete` while a box needed for sealing is blank.")


def judged(dossier: Dossier, verdict: Verdict | None, shown: Verdict | None) -> dict[str, Any]:
    status = "judged" if verdict else "stalled" if progress(dossier.case.subject) == "failed" else "judging"
    return {"status": status, "verdict": verdict, "shown_verdict": shown}


class RulingSerializer(serializers.Serializer[Any]):
    verdict = verdict_field("`pass` or `fail`.", allow_null=False)
    reason = serializers.CharField()
    officer_name = serializers.CharField(source="officer")


class FindingSerializer(serializers.Serializer[Any]):
    row = serializers.IntegerField(allow_null=True, help_text="From 1. Null for the header or the whole sheet.")
    field = serializers.CharField()
    verdict = verdict_field("That of its ruling, if it has one.", allow_null=False)
    value = serializers.CharField(allow_null=True)
    limit = serializers.CharField(allow_null=True)
    allowance = serializers.CharField(allow_null=True)
    message = serializers.CharField(allow_null=True)
    ruling = RulingSerializer(allow_null=True)

    def get_fields(self) -> dict[str, Any]:
        return {**super().get_fields(), "source": serializers.CharField(allow_null=True, help_text="The article.")}


def with_rulings(findings: Iterable[Finding]) -> list[dict[str, Any]]:
    return [finding.public() | {"ruling": finding.ruling} for finding in findings]


class SourceFileSerializer(serializers.Serializer[Any]):
    name = serializers.CharField()
    size = serializers.IntegerField()
    sha256 = serializers.CharField()
    file = serializers.CharField(help_text="A URL.")


def source_file(file: File, url: str) -> dict[str, Any]:
    return {"name": file.name, "size": file.size, "sha256": file.sha256, "file": url}
