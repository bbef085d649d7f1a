from collections.abc import Callable
from functools import partial
from typing import Any

from django.http import Http404, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_POST, require_safe

from inspections.accounts.models import OPERATOR_STAFF, PARTY_OF, REGULATOR_STAFF, Role, User
from inspections.cases import services
from inspections.cases.access import get_case, visible_attachments
from inspections.cases.attachments import all_papers, attach
from inspections.cases.forms import AssignForm, AttachmentForm, MessageForm, RecusalForm
from inspections.cases.models import Attachment, Case
from inspections.common import audit
from inspections.common.files import send_file
from inspections.common.pages import AnyForm, Request, form_page
from inspections.common.queue import progress


def case_form_page(
    request: Request,
    case: Case,
    make_form: Callable[..., AnyForm],
    save: Callable[[AnyForm], object],
    anchor: str = "",
    **context: Any,
) -> HttpResponse:
    """A form that belongs to a case, and leads back to it."""
    back = case.get_absolute_url() + (f"#{anchor}" if anchor else "")

    def then(form: AnyForm) -> str:
        save(form)
        return back

    caption = f"{case} · {case.system}"
    return form_page(request, make_form, then, **{"case": case, "caption": caption, "back": back, **context})


def upload(request: Request, pk: int, key: str) -> HttpResponse:
    case = get_case(request.user, pk)
    request.user.require(*OPERATOR_STAFF)
    paper = all_papers(case).get(key)
    if paper is None:
        raise Http404

    def save(form: AttachmentForm) -> None:
        file, pages = form.cleaned_data["file"], form.cleaned_data.get("pages", "")
        attach(actor=request.user, case=case, paper=key, name=file.name, content=file.read(), pages=pages)

    return case_form_page(
        request, case, partial(AttachmentForm, paper), save, "attachments", title=paper.label, submit=_("Upload")
    )


@require_safe
def download(request: Request, pk: int, attachment: int) -> HttpResponseBase:
    case = get_case(request.user, pk)
    return send_attachment(request.user, get_object_or_404(visible_attachments(request.user, case), pk=attachment))


def send_attachment(user: User, found: Attachment) -> HttpResponseBase:
    audit.record(user, "attachment.download", found.case, attachment=found.pk)
    return send_file(found.file)


def assign(request: Request, pk: int) -> HttpResponse:
    case = get_case(request.user, pk)
    request.user.require(Role.SUPERVISOR)
    return case_form_page(
        request,
        case,
        partial(AssignForm, case),
        lambda form: services.assign(actor=request.user, case=case, **form.cleaned_data),
        title=_("Assign the case"),
    )


def recuse(request: Request, pk: int) -> HttpResponse:
    case = get_case(request.user, pk)
    request.user.require(*REGULATOR_STAFF)
    return case_form_page(
        request,
        case,
        partial(RecusalForm, request.user, case),
        lambda form: services.recuse(actor=request.user, case=case, **form.cleaned_data),
        title=_("Recusal"),
        intro=_("Someone who is recused can still read the case, but can never act on it again."),
        grave=True,
    )


def post_message(request: Request, pk: int, internal: bool = False) -> HttpResponse:
    case = get_case(request.user, pk)
    request.user.require(*(REGULATOR_STAFF if internal else PARTY_OF))
    return case_form_page(
        request,
        case,
        MessageForm,
        lambda form: services.post_message(actor=request.user, case=case, internal=internal, **form.cleaned_data),
        "messages",
        title=_("Add an internal note") if internal else _("Send a message"),
        intro=_("Only the regulator's staff can read it.")
        if internal
        else _("The operator, the regulator and the counties served can all read it."),
        submit=_("Save") if internal else _("Send"),
    )


@require_safe
def case_progress(request: Request, pk: int) -> HttpResponse:
    """Polled by a page that waits for a job."""
    case = get_case(request.user, pk)
    state = progress(case.subject)
    response = render(request, "cases/progress.html", {"case": case, "progress": state})
    if not state:
        response["HX-Trigger"] = "jobs-done"
    return response


@require_POST
def retry(request: Request, pk: int) -> HttpResponse:
    case = get_case(request.user, pk)
    services.retry_jobs(actor=request.user, case=case)
    return redirect(case)
