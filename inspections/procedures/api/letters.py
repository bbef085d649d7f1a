from functools import partial

from django.db.models import QuerySet
from django.http import HttpResponseBase
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from inspections.accounts.models import REGULATOR_STAFF
from inspections.common.rest.bodies import takes
from inspections.common.rest.filters import FilterSet, FlagFilter
from inspections.common.rest.views import ReadOnly, gives_file
from inspections.documents.forms import LetterForm
from inspections.documents.letters import discard_letter, edit_letter
from inspections.documents.models import Delivery, Letter
from inspections.documents.selectors import visible_letters
from inspections.documents.views.documents import send_document
from inspections.procedures.decisions import change_date
from inspections.procedures.forms import NewDateForm
from inspections.procedures.views.letters import send_draft


class DeliverySerializer(serializers.ModelSerializer[Delivery]):
    class Meta:
        model = Delivery
        fields = ["name", "county", "opened_at"]


class LetterSerializer(serializers.ModelSerializer[Letter]):
    """A draft until it has a `document`."""

    deliveries = DeliverySerializer(many=True)
    file = serializers.HyperlinkedIdentityField("api-letter-file")
    page = serializers.CharField(source="get_absolute_url", help_text="Where a supervisor signs it.")

    class Meta:
        model = Letter
        fields = [
            "id", "case", "purpose", "version", "number", "issued_on", "document", "deliveries", "file", "page",
            "subject", "body", "enclosures",
        ]  # fmt: skip

    def to_representation(self, instance: Letter) -> dict[str, object]:
        shown = super().to_representation(instance)
        # An addressee reads a letter by fetching its file, which is what records that it was opened.
        is_regulators = self.context["request"].user.role in REGULATOR_STAFF
        return shown if is_regulators else shown | {"subject": "", "body": "", "enclosures": ""}


class LetterFilter(FilterSet):
    draft = FlagFilter("document", "isnull")

    class Meta:
        model = Letter
        fields = ["case", "purpose"]


class DueDateForm(NewDateForm):
    version = None  # type: ignore[assignment]


class LetterViewSet(ReadOnly[Letter]):
    """Official letters. The regulator alone sees drafts and wording here; an addressee fetches `file`."""

    queryset = Letter.objects.none()
    serializer_class = LetterSerializer
    filterset_class = LetterFilter
    ordering_fields = ["id", "issued_on"]
    locked_through = "case"

    def visible(self) -> QuerySet[Letter]:
        return visible_letters(self.user).prefetch_related("deliveries")

    def _draft(self) -> Letter:
        letter = self.get_object()
        self.user.require(*REGULATOR_STAFF)
        return letter

    @takes(LetterForm)
    def partial_update(self, request: Request, pk: int) -> Response:
        """Reword a draft."""
        letter = self._draft()
        form = self.valid(partial(LetterForm, initial=vars(letter)))
        edit_letter(actor=self.user, letter=letter, **form.cleaned_data)
        return self.answer(letter)

    @takes(DueDateForm)
    @action(detail=True, methods=["post"])
    def date(self, request: Request, pk: int) -> Response:
        """Change the date that a draft gives the operator, in the letter and in the case."""
        letter = self._draft()
        change_date(actor=self.user, letter=letter, version=letter.version, **self.valid(DueDateForm).cleaned_data)
        return self.answer(letter)

    @extend_schema(request=None, responses={204: None})
    @action(detail=True, methods=["post"])
    def discard(self, request: Request, pk: int) -> Response:
        """Discard a decision's draft, or a notice that the case has overtaken."""
        letter = self._draft()
        discard_letter(actor=self.user, letter=letter, version=letter.version)
        return Response(status=204)

    @gives_file("application/pdf")
    @action(detail=True)
    def file(self, request: Request, pk: int) -> HttpResponseBase:
        """The signed PDF, or a preview of the draft."""
        letter = self.get_object()
        return send_document(self.user, letter.document) if letter.document else send_draft(self.user, letter)
