"""Organisations, and the accounts of their people."""

from functools import partial

from django import forms
from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.db import models
from django.http import Http404, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, render
from django.urls import reverse
from django.utils.translation import gettext_lazy as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from inspections.accounts import services
from inspections.accounts.forms import AccountForm, OrganisationForm
from inspections.accounts.lists import ORGANISATIONS
from inspections.accounts.models import Organisation, Party, Role, User
from inspections.accounts.selectors import grantable_roles, managed_organisations, managed_users
from inspections.accounts.signing_in.passwords import password_link
from inspections.common import audit
from inspections.common.forms import summary
from inspections.common.pages import Request, form_page


@require_safe
def organisations(request: Request) -> HttpResponseBase:
    request.user.require(Role.ADMIN)
    rows = Organisation.objects.annotate(size=models.Count("members")).prefetch_related("members")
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
