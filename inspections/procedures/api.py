from collections.abc import Mapping
from typing import Any, cast

from django.db.models import QuerySet
from django.utils.translation import gettext
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import exceptions, serializers, viewsets
from rest_framework.decorators import action
from rest_framework.response import Response
from rest_framework.routers import SimpleRouter

from inspections.accounts.models import User
from inspections.cases.access import visible_cases
from inspections.cases.models import Case
from inspections.common.rest.errors import ErrorSerializer
from inspections.procedures.actions import act, offers, unsigned_decision
from inspections.procedures.machine import procedure_of
from inspections.procedures.views.cases import CaseFilter


class CaseSerializer(serializers.ModelSerializer[Case]):
    title = serializers.CharField()
    system_name = serializers.CharField(source="system.name")
    operator = serializers.CharField(source="system.operator.name")
    actions = serializers.SerializerMethodField(help_text="What the caller can do now.")
    blocked = serializers.SerializerMethodField(
        help_text="The caller's other actions in this state, each with what it waits for."
    )

    class Meta:
        model = Case
        fields = [
            "id", "number", "kind", "title", "state", "round", "system", "system_name", "operator", "answers", "due_on",
            "created_at", "submitted_at", "actions", "blocked",
        ]  # fmt: skip

    def to_representation(self, instance: Case) -> dict[str, Any]:
        user = self.context["request"].user
        self._waits_for = {
            offer.step.name: [
                str(blocker)
                for blocker in (*offer.blockers, *([unsigned_decision(offer.step)] if offer.step.decides else []))
            ]
            for offer in offers(user, procedure_of(instance))
            if user.role in offer.step.roles
        }
        return super().to_representation(instance)

    def get_actions(self, case: Case) -> list[str]:
        return [name for name, reasons in self._waits_for.items() if not reasons]

    def get_blocked(self, case: Case) -> dict[str, list[str]]:
        return {name: reasons for name, reasons in self._waits_for.items() if reasons}


class CaseViewSet(viewsets.ReadOnlyModelViewSet[Case]):
    """Cases, and the steps of their procedures."""

    queryset = Case.objects.none()
    serializer_class = CaseSerializer
    filterset_class = CaseFilter

    def get_queryset(self) -> QuerySet[Case]:
        return visible_cases(cast(User, self.request.user))

    @extend_schema(
        request=OpenApiTypes.OBJECT,
        responses={200: CaseSerializer, **dict.fromkeys((400, 403, 404, 409), ErrorSerializer)},
    )
    @action(detail=True, methods=["post"], url_path=r"actions/(?P<name>[a-z_]+)", url_name="action")
    def take_step(self, request: Any, pk: str, name: str) -> Response:
        """Take a step. The body holds the fields of the step's form."""
        case = self.get_object()
        if not isinstance(request.data, Mapping):
            raise exceptions.ParseError(gettext("The body should be a JSON object."))
        return Response(self.get_serializer(act(actor=request.user, case=case, action=name, data=request.data)).data)


router = SimpleRouter()
router.register("cases", CaseViewSet, basename="api-case")
urlpatterns = router.urls
