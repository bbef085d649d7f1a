"""Filling the index from a released dossier's sheets."""

from collections.abc import Iterator
from datetime import date
from itertools import combinations

from django.db import transaction
from django.db.models import Exists, OuterRef, QuerySet
from django.utils import timezone

from forms_tables.places import fold
from forms_tables.rules.verdicts import Judgement
from forms_tables.trends.copies import fingerprint, repeat
from forms_tables.trends.spots import spots_of
from inspections.rulebook.selectors import book_of
from inspections.sheets.assessment import rulings_of
from inspections.sheets.models import Dossier, Sheet
from inspections.systems.models import System
from inspections.trends.models import IndexedDossier, Likeness, Place
from inspections.trends.selectors import indexed_dossiers

SCHEME = 1  # raise it when what is stored or a threshold changes, and the sweep makes everything again


def unindexed_dossiers() -> QuerySet[Dossier]:
    done = indexed_dossiers().filter(indexed__scheme=SCHEME, pk=OuterRef("pk"))
    # Not NOT IN, which PostgreSQL answers row by row once the list outgrows its memory.
    return Dossier.objects.filter(~Exists(done), released=True, sealed_at__isnull=False)


def index(*, dossier_id: int) -> None:
    """Its own sheets only: one that it carries is counted in the round that measured it."""
    dossier = Dossier.objects.select_related("case").get(pk=dossier_id)
    if not (dossier.released and dossier.sealed_at):
        return
    sheets = dossier.sheets.filter(removed=False, version__gt=0).exclude(table="visit")
    judged = sheets.select_related("evaluation__edition").prefetch_related("rulings__officer")
    places = [place for sheet in judged for place in _places(dossier, sheet)]
    # The slow parts are worked out with no lock held. The places are committed before any comparing, so that of two
    # dossiers indexed at once, at least one sees the other.
    with transaction.atomic():
        _lock(dossier)
        if not Dossier.objects.filter(pk=dossier_id, sealed_at=dossier.sealed_at).exists():
            return  # opened again since: its next release sends another job
        dossier.places.all().delete()
        Place.objects.bulk_create(places, batch_size=500)
        unfinished = {"sealed_at": dossier.sealed_at, "scheme": 0}
        IndexedDossier.objects.update_or_create(dossier=dossier, defaults=unfinished)
    found = list(_likenesses(dossier))
    with transaction.atomic():
        _lock(dossier)
        # A place that has gone meanwhile was replaced by another job, which does its own comparing.
        still = set(_whole_sheets(dossier).values_list("pk", flat=True))
        kept = [one for one in found if {one.place_id, one.source_id} <= still]
        Likeness.objects.bulk_create(kept, batch_size=500, ignore_conflicts=True)
        IndexedDossier.objects.filter(dossier=dossier, sealed_at=dossier.sealed_at).update(scheme=SCHEME)


def _lock(dossier: Dossier) -> None:
    System.objects.select_for_update(no_key=True).get(pk=dossier.case.system_id)


def _whole_sheets(dossier: Dossier) -> QuerySet[Place]:
    """Its system's, whether or not they count at present: a revoked booklet may be signed again."""
    return Place.objects.filter(system=dossier.case.system_id, row=None, dossier__in=indexed_dossiers())


def _likenesses(dossier: Dossier) -> Iterator[Likeness]:
    """Each of its sheets against the system's others of that table."""
    for table in set(dossier.places.values_list("table", flat=True)):
        # By address within a day, so that two tests pair the same way round in every case that holds them.
        places = _whole_sheets(dossier).filter(table=table).select_related("sheet").order_by("tested_on", "folded")
        printed = [(place, found) for place in places if (found := fingerprint(place.sheet.content()))]
        for (source, first), (place, second) in combinations(printed, 2):
            # One test may be handed in with two cases, or be read off one meter by both parties.
            one_test = (source.folded, source.tested_on) == (place.folded, place.tested_on)
            if one_test or dossier.pk not in (source.dossier_id, place.dossier_id):
                continue
            if alike := repeat(first, second):
                yield Likeness(place=place, source=source, **alike._asdict())


def _places(dossier: Dossier, sheet: Sheet) -> Iterator[Place]:
    evaluation = sheet.evaluation
    if evaluation is None:
        return
    judgement = Judgement.from_json(evaluation.judgement).ruled(rulings_of(sheet))
    for spot in spots_of(sheet.content(evaluation.context), judgement, book_of(evaluation.edition)):
        cells = spot.cells if spot.row else {}
        yield Place(
            system_id=dossier.case.system_id,
            case=dossier.case,
            dossier=dossier,
            party=dossier.party,
            sheet=sheet,
            table=sheet.table,
            row=spot.row,
            tested_on=sheet.tested_on or timezone.localdate(dossier.sealed_at),
            location=spot.location,
            folded=fold(spot.location),
            verdict=spot.verdict,
            margins={key: reading.to_json() for key, reading in spot.readings.items()},
            latitude=float(cells["latitude"]) if "latitude" in cells else None,
            longitude=float(cells["longitude"]) if "longitude" in cells else None,
            level=cells.get("level") or "",
            frequency=cells.get("frequency", ""),
            repaired_on=date.fromisoformat(cells["repaired_on"]) if "repaired_on" in cells else None,
        )
