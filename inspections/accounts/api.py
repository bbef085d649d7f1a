from django.db.models import Q, QuerySet
from django.urls import path
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from inspections.accounts.models import Organisation, Party, User
from inspections.common.rest.views import Endpoint, ListResource, routes


class OrganisationSerializer(serializers.ModelSerializer[Organisation]):
    class Meta:
        model = Organisation
        fields = ["id", "name", "party", "county"]


class PersonSerializer(serializers.ModelSerializer[User]):
    class Meta:
        model = User
        fields = ["id", "name", "role"]


class ColleagueSerializer(PersonSerializer):
    organisation = OrganisationSerializer(allow_null=True)

    class Meta(PersonSerializer.Meta):
        fields = [*PersonSerializer.Meta.fields, "organisation"]


class AccountSerializer(ColleagueSerializer):
    class Meta(ColleagueSerializer.Meta):
        fields = [*ColleagueSerializer.Meta.fields, "username", "email", "language"]


class Me(Endpoint[User]):
    serializer_class = AccountSerializer

    def get(self, request: Request) -> Response:
        """The account that the token stands for."""
        return Response(self.get_serializer(self.user).data)


class PeopleViewSet(ListResource[User]):
    """Those whom a body may name by id: the caller's colleagues and, for the regulator, the counties' officials."""

    queryset = User.objects.none()
    serializer_class = ColleagueSerializer
    filterset_fields = ["role", "organisation"]
    ordering_fields = ["id", "name"]

    def visible(self) -> QuerySet[User]:
        known = Q(organisation=self.user.organisation_id or 0)
        if self.user.party == Party.REGULATOR:
            known |= Q(organisation__party=Party.COUNTY)
        return User.objects.filter(known, is_active=True).select_related("organisation")


urlpatterns = [path("me/", Me.as_view(), name="api-me"), *routes(("people", PeopleViewSet, "api-person"))]
