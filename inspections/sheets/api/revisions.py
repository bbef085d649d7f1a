from functools import cached_property
from typing import Any

from django.db.models import QuerySet
from django.http import HttpResponseBase
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request

from inspections.common.rest.views import ReadOnly, Row, gives_file
from inspections.sheets.access import own_revisions, visible_sheets
from inspections.sheets.api import serializers as shapes
from inspections.sheets.api.tables import CellsSerializer, table_field
from inspections.sheets.differences import made_by
from inspections.sheets.display import notes_of
from inspections.sheets.models import Revision, Sheet
from inspections.sheets.views.sheets import send_source


class UnderSheet(ReadOnly[Row]):
    @cached_property
    def sheet(self) -> Sheet:
        return get_object_or_404(visible_sheets(self.user).select_related("dossier"), pk=self.kwargs["sheet"])


class ListedRevisionSerializer(serializers.Serializer[Any]):
    version = serializers.IntegerField()
    author_name = serializers.CharField(source="author.name")
    saved_at = serializers.DateTimeField()
    typed = serializers.BooleanField(help_text="Cell by cell, rather than saved whole.")
    source_file = serializers.SerializerMethodField()

    @extend_schema_field(shapes.SourceFileSerializer(allow_null=True))
    def get_source_file(self, revision: Revision) -> dict[str, Any] | None:
        url = shapes.link(self, "api-revision-file", revision.sheet_id, revision.version)
        return shapes.source_file(revision.source, url) if revision.source else None


class DifferenceSerializer(serializers.Serializer[Any]):
    where = serializers.CharField()
    old = serializers.CharField()
    new = serializers.CharField()


class RevisionSerializer(ListedRevisionSerializer, CellsSerializer):
    """PUT it to the sheet to go back to it."""

    table = table_field(source="sheet.table")
    notes = serializers.SerializerMethodField()
    differences = serializers.SerializerMethodField(help_text="From the revision before.")

    def get_notes(self, revision: Revision) -> list[str]:
        return list(map(str, notes_of(revision, None)))

    @extend_schema_field(DifferenceSerializer(many=True))
    def get_differences(self, revision: Revision) -> Any:
        return DifferenceSerializer(made_by(revision), many=True).data


class RevisionViewSet(UnderSheet[Revision]):
    """A sheet as it was saved, the latest first. Only for the dossier's own party."""

    queryset = Revision.objects.none()
    lookup_field = "version"
    ordering_fields = ["version"]

    def get_serializer_class(self) -> Any:
        return ListedRevisionSerializer if self.action == "list" else RevisionSerializer

    def visible(self) -> QuerySet[Revision]:
        revisions = own_revisions(self.user, self.sheet)
        return revisions.defer("header", "rows", "unread", "notes") if self.action == "list" else revisions

    @gives_file()
    @action(detail=True)
    def file(self, request: Request, sheet: int, version: int) -> HttpResponseBase:
        """The file that it was read from. The other parties may have an operator's latest."""
        return send_source(self.user, self.sheet, version)
