from collections.abc import Sequence
from functools import cached_property
from typing import Any

from django.http import Http404
from django.urls import path
from drf_spectacular.utils import OpenApiParameter, extend_schema, extend_schema_view
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from inspections.common.lists import Listing
from inspections.common.rest.views import Endpoint, ListEndpoint
from inspections.search.exact import named_by
from inspections.search.finding import KINDS, Search
from inspections.search.forms import QueryForm
from inspections.search.views import hit_listing

_Q = OpenApiParameter("q", str, description="Words that must all occur, in at most 100 characters. None finds nothing.")
_KIND = OpenApiParameter("kind", str, OpenApiParameter.PATH, enum=list(KINDS))


class HitSerializer(serializers.Serializer[Any]):
    kind = serializers.CharField(help_text=f"One of {', '.join(KINDS)}; or documents, for a code.")
    id = serializers.IntegerField()
    title = serializers.CharField()
    detail = serializers.CharField()
    day = serializers.DateField(allow_null=True)
    page = serializers.CharField(help_text="The path of its web page.")


class HitGroupSerializer(serializers.Serializer[Any]):
    kind = serializers.CharField()
    count = serializers.IntegerField()
    count_is_exact = serializers.BooleanField(source="exact", help_text="Otherwise there are more than `count`.")
    hits = HitSerializer(many=True)


class FoundSerializer(serializers.Serializer[Any]):
    exact = HitSerializer(allow_null=True, help_text="What a whole case number, letter number or code names.")
    groups = HitGroupSerializer(many=True)


class SearchView(Endpoint[Any]):
    """The first five hits of each kind. Width, case, spaces, and 台 for 臺 make no difference."""

    query_form = QueryForm
    serializer_class = FoundSerializer

    @extend_schema(operation_id="search", parameters=[_Q])
    def get(self, request: Request) -> Response:
        groups = Search(self.user, self.asked["q"]).groups()
        return Response(FoundSerializer({"exact": named_by(self.user, self.asked["q"]), "groups": groups}).data)


@extend_schema_view(get=extend_schema(operation_id="search_hits", parameters=[_KIND, _Q]))
class HitsView(ListEndpoint[Any]):
    """All the hits of one kind, by page."""

    query_form = QueryForm
    serializer_class = HitSerializer

    @cached_property
    def found(self) -> Search:
        return Search(self.user, self.asked["q"])

    def visible(self) -> Any:
        if self.kwargs["kind"] not in KINDS:
            raise Http404
        return self.found.rows(self.kwargs["kind"])

    def completed(self, rows: list[Any]) -> Sequence[Any]:
        return self.found.hits(self.kwargs["kind"], rows)

    def listing(self) -> Listing:
        return hit_listing(self.found, self.kwargs["kind"])


urlpatterns = [
    path("search/", SearchView.as_view(), name="api-search"),
    path("search/<slug:kind>/", HitsView.as_view(), name="api-search-hits"),
]
