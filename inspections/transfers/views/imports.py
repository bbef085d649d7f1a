from functools import partial

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_http_methods

from forms_tables.text import Text, join
from inspections.common.errors import Refused
from inspections.common.pages import Request, form_page, reporting
from inspections.common.queue import progress
from inspections.sheets.access import editors
from inspections.sheets.models import Dossier, Sheet
from inspections.sheets.views.sheets import get_dossier, get_sheet
from inspections.transfers import imports
from inspections.transfers.confirming import confirm_upload
from inspections.transfers.forms import MappingForm, UploadForm
from inspections.transfers.models import Upload
from inspections.transfers.previews import revived


def import_sheet(request: Request, pk: int) -> HttpResponse:
    sheet = get_sheet(request, pk)
    headings = join(
        Text.of("{label} ({unit})").format(label=column.label, unit=column.unit) if column.unit else column.label
        for column in sheet.declaration.columns
    )
    intro = _("You will see how the file was read, and can correct that, before anything changes.")
    facts = [(_("Headings that are understood"), headings)] if headings else []
    return _ask_for_file(request, sheet.dossier, sheet, intro=intro, facts=facts)


def import_dossier(request: Request, pk: int) -> HttpResponse:
    dossier = get_dossier(request, pk)
    intro = _(
        "One workbook with a worksheet for each sheet, or one long table with a column for the location. "
        "You will see where each sheet goes before anything changes."
    )
    return _ask_for_file(request, dossier, dossier, intro=intro)


def _ask_for_file(request: Request, dossier: Dossier, target: Dossier | Sheet, **context: object) -> HttpResponse:
    request.user.require(*editors(dossier))

    def save(form: UploadForm) -> str:
        return imports.start_upload(actor=request.user, target=target, **form.cleaned_data).get_absolute_url()

    mine = dossier.uploads.filter(author=request.user, sheet=target if isinstance(target, Sheet) else None)
    latest = mine.defer("preview", "contents").order_by("id").last()
    return form_page(
        request,
        UploadForm,
        save,
        template="transfers/ask.html",
        title=_("Read from a file"),
        caption=target,
        export_route="export_sheet" if isinstance(target, Sheet) else "export_dossier",
        target=target,
        submit=_("Preview"),
        back=target.get_absolute_url(),
        unfinished=latest if latest and latest.state != Upload.State.IMPORTED else None,
        **context,
    )


@require_http_methods(["GET", "HEAD", "POST"])
def upload(request: Request, pk: int) -> HttpResponse:
    """Its progress, and then its preview."""
    found = get_object_or_404(imports.own_uploads(request.user), pk=pk)
    request.user.require(*editors(found.dossier))
    make_form = partial(MappingForm, found.preview, initial={"reading": found.reading})
    if request.method == "POST":
        with reporting(request):
            return _act(request, found, make_form(data=request.POST))
        return redirect(found)

    reading = found.state == Upload.State.READING
    failed = reading and progress(found.subject) == "failed"
    if "HX-Request" in request.headers and (failed or not reading):
        return HttpResponse(status=204, headers={"HX-Refresh": "true"})
    if found.state == Upload.State.IMPORTED:
        return redirect(found.target)
    context = {
        "upload": found,
        "form": make_form(),
        "failed": failed,
        "preview": revived(found.preview),
        "from_memory": any(
            seen["pick"] == "remembered" for kind in ("columns", "untitled") for seen in found.preview.get(kind, ())
        ),
    }
    return render(request, "transfers/reading.html" if reading else "transfers/preview.html", context)


def _act(request: Request, found: Upload, form: MappingForm) -> HttpResponse:
    if not form.is_valid():
        raise Refused(_("The file has been read again since you opened this page. Look at the preview again."))
    common = {"actor": request.user, "upload": found, "reading": form.cleaned_data["reading"]}
    action, corrections = request.POST.get("button"), form.corrections()
    # A correction is always previewed, whichever button was pressed.
    if action != "confirm" or corrections:
        imports.read_again(**common, **corrections, forget=action == "forget")
        return redirect(found)
    done = confirm_upload(**common)
    if found.state != Upload.State.IMPORTED:
        messages.success(request, _("Sheets imported: %(count)s") % {"count": done.preview["changes"]})
    return redirect(done.target)
