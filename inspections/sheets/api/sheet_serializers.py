"""A sheet in JSON."""

from typing import Any

from django.core.exceptions import ValidationError
from django.utils.translation import gettext
from rest_framework import serializers

from forms_tables.rules.verdicts import Judgement
from forms_tables.tables.judging import report
from forms_tables.text import Text
from inspections.sheets.access import may_download_source, may_edit
from inspections.sheets.api import serializers as shapes
from inspections.sheets.api.tables import CellsSerializer, table_field
from inspections.sheets.assessment import Assessment
from inspections.sheets.display import notes_of
from inspections.sheets.jobs import assess
from inspections.sheets.models import Sheet


class ListedSheetSerializer(serializers.Serializer[Any]):
    id = serializers.IntegerField()
    dossier = serializers.IntegerField(source="dossier_id")
    table = table_field()
    title = serializers.CharField()
    version = serializers.IntegerField(help_text="0 until something is saved in it.")
    removed = serializers.BooleanField()


def listed(sheet: Sheet) -> dict[str, Any]:
    return {name: getattr(sheet, name) for name in ("id", "dossier_id", "table", "title", "version", "removed")}


class UnreadSerializer(serializers.Serializer[Any]):
    row_id = serializers.CharField(help_text="Or `header`.")
    field = serializers.CharField()
    text = serializers.CharField()
    cause = serializers.CharField()


class SheetSerializer(ListedSheetSerializer, shapes.JudgedSerializer, CellsSerializer):
    """What `catv-inspect check --json` prints, and how the sheet stands in its dossier."""

    row_ids = shapes.texts("One for each row, by which PATCH and photos name it.")
    figures = serializers.DictField(child=serializers.CharField(allow_null=True))
    findings = shapes.FindingSerializer(many=True, help_text="Passing cells are not listed.")
    notes = shapes.texts("What was converted or skipped, and remarks that change no verdict.")
    gaps = shapes.texts("What the sampling plan still asks of it.")
    blanks = shapes.texts("What changes no verdict, but must be filled in before sealing.")
    unread = UnreadSerializer(many=True, help_text="What was typed on the pages and cannot be stored as a value.")
    source_file = shapes.SourceFileSerializer(
        allow_null=True, help_text="What it was read from, if the caller may have it."
    )
    editable = serializers.BooleanField(help_text="Whether the caller may change it now.")

    def to_representation(self, sheet: Sheet) -> dict[str, Any]:
        user, read = self.context["request"].user, sheet.last_saved_whole()
        standing = Assessment(sheet.dossier).standing_now(sheet)
        if standing.judgement is None:
            assess(sheet.dossier)
        judgement, file = standing.judgement or Judgement(), None
        if read and read.source and may_download_source(user, read):
            file = shapes.source_file(read.source, shapes.link(self, "api-revision-file", sheet.pk, read.version))
        return super().to_representation(
            listed(sheet)
            | report(standing.content, judgement)
            | shapes.judged(sheet.dossier, standing.verdict, standing.shown_verdict)
            | {
                "row_ids": sheet.row_ids,
                "findings": shapes.with_rulings(judgement.findings),
                "notes": notes_of(read, judgement),
                "gaps": standing.gaps,
                "blanks": standing.blanks,
                "unread": [
                    {"row_id": row_id, "field": key, "text": cell["text"], "cause": Text(**cell["cause"])}
                    for row_id, cells in sorted(sheet.unread.items())
                    for key, cell in sorted(cells.items())
                ],
                "source_file": file,
                "editable": may_edit(user, sheet.dossier) and not sheet.removed,
            }
        )


class CellChangesSerializer(serializers.Serializer[Any]):
    header = serializers.DictField(required=False, help_text="Boxes by key. Null empties one.")
    changed_rows = serializers.DictField(
        child=serializers.DictField(), required=False, help_text="Cells by row id and key. An emptied row goes."
    )
    new_rows = serializers.ListField(child=serializers.DictField(), required=False, help_text="Added at the end.")

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        """Readings sent under another name must not be dropped in silence."""
        if unknown := [name for name in self.initial_data if name not in self.fields][:20]:
            raise ValidationError(dict.fromkeys(unknown, gettext("There is no such field here.")))
        return attrs


class PictureSerializer(serializers.Serializer[Any]):
    kind = serializers.CharField()
    title = serializers.CharField()
    summary = serializers.CharField()
    notes = shapes.texts("What it leaves out.")
    svg = serializers.CharField(help_text="Its colours come from the pages' style sheet.")
