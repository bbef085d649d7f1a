"""What the page's scripts are told: a sheet's layout once, and its state after every change."""

from collections.abc import Iterator
from typing import Any

from django.template.loader import render_to_string
from django.utils.translation import gettext as _

from forms_tables.rules.rulebook import Rulebook
from forms_tables.rules.verdicts import Verdict
from forms_tables.tables.numbers import Channel, Count, Number
from forms_tables.tables.schema import Field, Need
from forms_tables.tables.values import Choice
from forms_tables.text import Text
from inspections.accounts.models import User
from inspections.common.components import tag, verdict_tag
from inspections.sheets.access import may_edit
from inspections.sheets.assessment import Assessment, Standing
from inspections.sheets.cells import HEADER, MOST_CHARACTERS, MOST_TYPED_ROWS, Content, fields_of, texts
from inspections.sheets.display import facts_of, heading_of, style_of, summary_of
from inspections.sheets.models import Sheet
from inspections.sheets.photos import MOST_PHOTO_BYTES, listed_photos
from inspections.sheets.views.entry_wording import words


def may_type(user: User, sheet: Sheet) -> bool:
    return may_edit(user, sheet.dossier) and not sheet.removed and len(sheet.rows) <= MOST_TYPED_ROWS


def _needs_only_digits(field: Field) -> bool:
    """A phone's number pad has no minus sign, and no letters for a unit or a power of ten."""
    kind = field.kind
    if isinstance(kind, Number):
        return (kind.positive or (kind.least is not None and kind.least >= 0)) and not (kind.floor or kind.percent)
    return isinstance(kind, Channel | Count)


def _field(field: Field, book: Rulebook) -> dict[str, Any]:
    limit, allowance = heading_of(field, book)
    return {
        "key": field.key,
        "label": str(field.label),
        "limit": limit,
        "allowance": allowance,
        "hint": str(field.hint) or (_("Set by the case") if field.set_by_case else ""),
        "style": style_of(field),
        "options": list(map(str, field.kind.options.values())) if isinstance(field.kind, Choice) else None,
        "digits": _needs_only_digits(field),
        "required": field.need in (Need.REQUIRED, Need.TO_SEAL),
        "seldom": field.seldom,
        "subject": field.names_subject,
        "fixed": field.set_by_case,
    }


def layout_of(user: User, standing: Standing, assessment: Assessment) -> dict[str, Any]:
    sheet = standing.sheet
    table, book, set_by_case = sheet.declaration, assessment.basis.book, assessment.basis.context(sheet)
    return {
        "id": sheet.pk,
        "title": f"{sheet} · {sheet.dossier.case.number}",
        "header": [_field(box, book) for box in table.header if not box.set_by_case or box.key in set_by_case],
        "columns": [_field(column, book) for column in table.columns],
        "has_places": table.has_places,
        "most_rows": MOST_TYPED_ROWS,
        "most_characters": MOST_CHARACTERS,
        "most_photo_bytes": MOST_PHOTO_BYTES,
        "words": words(),
        "state": _state(user, standing, assessment, stamp_of(user, sheet)),
    }


def stamp_of(user: User, sheet: Sheet) -> str:
    """Differs whenever the state would."""
    counts = sheet.rulings.count(), sheet.photos.count(), sheet.photos.filter(removed=True).count()
    return "-".join(map(str, (sheet.version, sheet.evaluation_id, may_type(user, sheet), *counts)))


def state_of(user: User, sheet: Sheet, stamp: str = "") -> dict[str, Any]:
    """The stamp is taken first, so that whatever changes while the state is read is fetched by the next poll."""
    stamp, assessment = stamp or stamp_of(user, sheet), Assessment(sheet.dossier)
    return _state(user, assessment.standing_now(sheet), assessment, stamp)


def _state(user: User, standing: Standing, assessment: Assessment, stamp: str) -> dict[str, Any]:
    sheet, editable = standing.sheet, may_type(user, standing.sheet)
    # A blank sheet is not scolded for being blank.
    started = bool(sheet.version)
    summary: dict[str, Any] = summary_of(user, standing, assessment) | {"editable": editable, "user": user}
    return {
        "version": sheet.version,
        "stamp": stamp,
        # A whole save, such as an import, may put the rows in another order.
        "saved_whole": summary["read"].version,
        "editable": editable,
        "headline": _headline(standing) if started else "",
        "cells": texts(sheet.declaration, Content.of(sheet)._replace(header=standing.content["header"])),
        "marks": sorted(_marks(standing), key=lambda mark: (mark["row"] != HEADER, mark["row"])) if started else [],
        "asides": _asides(standing),
        "verdict": verdict_tag(standing.shown_verdict) if started else tag(_("Not started")),
        "summary": render_to_string("sheets/summary.html", summary) if started else "",
        "photos": listed_photos(sheet),
    }


def _headline(standing: Standing) -> str:
    """One failure, for the bar that stays in view: the whole sheet's first, since no cell shows it."""
    findings = standing.judgement.findings if standing.judgement else ()
    first = min((one for one in findings if one.verdict is Verdict.FAIL), key=lambda one: one.row or 0, default=None)
    if first is None:
        return ""
    return _("Row %(row)s: %(what)s") % {"row": first.row, "what": first.message} if first.row else str(first.message)


def _marks(standing: Standing) -> Iterator[dict[str, Any]]:
    """Those on cells and rows. A finding on the whole sheet is in its summary."""
    sheet, table = standing.sheet, standing.sheet.declaration
    for row_id, cells in sheet.unread.items():
        for key, cell in cells.items():
            message = str(Text(**cell["cause"]))
            yield {"row": row_id, "key": key, "tone": "unread", "label": _("Cannot be read"), "message": message}
    stored = Content.of(sheet).stored()
    for finding in standing.judgement.findings if standing.judgement else ():
        if finding.row is None and finding.field not in table.header_by_key:
            continue
        row_id = sheet.row_ids[finding.row - 1] if finding.row else HEADER
        if finding.field in sheet.unread.get(row_id, ()):
            continue
        field = fields_of(table, row_id).get(finding.field)
        empty = finding.field not in stored[row_id]
        yield {
            "row": row_id,
            # A column that is folded away, or a figure, has no cell to carry the mark.
            "key": field.key if field and not (field.seldom and empty and finding.row) else None,
            "tone": finding.verdict.value,
            "label": str(finding.verdict.label),
            "message": str(finding.message),
            "detail": facts_of(finding),
            "blank": bool(field and field.need is Need.REQUIRED and empty and finding.verdict is Verdict.INCOMPLETE),
        }


def _asides(standing: Standing) -> dict[str, dict[str, str]]:
    """Beside a cell: what was typed before its unit was converted, or what is worked out for it."""
    sheet, asides = standing.sheet, {}
    derived = standing.judgement.derived if standing.judgement else {}
    for number, (row_id, cells) in enumerate(Content.of(sheet).stored().items()):
        worked_out = {key: value for key, value in derived.get(number, {}).items() if value and key not in cells}
        found = {key: _("Worked out: %(value)s") % {"value": value} for key, value in worked_out.items()}
        found |= {key: _("Typed as %(value)s") % {"value": text} for key, text in cells.get("as_typed", {}).items()}
        if found:
            asides[row_id] = found
    return asides
