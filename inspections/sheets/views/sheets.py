"""What is done to whole sheets. The dossier's own page, which also shows its booklet, is in `documents`."""

from functools import partial

from django.http import Http404, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_POST, require_safe

from inspections.accounts.models import Role, User
from inspections.common import audit
from inspections.common.files import send_file
from inspections.common.pages import Request, form_page, page_of, reporting
from inspections.sheets import services
from inspections.sheets.access import may_download_source, own_revisions, visible_dossiers, visible_sheets
from inspections.sheets.differences import made_by
from inspections.sheets.forms import RulingForm
from inspections.sheets.jobs import assess
from inspections.sheets.models import Dossier, Sheet
from inspections.sheets.rulings import refuse_unless_open, rule_on


def get_dossier(request: Request, pk: int) -> Dossier:
    return get_object_or_404(visible_dossiers(request.user), pk=pk)


def get_sheet(request: Request, pk: int) -> Sheet:
    sheets = visible_sheets(request.user).select_related("dossier__case__system__operator", "evaluation")
    return get_object_or_404(sheets, pk=pk)


@require_safe
def revisions(request: Request, pk: int) -> HttpResponse:
    found = get_sheet(request, pk)
    page = page_of(request, own_revisions(request.user, found), 10)
    entries = [(revision, made_by(revision)) for revision in page]
    return render(request, "sheets/revisions.html", {"sheet": found, "page": page, "entries": entries})


@require_safe
def source_file(request: Request, pk: int, version: int) -> HttpResponseBase:
    return send_source(request.user, get_sheet(request, pk), version)


def send_source(user: User, sheet: Sheet, version: int) -> HttpResponseBase:
    revision = get_object_or_404(sheet.revisions, version=version)
    if revision.source is None or not may_download_source(user, revision):
        raise Http404
    audit.record(user, "sheet.download_source", sheet, version=version)
    return send_file(revision.source)


@require_POST
def set_removed(request: Request, pk: int, removed: bool) -> HttpResponse:
    found = get_sheet(request, pk)
    with reporting(request):
        services.set_removed(actor=request.user, sheet=found, removed=removed)
    return redirect(found.dossier)


@require_POST
def add_sheet(request: Request, pk: int) -> HttpResponse:
    dossier = get_dossier(request, pk)
    with reporting(request):
        return redirect(services.add_sheet(actor=request.user, dossier=dossier, table=request.POST.get("table", "")))
    return redirect(dossier)


@require_POST
def top_up(request: Request, pk: int) -> HttpResponse:
    dossier = get_dossier(request, pk)
    with reporting(request):
        services.top_up(actor=request.user, dossier=dossier)
    return redirect(dossier)


def rulings(request: Request, pk: int) -> HttpResponse:
    dossier = get_dossier(request, pk)
    request.user.require(Role.OFFICER)
    with reporting(request):
        if request.method != "POST":
            refuse_unless_open(dossier)
        return _rulings_page(request, dossier)
    return redirect(dossier)


def _rulings_page(request: Request, dossier: Dossier) -> HttpResponse:
    def save(form: RulingForm) -> str:
        rule_on(actor=request.user, dossier=dossier, **form.cleaned_data)
        return dossier.get_absolute_url()

    return form_page(
        request,
        partial(RulingForm, assess(dossier)),
        save,
        title=_("Rule on findings"),
        caption=f"{dossier.case} · {dossier.case.system}",
        intro=_("No published limit decides these findings. Tick those to which one ruling applies."),
        back=dossier.get_absolute_url(),
    )
