from functools import partial
from typing import Any

from allauth.account.adapter import get_adapter
from allauth.account.utils import perform_login
from django import forms
from django.conf import settings
from django.contrib import messages
from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.views import PasswordResetConfirmView
from django.core.exceptions import PermissionDenied
from django.db import models, transaction
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse, reverse_lazy
from django.utils.translation import gettext_lazy as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe
from django.views.i18n import set_language

from inspections.accounts import services
from inspections.accounts.forms import AccountForm, FirstAdminForm, ForgottenForm, OrganisationForm
from inspections.accounts.lists import ORGANISATIONS
from inspections.accounts.models import Organisation, Party, Role, User
from inspections.accounts.selectors import grantable_roles, managed_organisations, managed_users
from inspections.accounts.signing_in import oidc
from inspections.accounts.signing_in.adapter import opens_first_admin
from inspections.accounts.signing_in.passwords import password_link
from inspections.common import audit
from inspections.common.forms import RestDayForm, summary
from inspections.common.models import RestDay
from inspections.common.pages import Request, form_page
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


@require_safe
def organisations(request: Request) -> HttpResponseBase:
    request.user.require(Role.ADMIN)
    rows = Organisation.objects.annotate(size=models.Count("members"))
    context = {
        "has_regulator": rows.filter(party=Party.REGULATOR).exists(),
        "members": User.objects.filter(role=Role.ADMIN),
    }
    return ORGANISATIONS.respond(request, rows, "accounts/organisations.html", context)


@require_safe
def organisation(request: Request, pk: int) -> HttpResponse:
    found = get_object_or_404(managed_organisations(request.user), pk=pk)
    facts = summary(OrganisationForm(found), vars(found) | {"name": ""})
    context = {"organisation": found, "facts": facts, "members": found.members.all()}
    return render(request, "accounts/organisation.html", context)


def edit_organisation(request: Request, pk: int | None = None, party: str = "") -> HttpResponse:
    request.user.require(Role.ADMIN)
    if pk is None and party not in Party.values:
        raise Http404
    found = Organisation(party=party) if pk is None else get_object_or_404(Organisation, pk=pk)
    return form_page(
        request,
        partial(OrganisationForm, found),
        lambda form: services.save_organisation(
            actor=request.user, organisation=found, **form.cleaned_data
        ).get_absolute_url(),
        title=found.name or _("Add an organisation"),
        caption=found.get_party_display(),
        back=reverse("organisations"),
    )


def _home_of(user: User) -> str:
    return user.organisation.get_absolute_url() if user.organisation else reverse("organisations")


def _mail_link(request: Request, user: User) -> str:
    services.mail_link(actor=request.user, user=user)
    messages.success(request, _("The link is being sent to %(email)s.") % {"email": user.email})
    return _home_of(user)


def _account_page(request: Request, user: User) -> HttpResponse:
    roles, is_new = grantable_roles(request.user, user.organisation), not user.pk
    if not roles:
        raise PermissionDenied

    def save(form: AccountForm) -> str:
        services.save_account(actor=request.user, user=user, **form.cleaned_data)
        if is_new and services.can_be_mailed(user):
            return _mail_link(request, user)
        return reverse("account_link", args=[user.pk]) if is_new else _home_of(user)

    title = _("Add an account") if is_new else user.name
    return form_page(
        request, partial(AccountForm, user, roles), save, title=title, caption=user.organisation, back=_home_of(user)
    )


def add_account(request: Request, pk: int | None = None) -> HttpResponse:
    employer = None if pk is None else get_object_or_404(managed_organisations(request.user), pk=pk)
    return _account_page(request, User(organisation=employer))


def edit_account(request: Request, pk: int) -> HttpResponse:
    return _account_page(request, get_object_or_404(managed_users(request.user), pk=pk))


@never_cache
def account_link(request: Request, pk: int) -> HttpResponse:
    """A chief engineer could sign as the tester with a colleague's link, so they get only those of unused accounts."""
    user = get_object_or_404(managed_users(request.user), pk=pk, is_active=True)
    if not user.is_invited:
        request.user.require(Role.ADMIN)
    if services.can_be_mailed(user):
        return form_page(
            request,
            forms.Form,
            lambda form: _mail_link(request, user),
            title=_("Password link"),
            caption=user,
            intro=_("The link goes to %(email)s. It is good once, within seven days.") % {"email": user.email},
            submit=_("Send the link"),
            back=_home_of(user),
        )
    audit.record(request.user, "account.password_link", user)
    return render(request, "accounts/link.html", {"person": user, "link": password_link(user), "back": _home_of(user)})


def rest_days(request: Request) -> HttpResponse:
    request.user.require(Role.ADMIN)

    def save(form: RestDayForm) -> str:
        services.add_rest_day(actor=request.user, **form.cleaned_data)
        return request.path

    return form_page(request, RestDayForm, save, template="accounts/rest_days.html", days=RestDay.objects.all())


@require_POST
def remove_rest_day(request: Request, pk: int) -> HttpResponse:
    request.user.require(Role.ADMIN)
    services.remove_rest_day(actor=request.user, rest_day=get_object_or_404(RestDay, pk=pk))
    return redirect("rest_days")
