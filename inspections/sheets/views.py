"""A sheet's pages. The dossier's own page, which also shows its booklet, is in `documents`."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.safestring import mark_safe
from django.utils.translation import get_language
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_POST, require_safe

from forms_tables.methods import methods_for
from forms_tables.rules.channels import as_ranges
from forms_tables.tables.coverage import Plan
from forms_tables.tables.normalising import SheetError
from forms_tables.tables.schema import Table
from forms_tables.text import Text, join
from inspections.accounts.models import Role
from inspections.common import audit
from inspections.common.errors import Refused
from inspections.common.files import send_file
from inspections.common.pages import Request, form_page, page_of, reporting
from inspections.common.queue import progress
from inspections.sheets import services
from inspections.sheets.access import editors, may_edit, visible_dossiers
from inspections.sheets.assessment import Assessment, Standing
from inspections.sheets.differences import differences
from inspections.sheets.entry import EntryPage
from inspections.sheets.forms import ImportForm, RulingForm
from inspections.sheets.jobs import assess
from inspections.sheets.models import Dossier, Sheet


def get_dossier(request: Request, pk: int) -> Dossier:
    return get_object_or_404(visible_dossiers(request.user), pk=pk)


def _sheet(request: Request, pk: int) -> Sheet:
    sheets = Sheet.objects.select_related("dossier__case__system__operator", "evaluation")
    found = get_object_or_404(sheets, pk=pk, dossier__in=visible_dossiers(request.user))
    if found.removed and request.user.party != found.dossier.party:
        raise Http404
    return found


def _number(text: object) -> int:
    return int(str(text)) if re.fullmatch("[0-9]{1,9}", str(text)) else 0


def sheet(request: Request, pk: int) -> HttpResponse:
    found = _sheet(request, pk)
    layout: dict[str, Any] = {"page": _number(request.GET.get("page")), "all_columns": "all" in request.GET}
    if request.method != "POST":
        return _sheet_page(request, found, layout)
    # The rows of other pages come from the version that was edited, so that a stale save is stale as a whole.
    edited = get_object_or_404(found.revisions, version=_number(request.POST.get("version")))
    page = EntryPage(
        {"table": found.table, "header": edited.header, "rows": edited.rows}, posted=request.POST, **layout
    )
    header, rows = page.typed()
    expected = _number(request.POST["replace"]) if "replace" in request.POST else edited.version
    try:
        saved = services.save_sheet(actor=request.user, sheet=found, header=header, rows=rows, version=expected)
    except SheetError as error:
        refusal: dict[str, Any] = {
            "problems": error.problems,
            "errors": [problem.message for problem in error.problems],
        }
    except Refused as error:
        refusal = {"errors": list(error.reasons), "stale": isinstance(error, services.Stale)}
    else:
        messages.success(request, _("Saved: %(sheet)s") % {"sheet": saved})
        following = _following(saved) if "next" in request.POST else None
        return redirect(following or request.get_full_path())
    return _sheet_page(request, found, layout, page=page, version=edited.version, **refusal)


def _following(current: Sheet) -> Sheet | Dossier:
    own = [standing.sheet for standing in Assessment(current.dossier).standings if not standing.carried_from]
    return next(iter(own[own.index(current) + 1 :]), current.dossier)


def _sheet_page(
    request: Request,
    found: Sheet,
    layout: dict[str, Any],
    page: EntryPage | None = None,
    problems: Sequence[Any] = (),
    **more: Any,
) -> HttpResponse:
    dossier, assessment = found.dossier, assess(found.dossier)
    standing = next(
        (one for one in assessment.standings if one.sheet == found), Standing(found, found.content(), None, None, [])
    )
    editable = bool(page) or (may_edit(request.user, dossier) and not found.removed)
    # A blank sheet is not scolded for being blank, and typed cells have not been judged.
    judgement = None if page or (editable and not found.version) else standing.judgement
    page = page or EntryPage(_with_todays_date(standing.content) if editable else standing.content, **layout)
    table, plan, book = page.table, assessment.basis.plan, assessment.basis.book
    revision = found.revisions.select_related("author", "source").get(version=found.version)
    context = {
        "case": dossier.case,
        "dossier": dossier,
        "sheet": found,
        "table": table,
        "standing": standing,
        "judgement": judgement,
        "editable": editable,
        "page": page,
        "version": found.version,
        "revision": revision,
        "notes": [*(Text(**note) for note in revision.notes), *(judgement.notes if judgement else ())],
        "header": page.header(judgement, problems),
        "columns": page.columns(book),
        "lines": page.lines(judgement, problems, spare=editable),
        "figures": [(figure.label, judgement.figures.get(figure.key), book[figure.limit]) for figure in table.figures]
        if judgement
        else [],
        "findings": [
            finding
            for finding in judgement.findings
            if finding.row is None and finding.field not in table.header_by_key
        ]
        if judgement
        else [],
        "owed": _owed(table, plan) if dossier.case.sampled else [],
        "methods": [
            (method, mark_safe(method.svg("en" if get_language() == "en" else "zh")))
            for method in methods_for(table.id)
        ],
        "progress": progress(dossier.case.subject, awaited=bool(assessment.unjudged)),
    }
    return render(request, "sheets/sheet.html", context | more)


def _with_todays_date(content: Mapping[str, Any]) -> dict[str, Any]:
    return {**content, "header": {"tested_on": timezone.localdate().isoformat(), **content["header"]}}


def _owed(table: Table, plan: Plan) -> list[tuple[Text, str]]:
    """Columns that are owed for the same channels, together."""
    groups = defaultdict(list)
    for key, channels in table.coverage.owed(table, plan).items():
        if channels:
            groups[as_ranges(channels)].append(table.columns_by_key[key].label)
    return [(join(labels), channels) for channels, labels in groups.items()]


def import_sheet(request: Request, pk: int) -> HttpResponse:
    found = _sheet(request, pk)
    request.user.require(*editors(found.dossier))

    def save(form: ImportForm) -> str:
        try:
            saved = services.import_sheet(actor=request.user, sheet=found, **form.cleaned_data)
        except SheetError as error:
            raise Refused(*(problem.message for problem in error.problems)) from None
        messages.success(request, _("Rows read: %(count)s") % {"count": len(saved.rows)})
        return saved.get_absolute_url()

    headings = join(
        Text("{label} ({unit})", "{label} ({unit})").format(label=column.label, unit=column.unit)
        if column.unit
        else column.label
        for column in found.declaration.columns
    )
    return form_page(
        request,
        partial(ImportForm, initial={"version": found.version}),
        save,
        title=_("Read from a file"),
        caption=found,
        intro=_(
            "The file's rows replace those on the sheet. Earlier versions are kept, and so is the file. "
            "If anything cannot be read, nothing is changed."
        ),
        facts=[(_("Headings that are understood"), headings)],
        submit=_("Read"),
        back=found.get_absolute_url(),
    )


@require_safe
def revisions(request: Request, pk: int) -> HttpResponse:
    """Only for the dossier's own party: the others see what was signed, not how it was arrived at."""
    found = _sheet(request, pk)
    if request.user.party != found.dossier.party:
        raise PermissionDenied
    page = page_of(request, found.revisions.filter(version__gt=0).select_related("author", "source"), 10)
    entries = [
        (revision, differences(found.declaration, found.revisions.get(version=revision.version - 1), revision))
        for revision in page
    ]
    return render(request, "sheets/revisions.html", {"sheet": found, "page": page, "entries": entries})


@require_safe
def source_file(request: Request, pk: int, version: int) -> HttpResponseBase:
    found = _sheet(request, pk)
    revision = get_object_or_404(found.revisions, version=version)
    if revision.source is None or (request.user.party != found.dossier.party and version != found.version):
        raise Http404
    audit.record(request.user, "sheet.download_source", found, version=version)
    return send_file(revision.source)


@require_POST
def set_removed(request: Request, pk: int, removed: bool) -> HttpResponse:
    found = _sheet(request, pk)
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

    def save(form: RulingForm) -> str:
        services.rule_on(actor=request.user, dossier=dossier, **form.cleaned_data)
        return dossier.get_absolute_url()

    return form_page(
        request,
        partial(RulingForm, assess(dossier)),
        save,
        template="sheets/rulings.html",
        title=_("Rule on findings"),
        caption=dossier.case,
        intro=_("No published limit decides these findings. Tick those to which one ruling applies."),
        back=dossier.get_absolute_url(),
    )
