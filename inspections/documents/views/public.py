"""What anyone may ask: whether a document stands, and whether a copy is genuine. No readings, no addresses."""

from contextlib import suppress

from django.contrib.auth.decorators import login_not_required
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.urls import reverse
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_safe

from inspections.common.errors import Refused
from inspections.common.pages import form_page
from inspections.common.throttling import rate_limited
from inspections.documents.authority.certificates import revocation_list
from inspections.documents.authority.keys import authority, trusted_roots
from inspections.documents.copies import compare, with_code
from inspections.documents.forms import CodeForm, CopyForm
from inspections.documents.models import Key


@login_not_required
@require_safe
@rate_limited
def authority_certificate(request: HttpRequest) -> HttpResponse:
    with suppress(Refused):  # old documents still need the old roots while a new authority is set wrongly
        authority()
    return HttpResponse(trusted_roots(), content_type="application/x-pem-file")


@login_not_required
@require_safe
@rate_limited
def crl(request: HttpRequest, pk: int) -> HttpResponse:
    try:
        signed = revocation_list(get_object_or_404(Key, pk=pk, user=None))
    except Refused:
        return HttpResponse(
            _("The list cannot be signed at present."), content_type="text/plain; charset=utf-8", status=503
        )
    return HttpResponse(signed, content_type="application/pkix-crl")


@login_not_required
@rate_limited
def ask_for_code(request: HttpRequest) -> HttpResponse:
    def find(form: CodeForm) -> str:
        if found := with_code(form.cleaned_data["code"]):
            return reverse("verify", args=[found.code])
        raise Refused(_("No document has this code."))

    return form_page(request, CodeForm, find, title=_("Check a document"), submit=_("Look it up"))


@login_not_required
@rate_limited
def verify(request: HttpRequest, code: str) -> HttpResponse:
    document = with_code(code)
    if document is None:
        raise Http404
    form, outcome = CopyForm(files=request.FILES) if request.method == "POST" else CopyForm(), ""
    if form.is_valid():
        outcome = compare(document, form.cleaned_data["file"])
    return render(request, "documents/verify.html", {"document": document, "form": form, "outcome": outcome})
