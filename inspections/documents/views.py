from functools import partial

from django.contrib import messages
from django.http import FileResponse, Http404, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, render
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_safe

from inspections.accounts.models import User
from inspections.common.files import send_pdf
from inspections.common.pages import Request, form_page
from inspections.common.queue import progress
from inspections.documents.booklets import sign_booklet
from inspections.documents.forms import SignForm
from inspections.documents.letters import note_download
from inspections.documents.models import Document, Letter
from inspections.documents.selectors import slot_for, visible_documents
from inspections.sheets.access import visible_dossiers
from inspections.visits.selectors import attendances


def _document(request: Request, pk: int) -> Document:
    return get_object_or_404(visible_documents(request.user), pk=pk)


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


def send_document(user: User, found: Document) -> FileResponse:
    if found.file is None:
        raise Http404
    note_download(user=user, document=found)
    return send_pdf(found.file.read(), found.file_name)


@require_safe
def pdf(request: Request, pk: int) -> HttpResponseBase:
    return send_document(request.user, _document(request, pk))
