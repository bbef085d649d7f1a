"""Photos of leaks and grounds."""

import io
import warnings
from typing import Any

from django.db import transaction
from django.utils.translation import gettext as _
from PIL import Image, ImageOps

from inspections.accounts.models import User
from inspections.common import audit
from inspections.common.components import roc_time
from inspections.common.errors import Refused
from inspections.common.files import store_file
from inspections.sheets.access import lock_sheet
from inspections.sheets.cells import Content
from inspections.sheets.models import Photo, Sheet

MOST_PHOTO_BYTES = 20 * 2**20
MOST_PHOTOS = 1000  # on one sheet
SMALL = (480, 480)


class Unusable(Refused):
    """Sending it again will not help."""


def photo_too_large() -> str:
    return _("A photo may have up to %(count)s MB.") % {"count": MOST_PHOTO_BYTES // 2**20}


def _small_copy(content: bytes) -> bytes:
    """Pages show only this, which we drew, and never the uploaded bytes."""
    if len(content) > MOST_PHOTO_BYTES:
        raise Unusable(photo_too_large())
    small = io.BytesIO()
    try:
        with warnings.catch_warnings(action="ignore", category=Image.DecompressionBombWarning):
            image = Image.open(io.BytesIO(content), formats=["JPEG", "PNG", "WEBP"])
        # A JPEG is decoded at a fraction of its size; anything else would take its whole size in memory.
        image.draft("RGB", SMALL)
        if image.width * image.height > 40_000_000:
            raise Unusable(_("This picture has too many pixels. Save it as a JPEG."))
        image.thumbnail(SMALL)
        ImageOps.exif_transpose(image).convert("RGB").save(small, "JPEG", quality=80)
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        raise Unusable(_("This file cannot be opened as a JPEG, PNG or WebP picture.")) from None
    return small.getvalue()


def add_photo(*, actor: User, sheet: Sheet, uid: str, row_id: str, name: str, content: bytes) -> Photo:
    if not sheet.declaration.has_places:
        raise Unusable(_("This table takes no photos."))
    small = _small_copy(content)
    with transaction.atomic():
        sheet = lock_sheet(actor, sheet)
        if earlier := sheet.photos.filter(uid=uid).first():
            return earlier
        if sheet.photos.filter(removed=False).count() >= MOST_PHOTOS:
            raise Unusable(_("A sheet takes up to %(count)s photos.") % {"count": MOST_PHOTOS})
        photo = sheet.photos.create(
            uid=uid,
            row_id=row_id,
            place=Content.of(sheet).stored().get(row_id, {}).get("location", ""),
            file=store_file(name, content),
            small=store_file("small.jpg", small),
            author=actor,
        )
        bound = audit.bind(photo, "sheet_id", "place", "file.sha256", "small.sha256")
        audit.record(actor, "photo.add", sheet, photo=photo.pk, row=row_id, sha256=photo.file.sha256, bound=bound)
        return photo


@transaction.atomic
def remove_photo(*, actor: User, photo: Photo) -> None:
    lock_sheet(actor, photo.sheet)
    audit.apply(actor, "photo.remove", photo, {"removed": True})


def listed_photos(sheet: Sheet) -> list[dict[str, Any]]:
    if not sheet.declaration.has_places:
        return []
    rows = Content.of(sheet).stored()

    def caption(photo: Photo) -> str:
        place = rows.get(photo.row_id, {}).get("location") or photo.place
        return " · ".join(filter(None, [place, roc_time(photo.added_at)]))

    return [
        {
            "uid": one.uid,
            "row": one.row_id,
            "url": one.get_absolute_url(),
            "name": one.file.name,
            "caption": caption(one),
        }
        for one in sheet.photos.filter(removed=False).select_related("file")
    ]
