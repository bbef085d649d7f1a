from typing import Any

from django.core.exceptions import ValidationError
from django.db.models import QuerySet
from django.utils.datastructures import MultiValueDict
from django.utils.translation import gettext
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from forms_tables.tables.problems import SheetError
from inspections.common.rest.errors import Problem
from inspections.common.rest.filters import FilterSet, IdFilter
from inspections.common.rest.views import Resource, lists
from inspections.sheets import services
from inspections.sheets.access import editors, visible_sheets
from inspections.sheets.api.sheet_serializers import (
    CellChangesSerializer,
    ListedSheetSerializer,
    PictureSerializer,
    SheetSerializer,
)
from inspections.sheets.api.tables import CellsSerializer
from inspections.sheets.assessment import Assessment
from inspections.sheets.models import Sheet
from inspections.sheets.patching import patch_sheet, without_worked_out
from inspections.sheets.services import take_register
from inspections.sheets.views.pictures import drawn


class SheetFilter(FilterSet):
    case = IdFilter("dossier__case")

    class Meta:
        model = Sheet
        fields = ["dossier", "table", "removed"]


class SheetResource(Resource[Sheet]):
    queryset = Sheet.objects.none()
    serializer_class = SheetSerializer
    locked_through = "dossier.case"

    def visible(self) -> QuerySet[Sheet]:
        return visible_sheets(self.user).select_related("dossier__case__system__operator", "evaluation")

    def retrieve(self, request: Request, pk: int) -> Response:
        """Its cells with their verdict, which is never that of an earlier version."""
        return Response(self.get_serializer(self.get_object()).data)

    def to_change(self) -> Sheet:
        """The role is checked before the body is."""
        sheet = self.get_object()
        self.user.require(*editors(sheet.dossier))
        return sheet


def _by_cell(error: SheetError) -> ValidationError:
    fields: dict[str, list[str]] = {}
    for problem in error.problems:
        place = f"rows.{problem.row - 1}" if problem.row else "header"
        for path in [f"{place}.{key}" for key in problem.keys] or ["rows"]:
            fields.setdefault(path, []).append(str(problem.message))
    return ValidationError(fields)


class SheetViewSet(SheetResource):
    filterset_class = SheetFilter
    ordering_fields = ["id"]

    def _sent(self, shape: Any) -> Any:
        if isinstance(self.request.data, MultiValueDict):
            raise Problem(415, gettext("Send JSON."))
        body = shape(data=self.request.data)
        body.is_valid(raise_exception=True)
        return body.validated_data

    @lists(ListedSheetSerializer, filters=True)
    def list(self, request: Request) -> Response:
        """Without their cells. A dossier gives the verdicts of all its sheets."""
        sheets = visible_sheets(self.user).defer("rows", "row_ids", "unread")
        return self.paged(self.filter_queryset(sheets), ListedSheetSerializer)

    @extend_schema(request=CellsSerializer)
    def update(self, request: Request, pk: int) -> Response:
        """Replace the header and all the rows. What a GET gave may be sent back. A bad cell saves nothing."""
        sheet, sent = self.to_change(), self._sent(CellsSerializer)
        if sent["table"] != sheet.table:
            raise ValidationError({"table": gettext("This is a sheet of table %(id)s.") % {"id": sheet.table}})
        try:
            rows = without_worked_out(sheet, sent["rows"])
            return self.answer(services.save_sheet(actor=self.user, sheet=sheet, header=sent["header"], rows=rows))
        except SheetError as error:
            raise _by_cell(error) from None

    @extend_schema(request=CellChangesSerializer)
    def partial_update(self, request: Request, pk: int) -> Response:
        """Change some cells, or add rows. Without If-Match, a cell that holds something else is refused."""
        sheet, sent = self.to_change(), self._sent(CellChangesSerializer)
        return self.answer(patch_sheet(actor=self.user, sheet=sheet, overwrite="If-Match" in request.headers, **sent))

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def remove(self, request: Request, pk: int) -> Response:
        """Take it out of its dossier. It is kept."""
        return self._set_removed(True)

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def restore(self, request: Request, pk: int) -> Response:
        """Put it back."""
        return self._set_removed(False)

    def _set_removed(self, removed: bool) -> Response:
        sheet = self.get_object()
        services.set_removed(actor=self.user, sheet=sheet, removed=removed)
        return self.answer(sheet)

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def register(self, request: Request, pk: int) -> Response:
        """Bring an operator's table 9 up to its instrument register."""
        return self.answer(take_register(actor=self.user, sheet=self.get_object()))

    @lists(PictureSerializer)
    @action(detail=True, ordering_fields=())
    def pictures(self, request: Request, pk: int) -> Response:
        """Its charts and maps. There are none until it is judged."""
        sheet = self.get_object()
        assessment = Assessment(sheet.dossier)
        found = drawn(assessment.standing_now(sheet), assessment)
        return self.paged([vars(picture) | {"svg": svg} for picture, svg in found], PictureSerializer)
