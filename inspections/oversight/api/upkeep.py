"""Looking after the installation through the API: the audit log, failed jobs and rest days."""

from collections.abc import Sequence
from typing import Any

from django.db.models import QuerySet
from django_filters import ChoiceFilter
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from inspections.accounts.api import PersonSerializer
from inspections.accounts.models import Role
from inspections.accounts.services import add_rest_day, remove_rest_day
from inspections.cases.access import get_case
from inspections.common import queue
from inspections.common.forms import DaysInOrder, RestDayForm
from inspections.common.lists import DayFilter, Listing
from inspections.common.models import AuditEntry, Job, RestDay
from inspections.common.rest.bodies import takes
from inspections.common.rest.filters import FilterSet, IdFilter
from inspections.common.rest.views import ListResource, ReadOnly
from inspections.oversight.audit import selectors
from inspections.oversight.audit.lists import audit_list
from inspections.oversight.audit.wording import ACTIONS
from inspections.oversight.failures import retry_jobs, work_of


class AuditLineSerializer(serializers.Serializer[Any]):
    id = serializers.IntegerField(source="entry.pk")
    at = serializers.DateTimeField(source="entry.at")
    actor = PersonSerializer(source="entry.actor", allow_null=True)
    action = serializers.CharField(source="entry.action")
    deed = serializers.CharField()
    about = serializers.CharField()
    details = serializers.CharField(allow_null=True, help_text="Null where they are another party's.")


class AuditFilter(FilterSet):
    actor = IdFilter()
    action = ChoiceFilter(choices=list(ACTIONS.items()))
    since = DayFilter("at", "gte")
    until = DayFilter("at", "lte")

    class Meta:
        form = DaysInOrder


class AuditViewSet(ListResource[AuditEntry]):
    """For admins: what was done to accounts, organisations and the installation, newest first."""

    queryset = AuditEntry.objects.none()
    serializer_class = AuditLineSerializer
    filterset_class = AuditFilter
    ordering_fields = ["id"]

    def visible(self) -> Any:
        return selectors.administrative_entries(self.user)

    def completed(self, rows: list[Any]) -> Sequence[selectors.Line]:
        return selectors.administrative_lines(rows)

    def listing(self) -> Listing:
        return audit_list(self.completed)


class CaseAuditViewSet(AuditViewSet):
    """For supervisors: the audit entries of a case and its parts, newest first."""

    def visible(self) -> Any:
        case = get_case(self.user, self.kwargs["case"])
        self._parts = selectors.parts_of(self.user, case)
        return selectors.case_entries(self.user, case, self._parts)

    def completed(self, rows: list[Any]) -> Sequence[selectors.Line]:
        return selectors.case_lines(rows, self._parts)


class FailedJobSerializer(serializers.ModelSerializer[Job]):
    work = serializers.SerializerMethodField()
    cause = serializers.SerializerMethodField()

    class Meta:
        model = Job
        fields = ["id", "work", "cause", "attempts", "created_at", "finished_at"]

    def get_work(self, job: Job) -> str:
        return str(work_of(job))

    def get_cause(self, job: Job) -> str:
        return str(queue.cause_of(job))


class FailedJobViewSet(ListResource[Job]):
    """For admins: background jobs that were given up."""

    queryset = Job.objects.none()
    serializer_class = FailedJobSerializer

    def visible(self) -> QuerySet[Job]:
        self.user.require(Role.ADMIN)
        return queue.failed_jobs()

    @extend_schema(request=None, responses={204: None})
    @action(detail=True, methods=["post"])
    def retry(self, request: Request, pk: int) -> Response:
        """Queue it again."""
        retry_jobs(actor=self.user, job_id=self.get_object().pk)
        return Response(status=204)

    @extend_schema(request=None, responses={204: None})
    @action(detail=False, methods=["post"], url_path="retry-all")
    def retry_all(self, request: Request) -> Response:
        """Queue them all again."""
        retry_jobs(actor=self.user)
        return Response(status=204)


class RestDaySerializer(serializers.ModelSerializer[RestDay]):
    class Meta:
        model = RestDay
        fields = ["id", "day", "reason"]


class RestDayViewSet(ReadOnly[RestDay]):
    """For admins: days off that no calendar foresaw. They move deadlines."""

    queryset = RestDay.objects.none()
    serializer_class = RestDaySerializer

    def visible(self) -> QuerySet[RestDay]:
        self.user.require(Role.ADMIN)
        return RestDay.objects.all()

    @takes(RestDayForm, responses={201: RestDaySerializer})
    def create(self, request: Request) -> Response:
        """Add one."""
        days, given = self.visible(), self.valid(RestDayForm).cleaned_data
        add_rest_day(actor=self.user, **given)
        return self.answer(days.get(day=given["day"]), status=201)

    def destroy(self, request: Request, pk: int) -> Response:
        remove_rest_day(actor=self.user, rest_day=self.get_object())
        return Response(status=204)
