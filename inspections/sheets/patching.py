"""A script's changes to a sheet. Unlike typing, they are taken whole or not at all."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils.translation import gettext as _

from forms_tables.tables.problems import MOST_PROBLEMS
from forms_tables.tables.schema import Cells, Field
from forms_tables.tables.values import Unreadable, tidy
from forms_tables.text import Text
from inspections.accounts.models import User
from inspections.common.errors import Refused
from inspections.sheets.access import lock_sheet
from inspections.sheets.assessment import Assessment
from inspections.sheets.cells import HEADER, MOST_TYPED_ROWS, Change, Content, fields_of, new_row_ids, texts
from inspections.sheets.models import Sheet
from inspections.sheets.revising import edit_cells, too_many_rows
from inspections.sheets.services import Stale


@transaction.atomic
def patch_sheet(
    *,
    actor: User,
    sheet: Sheet,
    header: Cells | None = None,
    changed_rows: Mapping[str, Cells] | None = None,
    new_rows: Sequence[Cells] = (),
    overwrite: bool = False,
) -> Sheet:
    """Without `overwrite`, only empty cells are filled. A `ValidationError` names each bad cell by its path."""
    sheet, changed_rows = lock_sheet(actor, sheet), changed_rows or {}
    if len(new_rows) > MOST_TYPED_ROWS:
        raise Refused(too_many_rows())
    shown, unread_before = texts(sheet.declaration, Content.of(sheet)), sheet.unread
    row_ids = shown.keys() - {HEADER}
    _refuse({f"changed_rows.{row_id}": _("The sheet has no such row.") for row_id in changed_rows.keys() - row_ids})
    added = new_row_ids(len(new_rows), sheet.version + 1, max(row_ids, default="0"))
    paths = {row_id: f"changed_rows.{row_id}" for row_id in row_ids} | {HEADER: HEADER}
    paths |= {row_id: f"new_rows.{index}" for index, row_id in enumerate(added)}

    changes, faults = [], {}
    for row_id, cells in {HEADER: header or {}, **changed_rows, **dict(zip(added, new_rows, strict=True))}.items():
        fields = fields_of(sheet.declaration, row_id)
        for key, value in cells.items():
            try:
                if key not in fields:
                    faults[f"{paths[row_id]}.{key}"] = _("There is no such field here.")
                elif not fields[key].set_by_case:
                    seen = shown.get(row_id, {}).get(key, "") if overwrite else ""
                    changes.append(Change(row_id, key, _as_typed(fields[key], value), [seen]))
            except Unreadable as error:
                cause = Text("「{value}」{cause}", "“{value}” {cause}").format(
                    value=tidy(value)[:40], cause=error.cause
                )
                faults[f"{paths[row_id]}.{key}"] = str(cause)
    _refuse(faults)

    sheet, clashes = edit_cells(actor=actor, sheet=sheet, changes=changes)
    if clashes:
        wording = _("%(cell)s already holds “%(text)s”. To overwrite it, send the sheet's ETag in If-Match.")
        cells_held = ({"cell": f"{paths[one.row]}.{one.key}", "text": text} for one, text in clashes[:MOST_PROBLEMS])
        raise Stale(*(wording % held for held in cells_held))
    _refuse({f"{paths[row_id]}.{key}": cause for row_id, key, cause in _newly_unread(unread_before, sheet.unread)})
    return sheet


def _refuse(faults: Mapping[str, str]) -> None:
    if faults:
        raise ValidationError(dict(list(faults.items())[:MOST_PROBLEMS]))


def _as_typed(field: Field, value: object) -> str:
    if field.kind.is_blank(value):
        return ""
    stored = field.kind.read(value)
    return value if isinstance(value, str) else str(field.kind.show(stored))


def _newly_unread(before: Mapping[str, Any], after: Mapping[str, Any]) -> Iterator[tuple[str, str, str]]:
    for row_id, cells in after.items():
        for key, cell in cells.items():
            if before.get(row_id, {}).get(key, {}).get("text") != cell["text"]:
                yield row_id, key, str(Text(**cell["cause"]))


def without_worked_out(sheet: Sheet, rows: Sequence[Cells]) -> list[Cells]:
    """Rows that were read and are sent back, less the cells that we had worked out: those are not readings.

    A row keeps them if it no longer has the cells that they were worked out from.
    """
    table, judgement = sheet.declaration, Assessment(sheet.dossier).standing_now(sheet).judgement
    if judgement is None or not judgement.derived:
        return list(rows)

    def subject(row: Cells) -> str:
        return repr([row.get(key) for key in table.subjects])

    sources = {
        (subject(sheet.rows[number - 1]), key, value): sheet.rows[number - 1].keys() - {"as_typed"}
        for number, cells in judgement.derived.items()
        for key, value in cells.items()
    }

    def is_ours(row: Cells, key: str) -> bool:
        source = sources.get((subject(row), key, row[key])) if isinstance(row[key], str) else None
        return source is not None and all(not table.columns_by_key[one].kind.is_blank(row.get(one)) for one in source)

    worked_out = {key for _subject, key, _value in sources}
    return [{key: row[key] for key in row if not (key in worked_out and is_ours(row, key))} for row in rows]
