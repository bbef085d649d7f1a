from functools import partial

from django.conf import settings
from django.contrib import messages
from django.http import FileResponse, Http404, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_safe

from inspections.accounts.models import PARTY_OF, Party, Role, User
from inspections.cases.access import may_act
from inspections.cases.states import State
from inspections.common.files import send_pdf
from inspections.common.pages import Request, form_page
from inspections.common.queue import progress
from inspections.documents.booklets import sign_booklet
from inspections.documents.forms import CardForm, RevokeForm, SignForm
from inspections.documents.letters import note_download
from inspections.documents.lists import DOCUMENTS
from inspections.documents.models import Document, Letter
from inspections.documents.revoking import consequence, revoke_document
from inspections.documents.selectors import slot_for, visible_documents
from inspections.sheets.access import in_its_stage, visible_dossiers
from inspections.visits.selectors import attendances


def _document(request: Request, pk: int) -> Document:
    return get_object_or_404(visible_documents(request.user), pk=pk)


def _may_be_reopened(found: Document) -> bool:
    """The replacement of a revoked booklet can be up for signing long after that stage."""
    dossier, case = found.dossier, found.case
    return dossier is not None and (
        in_its_stage(dossier)
        or (dossier.party == Party.REGULATOR and case.state == State.SIGNING and dossier.round == case.round)
    )


def document(request: Request, pk: int) -> HttpResponse:
    """Shows it, and takes the signature of whoever's turn it is."""
    found, user = _document(request, pk), request.user
    slot = slot_for(user, found)
    letter = Letter.objects.filter(document=found).first()
    context = {
        "case": found.case,
        "document": found,
        "slot": slot,
        "letter": letter,
        "may_reopen": _may_be_reopened(found),
        "may_revoke": found.status == Document.Status.CURRENT and may_act(user, found.case, Role.SUPERVISOR),
        "takes_cards": bool(settings.TRUSTED_ROOTS),
        "replacement": visible_documents(user).filter(replaces=found).first(),
        "dossier": visible_dossiers(user).filter(booklets=found).first(),
        "attendance": next((one for one in attendances(found.case) if slot and one.county == slot.county), None),
        "progress": progress(found.case.subject, awaited=found.status == Document.Status.PREPARING),
    }
    if slot is None:
        if request.method == "POST":
            messages.error(request, _("This document does not await your signature."))
        return render(request, "documents/document.html", context)

    def sign(form: SignForm) -> str:
        data = form.cleaned_data
        sign_booklet(actor=user, document=found, seen=data["seen"], dissent=data.get("dissent", ""))
        messages.success(request, _("You have signed %(document)s.") % {"document": found})
        return found.case.get_absolute_url()

    return form_page(request, partial(SignForm, request, slot), sign, template="documents/document.html", **context)


def sign_with_card(request: Request, pk: int) -> HttpResponse:
    found = _document(request, pk)
    slot = slot_for(request.user, found)
    if slot is None or found.file is None:
        messages.error(request, _("This document does not await your signature."))
        return redirect(found)
    if not settings.TRUSTED_ROOTS:
        messages.error(request, _("This installation does not accept signatures made with a card."))
        return redirect(found)

    def sign(form: CardForm) -> str:
        data = form.cleaned_data
        sign_booklet(actor=request.user, document=found, seen=data["seen"], upload=data["file"].read())
        messages.success(request, _("You have signed %(document)s.") % {"document": found})
        return found.case.get_absolute_url()

    return form_page(
        request,
        partial(CardForm, request, initial={"seen": found.file.sha256}),
        sign,
        template="documents/card.html",
        title=_("Sign with your own card"),
        caption=found,
        document=found,
        slot=slot,
        submit=_("Upload the signed file"),
        back=found.get_absolute_url(),
    )


def revoke(request: Request, pk: int) -> HttpResponse:
    found = _document(request, pk)
    request.user.require(Role.SUPERVISOR)

    def save(form: RevokeForm) -> str:
        revoke_document(actor=request.user, document=found, reason=form.cleaned_data["reason"])
        return found.case.get_absolute_url()

    return form_page(
        request,
        RevokeForm,
        save,
        title=_("Revoke the document"),
        caption=f"{found.case} · {found}",
        intro=_("This cannot be undone. The parties are told why; the public page says only that it is revoked."),
        facts=[(_("Code"), found.code), (_("What follows"), consequence(found))],
        submit=_("Revoke the document"),
        grave=True,
        back=found.get_absolute_url(),
    )


def send_document(user: User, found: Document) -> FileResponse:
    if found.file is None:
        raise Http404
    note_download(user=user, document=found)
    return send_pdf(found.file.read(), found.file_name)


@require_safe
def pdf(request: Request, pk: int) -> HttpResponseBase:
    return send_document(request.user, _document(request, pk))


@require_safe
def documents(request: Request) -> HttpResponseBase:
    request.user.require(*PARTY_OF)
    rows = visible_documents(request.user).select_related(None).select_related("case__system", "letter")
    read = ("wording", "status", "created_at", "version", "code", "letter__number", "letter__subject")
    rows = rows.only(*read, "case__number", "case__kind", "case__state", "case__system__name")
    return DOCUMENTS.respond(request, rows, "documents/documents.html")
