"""Downloads, for whoever may see the sheet."""

import io

from django.http import FileResponse, Http404, HttpResponseBase
from django.shortcuts import redirect
from django.views.decorators.http import require_safe

from forms_tables.exporting.writing import FORMATS
from inspections.common.pages import Request, reporting
from inspections.sheets.views.sheets import get_dossier, get_sheet
from inspections.transfers import exports


@require_safe
def export_sheet(request: Request, pk: int, extension: str) -> FileResponse:
    return send_export(
        exports.export_sheet(actor=request.user, sheet=get_sheet(request, pk), extension=_known(extension))
    )


@require_safe
def export_dossier(request: Request, pk: int, extension: str) -> HttpResponseBase:
    dossier = get_dossier(request, pk)
    with reporting(request):
        return send_export(exports.export_dossier(actor=request.user, dossier=dossier, extension=_known(extension)))
    return redirect(dossier)


def _known(extension: str) -> str:
    if extension not in FORMATS:
        raise Http404
    return extension


def send_export(export: exports.Export) -> FileResponse:
    return FileResponse(
        io.BytesIO(export.content),
        as_attachment=True,
        filename=export.name,
        content_type=export.media_type,
        headers={"Cache-Control": "private, no-store"},
    )
