"""The generated wording of letters, in official idiom. The officer edits it before it is signed."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from django.utils import timezone

from forms_tables.dates import roc_long
from forms_tables.rules.verdicts import Verdict
from forms_tables.tables.registry import get_table
from forms_tables.text import join
from inspections.accounts.models import Party, User
from inspections.cases.states import State
from inspections.common.periods import Calendar
from inspections.common.wording import chinese, one_line
from inspections.documents.letters import draft_letter
from inspections.documents.models import Letter, Purpose
from inspections.documents.selectors import live_booklet
from inspections.procedures.forms import mendable_items
from inspections.procedures.idiom import moment_named
from inspections.procedures.machine import Data, Procedure
from inspections.sheets.assessment import Assessment
from inspections.sheets.differences import row_name
from inspections.sheets.dossiers import dossier_of
from inspections.sheets.models import Dossier, Sheet
from inspections.visits.selectors import attendances, current_visit

MOST_FINDINGS = 12

_REMEDY = (
    "如不服本處分，依有線廣播電視法第75條之1規定，得於本函送達之次日起2個月內，逕向管轄之高等行政法院提起行政訴訟。"
)


class Wording(NamedTuple):
    subject: str
    paragraphs: list[str]
    enclosures: str = ""


def _matter(case: Procedure) -> str:
    if case.opened_as == Party.REGULATOR:
        return f"本會對貴公司「{case.system.name}」實施{case.title.zh}一案"
    return f"貴公司「{case.system.name}」{'申請' if case.has_clock else '所報'}{case.title.zh}一案"


def _opening(case: Procedure) -> str:
    basis = f"依有線廣播電視系統工程技術管理辦法（以下簡稱本辦法）{case.basis.zh}規定辦理"
    if case.opened_as == Party.REGULATOR or case.submitted_at is None:
        return f"{basis}（案號{case.number}）。"
    return f"{basis}，兼復貴公司{roc_long(timezone.localdate(case.submitted_at)).zh}線上送件（案號{case.number}）。"


def _by(data: Data) -> str:
    return Calendar().due(data["due_on"]).text.zh


def _listed(lead: str, items: Iterable[str]) -> str:
    return "\n".join([lead, *(f"{one_line(item)}。" for item in items)])


def _return(case: Procedure, data: Data) -> Wording:
    labels = mendable_items(case)
    items = [chinese(labels[key]) for key in data["items"]] + [
        f"增加{get_table(table).label.zh}" for table in data.get("tables", ())
    ]
    paragraphs = [_listed("應補正項目如下：", items)] if items else []
    paragraphs.append(f"補正事由：{one_line(data['reason'])}。")
    if any(paper.receipt and f"paper:{paper.key}" in data["items"] for paper in case.papers()):
        fees = join(f"{label.zh}新臺幣{amount:,}元" for label, amount in case.fees()).zh
        paragraphs.append(f"本案依申請經營有線廣播電視服務規費收費標準應繳{fees}；已繳納者，請檢附收據，無須重複繳納。")
    paragraphs += ["請於線上修正後重新送件；屆期未補正者，本會得逕予駁回。"]
    return Wording(f"{_matter(case)}，請於{_by(data)}前補正，請查照。", paragraphs)


def _schedule(case: Procedure, data: Data) -> Wording:
    visit = current_visit(case)
    assert visit is not None
    # A draft that was replaced unsigned told nobody of a date.
    scheduled = case.events.filter(action="schedule").latest("id")
    issued = case.letters.filter(purpose=Purpose.SCHEDULE, document__isnull=False, drafted_at__gte=scheduled.at)
    verb, when = "改訂" if visit.revision and issued.exists() else "訂", moment_named(visit.starts_at)
    occasion = "複驗" if case.visits.filter(round__lt=case.round).exists() else "現場查驗"
    paragraphs = [
        _listed(
            f"{occasion}安排如下：",
            [f"時間：{when}", f"集合地點：{visit.place}", f"查驗人員：{visit.inspector.name}"],
        ),
        "請貴公司工程主管到場，備妥測試儀器，並使系統處於頻道滿載狀態。",
    ]
    if counties := join(f"{one.county_name.zh}政府" for one in attendances(case)).zh:
        check = "，並辦理網路施工查驗" if case.construction_check else ""
        paragraphs.append(
            f"副本抄送{counties}，請派員會同查驗{check}。"
            if case.county_attends == "must"
            else f"副本抄送{counties}，得派員會同查驗。"
        )
    return Wording(f"{_matter(case)}，{verb}於{when}辦理{occasion}，請查照。", paragraphs)


def _row(sheet: Sheet, number: int | None) -> str:
    return row_name(sheet.declaration, sheet.rows[number - 1], number).zh.replace(" ", "") if number else ""


def _failures(case: Procedure, dossier: Dossier) -> list[str]:
    found = [
        f"{standing.sheet.title.zh}{_row(standing.sheet, finding.row)}："
        f"{finding.message.zh}（{finding.source.zh}）"
        + (f"，經查驗人員判定不合格，理由：{finding.ruling.reason}" if finding.ruling else "")
        for standing in Assessment(dossier).standings
        for finding in (standing.judgement.findings if standing.judgement else ())
        if finding.verdict is Verdict.FAIL
    ]
    if len(found) > MOST_FINDINGS:
        found[MOST_FINDINGS:] = [f"其餘{len(found) - MOST_FINDINGS}項詳如查驗表"]
    return found + [
        f"{one.county_name.zh}政府網路施工查驗：{one.construction_note}"
        for one in attendances(case)
        if one.construction_sound is False
    ]


def _failure(case: Procedure, data: Data) -> Wording:
    dossier = dossier_of(case, Party.REGULATOR) if case.failed_in == State.TO_SCHEDULE else None
    paragraphs = [
        _listed("不合格項目如下：", _failures(case, dossier))
        if dossier
        else f"不合格理由：{one_line(data['reason'])}。"
    ]
    paragraphs += [f"{one_line(data['note'])}。"] if data.get("note") else []
    paragraphs += [
        "已合格之項目免再查驗；屆期未申請複驗者，本會得逕予駁回。"
        if case.has_clock
        else "已合格之項目免再查驗；屆期未改善者，本會將依法處理。",
        _REMEDY,
    ]
    subject = (
        f"{_matter(case)}，經{'現場查驗' if dossier else '書面審查'}不合格，請於{_by(data)}前改善並申請複驗，請查照。"
    )
    booklet = live_booklet(dossier)
    return Wording(subject, paragraphs, f"{booklet.title.zh}（查證碼{booklet.code}）" if booklet else "")


def _meeting(data: Data) -> list[str]:
    return (
        [f"案經本會{roc_long(data['met_on']).zh}{data['meeting']}決議：{one_line(data['resolution'])}。"]
        if "meeting" in data
        else []
    )


def _examined(case: Procedure) -> str:
    visit = current_visit(case)
    return "本案經本會" + (f"於{roc_long(timezone.localdate(visit.starts_at)).zh}現場查驗" if visit else "書面審查")


def _approval(case: Procedure, data: Data) -> Wording:
    facts = f"事實及理由：{_examined(case)}合格，符合前揭規定。"
    return Wording(
        f"{_matter(case)}，准予所請，請查照。", [facts, *_meeting(data), *case.approval_terms(data), _REMEDY]
    )


def _refusal(case: Procedure, data: Data) -> Wording:
    facts = f"{_examined(case)}{'合格，惟有下列不應核准之事由' if case.passed_on else '，認有下列不應核准之事由'}"
    if case.due_on:
        task = "補正" if case.state == State.RETURNED else "改善並申請複驗"
        facts = f"貴公司應於{Calendar().due(case.due_on).text.zh}前{task}，屆期仍未辦理"
    outcome = "應予駁回" if case.opened_as == Party.OPERATOR else "認定為不合格"
    return Wording(
        f"{_matter(case)}，{outcome}，請查照。",
        [f"事實：{facts}。", *_meeting(data), f"理由：{one_line(data['reason'])}。", _REMEDY],
    )


def _delay(case: Procedure, data: Data) -> Wording:
    paragraphs = [f"依行政程序法第51條規定，處理期間延長一次，延長事由：{one_line(data['reason'])}。"]
    return Wording(f"{_matter(case)}，處理期間延長至{data['due'].text.zh}，請查照。", paragraphs)


_WRITERS: dict[str, Callable[[Procedure, Data], Wording]] = {
    Purpose.RETURN: _return, Purpose.SCHEDULE: _schedule, Purpose.FAILURE: _failure, Purpose.APPROVAL: _approval,
    Purpose.REFUSAL: _refusal, Purpose.DELAY: _delay,
}  # fmt: skip


def compose(*, actor: User, case: Procedure, purpose: str, data: Data, decision: Data | None = None) -> Letter:
    wording = _WRITERS[purpose](case, data)
    invited = [attendance.county for attendance in attendances(case)] if purpose == Purpose.SCHEDULE else []
    return draft_letter(
        actor=actor,
        case=case,
        purpose=purpose,
        counties=case.present_facts()["counties"] if purpose in case.copies_county else invited,
        subject=wording.subject,
        body="\n\n".join([_opening(case), *wording.paragraphs]),
        enclosures=wording.enclosures,
        decision=decision or {},
    )
