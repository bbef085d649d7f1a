from functools import cached_property, partial
from typing import Any

from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from inspections.accounts.models import REGULATOR_STAFF, Role
from inspections.appraisals import services
from inspections.appraisals.api.serializers import (
    AppraisalDetailSerializer,
    AppraisalSerializer,
    EvidenceSerializer,
    ResultSerializer,
    ScoreSerializer,
)
from inspections.appraisals.evidence.gathering import evidence_for
from inspections.appraisals.forms import PublishForm, ScoreForm, TermsForm
from inspections.appraisals.lists import results_listing
from inspections.appraisals.models import Appraisal, Score
from inspections.appraisals.selectors import results, visible_appraisals, visible_entrants
from inspections.common.forms import ReasonForm
from inspections.common.lists import Listing
from inspections.common.rest.bodies import takes
from inspections.common.rest.views import ListEndpoint, ReadOnly, Resource


def _blank_terms() -> TermsForm:
    return TermsForm(Appraisal())


class AppraisalViewSet(ReadOnly[Appraisal]):
    """Rounds of the engineering evaluation (art. 40). An operator sees those in which its own result is published."""

    queryset = Appraisal.objects.none()
    serializer_class = AppraisalSerializer
    ordering_fields = ["id", "name", "starts_on", "ends_on"]

    def visible(self) -> QuerySet[Appraisal]:
        return visible_appraisals(self.user)

    def get_serializer_class(self) -> Any:
        return AppraisalSerializer if self.action == "list" else AppraisalDetailSerializer

    def _save(self, appraisal: Appraisal) -> Appraisal:
        self.user.require(Role.SUPERVISOR)
        form = self.valid(partial(TermsForm, appraisal))
        return services.save_appraisal(actor=self.user, appraisal=appraisal, **form.arguments())

    @takes(_blank_terms, "AppraisalTerms", responses={201: AppraisalDetailSerializer})
    def create(self, request: Request) -> Response:
        """Open a round. The four weights add up to 100, and have no default."""
        return self.answer(self._save(Appraisal()), status=201)

    @takes(_blank_terms, "AppraisalTerms")
    def partial_update(self, request: Request, pk: int) -> Response:
        """Change the terms of a round that is not yet published."""
        return self.answer(self._save(self.get_object()))

    @takes(PublishForm, "AppraisalPublication")
    @action(detail=True, methods=["post"])
    def publish(self, request: Request, pk: int) -> Response:
        """Close the round, freeze it and tell the operators. `seen` is the round's `stamp`."""
        appraisal = self.get_object()
        self.user.require(Role.SUPERVISOR)
        services.publish(actor=self.user, appraisal=appraisal, **self.valid(PublishForm).cleaned_data)
        return self.answer(appraisal)

    @takes(ReasonForm, responses={204: None})
    @action(detail=True, methods=["post"])
    def discard(self, request: Request, pk: int) -> Response:
        """Remove a round that is not published."""
        appraisal = self.get_object()
        self.user.require(Role.SUPERVISOR)
        services.discard(actor=self.user, appraisal=appraisal, **self.valid(ReasonForm).cleaned_data)
        return Response(status=204)


class ResultsView(ListEndpoint[Appraisal]):
    """Each operator's scores, total and rank. An operator gets its own alone."""

    serializer_class = ResultSerializer

    @cached_property
    def appraisal(self) -> Appraisal:
        return get_object_or_404(visible_appraisals(self.user), pk=self.kwargs["appraisal"])

    def visible(self) -> Any:
        return results(self.user, self.appraisal)

    def listing(self) -> Listing:
        return results_listing(self.appraisal)


class ScoreViewSet(Resource[Score]):
    """One item of one operator in a round: `facilities`, `quality`, `conduct` or `overall`."""

    queryset = Score.objects.none()
    serializer_class = ScoreSerializer
    lookup_field, lookup_value_converter = "item", "str"
    locked_through = "entrant.appraisal"

    def visible(self) -> QuerySet[Score]:
        entrant = get_object_or_404(
            visible_entrants(self.user), appraisal=self.kwargs["appraisal"], operator=self.kwargs["operator"]
        )
        return entrant.scores.select_related("scored_by")

    def retrieve(self, request: Request, **address: object) -> Response:
        return Response(self.get_serializer(self.get_object()).data)

    @takes(ScoreForm)
    def update(self, request: Request, **address: object) -> Response:
        """Give the score, from 0 to 100. A `value` of null clears it."""
        score = self.get_object()
        self.user.require(*REGULATOR_STAFF)
        form = self.valid(partial(ScoreForm, score))
        return self.answer(services.give_score(actor=self.user, score=score, **form.cleaned_data))

    @extend_schema(responses=EvidenceSerializer)
    @action(detail=True)
    def evidence(self, request: Request, **address: object) -> Response:
        """What the records show for this item: live while the round is open, and frozen once it is published."""
        score = self.get_object()
        topics = evidence_for(self.user, score.entrant)[score.item]
        evidence = {"frozen_at": score.entrant.appraisal.published_at, "topics": topics}
        return Response(EvidenceSerializer(evidence).data)
