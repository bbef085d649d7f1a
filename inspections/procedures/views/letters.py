"""A letter's draft: reading, editing, signing and discarding it."""

import re
from collections.abc import Callable
from functools import partial

from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.forms import Form
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_POST, require_safe

from inspections.accounts.models import REGULATOR_STAFF, Role, User
from inspections.cases.access import may_act
from inspections.common import audit
from inspections.common.errors import Refused
from inspections.common.files import send_pdf
from inspections.common.pages import Request, form_page, reporting
from inspections.documents.forms import LetterForm, SignLetterForm
from inspections.documents.letters import discard_letter, edit_letter, is_overtaken, print_letter
from inspections.documents.models import Letter
from inspections.documents.selectors import visible_letters
from inspections.procedures.decisions import change_date, deciding_step, sign_letter
from inspections.procedures.forms import NewDateForm
from inspections.procedures.guards import unissued_date
from inspections.procedures.machine import procedure_of


def _letter(request: Request, pk: int) -> Letter:
    return get_object_or_404(visible_letters(request.user), pk=pk)


def letter(request: Request, pk: int) -> HttpResponse:
    found, user = _letter(request, pk), request.user
    if found.document:
        return redirect(found.document)
    case, step = procedure_of(found.case), deciding_step(found)
    typed = step.form(case, data=found.decision) if step else None
    context = {
        "case": case,
        "letter": found,
        "step": step,
        "terms": typed.lines() if typed and typed.is_valid() else [],
        "paragraphs": [text.splitlines() for text in re.split(r"\n\s*\n", found.body)],
        "may_edit": may_act(user, case, *REGULATOR_STAFF),
        "sets_date": found == unissued_date(case),
        "overtaken": is_overtaken(found),
    }
    if not may_act(user, case, Role.SUPERVISOR):
        if request.method == "POST":
            raise PermissionDenied
        return render(request, "procedures/letter.html", context)

    def sign(form: SignLetterForm) -> str:
        issued = sign_letter(actor=user, letter=found, version=form.cleaned_data["version"])
        messages.success(request, _("Issued: %(letter)s, %(number)s") % {"letter": issued, "number": issued.number})
        return case.get_absolute_url()

    return form_page(
        request,
        partial(SignLetterForm, request, initial={"version": found.version}),
        sign,
        template="procedures/letter.html",
        **context,
    )


def send_draft(user: User, found: Letter) -> HttpResponseBase:
    pdf = print_letter(found).pdf
    audit.record(user, "letter.download", found, version=found.version)
    return send_pdf(pdf, f"{found.case.number} 函稿.pdf")


@require_safe
def preview(request: Request, pk: int) -> HttpResponseBase:
    found = _letter(request, pk)
    if found.document:
        return redirect("document_pdf", found.document.pk)
    try:
        return send_draft(request.user, found)
    except Refused as refusal:
        return HttpResponse(
            "\n".join(refusal.reasons),
            content_type="text/plain; charset=utf-8",
            status=409,
            headers={"X-Frame-Options": "SAMEORIGIN"},
        )


def edit(request: Request, pk: int) -> HttpResponse:
    return _changing_page(request, pk, LetterForm, edit_letter)


def new_date(request: Request, pk: int) -> HttpResponse:
    return _changing_page(request, pk, NewDateForm, change_date)


def _changing_page(request: Request, pk: int, form_class: type[Form], service: Callable[..., None]) -> HttpResponse:
    found = _letter(request, pk)
    request.user.require(*REGULATOR_STAFF)

    def save(form: Form) -> str:
        service(actor=request.user, letter=found, **form.cleaned_data)
        return found.get_absolute_url()

    return form_page(
        request,
        partial(form_class, initial={**vars(found), "due_on": found.case.due_on}),
        save,
        title=found,
        caption=found.case,
        back=found.get_absolute_url(),
    )


@require_POST
def discard(request: Request, pk: int, version: int) -> HttpResponse:
    found = _letter(request, pk)
    with reporting(request, _("The draft is discarded.")):
        discard_letter(actor=request.user, letter=found, version=version)
    return redirect(found.case)
