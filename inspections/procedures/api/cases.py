from functools import partial
from typing import Any

from django.core.exceptions import ValidationError
from django.db.models import QuerySet
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from inspections.accounts.models import OPERATOR_STAFF, REGULATOR_STAFF, ROLES_OF, Role, User
from inspections.cases import services
from inspections.cases.access import visible_cases
from inspections.cases.forms import AssignForm, RecusalForm
from inspections.cases.models import Case
from inspections.common.errors import Refused
from inspections.common.forms import ReasonForm
from inspections.common.rest.bodies import takes, typed_in, valid_form
from inspections.common.rest.views import ReadOnly, lists
from inspections.documents.models import Letter
from inspections.procedures.actions import act, party_steps
from inspections.procedures.api import case_serializers as shapes
from inspections.procedures.api.letters import LetterSerializer
from inspections.procedures.changes import what_changed
from inspections.procedures.decisions import draft_decision, extend_period
from inspections.procedures.lists import CASES
from inspections.procedures.machine import Procedure, all_procedures, procedure_of
from inspections.procedures.starting import change_answers, start_case, unsaved_case

_ANY_OBJECT = {"application/json": OpenApiTypes.OBJECT}


class CaseViewSet(ReadOnly[Case]):
    """Cases, and the steps of their procedures."""

    queryset = Case.objects.none()
    filterset_class = shapes.CaseApiFilter
    listing = CASES
    ordering_fields = ["id", "number", "kind", "state", "due_on", "created_at", "submitted_at", "moved_at"]

    def get_serializer_class(self) -> Any:
        return shapes.CaseSummarySerializer if self.action == "list" else shapes.CaseSerializer

    def visible(self) -> QuerySet[Case]:
        cases = visible_cases(self.user)
        return cases.prefetch_related("recusals", "attachments") if self.action == "list" else cases

    def _case(self, *roles: str) -> Procedure:
        case = procedure_of(self.get_object())
        if roles:
            self.user.require(*roles)
        return case

    def _typed_for(self, case: Procedure, name: str) -> Any:
        """The service says what is wrong with a step that the caller cannot take."""
        step = next((step for step in party_steps(self.user, case) if step.name == name), None)
        is_theirs = step and (step.decides or self.user.role in step.roles)
        return typed_in(step.form(case), self.body) if step and is_theirs else self.body

    def _letter(self, letter: Letter) -> Response:
        return Response(LetterSerializer(letter, context=self.get_serializer_context()).data, status=201)

    @takes(shapes.StartForm, responses={201: shapes.CaseSerializer})
    def create(self, request: Request) -> Response:
        """Start a case, as a draft."""
        self.user.require(*OPERATOR_STAFF, *REGULATOR_STAFF)
        given = self.valid(partial(shapes.StartForm, self.user)).cleaned_data
        kind = all_procedures()[given["kind"]]
        self.user.require(*ROLES_OF[kind.opened_as])
        if bar := kind.bar_to_starting(given["system"]):
            raise Refused(bar)
        blank = unsaved_case(self.user, kind, given["system"], given["renews"])
        try:
            given["answers"] = valid_form(partial(kind.questions, blank), given["answers"] or {}).data
        except ValidationError as error:
            raise serializers.ValidationError({"answers": error.message_dict}) from None
        return self.answer(start_case(actor=self.user, **given), status=201)

    @extend_schema(responses=OpenApiTypes.OBJECT)
    @action(detail=True)
    def answers(self, request: Request, pk: int) -> Response:
        """The answers to the procedure's `questions`."""
        return Response(self._case().answers)

    @extend_schema(request=_ANY_OBJECT, responses=OpenApiTypes.OBJECT)
    @answers.mapping.patch
    def edit_answers(self, request: Request, pk: int) -> Response:
        """Change the answers that are sent."""
        case = self._case()
        self.user.require(*ROLES_OF[case.owner])
        form = valid_form(partial(case.questions, case, initial=dict(case.answers)), self.body, partial=True)
        change_answers(actor=self.user, case=case, answers=form.data)
        return self.answers(request, pk)

    @lists(shapes.OfferSerializer)
    @action(detail=True, url_path="actions", url_name="actions")
    def offers(self, request: Request, pk: int) -> Response:
        """The caller's steps in this state, each with the schema of its body for this case."""
        case = self._case()
        steps = [step for step in party_steps(self.user, case) if step.decides or self.user.role in step.roles]
        return self.paged(steps, shapes.OfferSerializer, case=case)

    @extend_schema(request=_ANY_OBJECT)
    @action(detail=True, methods=["post"], url_path="actions/<slug:name>", url_name="action")
    def take_step(self, request: Request, pk: int, name: str) -> Response:
        """Take a step. The body holds the fields of the step's form; any others are passed over."""
        case = self._case()
        return self.answer(act(actor=self.user, case=case, action=name, data=self._typed_for(case, name)))

    @extend_schema(request=_ANY_OBJECT, responses={201: LetterSerializer})
    @action(detail=True, methods=["post"], url_path="decisions/<slug:name>")
    def decision(self, request: Request, pk: int, name: str) -> Response:
        """Draft the letter of `approve` or `reject`. A supervisor takes the decision by signing it on its page."""
        case = self._case(*REGULATOR_STAFF)
        return self._letter(draft_decision(actor=self.user, case=case, action=name, data=self._typed_for(case, name)))

    @takes(lambda: AssignForm(Case(pk=0)), "Assignment")
    @action(detail=True, methods=["post"])
    def assign(self, request: Request, pk: int) -> Response:
        """Give the case to an officer."""
        case = self._case(Role.SUPERVISOR)
        services.assign(actor=self.user, case=case, **self.valid(partial(AssignForm, case)).cleaned_data)
        return self.answer(case)

    @takes(lambda: RecusalForm(User(pk=0), Case(pk=0)), "Recusal")
    @action(detail=True, methods=["post"])
    def recuse(self, request: Request, pk: int) -> Response:
        """Step aside for good or, as a supervisor, recuse any of the staff."""
        case = self._case(*REGULATOR_STAFF)
        services.recuse(actor=self.user, case=case, **self.valid(partial(RecusalForm, self.user, case)).cleaned_data)
        return self.answer(case)

    @takes(ReasonForm, responses={201: LetterSerializer})
    @action(detail=True, methods=["post"])
    def extend(self, request: Request, pk: int) -> Response:
        """Extend the time to decide, once. Gives the draft of the letter that says so."""
        case = self._case(Role.SUPERVISOR)
        return self._letter(extend_period(actor=self.user, case=case, **self.valid(ReasonForm).cleaned_data))

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def retry(self, request: Request, pk: int) -> Response:
        """Try its failed jobs again."""
        case = self._case()
        services.retry_jobs(actor=self.user, case=case)
        return self.answer(case)

    @lists(shapes.ChangeSerializer)
    @action(detail=True)
    def changes(self, request: Request, pk: int) -> Response:
        """What differs between the last two times that it was handed in."""
        rows = [{"part": part, **one._asdict()} for part, found in what_changed(self._case()) for one in found]
        return self.paged(rows, shapes.ChangeSerializer)
