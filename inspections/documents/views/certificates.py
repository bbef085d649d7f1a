"""A person's certificates, and revoking one."""

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, render
from django.urls import reverse
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_safe

from inspections.common.pages import Request, form_page, page_of
from inspections.documents.authority.certificates import revoke_certificate, visible_certificates
from inspections.documents.forms import RevokeForm


@require_safe
def certificates(request: Request) -> HttpResponse:
    page = page_of(request, visible_certificates(request.user))
    return render(request, "documents/certificates.html", {"page": page})


def revoke(request: Request, pk: int) -> HttpResponse:
    key = get_object_or_404(visible_certificates(request.user), pk=pk)

    def save(form: RevokeForm) -> str:
        revoke_certificate(actor=request.user, key=key, reason=form.cleaned_data["reason"])
        messages.success(request, _("The certificate is revoked."))
        return reverse("certificates")

    return form_page(
        request,
        RevokeForm,
        save,
        title=_("Revoke a certificate"),
        caption=key.subject,
        intro=_("This cannot be undone. Signatures already made with it stay valid."),
        facts=[(_("Certificate number"), key.serial)],
        submit=_("Revoke the certificate"),
        grave=True,
        back=reverse("certificates"),
    )
