"""What a dossier's booklet holds."""

import json
from dataclasses import replace
from typing import Literal

from django.utils import translation

from forms_tables.printing.booklet import Booklet, Entry, Signer
from forms_tables.tables.judging import report
from forms_tables.tables.values import SOUND
from inspections.accounts.models import Party
from inspections.documents.models import Document, Slot
from inspections.sheets.assessment import Assessment
from inspections.visits.models import Attendance

_SIGNS_AS: dict[str, Literal["tester", "head", "county"]] = {
    Slot.Box.TESTER: "tester", Slot.Box.INSPECTOR: "tester", Slot.Box.CHIEF: "head", Slot.Box.SUPERVISOR: "head",
    Slot.Box.COUNTY: "county",
}  # fmt: skip


def details_of(assessment: Assessment) -> list[tuple[str, str]]:
    dossier, facts = assessment.dossier, assessment.basis.facts
    case = dossier.case
    lines = [
        ("案號", case.number),
        ("案由", case.title.zh),
        ("系統經營者", facts["company"]),
        ("系統名稱", facts["name"]),
    ]
    visit = case.visits.filter(round=dossier.round).first() if dossier.party == Party.REGULATOR else None
    if visit:
        lines += [("查驗時間", visit.when.zh), ("查驗地點", visit.place)]
        lines += [(f"{attendance.county_name.zh}政府", _part_of(attendance)) for attendance in visit.attendances.all()]
    return lines


def _part_of(attendance: Attendance) -> str:
    if not attendance.signs:
        return "經通知，未派員會驗"
    if attendance.construction_sound is None:
        return "派員會驗"
    note = f"（{attendance.construction_note}）" if attendance.construction_note else ""
    return f"派員會驗；網路施工查驗{SOUND.show(attendance.construction_sound).zh}{note}"


def _readings(assessment: Assessment) -> bytes:
    with translation.override("zh-hant"):
        sheets = [
            report(standing.content, standing.judgement) | {"carried_from": standing.carried_from}
            for standing in assessment.standings
            if standing.judgement
        ]
    about = {
        "case": assessment.dossier.case.number,
        "round": assessment.dossier.round,
        "rulebook": assessment.basis.book.name,
    }
    return json.dumps(
        {"format": 1, **about, "seed": assessment.dossier.seed, "sheets": sheets}, ensure_ascii=False
    ).encode()


def booklet_of(assessment: Assessment, document: Document | None = None) -> Booklet:
    """With no document, a draft, in which a sheet that nobody has filled in prints as a form to take up the pole."""
    dossier = assessment.dossier
    draft = Booklet(
        title=f"{dossier.case.title.zh}　{dossier.title.zh}",
        entries=[
            Entry(
                standing.content,
                standing.judgement if document or standing.sheet.version else None,
                standing.carried_from,
            )
            for standing in assessment.standings
        ],
        details=details_of(assessment),
        book=assessment.basis.book,
        plan=assessment.basis.plan if dossier.case.sampled else None,
        gaps=[gap for item in assessment.items for gap in item.gaps],
        by_regulator=dossier.party == Party.REGULATOR,
    )
    if document is None:
        return draft
    return replace(
        draft,
        details=[*draft.details, ("版次", f"第{document.version}版")],
        signers=[Signer(slot.field_name, slot.title.zh, _SIGNS_AS[slot.box]) for slot in document.slots.all()],
        code=document.code,
        url=document.public_url,
        readings=_readings(assessment),
    )
