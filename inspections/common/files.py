"""Storing files, and handing them out once the caller has checked who asks."""

import hashlib
import io
import secrets
from collections.abc import Sequence
from pathlib import PurePath

from django.conf import settings
from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.http import FileResponse
from django.utils.translation import gettext_lazy as _

from forms_tables.tables.values import visible
from inspections.common.errors import Refused
from inspections.common.models import File


def store_file(name: str, data: bytes) -> File:
    """The bytes are written before the row, so a row never points at nothing."""
    digest = hashlib.sha256(data).hexdigest()
    # A place of its own, even for bytes that another row has: either may be dropped without the other.
    place = default_storage.save(f"{digest[:2]}/{digest}_{secrets.token_hex(6)}", ContentFile(data))
    tidy_name = " ".join(visible(name).replace("/", " ").replace("\\", " ").split())
    return File.objects.create(name=tidy_name[-200:], size=len(data), sha256=digest, content=place)


def check_upload(name: str, data: bytes, suffixes: Sequence[str]) -> None:
    """For a file that is kept as it comes."""
    if PurePath(name).suffix.lower() not in suffixes:
        raise Refused(_("That type of file is not accepted. Use one of: %(types)s") % {"types": " ".join(suffixes)})
    if not data:
        raise Refused(_("The file is empty."))
    if len(data) > settings.MOST_UPLOAD_BYTES:
        raise Refused(_("The file is over the limit of %(most)s MB.") % {"most": settings.MOST_UPLOAD_BYTES // 2**20})


def send_file(file: File) -> FileResponse:
    """Always as a download: what a user uploaded must never run as one of our pages."""
    return FileResponse(
        file.content.open("rb"),
        as_attachment=True,
        filename=file.name,
        content_type="application/octet-stream",
        headers={"Cache-Control": "private, no-store"},
    )


def send_pdf(pdf: bytes, name: str) -> FileResponse:
    """One that we made, to be read in the browser or in a frame of our own."""
    response = FileResponse(io.BytesIO(pdf), filename=name, content_type="application/pdf")
    response["X-Frame-Options"] = "SAMEORIGIN"
    # The pages' policy would stop the browser's own PDF viewer.
    response["Content-Security-Policy"] = "frame-ancestors 'self'"
    response["Cache-Control"] = "private, no-store"
    return response
