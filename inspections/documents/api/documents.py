from typing import Any

from django.db.models import QuerySet
from django.http import HttpResponseBase
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from inspections.accounts.models import Role
from inspections.common.forms import DaysInOrder
from inspections.common.rest.bodies import takes
from inspections.common.rest.filters import FilterSet, IdFilter
from inspections.common.rest.views import ReadOnly, gives_file
from inspections.documents.forms import RevokeForm
from inspections.documents.lists import DOCUMENTS, DocumentsFilter
from inspections.documents.models import Document, Slot
from inspections.documents.revoking import revoke_document
from inspections.documents.selectors import visible_documents
from inspections.documents.views.documents import send_document


class SignatureSerializer(serializers.ModelSerializer[Slot]):
    role = serializers.CharField(source="box")

    class Meta:
        model = Slot
        fields = ["role", "county", "name", "signed_at", "dissent"]


class DocumentSerializer(serializers.ModelSerializer[Document]):
    title = serializers.CharField()
    signatures = serializers.SerializerMethodField(help_text="Those made so far, in order.")
    unsigned = serializers.SerializerMethodField(help_text="The roles still to sign, in order.")
    file = serializers.HyperlinkedIdentityField("api-document-file")
    sha256 = serializers.CharField(source="file.sha256")
    page = serializers.CharField(source="get_absolute_url", help_text="Where it is signed.")

    class Meta:
        model = Document
        fields = [
            "id",
            "case",
            "kind",
            "title",
            "version",
            "status",
            "code",
            "pages",
            "signatures",
            "unsigned",
            "file",
            "sha256",
            "page",
            "created_at",
            "superseded_at",
            "revoked_at",
            "revoked_for",
            "replaces",
        ]

    @extend_schema_field(SignatureSerializer(many=True))
    def get_signatures(self, document: Document) -> Any:
        return SignatureSerializer([slot for slot in document.slots.all() if slot.signer_id], many=True).data

    def get_unsigned(self, document: Document) -> list[str]:
        return [slot.box for slot in document.slots.all() if not slot.signer_id]


class DocumentApiFilter(FilterSet, DocumentsFilter):
    system = IdFilter("case__system")

    class Meta:
        model = Document
        form = DaysInOrder
        fields = ["case", "code"]


class DocumentViewSet(ReadOnly[Document]):
    """Booklets and letters."""

    queryset = Document.objects.none()
    serializer_class = DocumentSerializer
    filterset_class = DocumentApiFilter
    listing = DOCUMENTS
    ordering_fields = ["id", "created_at"]
    locked_through = "case"

    def visible(self) -> QuerySet[Document]:
        printed = visible_documents(self.user).filter(file__isnull=False)
        return printed.select_related("case__system", "letter").prefetch_related("slots")

    @gives_file("application/pdf")
    @action(detail=True)
    def file(self, request: Request, pk: int) -> HttpResponseBase:
        """The PDF, with every signature made so far."""
        return send_document(self.user, self.get_object())

    @takes(RevokeForm)
    @action(detail=True, methods=["post"])
    def revoke(self, request: Request, pk: int) -> Response:
        """Revoke it for good. Whatever the case still needs is put up for signing again."""
        document = self.get_object()
        self.user.require(Role.SUPERVISOR)
        revoke_document(actor=self.user, document=document, **self.valid(RevokeForm).cleaned_data)
        return self.answer(document)
