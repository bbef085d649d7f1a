"""Visits are here, above `sheets`, since who may read a construction check follows from who sees the visit's tables."""

from functools import partial
from typing import Any

from django.core.exceptions import PermissionDenied
from django.db.models import Exists, OuterRef, Prefetch, QuerySet
from rest_framework import mixins, serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from inspections.accounts.api import PersonSerializer
from inspections.accounts.models import Party, Role, User
from inspections.cases.access import visible_cases
from inspections.cases.models import Case
from inspections.cases.states import State
from inspections.common.forms import DaysInOrder
from inspections.common.lists import DayFilter
from inspections.common.rest.bodies import takes
from inspections.common.rest.filters import FilterSet
from inspections.common.rest.views import ReadOnly, Resource
from inspections.sheets.access import visible_dossiers
from inspections.visits import services
from inspections.visits.forms import ConstructionForm, HandOverForm, ReplyForm
from inspections.visits.models import Attendance, Visit
from inspections.visits.selectors import visible_visits


def _attendances(user: User) -> QuerySet[Attendance]:
    findings = visible_dossiers(user).filter(
        party=Party.REGULATOR, case=OuterRef("visit__case"), round=OuterRef("visit__round")
    )
    return Attendance.objects.select_related("official").annotate(sees_findings=Exists(findings))


class AttendanceSerializer(serializers.ModelSerializer[Attendance]):
    """One county's part in a visit. Its construction check is blank for whoever may not yet see the findings."""

    county_name = serializers.CharField()
    official = PersonSerializer(allow_null=True)

    class Meta:
        model = Attendance
        fields = [
            "id", "visit", "county", "county_name", "reply", "official", "proposed_on", "note", "construction_sound",
            "construction_note",
        ]  # fmt: skip

    def to_representation(self, instance: Any) -> dict[str, Any]:
        shown = super().to_representation(instance)
        return shown if instance.sees_findings else shown | {"construction_sound": None, "construction_note": ""}


class VisitSerializer(serializers.ModelSerializer[Visit]):
    starts_at = serializers.DateTimeField(help_text="When it started or, until then, when it is to.")
    inspector = PersonSerializer()
    is_live = serializers.BooleanField(help_text="Still to come or under way.")
    attendances = AttendanceSerializer(many=True)

    class Meta:
        model = Visit
        fields = [
            "id", "case", "round", "starts_at", "scheduled_at", "started_at", "place", "inspector", "is_live",
            "attendances",
        ]  # fmt: skip


class VisitFilter(FilterSet):
    since = DayFilter("starts_at", "gte")
    until = DayFilter("starts_at", "lte")

    class Meta:
        model = Visit
        form = DaysInOrder
        fields = ["case", "inspector"]


class VisitViewSet(ReadOnly[Visit]):
    """The calendar of site visits. A case's `schedule` and `reschedule` set them."""

    queryset = Visit.objects.none()
    serializer_class = VisitSerializer
    filterset_class = VisitFilter
    ordering_fields = ["id", "starts_at"]

    def visible(self) -> QuerySet[Visit]:
        visits = visible_visits(self.user).order_by("starts_at", "pk")
        return visits.prefetch_related(Prefetch("attendances", _attendances(self.user)))


def _example() -> Attendance:
    """One that is offered every reply."""
    return Attendance(visit=Visit(case=Case(state=State.SCHEDULED)))


class AttendanceViewSet(mixins.RetrieveModelMixin, Resource[Attendance]):
    queryset = Attendance.objects.none()
    serializer_class = AttendanceSerializer
    locked_through = "visit.case"

    def visible(self) -> QuerySet[Attendance]:
        return _attendances(self.user).filter(visit__case__in=visible_cases(self.user))

    def _own(self, *roles: str) -> Attendance:
        found = self.get_object()
        self.user.require(*roles)
        if self.user.county not in ("", found.county):
            raise PermissionDenied
        return found

    @takes(lambda: ReplyForm(User(), _example()), "Reply")
    @action(detail=True, methods=["post"])
    def reply(self, request: Request, pk: int) -> Response:
        """Answer the invitation. An officer may enter an answer that came by phone."""
        found = self._own(Role.COUNTY, Role.OFFICER)
        form = self.valid(partial(ReplyForm, self.user, found))
        services.answer_invitation(actor=self.user, attendance=found, **form.cleaned_data)
        return self.answer(found)

    @takes(lambda: HandOverForm(_example()), "HandOver")
    @action(detail=True, methods=["post"], url_path="hand-over")
    def hand_over(self, request: Request, pk: int) -> Response:
        """Have a colleague attend, or sign, instead."""
        found = self._own(Role.COUNTY)
        services.hand_over(actor=self.user, attendance=found, **self.valid(partial(HandOverForm, found)).cleaned_data)
        return self.answer(found)

    @takes(ConstructionForm)
    @action(detail=True, methods=["post"])
    def construction(self, request: Request, pk: int) -> Response:
        """Record the county's check of how the network is laid and hung."""
        found = self._own(Role.COUNTY, Role.OFFICER)
        services.record_construction(actor=self.user, attendance=found, **self.valid(ConstructionForm).cleaned_data)
        return self.answer(found)
