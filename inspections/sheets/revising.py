"""Giving a sheet new content."""

from collections.abc import Sequence
from datetime import timedelta
from typing import Any

from django.db import transaction
from django.utils import timezone, translation
from django.utils.translation import gettext_lazy as _

from inspections.accounts.models import User
from inspections.common import audit
from inspections.common.errors import Refused
from inspections.common.models import File
from inspections.sheets.access import lock_sheet
from inspections.sheets.cells import HEADER, MOST_TYPED_ROWS, Change, Content, apply, texts
from inspections.sheets.jobs import judge_later
from inspections.sheets.models import Revision, Sheet

# The grid saves every few keys. Typing within one such slot of the clock is one revision; the audit log has each cell.
FOLDED = timedelta(minutes=10)


@transaction.atomic
def edit_cells(*, actor: User, sheet: Sheet, changes: Sequence[Change]) -> tuple[Sheet, list[tuple[Change, str]]]:
    """Gives the sheet, and the changes that clash, each with what its cell holds. Sent again, they change nothing."""
    sheet = lock_sheet(actor, sheet)
    before = Content.of(sheet)
    after, clashes = apply(sheet.declaration, before, changes)
    if len({*after.row_ids, *after.unread} - {HEADER}) > max(MOST_TYPED_ROWS, len(before.rows)):
        raise Refused(too_many_rows())
    if after != before:
        latest = sheet.revisions.get(version=sheet.version)
        if _is_same_sitting(latest, actor):
            latest.delete()
        revise(actor, sheet, after, typed=True)
    return sheet, clashes


def too_many_rows() -> str:
    wording = _("Up to %(count)s rows can be typed in one sheet. Read a longer one from a file.")
    return wording % {"count": f"{MOST_TYPED_ROWS:,}"}


def _is_same_sitting(revision: Revision, actor: User) -> bool:
    """Never across a line of the case's history: a version that was sealed or submitted is kept."""
    slots = {moment.timestamp() // FOLDED.total_seconds() for moment in (revision.saved_at, timezone.now())}
    events = revision.sheet.dossier.case.events.filter(at__gte=revision.saved_at)
    return revision.typed and revision.author_id == actor.pk and len(slots) == 1 and not events.exists()


def revise(
    actor: User,
    sheet: Sheet,
    content: Content,
    *,
    typed: bool = False,
    source: File | None = None,
    notes: Sequence[Any] = (),
) -> None:
    """For a caller that holds the case's lock. A whole save is logged as the digest of its revision, which stays."""
    details = {"cells": _edits(sheet, content)} if typed else {"source": source and source.sha256}
    sheet.header, sheet.rows, sheet.row_ids, sheet.unread = content
    sheet.version += 1
    sheet.save()
    revision = sheet.revisions.create(
        version=sheet.version,
        header=sheet.header,
        rows=sheet.rows,
        unread=sheet.unread,
        author=actor,
        typed=typed,
        source=source,
        notes=list(notes),
    )
    bound = audit.bind(revision, "version", "header", "rows", "unread", may_go=typed)
    audit.record(actor, "sheet.edit" if typed else "sheet.save", sheet, version=sheet.version, bound=bound, **details)
    judge_later(sheet.dossier.case, [sheet])


def _edits(sheet: Sheet, content: Content) -> list[list[str]]:
    """Row id, key, old text and new, for each cell that differs."""
    with translation.override("en"):
        old, new = texts(sheet.declaration, Content.of(sheet)), texts(sheet.declaration, content)
    return [
        [row_id, key, before.get(key, ""), after.get(key, "")]
        for row_id in sorted({*old, *new})
        for before, after in [(old.get(row_id, {}), new.get(row_id, {}))]
        for key in {**before, **after}
        if before.get(key) != after.get(key)
    ]
