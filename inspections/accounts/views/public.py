"""The pages for someone who is not signed in, besides allauth's."""

from typing import Any

from allauth.account.adapter import get_adapter
from allauth.account.utils import perform_login
from django.conf import settings
from django.contrib import messages
from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.views import PasswordResetConfirmView
from django.db import transaction
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse, reverse_lazy
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_POST
from django.views.i18n import set_language

from inspections.accounts import services
from inspections.accounts.forms import FirstAdminForm, ForgottenForm
from inspections.accounts.models import User
from inspections.accounts.signing_in import oidc
from inspections.accounts.signing_in.adapter import opens_first_admin
from inspections.common import audit
from inspections.common.pages import form_page
from inspections.common.throttling import rate_limited


@login_not_required
def first_admin(request: HttpRequest, secret: str) -> HttpResponse:
    if not opens_first_admin(secret):
        raise Http404

    def save(form: FirstAdminForm) -> str:
        del form.cleaned_data["again"]
        get_adapter().login(request, services.create_first_admin(**form.cleaned_data))
        return reverse("organisations")

    return form_page(
        request, FirstAdminForm, save, title=_("Create the first administrator"), submit=_("Create account")
    )


class ChoosePassword(PasswordResetConfirmView):
    template_name = "accounts/choose_password.html"
    success_url = reverse_lazy("inbox")

    def get_user(self, uidb64: str) -> Any:
        user = super().get_user(uidb64)
        return user if user and user.is_active else None

    def _provider(self) -> str:
        return oidc.provider_name() if self.validlink and self.user and self.user.is_invited else ""

    def get_context_data(self, **context: Any) -> dict[str, Any]:
        return super().get_context_data(provider=self._provider(), **context)

    def get(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        if "provider" not in request.GET or not self._provider():
            return super().get(request, *args, **kwargs)
        self._make_way()
        return oidc.go_to_provider(request, link_to=self.user)

    def _make_way(self) -> None:
        if self.request.user.is_authenticated:
            get_adapter().logout(self.request)

    def form_valid(self, form: Any) -> HttpResponse:
        with transaction.atomic():
            audit.record(form.user, "account.choose_password", form.user)
            super().form_valid(form)
        self._make_way()
        # The link stands for the password alone: allauth still asks for the second factor.
        return perform_login(self.request, form.user)


@login_not_required
@rate_limited
def forgotten_password(request: HttpRequest) -> HttpResponse:
    def save(form: ForgottenForm) -> str:
        services.ask_for_reset(form.cleaned_data["username"])
        messages.info(request, _("If that account has an email address, a link is on its way. It is good for an hour."))
        return reverse("account_login")

    if not settings.SENDS_EMAIL:
        return render(request, "accounts/forgotten.html")
    return form_page(request, ForgottenForm, save, template="accounts/forgotten.html")


@login_not_required
@require_POST
def language(request: HttpRequest) -> HttpResponse:
    """The choice is kept on the account too, for email."""
    if request.user.is_authenticated and request.POST.get("language") in dict(settings.LANGUAGES):
        User.objects.filter(pk=request.user.pk).update(language=request.POST["language"])
    return set_language(request)
