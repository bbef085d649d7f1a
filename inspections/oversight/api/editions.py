"""Publishing an edition of the rulebook, and seeing first what it would change."""

from functools import partial
from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from forms_tables.rules.rulebook import BASE
from inspections.accounts.models import Role
from inspections.common.rest.bodies import takes, valid_form
from inspections.common.rest.views import Endpoint
from inspections.oversight.editions import Shift, preview_edition, publish_edition
from inspections.rulebook.api import EditionSerializer, RulebookSerializer, in_full
from inspections.rulebook.forms import EditionForm
from inspections.rulebook.models import Edition
from inspections.rulebook.selectors import book_of
from inspections.sheets.api.revisions import DifferenceSerializer
from inspections.sheets.api.serializers import verdict_field


class _MovedSerializer(serializers.Serializer[Any]):
    before = verdict_field("By today's edition.", allow_null=False)
    after = verdict_field("By the new one.", allow_null=False)


class SheetShiftSerializer(_MovedSerializer):
    sheet = serializers.IntegerField(source="sheet.pk")


class ShiftSerializer(_MovedSerializer):
    case = serializers.IntegerField(source="dossier.case_id")
    dossier = serializers.IntegerField(source="dossier.pk")
    sheets = serializers.SerializerMethodField()

    @extend_schema_field(SheetShiftSerializer(many=True))
    def get_sheets(self, shift: Shift) -> Any:
        moved = [{"sheet": sheet, "before": before, "after": after} for sheet, before, after in shift.sheets]
        return SheetShiftSerializer(moved, many=True).data


class EditionPreviewSerializer(serializers.Serializer[Any]):
    rules = DifferenceSerializer(many=True, help_text="From the edition otherwise in force on its first day.")
    shifts = ShiftSerializer(many=True, help_text="The open dossiers in which a sheet would be judged otherwise.")
    private = serializers.IntegerField(help_text="How many more there are, which the caller may not see.")
    later_editions = EditionSerializer(many=True, help_text="Those already published that would take over from it.")


def _changes_only() -> EditionForm:
    form = EditionForm(BASE)
    for name in form.fields.keys() - form.base_fields.keys():
        form.fields[name].required = False
    return form


class _NewEdition(Endpoint[Edition]):
    def form(self) -> EditionForm:
        self.user.require(Role.SUPERVISOR)
        return valid_form(partial(EditionForm, book_of(Edition.objects.first())), self.body, partial=True)


class Preview(_NewEdition):
    @takes(_changes_only, "NewEdition", responses=EditionPreviewSerializer)
    def post(self, request: Request) -> Response:
        """For supervisors: what publishing this body would change. Nothing is stored."""
        form = self.form()
        found = preview_edition(self.user, form.cleaned_data) | {"later_editions": form.later_editions()}
        return Response(EditionPreviewSerializer(found).data)


class Publish(_NewEdition):
    @takes(_changes_only, "NewEdition", responses={201: RulebookSerializer})
    def post(self, request: Request) -> Response:
        """For supervisors: publish an edition, for good. Name each value that changes as `key:part`."""
        return Response(in_full(publish_edition(actor=self.user, **self.form().cleaned_data)), status=201)
