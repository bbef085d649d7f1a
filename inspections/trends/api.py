from dataclasses import replace
from datetime import date
from functools import cached_property
from typing import Any

from django import forms
from django.shortcuts import get_object_or_404
from django.urls import path
from rest_framework import serializers

from forms_tables.places import fold
from forms_tables.rules.verdicts import Verdict
from forms_tables.trends.margins import Reading, items
from forms_tables.trends.pairs import Pair
from forms_tables.trends.wording import margin_unit, rounded, value_text
from inspections.accounts.models import REGULATOR_STAFF
from inspections.cases.access import get_case
from inspections.common.forms import PeriodForm
from inspections.common.lists import Listing
from inspections.common.rest.views import ListEndpoint
from inspections.systems.models import System
from inspections.systems.selectors import visible_systems
from inspections.trends.comparing import comparisons, get_comparison
from inspections.trends.lists import COMPARISONS, FIGURES, pairs_listing
from inspections.trends.models import Place
from inspections.trends.notes import case_notes, system_notes
from inspections.trends.selectors import visible_places
from inspections.trends.tracks import system_tracks


class TrendReadingSerializer(serializers.Serializer[Any]):
    value = serializers.SerializerMethodField("shown_value", help_text="As it was held to the limit.")
    subject = serializers.CharField(help_text="The channel or the like.")
    margin = serializers.SerializerMethodField(help_text="Positive inside the limit; null where it is endless.")
    margin_unit = serializers.SerializerMethodField()
    at_floor = serializers.BooleanField(help_text="Under a meter's floor: the margin is at least this.")
    low = serializers.CharField(source="limit.low", allow_null=True)
    high = serializers.CharField(source="limit.high", allow_null=True)
    allowance = serializers.CharField(source="limit.describe_allowance")
    verdict = serializers.CharField(help_text=", ".join(Verdict))

    def shown_value(self, reading: Reading) -> str:
        return value_text(reading)

    def get_margin(self, reading: Reading) -> str | None:
        return f"{rounded(reading.margin):f}" if reading.margin.is_finite() else None

    def get_margin_unit(self, reading: Reading) -> str:
        return margin_unit(reading.limit).en


class TestedSerializer(serializers.Serializer[Any]):
    case = serializers.IntegerField(source="case_id")
    sheet = serializers.IntegerField(source="sheet_id")
    table = serializers.CharField()
    row = serializers.IntegerField(allow_null=True, help_text="From 1; null for the sheet as a whole.")
    party = serializers.CharField()
    tested_on = serializers.DateField()
    location = serializers.CharField()


class MeasuredPlaceSerializer(TestedSerializer):
    verdict = serializers.CharField(help_text="After rulings.")
    latitude = serializers.FloatField(allow_null=True)
    longitude = serializers.FloatField(allow_null=True)
    readings = serializers.DictField(child=TrendReadingSerializer(), help_text="By item, the one with least to spare.")


class TrendSampleSerializer(serializers.Serializer[Any]):
    place = TestedSerializer(source="source")
    reading = TrendReadingSerializer()


class TrackSerializer(serializers.Serializer[Any]):
    item = serializers.CharField(source="item.key")
    name = serializers.CharField(source="item.label")
    unit = serializers.CharField(source="item.unit")
    location = serializers.CharField(source="place.location")
    direction = serializers.CharField(help_text="narrowing, steady, widening, or empty where it cannot be told.")
    samples = TrendSampleSerializer(many=True, help_text="Oldest first.")


class TrendNoteSerializer(serializers.Serializer[Any]):
    kind = serializers.CharField(help_text="copy or drift.")
    item = serializers.CharField(allow_null=True)
    text = serializers.CharField()
    place = TestedSerializer()
    others = TestedSerializer(many=True, help_text="What it repeats, or the earlier tests of the drift.")


class ComparisonSerializer(serializers.Serializer[Any]):
    official = TestedSerializer()
    candidates = TestedSerializer(many=True, help_text="The operator's, the nearest in time first.")


