"""Rows set down as they would stand, for reports that read many and care nothing for how they came to be."""

from itertools import count

from django.utils import timezone

from inspections.cases.models import Case
from inspections.documents.models import Document
from inspections.sheets.models import Dossier, Sheet
from inspections.trends.models import IndexedDossier, Place
from tests.inspections.scenes import taipei

_numbers = count(1)


def case_at(cast, system, kind, state, submitted="", moved="", **more):
    return Case.objects.create(
        number=f"T-{next(_numbers)}",
        kind=kind,
        state=state,
        system=system,
        opened_by=cast.engineer,
        owner="operator",
        submitted_at=taipei(submitted) if submitted else None,
        moved_at=taipei(moved or submitted or "2026-01-01"),
        **more,
    )


def document_of(case, status, party="operator", **more):
    wording = {"zh": "查驗表冊", "en": "Booklet"}
    code = f"T{next(_numbers)}"
    return Document.objects.create(
        case=case, kind="booklet", party=party, wording=wording, code=code, status=status, **more
    )


def measured(cast, system, *spots, released=True):
    """Each spot gives the fields of a place. It is a failed leak on 1 March 2026 unless it says otherwise."""
    case, now = case_at(cast, system, "self_inspection", "filed", "2026-03-01"), timezone.now()
    dossier = Dossier.objects.create(case=case, party="operator", round=1, released=released, sealed_at=now)
    IndexedDossier.objects.create(dossier=dossier, sealed_at=now, scheme=1)
    document_of(case, "current", dossier=dossier)
    usual = {
        "table": "2",
        "row": 1,
        "tested_on": "2026-03-01",
        "verdict": "fail",
        "location": "路口",
        "party": "operator",
    }
    sheet = Sheet.objects.create(dossier=dossier, table="2")
    for spot in spots:
        values = usual | spot
        Place.objects.create(
            system=system, case=case, dossier=dossier, sheet=sheet, folded=values["location"], **values
        )
