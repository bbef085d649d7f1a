from collections.abc import Mapping, Sequence
from typing import Any

from django.db import transaction
from django.utils.translation import gettext_lazy as _

from forms_tables.tables.normalising import normalise
from forms_tables.tables.registry import all_tables
from forms_tables.tables.schema import Table
from forms_tables.text import Text
from inspections.accounts.models import OPERATOR_STAFF, Party, User
from inspections.common import audit
from inspections.common.errors import Refused
from inspections.common.models import File
from inspections.sheets.access import lock_dossier, lock_sheet
from inspections.sheets.assessment import Assessment
from inspections.sheets.basis import Basis
from inspections.sheets.cells import replaced
from inspections.sheets.dossiers import add_missing_sheets, create_sheet, missing_blanks, missing_rows
from inspections.sheets.jobs import judge_later
from inspections.sheets.models import Dossier, Sheet
from inspections.sheets.revising import revise
from inspections.systems.table_9 import with_register


class Stale(Refused):
    """Someone else saved the sheet first."""


@transaction.atomic
def save_sheet(
    *,
    actor: User,
    sheet: Sheet,
    header: Mapping[str, Any],
    rows: Sequence[Mapping[str, Any]],
    version: int | None = None,
    source: File | None = None,
    notes: Sequence[Text] = (),
) -> Sheet:
    """Store a new revision and have it judged. `version` is the one that the user edited. Raises `SheetError`."""
    sheet = lock_sheet(actor, sheet)
    typed = {key: value for key, value in header.items() if not _set_by_case(sheet, key)}
    read = normalise({"table": sheet.table, "header": typed, "rows": list(rows)})
    if sheet.version and not source and (read.sheet["header"], read.sheet["rows"]) == (sheet.header, sheet.rows):
        return sheet
    if version not in (None, sheet.version):
        author = sheet.revisions.get(version=sheet.version).author
        raise Stale(_("%(name)s saved this sheet after you opened it.") % {"name": author})
    all_notes = [note.to_json() for note in dict.fromkeys([*notes, *read.notes])]
    content, moved = replaced(sheet, read.sheet)
    revise(actor, sheet, content, source=source, notes=all_notes)
    for photo in sheet.photos.all():
        if moved.get(photo.row_id, photo.row_id) != photo.row_id:
            sheet.photos.filter(pk=photo.pk).update(row_id=moved[photo.row_id])
    return sheet


def _set_by_case(sheet: Sheet, key: str) -> bool:
    box = sheet.declaration.header_by_key.get(key)
    return bool(box and box.set_by_case)


def addable_tables(assessment: Assessment) -> list[Table]:
    """A table that is measured at several points can have many sheets; any other, one."""
    present = {item.table.id for item in assessment.items if item.standings}
    not_ours = "visit" if assessment.dossier.party == Party.OPERATOR else "1"
    return [
        table
        for table in all_tables().values()
        if table.id != not_ours and (table.coverage.per_point or table.id not in present)
    ]


@transaction.atomic
def add_sheet(*, actor: User, dossier: Dossier, table: str) -> Sheet:
    assessment = Assessment(lock_dossier(actor, dossier))
    if table not in all_tables():
        raise Refused(_("Choose a table."))
    declaration = next((found for found in addable_tables(assessment) if found.id == table), None)
    if declaration is None:
        raise Refused(_("That table cannot be added: the dossier already has it."))
    sheet = create_sheet(assessment.basis, declaration.coverage.blank(declaration, assessment.basis.plan))
    audit.record(actor, "sheet.add", sheet, table=table)
    return sheet


def needs_top_up(assessment: Assessment) -> bool:
    basis = assessment.basis
    own = (standing.sheet for standing in assessment.standings if not standing.carried_from)
    lacks_rows = basis.case.sampled and any(missing_rows(basis.plan, one) for one in own if one.table in basis.required)
    return lacks_rows or bool(missing_blanks(assessment))


@transaction.atomic
def top_up(*, actor: User, dossier: Dossier) -> None:
    """Add the sheets and rows that the plan calls for, after the system's facts have changed."""
    dossier = lock_dossier(actor, dossier)
    basis = Basis(dossier)
    for sheet in dossier.sheets.filter(removed=False, table__in=basis.required if dossier.case.sampled else []):
        if rows := missing_rows(basis.plan, sheet):
            save_sheet(actor=actor, sheet=sheet, header=sheet.header, rows=[*sheet.rows, *rows])
    audit.record(actor, "dossier.top_up", dossier, sheets=[sheet.pk for sheet in add_missing_sheets(dossier)])


@transaction.atomic
def set_removed(*, actor: User, sheet: Sheet, removed: bool) -> None:
    """A removed sheet is kept, and can be put back."""
    dossier = lock_dossier(actor, sheet.dossier)
    if not removed and sheet.table not in [table.id for table in addable_tables(Assessment(dossier))]:
        raise Refused(_("That table cannot be added: the dossier already has it."))
    sheet = dossier.sheets.get(pk=sheet.pk)
    audit.apply(actor, "sheet.remove" if removed else "sheet.restore", sheet, {"removed": removed})
    judge_later(dossier.case, [sheet])


@transaction.atomic
def take_register(*, actor: User, sheet: Sheet) -> Sheet:
    actor.require(*OPERATOR_STAFF)
    sheet = lock_sheet(actor, sheet)
    system = sheet.dossier.case.system
    if sheet.table != "9":
        raise Refused(_("Only table 9 is filled from the instrument register."))
    if not system.instruments.exists():
        raise Refused(_("The instrument register is empty. Type the instruments here, and submitting will fill it."))
    return save_sheet(actor=actor, sheet=sheet, header=sheet.header, rows=with_register(system, sheet.rows))
