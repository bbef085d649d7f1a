"""Looking after the installation through the API: the audit log, failed jobs, rest days and new editions."""

from functools import partial
from typing import Any

from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework import mixins, serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from forms_tables.rules.rulebook import BASE
from inspections.accounts.api import PersonSerializer
from inspections.accounts.models import Role
from inspections.accounts.services import add_rest_day, remove_rest_day
from inspections.cases.access import get_case
from inspections.common import queue
from inspections.common.forms import RestDayForm
from inspections.common.models import AuditEntry, Job, RestDay
from inspections.common.rest.bodies import takes, valid_form
from inspections.common.rest.views import Endpoint, Resource
from inspections.oversight.audit import selectors
from inspections.oversight.editions import publish_edition
from inspections.oversight.failures import retry_jobs, work_of
from inspections.rulebook.api import RulebookSerializer, in_full
from inspections.rulebook.forms import EditionForm
from inspections.rulebook.models import Edition
from inspections.rulebook.selectors import book_of


class AuditLineSerializer(serializers.Serializer[Any]):
    id = serializers.IntegerField(source="entry.pk")
    at = serializers.DateTimeField(source="entry.at")
    actor = PersonSerializer(source="entry.actor", allow_null=True)
    action = serializers.CharField(source="entry.action")
    deed = serializers.CharField()
    about = serializers.CharField()
    details = serializers.CharField(allow_null=True, help_text="Null where they are another party's.")


class AuditViewSet(Resource[AuditEntry]):
    serializer_class = AuditLineSerializer

    def list(self, request: Request) -> Response:
        """For admins: what was done to accounts, organisations and the installation, newest first."""
        page = self.paginate_queryset(selectors.administrative_entries(self.user)) or []
        return self.get_paginated_response(self.get_serializer(selectors.administrative_lines(page), many=True).data)


class CaseAuditViewSet(Resource[AuditEntry]):
    serializer_class = AuditLineSerializer

    def list(self, request: Request, case: int) -> Response:
        """For supervisors: the audit entries of a case and its parts, newest first."""
        found = get_case(self.user, case)
        parts = selectors.parts_of(self.user, found)
        page = self.paginate_queryset(selectors.case_entries(self.user, found, parts)) or []
        return self.get_paginated_response(self.get_serializer(selectors.case_lines(page, parts), many=True).data)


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


class FailedJobViewSet(mixins.ListModelMixin, Resource[Job]):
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


class RestDaySerializer(serializers.ModelSerializer[RestDay]):
    class Meta:
        model = RestDay
        fields = ["id", "day", "reason"]


class RestDayViewSet(mixins.ListModelMixin, mixins.RetrieveModelMixin, Resource[RestDay]):
    """For admins: days off that no calendar foresaw. They move deadlines."""

    queryset = RestDay.objects.none()
    serializer_class = RestDaySerializer

    def visible(self) -> QuerySet[RestDay]:
        self.user.require(Role.ADMIN)
        return RestDay.objects.all()

    @takes(RestDayForm, responses={201: RestDaySerializer})
    def create(self, request: Request) -> Response:
        days, given = self.visible(), self.valid(RestDayForm).cleaned_data
        add_rest_day(actor=self.user, **given)
        return self.answer(days.get(day=given["day"]), status=201)

    def destroy(self, request: Request, pk: int) -> Response:
        remove_rest_day(actor=self.user, rest_day=self.get_object())
        return Response(status=204)


def _changes_only() -> EditionForm:
    form = EditionForm(BASE)
    for name in form.fields.keys() - form.base_fields.keys():
        form.fields[name].required = False
    return form


class Publish(Endpoint[Edition]):
    @takes(_changes_only, "NewEdition", responses={201: RulebookSerializer})
    def post(self, request: Request) -> Response:
        """For supervisors: publish an edition, for good. Name each value that changes as `key:part`."""
        self.user.require(Role.SUPERVISOR)
        form = valid_form(partial(EditionForm, book_of(Edition.objects.first())), request.data, partial=True)
        return Response(in_full(publish_edition(actor=self.user, **form.cleaned_data)), status=201)
