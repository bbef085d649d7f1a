"""Leaks and failed points in released dossiers, by county."""

from collections import Counter
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from django import forms
from django.db.models import Q
from django.urls import reverse
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from forms_tables import places
from forms_tables.pictures.counties import county_at, county_of_address
from forms_tables.rules.verdicts import Verdict
from inspections.accounts.models import PARTY_OF, User
from inspections.oversight.reports.board import county_choices
from inspections.oversight.reports.period import Period, ReportForm
from inspections.systems.models import System
from inspections.trends.selectors import visible_places

LEAKAGE_TABLE = "2"
UNKNOWN = "unknown"  # in place of a county's code
_UNKNOWN_NAME = _("County not known")
_READ = (
    "system_id", "sheet_id", "table", "row", "party", "tested_on", "location", "folded", "verdict", "latitude",
    "longitude", "level", "frequency", "repaired_on",
)  # fmt: skip


def county_name(code: str) -> object:
    return places.counties().get(code, _UNKNOWN_NAME)


class MapForm(ReportForm):
    county = forms.ChoiceField(
        label=pgettext_lazy("place", "County or city"),
        choices=lambda: [*county_choices(), (UNKNOWN, _UNKNOWN_NAME)],
        required=False,
    )


@dataclass
class Finding:
    """A leak; or a point, however many of its tables failed and however often, by its latest failure."""

    place: Any  # the fields of its `Place`
    system: System
    county: str
    tables: set[str] = field(default_factory=set)

    @property
    def county_name(self) -> object:
        return county_name(self.county)

    @property
    def verdict(self) -> Verdict:
        return Verdict(self.place.verdict)

    @property
    def has_position(self) -> bool:
        return self.place.latitude is not None and self.place.longitude is not None

    def get_absolute_url(self) -> str:
        return reverse("sheet", args=[self.place.sheet_id])


@dataclass
class County:
    code: str
    systems: int = 0  # that serve it, and have a released reading in the period
    leaks: int = 0
    failed_leaks: int = 0
    failed_points: int = 0

    @property
    def name(self) -> object:
        return county_name(self.code)

    @property
    def failures(self) -> int:
        return self.failed_leaks + self.failed_points


class Findings:
    """Three queries. `county` narrows all that it gives."""

    def __init__(self, user: User, period: Period, county: str = "") -> None:
        user.require(*PARTY_OF)
        self.period, self.county = period, county
        self._places = visible_places(user).filter(tested_on__range=(period.since, period.until)).order_by()

    @cached_property
    def _systems(self) -> dict[int, System]:
        measured = System.objects.filter(pk__in=self._places.values("system")).only("name", "townships")
        return {system.pk: system for system in measured}

    def _found(self, condition: Q) -> list[Finding]:
        """The latest first. Its position says where a place is, and failing that its system and its address."""
        found = []
        for place in (
            self._places.filter(condition).order_by("-tested_on", "-sheet", "row").values_list(*_READ, named=True)
        ):
            # A dossier that is released between the queries waits for the next request.
            if system := self._systems.get(place.system_id):
                finding = Finding(place, system, "", {place.table})
                at = county_at(place.latitude, place.longitude) if finding.has_position else ""
                finding.county = at or county_of_address(place.location, system.townships) or UNKNOWN
                found.append(finding)
        return [finding for finding in found if self.county in ("", finding.county)]

    @cached_property
    def leaks(self) -> list[Finding]:
        return self._found(Q(table=LEAKAGE_TABLE, row__isnull=False))

    @cached_property
    def points(self) -> list[Finding]:
        found: dict[tuple[int, str], Finding] = {}
        for finding in self._found(Q(verdict=Verdict.FAIL) & ~Q(table=LEAKAGE_TABLE) & ~Q(folded="")):
            found.setdefault((finding.system.pk, finding.place.folded), finding).tables |= finding.tables
        return list(found.values())

    @cached_property
    def counties(self) -> list[County]:
        """From north to south, those where something was measured."""
        systems = Counter(code for system in self._systems.values() for code in system.counties)
        leaks = Counter(leak.county for leak in self.leaks)
        failed = Counter(leak.county for leak in self.leaks if leak.place.verdict == Verdict.FAIL)
        points = Counter(point.county for point in self.points)
        return [
            County(code, systems[code], leaks[code], failed[code], points[code])
            for code in (*places.counties(), UNKNOWN)
            if self.county in ("", code) and (systems[code] or leaks[code] or points[code])
        ]
