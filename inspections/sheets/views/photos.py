from typing import Any

from django import forms
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404
from django.views.decorators.http import require_POST, require_safe

from inspections.accounts.models import User
from inspections.common import audit
from inspections.common.files import send_file
from inspections.common.pages import Request
from inspections.sheets.access import editors
from inspections.sheets.cells import ROW_ID
from inspections.sheets.models import Photo, Sheet
from inspections.sheets.photos import MOST_PHOTO_BYTES, Unusable, add_photo, remove_photo
from inspections.sheets.views.entry import for_scripts
from inspections.sheets.views.entry_state import state_of
from inspections.sheets.views.sheets import get_sheet


class PhotoForm(forms.Form):
    uid = forms.RegexField(r"^[a-z0-9]{8,40}\Z")
    row = forms.RegexField(rf"^{ROW_ID}\Z")
    file = forms.FileField()


@require_POST
@for_scripts
def add(request: Request, sheet: Sheet) -> dict[str, Any]:
    """`unusable` says why a photo will never be taken, so that the phone stops sending it."""
    request.user.require(*editors(sheet.dossier))
    form = PhotoForm(request.POST, request.FILES)
    if not form.is_valid():
        return {"unusable": " ".join(str(error) for errors in form.errors.values() for error in errors)}
    uid, row_id, file = (form.cleaned_data[name] for name in ("uid", "row", "file"))
    try:
        content = file.read(MOST_PHOTO_BYTES + 1)
        add_photo(actor=request.user, sheet=sheet, uid=uid, row_id=row_id, name=file.name, content=content)
    except Unusable as refusal:
        return {"unusable": " ".join(refusal.reasons)}
    return {"state": state_of(request.user, sheet)}


@require_POST
@for_scripts
def remove(request: Request, sheet: Sheet, photo_id: int) -> dict[str, Any]:
    remove_photo(actor=request.user, photo=get_object_or_404(sheet.photos, pk=photo_id))
    return {"state": state_of(request.user, sheet)}


def _photo(request: Request, pk: int, photo_id: int) -> Photo:
    return get_object_or_404(get_sheet(request, pk).photos, pk=photo_id, removed=False)


@require_safe
def original(request: Request, pk: int, photo_id: int) -> HttpResponseBase:
    return send_original(request.user, _photo(request, pk, photo_id))


@require_safe
def small(request: Request, pk: int, photo_id: int) -> HttpResponse:
    return send_small(_photo(request, pk, photo_id))


def send_original(user: User, photo: Photo) -> HttpResponseBase:
    audit.record(user, "photo.download", photo)
    return send_file(photo.file)


def send_small(photo: Photo) -> HttpResponse:
    return HttpResponse(photo.small.read(), content_type="image/jpeg", headers={"Cache-Control": "private, no-store"})
