"""Uploading a file, correcting how it is read, and confirming it."""

from collections.abc import Iterator, Mapping
from typing import Any

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.utils.translation import gettext_lazy as _

from forms_tables.tables.registry import get_table
from inspections.accounts.models import User
from inspections.common import audit
from inspections.common.errors import Refused
from inspections.common.files import store_file
from inspections.sheets.access import lock_dossier, lock_sheet
from inspections.sheets.basis import Basis
from inspections.sheets.dossiers import create_sheet
from inspections.sheets.models import Dossier, Sheet
from inspections.sheets.services import Stale, save_sheet
from inspections.transfers.jobs import read_upload
from inspections.transfers.memory import remember
from inspections.transfers.models import Upload
from inspections.transfers.placing import place_of
from inspections.transfers.previews import revived


@transaction.atomic
def start_upload(*, actor: User, target: Dossier | Sheet, name: str, content: bytes) -> Upload:
    sheet = lock_sheet(actor, target) if isinstance(target, Sheet) else None
    dossier = target.dossier if isinstance(target, Sheet) else lock_dossier(actor, target)
    upload = Upload.objects.create(dossier=dossier, sheet=sheet, author=actor, file=store_file(name, content))
    audit.record(actor, "dossier.upload", dossier, name=upload.file.name, sha256=upload.file.sha256)
    read_upload.enqueue(upload.subject, upload_id=upload.pk, reading=upload.reading)
    return upload


def _lock(actor: User, upload: Upload) -> Upload:
    if actor.pk != upload.author_id:
        raise PermissionDenied
    dossier = lock_dossier(actor, upload.dossier)
    return dossier.uploads.select_for_update().get(pk=upload.pk)


def _require_reading(upload: Upload, reading: int) -> None:
    if upload.reading != reading:
        raise Refused(_("The file has been read again since you opened this page. Look at the preview again."))


@transaction.atomic
def read_again(
    *,
    actor: User,
    upload: Upload,
    reading: int,
    columns: Mapping[tuple[str, str], tuple[str, str]] | None = None,
    tables: Mapping[str, str] | None = None,
    forget: bool = False,
) -> None:
    """`columns` gives a key and a unit for a table and a heading. `forget` sets aside all corrections, old and new."""
    upload = _lock(actor, upload)
    if upload.state == Upload.State.IMPORTED:
        return
    _require_reading(upload, reading)
    for (table, name), pick in (columns or {}).items():
        upload.column_picks.setdefault(table, {})[name] = pick
    upload.table_picks |= tables or {}
    if forget:
        upload.column_picks, upload.table_picks, upload.uses_memory = {}, {}, False
    upload.state, upload.reading = Upload.State.READING, upload.reading + 1
    upload.progress, upload.preview, upload.contents = {}, {}, []
    upload.save()
    read_upload.enqueue(upload.subject, upload_id=upload.pk, reading=upload.reading)


@transaction.atomic
def confirm_upload(*, actor: User, upload: Upload, reading: int) -> Upload:
    """Save all that the preview of that reading showed, or nothing. Asked again, it does nothing."""
    upload = _lock(actor, upload)
    if upload.state == Upload.State.IMPORTED:
        return upload
    _require_reading(upload, reading)
    if upload.state != Upload.State.READ or upload.preview["problems"]:
        raise Refused(_("The file cannot be imported until it has been read with no problems."))
    sheets = upload.dossier.sheets.in_bulk()
    if changed := list(_changed_since(upload.contents, sheets)):
        wording = _("%(sheet)s has changed since this preview. Nothing was imported: read the file again.")
        raise Stale(*(wording % {"sheet": sheet} for sheet in changed))

    basis, saved = Basis(upload.dossier), []
    for content in filter(lambda content: "rows" in content, upload.contents):
        table = get_table(content["table"])
        sheet = sheets.get(content["sheet"]) or create_sheet(basis, table.coverage.blank(table, basis.plan))
        cells = {"header": content["header"], "rows": content["rows"]}
        save_sheet(actor=actor, sheet=sheet, **cells, source=upload.file, notes=revived(content["notes"]))
        saved.append(sheet.pk)
    remember(upload)
    upload.state, upload.contents = Upload.State.IMPORTED, []
    upload.save()
    picks = {"columns": upload.column_picks, "tables": upload.table_picks}
    audit.record(actor, "dossier.import", upload.dossier, source=upload.file.sha256, sheets=saved, **picks)
    return upload


def _changed_since(contents: list[dict[str, Any]], sheets: Mapping[int, Sheet]) -> Iterator[Sheet]:
    """A target that was saved or removed, or another sheet that has since become the one for that place."""
    for content in contents:
        target, table = sheets.get(content["sheet"]), get_table(content["table"])
        if target and (target.removed or target.version != content["version"]):
            yield target
        elif not target and (content["place"] or not table.coverage.per_point):
            others = (sheet for sheet in sheets.values() if sheet.table == table.id and not sheet.removed)
            yield from (sheet for sheet in others if place_of(table, sheet.header) == content["place"])
