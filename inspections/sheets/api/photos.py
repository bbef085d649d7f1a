import secrets
from operator import itemgetter
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.db.models import QuerySet
from django.http import HttpResponseBase
from django.utils.translation import gettext
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from inspections.common.rest.bodies import takes
from inspections.common.rest.views import gives_file
from inspections.sheets.access import editors
from inspections.sheets.api import serializers as shapes
from inspections.sheets.api.revisions import UnderSheet
from inspections.sheets.models import Photo
from inspections.sheets.photos import MOST_PHOTO_BYTES, Unusable, add_photo, remove_photo
from inspections.sheets.views.photos import send_original, send_small


class NewPhotoForm(forms.Form):
    row_id = forms.CharField(help_text="One of the sheet's `row_ids`.")
    file = forms.FileField(help_text="JPEG, PNG or WebP.")


class PhotoSerializer(serializers.Serializer[Any]):
    id = serializers.IntegerField()
    row_id = serializers.CharField()
    place = serializers.CharField(help_text="The row's location when it was added.")
    author_name = serializers.CharField(source="author.name")
    added_at = serializers.DateTimeField()
    name = serializers.CharField(source="file.name")
    sha256 = serializers.CharField(source="file.sha256")
    file = serializers.SerializerMethodField()
    small = serializers.SerializerMethodField()

    def get_file(self, photo: Photo) -> str:
        return shapes.link(self, "api-photo-file", photo.sheet_id, photo.pk)

    def get_small(self, photo: Photo) -> str:
        return shapes.link(self, "api-photo-small", photo.sheet_id, photo.pk)


class PhotoViewSet(UnderSheet[Photo]):
    """Of a sheet's leaks or grounds."""

    queryset = Photo.objects.none()
    serializer_class = PhotoSerializer
    filterset_fields = ["row_id"]
    locked_through = "sheet.dossier.case"

    def visible(self) -> QuerySet[Photo]:
        return self.sheet.photos.filter(removed=False).select_related("file", "author")

    @takes(NewPhotoForm, responses={201: PhotoSerializer})
    def create(self, request: Request, sheet: int) -> Response:
        """Add one to a row."""
        self.user.require(*editors(self.sheet.dossier))
        row_id, file = itemgetter("row_id", "file")(self.valid(NewPhotoForm).cleaned_data)
        if row_id not in self.sheet.row_ids:
            raise ValidationError({"row_id": gettext("The sheet has no such row.")})
        sent = {"row_id": row_id, "name": file.name, "content": file.read(MOST_PHOTO_BYTES + 1)}
        try:
            return self.answer(add_photo(actor=self.user, sheet=self.sheet, uid=secrets.token_hex(8), **sent), 201)
        except Unusable as refusal:
            raise ValidationError({"file": refusal.reasons}) from None

    @extend_schema(responses={204: None})
    def destroy(self, request: Request, sheet: int, pk: int) -> Response:
        """It is kept, out of sight."""
        remove_photo(actor=self.user, photo=self.get_object())
        return Response(status=204)

    @gives_file()
    @action(detail=True)
    def file(self, request: Request, sheet: int, pk: int) -> HttpResponseBase:
        """As it was uploaded."""
        return send_original(self.user, self.get_object())

    @gives_file("image/jpeg")
    @action(detail=True)
    def small(self, request: Request, sheet: int, pk: int) -> HttpResponseBase:
        """At most 480 pixels each way."""
        return send_small(self.get_object())
