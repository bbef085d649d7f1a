"""A sheet or a whole dossier as a file. Each download is recorded."""

from collections.abc import Sequence
from typing import NamedTuple

from django.utils.translation import gettext as _

from forms_tables.exporting.layout import Entry
from forms_tables.exporting.writing import FORMATS, write_sheets
from forms_tables.tables.schema import Table
from inspections.accounts.models import User
from inspections.common import audit
from inspections.common.errors import Refused
from inspections.rulebook.selectors import book_on
from inspections.sheets.assessment import Assessment, Standing
from inspections.sheets.models import Dossier, Sheet


class Export(NamedTuple):
    name: str
    media_type: str
    content: bytes


def export_sheet(*, actor: User, sheet: Sheet, extension: str) -> Export:
    assessment = Assessment(sheet.dossier)
    export = export_of(assessment, [assessment.standing_now(sheet)], sheet.title.zh, extension)
    audit.record(actor, "sheet.download", sheet, format=extension, version=sheet.version)
    return export


def export_dossier(*, actor: User, dossier: Dossier, extension: str) -> Export:
    assessment = Assessment(dossier)
    if not assessment.standings:
        raise Refused(_("There are no sheets to download."))
    export = export_of(assessment, assessment.standings, dossier.title.zh, extension)
    audit.record(actor, "dossier.download", dossier, format=extension)
    return export


def export_of(assessment: Assessment, standings: Sequence[Standing], title: str, extension: str) -> Export:
    case, basis = assessment.dossier.case, assessment.basis
    content = write_sheets(list(map(_entry, standings)), extension, basis.book, basis.plan if case.sampled else None)
    name = " ".join(f"{case.number} {title}".replace("/", " ").replace("\\", " ").split())
    return Export(f"{name[:70]}.{extension}", FORMATS[extension].media_type, content)


def template(table: Table, extension: str) -> Export:
    content = write_sheets([Entry({"table": table.id, "header": {}, "rows": []})], extension, book_on())
    return Export(f"{table.label.zh}.{extension}", FORMATS[extension].media_type, content)


def _entry(standing: Standing) -> Entry:
    sheet = standing.sheet
    # A blank sheet is a template, and is not scolded for being blank.
    if not sheet.version:
        return Entry(standing.content)
    unread = {row_id: {key: cell["text"] for key, cell in cells.items()} for row_id, cells in sheet.unread.items()}
    return Entry(standing.content, standing.judgement, standing.shown_verdict, standing.gaps, sheet.row_ids, unread)
