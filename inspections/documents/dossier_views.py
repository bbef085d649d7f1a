"""A dossier's page: its sheets, what is missing, and its booklet."""

from django import forms
from django.contrib import messages
from django.http import Http404, HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_POST, require_safe

from forms_tables.tables.registry import all_tables, get_table
from inspections.accounts.models import OPERATOR_STAFF, Party, Role
from inspections.common import audit
from inspections.common.files import send_pdf
from inspections.common.pages import Request, form_page, reporting
from inspections.common.queue import progress
from inspections.documents import booklets
from inspections.documents.contents import booklet_of
from inspections.documents.models import Document
from inspections.documents.selectors import live_booklet, slot_for, visible_documents
from inspections.rulebook.selectors import book_on
from inspections.sheets.access import in_its_stage, may_edit
from inspections.sheets.assessment import Assessment
from inspections.sheets.dossiers import missing_blanks, missing_rows
from inspections.sheets.jobs import assess
from inspections.sheets.plans import plan_lines
from inspections.sheets.services import addable_tables
from inspections.sheets.views import get_dossier


@require_safe
def dossier(request: Request, pk: int) -> HttpResponse:
    found, user = get_dossier(request, pk), request.user
    assessment, editable = assess(found), may_edit(user, found)
    plan, booklet = assessment.basis.plan, live_booklet(found)
    own = [standing.sheet for standing in assessment.standings if not standing.carried_from]
    lacks_rows = found.case.sampled and any(
        missing_rows(plan, sheet) for sheet in own if sheet.table in assessment.basis.required
    )
    is_operators = found.party == Party.OPERATOR == user.party
    context = {
        "case": found.case,
        "dossier": found,
        "assessment": assessment,
        "editable": editable,
        "plan": plan_lines(plan, assessment.basis.required) if found.case.sampled else [],
        "to_keep": {sheet.pk: f"{sheet} · {found.case.number}" for sheet in own} if editable else {},
        "needs_top_up": editable and (lacks_rows or missing_blanks(assessment)),
        "addable": addable_tables(assessment) if editable else [],
        "removed": found.sheets.filter(removed=True) if editable else [],
        "may_rule": editable and user.role == Role.OFFICER and assessment.to_rule_on(),
        "may_seal": editable and is_operators,
        "blockers": list(assessment.blockers()) if editable else [],
        "may_reopen": is_operators and found.sealed_at and in_its_stage(found),
        "booklet": booklet,
        "my_slot": slot_for(user, booklet),
        "older": visible_documents(user).filter(
            dossier=found, status__in=[Document.Status.SUPERSEDED, Document.Status.REVOKED], file__isnull=False
        ),
        "progress": progress(
            found.case.subject,
            awaited=bool(assessment.unjudged or (booklet and booklet.status == Document.Status.PREPARING)),
        ),
    }
    return render(request, "documents/dossier.html", context)


@require_safe
def draft(request: Request, pk: int) -> HttpResponseBase:
    from forms_tables.printing.fonts import MissingCharacters
    from forms_tables.printing.render import render_booklet

    found = get_dossier(request, pk)
    try:
        pdf = render_booklet(booklet_of(Assessment(found))).pdf
        audit.record(request.user, "dossier.download", found, format="pdf")
        return send_pdf(pdf, f"{found.case.number} {found.title.zh} 草稿.pdf")
    except MissingCharacters as error:
        messages.error(request, str(error.message))
        return redirect(found)


@require_POST
def seal(request: Request, pk: int) -> HttpResponse:
    found = get_dossier(request, pk)
    with reporting(request):
        return redirect(booklets.seal_own_dossier(actor=request.user, dossier=found))
    return redirect(found)


def reopen(request: Request, pk: int) -> HttpResponse:
    found = get_dossier(request, pk)
    request.user.require(*OPERATOR_STAFF)

    def save(form: forms.Form) -> str:
        booklets.reopen_own_dossier(actor=request.user, dossier=found)
        return found.get_absolute_url()

    return form_page(
        request,
        forms.Form,
        save,
        title=_("Open the tables again"),
        caption=found.case,
        intro=_(
            "The booklet is kept and marked superseded. After your changes, a new version has to be sealed and signed."
        ),
        submit=_("Open the tables again"),
        back=found.get_absolute_url(),
    )


@require_safe
def blank_form(request: Request, table: str) -> HttpResponseBase:
    from forms_tables.printing.render import render_blank_forms

    if table not in all_tables():
        raise Http404
    return send_pdf(render_blank_forms([table], book_on()).pdf, f"{get_table(table).label.zh}.pdf")


@require_safe
def blank_forms(request: Request) -> HttpResponse:
    return render(request, "documents/blank_forms.html", {"tables": all_tables().values()})
