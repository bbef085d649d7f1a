from functools import partial
from typing import Any

from django.core.exceptions import PermissionDenied
from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from forms_tables.rules.sampling import Facts
from forms_tables.tables import planning
from forms_tables.tables.coverage import Plan
from inspections.accounts.models import OPERATOR_STAFF, Role
from inspections.common.lists import DayFilter
from inspections.common.rest.bodies import takes
from inspections.common.rest.filters import FilterSet, FlagFilter, IdFilter
from inspections.common.rest.views import ReadOnly
from inspections.systems import services
from inspections.systems.forms import PaperPermitForm, RevocationForm, SystemForm
from inspections.systems.lists import SYSTEMS, SystemFilter
from inspections.systems.models import Permit, System
from inspections.systems.selectors import visible_systems


def _numbers() -> serializers.ListField:
    return serializers.ListField(child=serializers.IntegerField())


def _points(system: System, *, end_of_line: bool) -> str:
    return "\n".join(point["location"] for point in system.test_points if point["end_of_line"] == end_of_line)


class SystemSerializer(serializers.ModelSerializer[System]):
    """Named as in the body of a write, so that what was read can be changed and sent back."""

    operator_name = serializers.CharField(source="operator.name")
    counties = serializers.ListField(child=serializers.CharField())
    townships = serializers.ListField(child=serializers.CharField())
    digital, analog, processed, pilots, scrambled = _numbers(), _numbers(), _numbers(), _numbers(), _numbers()
    end_points = serializers.SerializerMethodField(help_text="One address a line.")
    other_points = serializers.SerializerMethodField(help_text="One address a line.")
    locked = serializers.SerializerMethodField(help_text="The facts that the caller can change only by a procedure.")

    class Meta:
        model = System
        fields = [
            "id", "operator", "operator_name", "counties", "on_record", "locked", "created_at", *SystemForm.base_fields,
        ]  # fmt: skip

    def get_end_points(self, system: System) -> str:
        return _points(system, end_of_line=True)

    def get_other_points(self, system: System) -> str:
        return _points(system, end_of_line=False)

    def get_locked(self, system: System) -> list[str]:
        return list(services.locked_facts(self.context["request"].user, system))


class PermitSerializer(serializers.ModelSerializer[Permit]):
    status = serializers.ChoiceField(["in_force", "future", "expired", "revoked"])

    class Meta:
        model = Permit
        fields = [
            "id", "system", "channel", "status", "starts_on", "ends_on", "reference", "leak_frequency", "leak_method",
            "revoked_on", "revoked_because",
        ]  # fmt: skip


class SystemApiFilter(FilterSet, SystemFilter):
    operator = IdFilter()
    on_record = FlagFilter()


class PermitFilter(FilterSet):
    ends_since = DayFilter("ends_on", "gte")
    ends_until = DayFilter("ends_on", "lte")

    class Meta:
        model = Permit
        fields = ["system", "channel"]


class OwedSerializer(serializers.Serializer[Any]):
    counts = serializers.DictField(
        child=serializers.IntegerField(), help_text="As `catv-inspect plan --json` has them."
    )
    tables = serializers.ListField(child=serializers.CharField(), help_text="Those of a full inspection.")


class SystemViewSet(ReadOnly[System]):
    """Cable systems. Their facts decide which tables are owed, and how many points and channels are measured."""

    queryset = System.objects.none()
    serializer_class = SystemSerializer
    filterset_class = SystemApiFilter
    listing = SYSTEMS
    ordering_fields = ["id", "name", "subscribers", "created_at"]

    def visible(self) -> QuerySet[System]:
        return visible_systems(self.user)

    def _describe(self, system: System, facts: dict[str, object]) -> System:
        # No field is disabled, as on the page: a change to a locked fact must be refused, not passed over.
        form = self.valid(partial(SystemForm, facts))
        return services.describe_system(actor=self.user, system=system, **form.cleaned_data)

    @takes(SystemForm, responses={201: SystemSerializer})
    def create(self, request: Request) -> Response:
        """Describe a system of the caller's company."""
        self.user.require(*OPERATOR_STAFF)
        return self.answer(self._describe(System(operator=self.user.organisation), {}), status=201)

    @takes(SystemForm)
    def update(self, request: Request, pk: int) -> Response:
        """Replace all its facts."""
        system = self.get_object()
        if not services.may_describe(self.user, system):
            raise PermissionDenied
        return self.answer(self._describe(system, system.facts() | {"version": system.version}))

    @takes(SystemForm)
    def partial_update(self, request: Request, pk: int) -> Response:
        """Change the facts that are sent."""
        return self.update(request, pk)

    @extend_schema(responses=OwedSerializer)
    @action(detail=True)
    def plan(self, request: Request, pk: int) -> Response:
        """What its facts call for. The channels are drawn for each dossier."""
        plan = Plan(Facts.from_json(self.get_object().facts()), "")
        return Response(OwedSerializer({"counts": plan.counts.to_json(), "tables": planning.full_set(plan)}).data)

    @takes(PaperPermitForm, responses={201: PermitSerializer})
    @action(detail=True, methods=["post"])
    def permits(self, request: Request, pk: int) -> Response:
        """Enter a permit that was granted on paper."""
        system = self.get_object()
        self.user.require(Role.SUPERVISOR)
        permit = services.grant_permit(actor=self.user, system=system, **self.valid(PaperPermitForm).cleaned_data)
        return Response(PermitSerializer(permit).data, status=201)


class PermitViewSet(ReadOnly[Permit]):
    """Leave to use a restricted channel."""

    queryset = Permit.objects.none()
    serializer_class = PermitSerializer
    filterset_class = PermitFilter
    ordering_fields = ["id", "channel", "starts_on", "ends_on"]

    def visible(self) -> QuerySet[Permit]:
        return Permit.objects.filter(system__in=visible_systems(self.user))

    @takes(RevocationForm)
    @action(detail=True, methods=["post"])
    def revoke(self, request: Request, pk: int) -> Response:
        """Revoke it, from today or a later day."""
        permit = self.get_object()
        self.user.require(Role.SUPERVISOR)
        services.revoke_permit(actor=self.user, permit=permit, **self.valid(RevocationForm).cleaned_data)
        return self.answer(permit)
