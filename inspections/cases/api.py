"""The parts of a case. The case itself is in `procedures.api`, since its actions are."""

from dataclasses import replace
from functools import cached_property, partial
from typing import Any

from django import forms
from django.db.models import QuerySet
from django.http import Http404, HttpResponseBase
from rest_framework import mixins, serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.reverse import reverse

from inspections.accounts.api import PersonSerializer
from inspections.accounts.models import OPERATOR_STAFF
from inspections.cases.access import get_case, history_of, visible_attachments, visible_messages
from inspections.cases.attachments import all_papers, attach, checklist
from inspections.cases.forms import AttachmentForm, MessageForm
from inspections.cases.models import Attachment, Case, Event, Message
from inspections.cases.papers import OTHER_PAPERS
from inspections.cases.services import post_message
from inspections.cases.views import send_attachment
from inspections.common.rest.bodies import takes
from inspections.common.rest.views import ListResource, Row, gives_file, routes


class PartOfCase(ListResource[Row]):
    @cached_property
    def case(self) -> Case:
        return get_case(self.user, self.kwargs["case"])

    def lock(self) -> None:
        Case.objects.select_for_update(no_key=True).get(pk=self.case.pk)


class AttachmentSerializer(serializers.ModelSerializer[Attachment]):
    name = serializers.CharField(source="file.name")
    size = serializers.IntegerField(source="file.size")
    sha256 = serializers.CharField(source="file.sha256")
    file = serializers.SerializerMethodField()
    uploaded_by = PersonSerializer()

    class Meta:
        model = Attachment
        fields = [
            "id", "case", "paper", "version", "pages", "name", "size", "sha256", "file", "released", "uploaded_by",
            "uploaded_at",
        ]  # fmt: skip

    def get_file(self, attachment: Attachment) -> str:
        return reverse("api-attachment-file", [attachment.case_id, attachment.pk], request=self.context["request"])


class AttachmentViewSet(mixins.RetrieveModelMixin, PartOfCase[Attachment]):
    """Every version of a case's papers. Other parties see one once it has been handed in."""

    queryset = Attachment.objects.none()
    serializer_class = AttachmentSerializer
    filterset_fields = ["paper"]
    ordering_fields = ["id", "paper", "version"]

    def visible(self) -> QuerySet[Attachment]:
        return visible_attachments(self.user, self.case).order_by("paper", "-version")

    @gives_file()
    @action(detail=True)
    def file(self, request: Request, case: int, pk: int) -> HttpResponseBase:
        """The file as it was uploaded."""
        return send_attachment(self.user, self.get_object())


class PaperSerializer(serializers.Serializer[Any]):
    key = serializers.CharField()
    title = serializers.CharField(source="label")
    due = serializers.ChoiceField(["submit", "decision", "visit", "never"], help_text="What waits for it.")
    pages = serializers.BooleanField(help_text="Whether an upload must say on which page the item is.")


class ChecklistLineSerializer(serializers.Serializer[Any]):
    paper = PaperSerializer()
    may_upload = serializers.BooleanField()
    versions = AttachmentSerializer(many=True)


def _any_upload() -> AttachmentForm:
    form = AttachmentForm(replace(OTHER_PAPERS, pages=True))
    form.fields["pages"].required = False
    return form


class PaperViewSet(PartOfCase[Attachment]):
    """The checklist of papers that go with a case, each with what has been uploaded for it."""

    serializer_class = ChecklistLineSerializer
    lookup_url_kwarg = "paper"
    lookup_value_converter = "str"

    def visible(self) -> Any:
        return checklist(self.user, self.case)

    @takes(_any_upload, "Attachment", responses={201: AttachmentSerializer})
    @action(detail=True, methods=["post"])
    def upload(self, request: Request, case: int, paper: str) -> Response:
        """Add a version of a paper. Send `pages` only for a paper that asks for it."""
        wanted = all_papers(self.case).get(paper)
        self.user.require(*OPERATOR_STAFF)
        if wanted is None:
            raise Http404
        given = self.valid(partial(AttachmentForm, wanted)).cleaned_data
        file = given.pop("file")
        made = attach(actor=self.user, case=self.case, paper=paper, name=file.name, content=file.read(), **given)
        return Response(AttachmentSerializer(made, context=self.get_serializer_context()).data, status=201)


class MessageSerializer(serializers.ModelSerializer[Message]):
    author = PersonSerializer()

    class Meta:
        model = Message
        fields = ["id", "case", "author", "at", "text", "internal"]


class MessageOrNoteForm(MessageForm):
    internal = forms.BooleanField(required=False, help_text="True for a note that only the regulator's staff read.")


class MessageViewSet(PartOfCase[Message]):
    """Messages to all the parties, and the regulator's internal notes."""

    queryset = Message.objects.none()
    serializer_class = MessageSerializer
    filterset_fields = ["internal"]
    ordering_fields = ["id"]

    def visible(self) -> QuerySet[Message]:
        return visible_messages(self.user, self.case)

    @takes(MessageOrNoteForm, responses={201: MessageSerializer})
    def create(self, request: Request, case: int) -> Response:
        made = post_message(actor=self.user, case=self.case, **self.valid(MessageOrNoteForm).cleaned_data)
        return self.answer(made, status=201)


class EventSerializer(serializers.ModelSerializer[Event]):
    actor = PersonSerializer()
    text = serializers.CharField()
    lines = serializers.ListField(
        source="summary",
        child=serializers.ListField(child=serializers.CharField()),
        help_text="What was typed for it, as pairs of label and value.",
    )

    class Meta:
        model = Event
        fields = ["id", "at", "action", "actor", "round", "state", "text", "lines"]


class HistoryViewSet(PartOfCase[Event]):
    """What was done to a case, oldest first. `state` is the one after it."""

    serializer_class = EventSerializer
    ordering_fields = ["id"]

    def visible(self) -> list[Event]:
        return history_of(self.user, self.case)


urlpatterns = routes(
    ("cases/<int:case>/attachments", AttachmentViewSet, "api-attachment"),
    ("cases/<int:case>/papers", PaperViewSet, "api-paper"),
    ("cases/<int:case>/messages", MessageViewSet, "api-message"),
    ("cases/<int:case>/history", HistoryViewSet, "api-history"),
)
