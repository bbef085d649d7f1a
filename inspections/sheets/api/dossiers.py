from functools import partial

from django import forms
from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from forms_tables.tables.registry import all_tables
from inspections.accounts.models import Role
from inspections.common.rest.bodies import takes
from inspections.common.rest.views import Resource, lists
from inspections.sheets import services
from inspections.sheets.access import editors, visible_dossiers
from inspections.sheets.api.dossier_serializers import (
    DossierSerializer,
    FindingToRuleOnSerializer,
    ListedDossierSerializer,
)
from inspections.sheets.api.serializers import with_rulings
from inspections.sheets.api.sheet_serializers import SheetSerializer
from inspections.sheets.forms import RulingForm, finding_id
from inspections.sheets.jobs import assess
from inspections.sheets.models import Dossier
from inspections.sheets.rulings import rule_on


class NewSheetForm(forms.Form):
    table = forms.ChoiceField(choices=[(table.id, table.label) for table in all_tables().values()])


class DossierResource(Resource[Dossier]):
    queryset = Dossier.objects.none()
    serializer_class = DossierSerializer
    locked_through = "case"

    def visible(self) -> QuerySet[Dossier]:
        return visible_dossiers(self.user)

    def retrieve(self, request: Request, pk: int) -> Response:
        """Its verdict, sampling plan, sheets and gaps, and what keeps it from being sealed."""
        return Response(self.get_serializer(self.get_object()).data)

    def to_change(self) -> Dossier:
        """The role is checked before the body is."""
        dossier = self.get_object()
        self.user.require(*editors(dossier))
        return dossier


class DossierViewSet(DossierResource):
    filterset_fields = ["case", "party", "round"]
    ordering_fields = ["id", "sealed_at"]

    @lists(ListedDossierSerializer, filters=True)
    def list(self, request: Request) -> Response:
        """A dossier is one party's sheets for one round of a case."""
        return self.paged(self.filter_queryset(self.visible()), ListedDossierSerializer)

    @takes(NewSheetForm, responses={201: SheetSerializer})
    @action(detail=True, methods=["post"])
    def sheets(self, request: Request, pk: int) -> Response:
        """Add a blank sheet of one of the `addable` tables."""
        sheet = services.add_sheet(actor=self.user, dossier=self.to_change(), **self.valid(NewSheetForm).cleaned_data)
        return Response(SheetSerializer(sheet, context=self.get_serializer_context()).data, status=201)

    @extend_schema(request=None)
    @action(detail=True, methods=["post"], url_path="top-up")
    def top_up(self, request: Request, pk: int) -> Response:
        """Add the sheets and rows that the plan calls for, after the system's facts have changed."""
        dossier = self.get_object()
        services.top_up(actor=self.user, dossier=dossier)
        return self.answer(dossier)

    @lists(FindingToRuleOnSerializer)
    @action(detail=True, ordering_fields=())
    def rulings(self, request: Request, pk: int) -> Response:
        """For an officer: the findings that no published limit decides, in the sheets that have been judged."""
        found = [
            with_rulings([finding])[0] | {"id": finding_id(standing.sheet, finding), "sheet": standing.sheet.pk}
            for standing, finding in assess(self._to_rule_on()).to_rule_on()
        ]
        return self.paged(found, FindingToRuleOnSerializer)

    @takes(RulingForm)
    @rulings.mapping.post
    def rule(self, request: Request, pk: int) -> Response:
        """Give some of those findings one ruling."""
        dossier = self._to_rule_on()
        form = self.valid(partial(RulingForm, assess(dossier)))
        rule_on(actor=self.user, dossier=dossier, **form.cleaned_data)
        return self.answer(dossier)

    def _to_rule_on(self) -> Dossier:
        dossier = self.get_object()
        self.user.require(Role.OFFICER)
        return dossier
