"""Uploading a file, and correcting how it is read."""

from collections.abc import Mapping

from django.db import transaction
from django.db.models import QuerySet

from inspections.accounts.models import User
from inspections.common import audit
from inspections.common.files import store_file
from inspections.sheets.access import lock_dossier, lock_sheet, visible_dossiers
from inspections.sheets.models import Dossier, Sheet
from inspections.transfers.confirming import lock_upload, require_reading
from inspections.transfers.jobs import read_upload
from inspections.transfers.models import Upload


def own_uploads(user: User) -> QuerySet[Upload]:
    """An upload is its author's alone."""
    return Upload.objects.filter(author=user, dossier__in=visible_dossiers(user)).defer("contents")


@transaction.atomic
def start_upload(*, actor: User, target: Dossier | Sheet, name: str, content: bytes, confirm: bool = False) -> Upload:
    """With `confirm`, a file that is read with no problem is imported without its preview being seen."""
    sheet = lock_sheet(actor, target) if isinstance(target, Sheet) else None
    dossier = target.dossier if isinstance(target, Sheet) else lock_dossier(actor, target)
    file = store_file(name, content)
    upload = Upload.objects.create(dossier=dossier, sheet=sheet, author=actor, file=file, confirmed_ahead=confirm)
    audit.record(actor, "dossier.upload", dossier, name=upload.file.name, sha256=upload.file.sha256)
    read_upload.enqueue(upload.subject, upload_id=upload.pk, reading=upload.reading)
    return upload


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
    upload = lock_upload(actor, upload)
    if upload.state == Upload.State.IMPORTED:
        return
    require_reading(upload, reading)
    for (table, name), pick in (columns or {}).items():
        upload.column_picks.setdefault(table, {})[name] = pick
    upload.table_picks |= tables or {}
    if forget:
        upload.column_picks, upload.table_picks, upload.uses_memory = {}, {}, False
    upload.state, upload.reading = Upload.State.READING, upload.reading + 1
    upload.progress, upload.preview, upload.contents, upload.confirmed_ahead = {}, {}, [], False
    upload.save()
    read_upload.enqueue(upload.subject, upload_id=upload.pk, reading=upload.reading)
