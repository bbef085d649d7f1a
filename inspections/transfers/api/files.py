from typing import Any

from django import forms
from django.db.models import QuerySet
from django.http import HttpResponseBase
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from forms_tables.exporting.writing import FORMATS
from inspections.common.rest.bodies import takes
from inspections.common.rest.views import Endpoint, ReadOnly, gives_file
from inspections.sheets.access import editors
from inspections.sheets.api.dossiers import DossierResource
from inspections.sheets.api.sheets import SheetResource
from inspections.sheets.api.tables import TableResource, by_table_id, table_named
from inspections.sheets.models import Dossier, Sheet
from inspections.transfers import exports
from inspections.transfers.api import serializers as shapes
from inspections.transfers.confirming import confirm_upload, require_reading
from inspections.transfers.imports import own_uploads, read_again, start_upload
from inspections.transfers.models import Upload
from inspections.transfers.views.exports import send_export

gives_spreadsheet = gives_file(*(one.media_type.partition(";")[0] for one in FORMATS.values()))
takes_a_file = takes(shapes.NewImportForm, responses={202: shapes.ImportSerializer})


class FormatForm(forms.Form):
    format = forms.ChoiceField(
        choices=[(name, name) for name in FORMATS], required=False, help_text="xlsx if not given."
    )

    def clean_format(self) -> str:
        return str(self.cleaned_data["format"] or "xlsx")


def _start(view: Endpoint[Any], target: Dossier | Sheet) -> Response:
    upload = start_upload(actor=view.user, target=target, **view.valid(shapes.NewImportForm).cleaned_data)
    body = shapes.ImportSerializer(upload, context=view.get_serializer_context()).data
    return Response(body, status=202, headers={"Location": str(body["url"])})


class SheetFiles(SheetResource):
    @takes_a_file
    @action(detail=True, methods=["post"])
    def imports(self, request: Request, pk: int) -> Response:
        """Upload a file for this sheet. A job reads it: follow `url`."""
        return _start(self, self.to_change())

    @gives_spreadsheet
    @action(detail=True, query_form=FormatForm)
    def export(self, request: Request, pk: int) -> HttpResponseBase:
        """As a spreadsheet that can be imported again."""
        return send_export(
            exports.export_sheet(actor=self.user, sheet=self.get_object(), extension=self.asked["format"])
        )


class DossierFiles(DossierResource):
    @takes_a_file
    @action(detail=True, methods=["post"])
    def imports(self, request: Request, pk: int) -> Response:
        """Upload a file of one sheet or many, each to be placed by its table and location. Follow `url`."""
        return _start(self, self.to_change())

    @gives_spreadsheet
    @action(detail=True, query_form=FormatForm)
    def export(self, request: Request, pk: int) -> HttpResponseBase:
        """All its sheets. Those still blank are templates, with the plan's points and channels."""
        dossier = self.get_object()
        return send_export(exports.export_dossier(actor=self.user, dossier=dossier, extension=self.asked["format"]))


class TableFiles(TableResource):
    @by_table_id
    @gives_spreadsheet
    @action(detail=True, query_form=FormatForm)
    def template(self, request: Request, pk: str) -> HttpResponseBase:
        """An empty spreadsheet to fill in, with today's limits."""
        return send_export(exports.template(table_named(pk), self.asked["format"]))


class ImportViewSet(ReadOnly[Upload]):
    """The caller's own uploads. One that is not confirmed is dropped after a week."""

    queryset = Upload.objects.none()
    filterset_fields = ["dossier", "sheet", "state"]
    ordering_fields = ["id"]
    locked_through = "dossier.case"

    def get_serializer_class(self) -> Any:
        return shapes.ListedImportSerializer if self.action == "list" else shapes.ImportSerializer

    def visible(self) -> QuerySet[Upload]:
        uploads = own_uploads(self.user).select_related("file")
        return uploads.defer("preview") if self.action == "list" else uploads

    def get_object(self) -> Upload:
        upload = super().get_object()
        self.user.require(*editors(upload.dossier))
        return upload

    @extend_schema(request=shapes.CorrectionsSerializer, responses={202: shapes.ImportSerializer})
    @action(detail=True, methods=["post"], url_path="read-again")
    def read_again(self, request: Request, pk: int) -> Response:
        """With corrections to its columns and untitled parts, which are remembered once it is confirmed."""
        upload, body = self.get_object(), shapes.CorrectionsSerializer(data=request.data)
        body.is_valid(raise_exception=True)
        reading, forget = body.validated_data["reading"], body.validated_data["forget"]
        require_reading(upload, reading)
        corrections = shapes.corrections(upload.preview, body.validated_data)
        read_again(actor=self.user, upload=upload, reading=reading, forget=forget, **corrections)
        return self.answer(upload, 202)

    @takes(shapes.ReadingForm)
    @action(detail=True, methods=["post"])
    def confirm(self, request: Request, pk: int) -> Response:
        """Save all that the preview showed, or nothing. It is refused if one of those sheets has changed since."""
        upload = self.get_object()
        confirm_upload(actor=self.user, upload=upload, **self.valid(shapes.ReadingForm).cleaned_data)
        return self.answer(upload)
