"""What the public page tells whoever holds a document's code: no readings, addresses or reasons."""

from typing import Any

from django.http import Http404
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from inspections.common.rest.bodies import takes
from inspections.common.rest.views import Resource
from inspections.documents.copies import compare, with_code
from inspections.documents.forms import CopyForm
from inspections.documents.models import Document, Slot


class BoxSerializer(serializers.Serializer[Any]):
    role = serializers.CharField(source="box")
    title = serializers.CharField()
    name = serializers.SerializerMethodField(help_text="Empty until it is signed.")
    signed_at = serializers.DateTimeField(allow_null=True)
    dissents = serializers.SerializerMethodField()

    def get_name(self, slot: Slot) -> str:
        return slot.name if slot.signed_at else ""

    def get_dissents(self, slot: Slot) -> bool:
        return bool(slot.dissent)


class VerifiedSerializer(serializers.ModelSerializer[Document]):
    title = serializers.CharField()
    case_number = serializers.CharField(source="case.number")
    sha256 = serializers.CharField(source="file.sha256")
    boxes = BoxSerializer(source="slots", many=True, help_text="One for each signature that it needs.")

    class Meta:
        model = Document
        fields = ["code", "title", "case_number", "status", "superseded_at", "revoked_at", "pages", "sha256", "boxes"]


class ComparedSerializer(serializers.Serializer[Any]):
    outcome = serializers.ChoiceField(
        ["genuine", "earlier", "different"], help_text="`earlier` is ours, from before the last signature was added."
    )
    document = VerifiedSerializer(help_text="A genuine copy may be of a document that no longer stands.")


class VerifyViewSet(Resource[Document]):
    serializer_class = VerifiedSerializer
    lookup_url_kwarg, lookup_value_converter = "code", "str"

    def get_object(self) -> Document:
        if found := with_code(self.kwargs["code"]):
            return found
        raise Http404

    def retrieve(self, request: Request, code: str) -> Response:
        """Whether the document with this code stands, and who has signed it. Any account may ask."""
        return Response(self.get_serializer(self.get_object()).data)

    @takes(CopyForm, responses=ComparedSerializer)
    @action(detail=True, methods=["post"], url_path="compare", url_name="compare")
    def compare_copy(self, request: Request, code: str) -> Response:
        """Whether a copy is that document, byte for byte."""
        document = self.get_object()
        outcome = compare(document, self.valid(CopyForm).cleaned_data["file"])
        return Response(ComparedSerializer({"outcome": outcome, "document": document}).data)
