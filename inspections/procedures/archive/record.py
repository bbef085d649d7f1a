"""What the case's page says, as plain data. The archive writes it once as JSON and once for people."""

from collections.abc import Iterable
from typing import Any

from inspections.accounts.models import Party, User
from inspections.cases.access import history_of, visible_messages
from inspections.documents.models import Letter, Purpose
from inspections.documents.selectors import visible_letters
from inspections.procedures.changes import answers_summary
from inspections.procedures.machine import Procedure, in_dollars
from inspections.sheets.access import visible_dossiers
from inspections.systems.forms import facts_summary
from inspections.visits.selectors import attendances, current_visit


def record_of(user: User, case: Procedure) -> dict[str, Any]:
    return {
        "number": case.number,
        "kind": case.kind,
        "title": case.title,
        "state": case.state,
        "state_label": case.get_state_display(),
        "round": case.round,
        "system": case.system.name,
        "operator": case.system.operator.name,
        "officer": case.officer and case.officer.name,
        "submitted_at": case.submitted_at,
        "fees": _lines(in_dollars(case.fees())),
        "answers": _lines([*answers_summary(case), *case.remarks()]),
        "facts": _lines(facts_summary(case.present_facts())),
        "visit": _visit(user, case),
        "letters": [_letter(one) for one in visible_letters(user).filter(case=case).prefetch_related("deliveries")],
        "history": [
            {
                "at": event.at,
                "action": event.action,
                "actor": event.actor.name,
                "text": event.text,
                "state": event.state,
                "lines": _lines(event.summary),
            }
            for event in history_of(user, case)
        ],
        "messages": [
            {
                "at": post.at,
                "author": post.author.name,
                "organisation": str(post.author.organisation or ""),
                "internal": post.internal,
                "text": post.text,
            }
            for post in visible_messages(user, case)
        ],
    }


def _lines(lines: Iterable[tuple[object, object]]) -> list[dict[str, str]]:
    return [{"label": str(label), "value": str(value)} for label, value in lines]


def _visit(user: User, case: Procedure) -> dict[str, Any] | None:
    visit = current_visit(case)
    if visit is None:
        return None
    sees_findings = visible_dossiers(user).filter(case=case, party=Party.REGULATOR, round=visit.round).exists()
    return {
        "at": visit.starts_at,
        "held": visit.started_at is not None,
        "place": visit.place,
        "inspector": visit.inspector.name,
        "counties": [
            {
                "county": one.county_name,
                "official": one.official and one.official.name,
                "reply": one.reply,
                "reply_label": one.get_reply_display(),
                "note": one.note,
                "construction": {"sound": one.construction_sound, "note": one.construction_note}
                if sees_findings and one.construction_sound is not None
                else None,
            }
            for one in attendances(case)
        ],
    }


def _letter(letter: Letter) -> dict[str, Any]:
    """An issued letter's words are in its PDF."""
    return {
        "purpose": letter.purpose,
        "title": Purpose(letter.purpose).label,
        "number": letter.number,
        "issued_on": letter.issued_on,
        "document": letter.document_id,
        "revoked": bool(letter.document and letter.document.revoked_at),
        "draft": {"subject": letter.subject, "body": letter.body} if letter.is_draft else None,
        "deliveries": [{"name": one.name, "opened_at": one.opened_at} for one in letter.deliveries.all()],
    }
