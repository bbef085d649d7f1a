"""A dossier's page: its sheets, what is missing, and its booklet."""

from django import forms
from django.http import Http404, HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_POST, require_safe

from forms_tables.tables.registry import all_tables, get_table
from forms_tables.tables.schema import Table
from inspections.accounts.models import OPERATOR_STAFF, Party, User
from inspections.common import audit
from inspections.common.errors import Refused
from inspections.common.files import send_pdf
from inspections.common.pages import Request, form_page, reporting
from inspections.common.queue import progress
from inspections.documents import booklets
from inspections.documents.contents import booklet_of
from inspections.documents.models import Document
from inspections.documents.selectors import live_booklet, slot_for, visible_documents
from inspections.rulebook.selectors import book_on
from inspections.sheets.access import in_its_stage, may_edit, may_rule
from inspections.sheets.assessment import Assessment
from inspections.sheets.jobs import assess
from inspections.sheets.models import Dossier
from inspections.sheets.plans import plan_lines
from inspections.sheets.services import addable_tables, needs_top_up
from inspections.sheets.views.sheets import get_dossier


@require_safe
def dossier(request: Request, pk: int) -> HttpResponse:
    found, user = get_dossier(request, pk), request.user
    assessment, editable = assess(found), may_edit(user, found)
    plan, booklet = assessment.basis.plan, live_booklet(found)
    own = [standing.sheet for standing in assessment.standings if not standing.carried_from]
    is_operators = found.party == Party.OPERATOR == user.party
    findings = assessment.to_rule_on()
    context = {
        "case": found.case,
        "dossier": found,
        "assessment": assessment,
        "editable": editable,
        "plan": plan_lines(plan, assessment.basis.required) if found.case.sampled else [],
        "to_keep": {sheet.pk: f"{sheet} · {found.case.number}" for sheet in own} if editable else {},
        "needs_top_up": editable and needs_top_up(assessment),
        "addable": addable_tables(assessment) if editable else [],
        "removed": found.sheets.filter(removed=True) if editable else [],
        "may_rule": bool(findings) and may_rule(user, found),
        "unruled": sum(not finding.ruling for _standing, finding in findings),
        "ruled": any(finding.ruling for _standing, finding in findings),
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
    found = get_dossier(request, pk)
    with reporting(request):
        return send_draft(request.user, found)
    return redirect(found)


def send_draft(user: User, found: Dossier) -> HttpResponseBase:
    from forms_tables.printing.fonts import MissingCharacters
    from forms_tables.printing.render import render_booklet

    try:
        pdf = render_booklet(booklet_of(Assessment(found))).pdf
    except MissingCharacters as error:
        raise Refused(error.message) from None
    audit.record(user, "dossier.download", found, format="pdf")
    return send_pdf(pdf, f"{found.case.number} {found.title.zh} 草稿.pdf")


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
    if table not in all_tables():
        raise Http404
    return send_blank_form(get_table(table))


def send_blank_form(table: Table) -> HttpResponseBase:
    from forms_tables.printing.render import render_blank_forms

    return send_pdf(render_blank_forms([table.id], book_on()).pdf, f"{table.label.zh}.pdf")


@require_safe
def blank_forms(request: Request) -> HttpResponse:
    return render(request, "documents/blank_forms.html", {"tables": all_tables().values()})