class ReadingPairSerializer(serializers.Serializer[Any]):
    item = serializers.CharField(source="official.limit.key")
    location = serializers.CharField()
    own = TrendReadingSerializer(allow_null=True)
    official = TrendReadingSerializer()
    difference = serializers.SerializerMethodField(help_text="The regulator's less the operator's.")

    def get_difference(self, pair: Pair) -> str | None:
        return None if pair.difference is None else f"{rounded(pair.difference):f}"


class TrackForm(PeriodForm):
    item = forms.ChoiceField(required=False, choices=lambda: [(key, key) for key in items()])
    location = forms.CharField(required=False)


class OwnSheetForm(forms.Form):
    own = forms.IntegerField(required=False, min_value=1)


class _OfSystem(ListEndpoint[Place]):
    queryset = Place.objects.none()
    ordering_fields: list[str] = []

    @property
    def system(self) -> System:
        return get_object_or_404(visible_systems(self.user), pk=self.kwargs["system"])


class Places(_OfSystem):
    """Each place that a released sheet measured, with its closest reading of each item."""

    serializer_class, query_form = MeasuredPlaceSerializer, PeriodForm

    def visible(self) -> Any:
        places = visible_places(self.user).filter(system=self.system)
        return places.filter(tested_on__range=(self.asked["since"] or date.min, self.asked["until"] or date.max))


class Margins(_OfSystem):
    """Each item at each point, over the years."""

    serializer_class, query_form = TrackSerializer, TrackForm
    listing = replace(FIGURES, prepare=lambda tracks: [one for track in tracks for one in reversed(track.samples)])

    def visible(self) -> Any:
        tracks = system_tracks(self.user, self.system, self.asked["since"], self.asked["until"])
        item, point = self.asked["item"], fold(self.asked["location"])
        return [track for track in tracks if item in ("", track.item.key) and point in ("", track.point)]


class Notes(_OfSystem):
    """Sheets that repeat another, and points that drift toward a limit. They change no verdict."""

    serializer_class, query_form = TrendNoteSerializer, PeriodForm

    def visible(self) -> Any:
        return system_notes(self.user, self.system, self.asked["since"], self.asked["until"])


class Comparisons(_OfSystem):
    """The regulator's sheets that have a self-test at the same point."""

    serializer_class = ComparisonSerializer
    listing = COMPARISONS

    def visible(self) -> Any:
        return comparisons(self.user, self.system.pk)


class Pairs(_OfSystem):
    """One of those sheets, reading by reading, beside the operator's sheet `own`, or else the nearest in time."""

    serializer_class, query_form = ReadingPairSerializer, OwnSheetForm

    @cached_property
    def compared(self) -> Any:
        return get_comparison(self.user, self.system, self.kwargs["sheet"], str(self.asked["own"] or ""))

    def visible(self) -> Any:
        found, own = self.compared
        return found.pairs(own)

    def listing(self) -> Listing:
        return pairs_listing(by_row=self.compared[0].by_row)


class CaseNotes(ListEndpoint[Place]):
    """For the regulator: the notes on a case's own sheets, and on the points that they measured."""

    queryset = Place.objects.none()
    serializer_class = TrendNoteSerializer

    def visible(self) -> Any:
        case = get_case(self.user, self.kwargs["case"])
        self.user.require(*REGULATOR_STAFF)
        return case_notes(self.user, case)


urlpatterns = [
    path("systems/<int:system>/trends/places/", Places.as_view(), name="api-trend-places"),
    path("systems/<int:system>/trends/margins/", Margins.as_view(), name="api-trend-margins"),
    path("systems/<int:system>/trends/notes/", Notes.as_view(), name="api-trend-notes"),
    path("systems/<int:system>/trends/comparisons/", Comparisons.as_view(), name="api-trend-comparisons"),
    path("systems/<int:system>/trends/comparisons/<int:sheet>/", Pairs.as_view(), name="api-trend-comparison"),
    path("cases/<int:case>/trend-notes/", CaseNotes.as_view(), name="api-case-trend-notes"),
]
