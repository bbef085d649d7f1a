from django.http import Http404, HttpResponse, HttpResponseBase
from django.shortcuts import render
from django.utils.safestring import mark_safe
from django.views.decorators.http import require_safe

from forms_tables.trends.chart import trend_chart
from forms_tables.trends.margins import items
from inspections.accounts.models import REGULATOR_STAFF
from inspections.cases.access import get_case
from inspections.common.pages import Request, page_of
from inspections.common.wording import reading_language
from inspections.systems.views.systems import get_system
from inspections.trends.comparing import comparisons, get_comparison
from inspections.trends.lists import COMPARISONS, FIGURES, pairs_listing
from inspections.trends.notes import case_notes, notes_among
from inspections.trends.overview import measured_tables, overview
from inspections.trends.selectors import visible_places
from inspections.trends.tracks import system_tracks, tracks_of

MOST_CHARTS = 12


@require_safe
def trends(request: Request, pk: int) -> HttpResponse:
    system = get_system(request, pk)
    tracks = system_tracks(request.user, system)
    tables = measured_tables(tracks)
    context = {"system": system, "tables": tables, "notes": notes_among(request.user, system, tracks)}
    if tables:
        table = next((one for one in tables if one.id == request.GET.get("table")), tables[0])
        shown = overview(table, tracks)
        context |= {"table": table, "columns": shown.columns, "page": page_of(request, shown.lines)}
    return render(request, "trends/overview.html", context)


@require_safe
def trend(request: Request, pk: int, item: str) -> HttpResponseBase:
    """An item at one point, or at all of them."""
    system = get_system(request, pk)
    if item not in items():
        raise Http404
    places = visible_places(request.user).filter(system=system, margins__has_key=item)
    every = [track for track in tracks_of(places) if track.item.key == item]
    point = request.GET.get("point", "")
    tracks = [track for track in every if point in ("", track.point)]
    drawn = sorted(tracks, key=lambda track: (not track.drift, track.latest.reading.margin))[:MOST_CHARTS]
    pictures = [trend_chart(track.name, track.samples) for track in drawn]
    context = {
        "system": system,
        "item": items()[item],
        "point": point,
        "tracks": tracks,
        "notes": [note for note in notes_among(request.user, system, tracks) if note.item],
        "pictures": [(picture, mark_safe(picture.svg(reading_language()))) for picture in pictures],
    }
    samples = [sample for track in tracks for sample in reversed(track.samples)]
    return FIGURES.respond(request, samples, "trends/item.html", context)


@require_safe
def comparison_list(request: Request, pk: int) -> HttpResponseBase:
    system = get_system(request, pk)
    return COMPARISONS.respond(request, comparisons(request.user, pk), "trends/comparisons.html", {"system": system})


@require_safe
def comparison(request: Request, pk: int, sheet: int) -> HttpResponseBase:
    system = get_system(request, pk)
    found, own = get_comparison(request.user, system, sheet, request.GET.get("own", ""))
    context = {"system": system, "comparison": found, "own": own}
    return pairs_listing(by_row=found.by_row).respond(request, found.pairs(own), "trends/comparison.html", context)


@require_safe
def notes_on_case(request: Request, pk: int) -> HttpResponse:
    """A part of the case's page, which fetches it."""
    case = get_case(request.user, pk)
    request.user.require(*REGULATOR_STAFF)
    compared = [one for one in comparisons(request.user, case.system_id) if one.official.case_id == pk]
    context = {"case": case, "notes": case_notes(request.user, case), "compared": compared}
    return render(request, "trends/case.html", context)
