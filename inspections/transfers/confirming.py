"""Saving what an upload was read as."""

from collections.abc import Iterator, Mapping
from typing import Any

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.utils.translation import gettext_lazy as _

from forms_tables.tables.registry import get_table
from forms_tables.text import Text
from inspections.accounts.models import User
from inspections.common import audit
from inspections.common.errors import Refused
from inspections.sheets.access import lock_dossier
from inspections.sheets.basis import Basis
from inspections.sheets.dossiers import create_sheet
from inspections.sheets.models import Revision, Sheet
from inspections.sheets.services import Stale, save_sheet
from inspections.transfers.memory import remember
from inspections.transfers.models import Upload
from inspections.transfers.placing import place_of
from inspections.transfers.previews import revived

_NOTHING = Text("檔案中沒有可匯入的內容", "The file holds nothing to import")
_SAVED_SINCE = Text("上傳之後有人儲存了這些表，請先查看預覽", "A sheet was saved after the upload: look at the preview")
_CLOSED = Text(
    "讀取期間這些表已變動，或已無法修改", "While the file was read, the tables changed or were closed to changes"
)


def lock_upload(actor: User, upload: Upload) -> Upload:
    if actor.pk != upload.author_id:
        raise PermissionDenied
    dossier = lock_dossier(actor, upload.dossier)
    return dossier.uploads.select_for_update().get(pk=upload.pk)


def require_reading(upload: Upload, reading: int) -> None:
    if upload.reading != reading:
        raise Refused(_("The file has been read again since you opened this page. Look at the preview again."))


@transaction.atomic
def confirm_upload(*, actor: User, upload: Upload, reading: int) -> Upload:
    """Save all that the preview of that reading showed, or nothing. Asked again, it does nothing."""
    upload = lock_upload(actor, upload)
    if upload.state == Upload.State.IMPORTED:
        return upload
    require_reading(upload, reading)
    if upload.state != Upload.State.READ or upload.preview["problems"]:
        raise Refused(_("The file cannot be imported until it has been read with no problems."))
    sheets = upload.dossier.sheets.in_bulk()
    if changed := list(_changed_since(upload.contents, sheets)):
        wording = _("%(sheet)s has changed since this preview. Nothing was imported: read the file again.")
        raise Stale(*(wording % {"sheet": sheet} for sheet in changed))

    basis, saved = Basis(upload.dossier), []
    placed = (shown for shown in upload.preview["sheets"] if "left_out" not in shown)
    for shown, content in zip(placed, upload.contents, strict=True):
        table = get_table(content["table"])
        sheet = sheets.get(content["sheet"]) or create_sheet(basis, table.coverage.blank(table, basis.plan))
        if "rows" in content:
            cells = {"header": content["header"], "rows": content["rows"]}
            sheet = save_sheet(actor=actor, sheet=sheet, **cells, source=upload.file, notes=revived(content["notes"]))
            saved.append(sheet.pk)
        shown["saved"] = {"id": sheet.pk, "version": sheet.version}
    remember(upload)
    upload.state, upload.contents = Upload.State.IMPORTED, []
    upload.save()
    picks = {"columns": upload.column_picks, "tables": upload.table_picks}
    audit.record(actor, "dossier.import", upload.dossier, source=upload.file.sha256, sheets=saved, **picks)
    return upload


def confirm_unseen(upload: Upload) -> None:
    """For an author who confirmed in advance. If it must wait for them after all, its preview says why."""
    if not upload.preview["problems"] and (why := _confirm_or_hold(upload)):
        Upload.objects.filter(pk=upload.pk).update(preview=upload.preview | {"held": why.to_json()})


def _confirm_or_hold(upload: Upload) -> Text | None:
    if not upload.contents:
        return _NOTHING
    targets = [content["sheet"] for content in upload.contents if content["sheet"] and "rows" in content]
    if Revision.objects.filter(sheet__in=targets, version__gt=0, saved_at__gt=upload.created_at).exists():
        return _SAVED_SINCE
    try:
        confirm_upload(actor=upload.author, upload=upload, reading=upload.reading)
    except (Refused, PermissionDenied):
        return _CLOSED
    return None


def _changed_since(contents: list[dict[str, Any]], sheets: Mapping[int, Sheet]) -> Iterator[Sheet]:
    """A target that was saved or removed, or another sheet that has since become the one for that place."""
    for content in contents:
        target, table = sheets.get(content["sheet"]), get_table(content["table"])
        if target and (target.removed or target.version != content["version"]):
            yield target
        elif not target and (content["place"] or not table.coverage.per_point):
            others = (sheet for sheet in sheets.values() if sheet.table == table.id and not sheet.removed)
            yield from (sheet for sheet in others if place_of(table, sheet.header) == content["place"])
