"""What a dossier's booklet holds."""

import json
from collections.abc import Iterator
from dataclasses import asdict, replace
from typing import Literal

from django.utils import translation

from forms_tables.printing.booklet import Booklet, Entry, Signer
from forms_tables.rules.verdicts import Verdict
from forms_tables.tables.judging import report
from forms_tables.tables.values import SOUND
from forms_tables.text import Text
from inspections.accounts.models import Party
from inspections.common.errors import Blocker
from inspections.documents.issuing import unprintable
from inspections.documents.models import Document, Slot
from inspections.sheets.assessment import Assessment, Standing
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


def font_blockers(assessment: Assessment) -> Iterator[Blocker]:
    """Each place in the booklet where someone has typed a character that cannot be printed."""
    dossier, basis = assessment.dossier, assessment.basis
    points = basis.plan.points if dossier.case.sampled else []
    places: list[tuple[Text, object, str]] = [
        (Text("案件資料", "The case's details"), details_of(assessment), dossier.case.get_absolute_url()),
        (Text("系統的測試點", "The system's test points"), points, dossier.case.system.get_absolute_url()),
        (Text("判定標準版本", "The rulebook's name"), basis.book.name, ""),
        *(
            (one.sheet.title, [one.content, _rulings(one)], one.sheet.get_absolute_url())
            for one in assessment.standings
        ),
    ]
    for place, typed, url in places:
        if message := unprintable(json.dumps(typed, ensure_ascii=False)):
            yield Blocker(Text("{place}：{message}", "{place}: {message}").format(place=place, message=message), url)


def _rulings(standing: Standing) -> list[dict[str, object]]:
    return [{"row": finding.row, "field": finding.field, **asdict(ruling)} for finding, ruling in standing.ruled]


def _readings(assessment: Assessment, document: Document) -> bytes:
    with translation.override("zh-hant"):
        sheets = [
            report(standing.content, standing.judgement)
            | {"carried_from": standing.carried_from, "rulings": _rulings(standing)}
            for standing in assessment.standings
            if standing.judgement
        ]
    about = {
        "case": assessment.dossier.case.number,
        "round": assessment.dossier.round,
        "verdict": assessment.verdict,
        "rulebook": assessment.basis.book.name,
        "audit_head": document.audit_head,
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
        verdict=dossier.sealed_verdict or Verdict.PASS,
        by_regulator=dossier.party == Party.REGULATOR,
    )
    if document is None:
        return draft
    return replace(
        draft,
        details=[*draft.details, ("版次", f"第{document.version}版"), ("稽核紀錄鏈結", document.audit_head)],
        signers=[Signer(slot.field_name, slot.title.zh, _SIGNS_AS[slot.box]) for slot in document.slots.all()],
        code=document.code,
        url=document.public_url,
        readings=_readings(assessment, document),
    )
