"""What the API does with dossiers and tables that takes a document."""

from typing import Any

from django.http import HttpResponseBase
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from inspections.common.rest.views import gives_file
from inspections.documents import booklets
from inspections.documents.views.dossiers import send_blank_form, send_draft
from inspections.sheets.api.dossier_serializers import DossierSerializer
from inspections.sheets.api.dossiers import DossierResource
from inspections.sheets.api.tables import TableResource, by_table_id, table_named


class SealedSerializer(serializers.Serializer[Any]):
    booklet = serializers.IntegerField(source="pk", help_text="Its id under `documents/`, once a job has printed it.")
    dossier = DossierSerializer()


class DossierDocuments(DossierResource):
    @gives_file("application/pdf")
    @action(detail=True)
    def draft(self, request: Request, pk: int) -> HttpResponseBase:
        """Its sheets as an unsigned booklet."""
        return send_draft(self.user, self.get_object())

    @extend_schema(request=None, responses=SealedSerializer)
    @action(detail=True, methods=["post"])
    def seal(self, request: Request, pk: int) -> Response:
        """Seal the operator's tables for signing. A visit's are sealed by the case's action `conclude`."""
        booklet = booklets.seal_own_dossier(actor=self.user, dossier=self.get_object())
        return Response(SealedSerializer(booklet, context=self.get_serializer_context()).data)

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def reopen(self, request: Request, pk: int) -> Response:
        """Open the operator's tables again. The booklet is kept, marked superseded."""
        dossier = self.get_object()
        booklets.reopen_own_dossier(actor=self.user, dossier=dossier)
        return self.answer(dossier)


class TableDocuments(TableResource):
    @by_table_id
    @gives_file("application/pdf")
    @action(detail=True)
    def form(self, request: Request, pk: str) -> HttpResponseBase:
        """The blank paper form, with today's limits."""
        return send_blank_form(table_named(pk))
