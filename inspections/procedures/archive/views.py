from django.http import FileResponse, HttpResponseBase
from django.shortcuts import redirect
from django.views.decorators.http import require_GET

from inspections.cases.access import get_case
from inspections.common.pages import Request, reporting
from inspections.procedures.archive.building import Archive, archive_case


def send_archive(archive: Archive) -> FileResponse:
    return FileResponse(
        archive.content,
        as_attachment=True,
        filename=archive.name,
        content_type="application/zip",
        headers={"Cache-Control": "private, no-store"},
    )


@require_GET  # a HEAD would mark letters as opened, and deliver none
def download(request: Request, pk: int) -> HttpResponseBase:
    case = get_case(request.user, pk)
    with reporting(request):
        return send_archive(archive_case(actor=request.user, case=case))
    return redirect(case)
