from typing import Any, cast

import django_filters
from django.db.models import BigIntegerField, QuerySet
from django.http import HttpResponseBase
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import serializers, viewsets
from rest_framework.decorators import action
from rest_framework.negotiation import BaseContentNegotiation
from rest_framework.routers import SimpleRouter

from inspections.accounts.models import User
from inspections.documents.models import Document, Slot
from inspections.documents.selectors import visible_documents
from inspections.documents.views import send_document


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


class _WhateverIsAccepted(BaseContentNegotiation):
    """A client that asks for `application/pdf` must not be refused for want of a renderer."""

    def select_renderer(self, request: Any, renderers: Any, format_suffix: Any = None) -> Any:
        return renderers[0], renderers[0].media_type


class DocumentFilter(django_filters.FilterSet):
    case = django_filters.NumberFilter(min_value=1, max_value=BigIntegerField.MAX_BIGINT, decimal_places=0)

    class Meta:
        model = Document
        fields = ["case", "kind", "status"]


class DocumentViewSet(viewsets.ReadOnlyModelViewSet[Document]):
    """Booklets and letters."""

    queryset = Document.objects.none()
    serializer_class = DocumentSerializer
    filterset_class = DocumentFilter

    def get_queryset(self) -> QuerySet[Document]:
        return visible_documents(cast(User, self.request.user)).filter(file__isnull=False).prefetch_related("slots")

    @extend_schema(responses={(200, "application/pdf"): OpenApiTypes.BINARY})
    @action(detail=True, content_negotiation_class=_WhateverIsAccepted)
    def file(self, request: Any, pk: str) -> HttpResponseBase:
        """The PDF, with every signature made so far."""
        return send_document(request.user, self.get_object())


router = SimpleRouter()
router.register("documents", DocumentViewSet, basename="api-document")
urlpatterns = router.urls
