"""The map, with tables that say the same."""

from decimal import Decimal
from typing import Any

from django import forms
from django.http import HttpResponseBase
from django.shortcuts import render
from django.utils.functional import SimpleLazyObject
from django.utils.safestring import SafeString
from django.utils.translation import gettext, pgettext_lazy
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_safe

from forms_tables import places
from forms_tables.pictures.taiwan import Pin, Shade, county_map, national_map, steps_to
from forms_tables.rules.verdicts import Verdict
from forms_tables.tables import planning
from forms_tables.tables.registry import get_table
from forms_tables.text import join
from inspections.accounts.models import PARTY_OF, Party
from inspections.common.components import roc
from inspections.common.forms import WordsField
from inspections.common.lists import Column, FilterForm, Listing, respond
from inspections.common.pages import Request
from inspections.common.wording import reading_language
from inspections.oversight.reports.board import ALL
from inspections.oversight.reports.findings import County, Finding, Findings, MapForm

_COUNTY = pgettext_lazy("place", "County or city")


class PointFilter(FilterForm):
    q = WordsField(100, label=_("Location or system"), widget=forms.SearchInput)

    def narrow(self, rows: list[Finding]) -> list[Finding]:
        words = places.fold(self.cleaned_data["q"])
        return [one for one in rows if words in one.place.folded or words in places.fold(one.system.name)]


class LeakFilter(PointFilter):
    verdict = forms.ChoiceField(label=_("Verdict"), choices=[ALL, *((one.value, one.label) for one in Verdict)])

    def narrow(self, rows: list[Finding]) -> list[Finding]:
        return [one for one in super().narrow(rows) if self.cleaned_data["verdict"] in ("", one.place.verdict)]


def _number(label: object, name: str) -> Column:
    def value(leak: Finding) -> Decimal | None:
        return Decimal(typed) if (typed := getattr(leak.place, name)) else None

    return Column(label, value, sort=True, key=name, numeric=True)


def _measured_by(found: Finding) -> str:
    return gettext("Measured by: %(party)s") % {"party": Party(found.place.party).label}


_WHERE = [
    Column(_("Location"), lambda one: one.place.location or "–", link=True, sort=True, key="location"),
    Column(_COUNTY, "county_name", sort=True, key="county"),
    Column(_("System"), "system.name", sort=True, key="system"),
    Column(_("Measured on"), "place.tested_on", note=_measured_by, sort=True, key="day"),
    Column(_("Measured by"), lambda one: Party(one.place.party).label, only="export"),
]
LEAKS = Listing(
    _("Leaks"),
    [
        *_WHERE,
        _number(_("Frequency (MHz)"), "frequency"),
        _number(_("Leakage (µV/m)"), "level"),
        Column(_("Verdict"), "verdict.label", tone="verdict.value", sort="verdict.rank", key="verdict"),
        Column(_("Repaired on"), "place.repaired_on", sort=True, key="repaired"),
        Column(_("Latitude"), "place.latitude", only="export"),
        Column(_("Longitude"), "place.longitude", only="export"),
    ],
    filters=LeakFilter,
    order="-verdict",
    size=20,
    empty=_("No leak is recorded in this period. Leaks come from table 2, once it is signed and handed in."),
)
POINTS = Listing(
    _("Failed points"),
    [
        *_WHERE,
        Column(_("Tables that failed"), lambda one: join(get_table(id_).name for id_ in planning.in_order(one.tables))),
    ],
    filters=PointFilter,
    size=20,
    empty=_("No point failed in this period, in the tables that are signed and handed in."),
)


def _address(request: Request, county: str) -> str:
    query = request.GET.copy()
    query["county"] = county
    for name in [name for name in query if name.endswith(("-page", "-export"))]:
        del query[name]
    return f"?{query.urlencode()}"


def county_listing(request: Request) -> Listing:
    figures = {
        "systems": _("Systems measured"),
        "leaks": _("Leaks"),
        "failed_leaks": _("Failed leaks"),
        "failed_points": _("Failed points"),
        "failures": _("Failures in all"),
    }
    return Listing(
        _("By county"),
        [
            Column(_COUNTY, "name", link=lambda county: _address(request, county.code), sort=True),
            *(Column(label, key, sort=True, numeric=True) for key, label in figures.items()),
        ],
        empty=_("Nothing was measured in this period. Tables count here once they are signed and handed in."),
    )


def _pin(leak: Finding) -> Pin:
    def title() -> str:
        level = leak.place.level and f"{leak.place.level} µV/m"
        return " · ".join(
            filter(None, [leak.place.location, roc(leak.place.tested_on), level, str(leak.verdict.label)])
        )

    kind = "fail" if leak.place.verdict == Verdict.FAIL else "pass"
    return Pin(leak.place.latitude, leak.place.longitude, kind, SimpleLazyObject(title))


def _shade(request: Request, county: County) -> Shade:
    title = gettext("%(county)s: failed leaks %(leaks)s, failed points %(points)s")
    values = {"county": county.name, "leaks": county.failed_leaks, "points": county.failed_points}
    return Shade(county.failures, title % values, _address(request, county.code))


def _picture(request: Request, found: Findings) -> dict[str, Any]:
    """It closes in on the county asked for; and for all but the regulator, on the only one that has anything."""
    pins = sorted((_pin(leak) for leak in found.leaks if leak.has_position), key=lambda pin: pin.kind != "fail")
    counties = [county for county in found.counties if county.code in places.counties()]
    alone = counties[0].code if len(counties) == 1 and request.user.party != Party.REGULATOR else ""
    close, title = found.county or alone, gettext("Map of leaks and failed points")
    if close in places.counties():
        drawing, steps = county_map(close, pins, title, reading_language()), []
    else:
        shades = {county.code: _shade(request, county) for county in counties}
        drawing = national_map(shades, pins, title, reading_language())
        steps = steps_to(max((county.failures for county in counties), default=0))
    return {
        "svg": SafeString(drawing.svg),
        "close": places.counties().get(close),
        "steps": steps,
        "unplaced": len(found.leaks) - len(pins),
        "outside": drawing.outside,
        "covered": drawing.covered,
    }


@require_safe
def map_page(request: Request) -> HttpResponseBase:
    request.user.require(*PARTY_OF)
    form = MapForm(request.GET)
    if not form.is_valid():
        return render(request, "oversight/map.html", {"form": form})
    found = Findings(request.user, form.cleaned_data["period"], form.cleaned_data["county"])
    context = {
        "form": form.filled(),
        "picture": _picture(request, found),
        "whole": found.county and _address(request, ""),
        "counties": county_listing(request).bind(request, found.counties, prefix="counties"),
        "leaks": LEAKS.bind(request, found.leaks, prefix="leaks"),
        "points": POINTS.bind(request, found.points, prefix="points"),
    }
    return respond(request, "oversight/map.html", context)
