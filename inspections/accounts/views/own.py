"""“My account”, and an admin's view of the same things for someone else."""

from datetime import timedelta
from typing import Any

from allauth.account import views as allauth
from allauth.account.utils import get_next_redirect_url
from allauth.mfa.webauthn.internal.auth import begin_authentication
from django import forms
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext_lazy as _
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters
from django.views.decorators.http import require_POST, require_safe

from inspections.accounts import tokens
from inspections.accounts.forms import TokenForm
from inspections.accounts.models import Role, Token, User
from inspections.accounts.signing_in import factors, locks, oidc, proof
from inspections.accounts.signing_in.factors import Kind, factors_of
from inspections.accounts.signing_in.forms import CodeForm, PasskeyForm, PasswordForm
from inspections.common import audit
from inspections.common.pages import Request, form_page, reporting


def _ways_in(user: User) -> dict[str, Any]:
    held = factors_of(user)
    recovery = held.filter(type=Kind.RECOVERY_CODES).first()
    return {
        "person": user,
        "app": held.filter(type=Kind.TOTP).first(),
        "passkeys": held.filter(type=Kind.WEBAUTHN),
        "recovery": recovery,
        "recovery_codes_left": recovery and factors.codes_left(recovery),
        "provider": oidc.provider_name(),
        "linked": oidc.links_of(user).exists(),
        "tokens": tokens.live_tokens().filter(user=user).order_by("id"),
    }


@require_safe
def my_account(request: Request) -> HttpResponse:
    context = _ways_in(request.user) | {"confined": factors.lacks_required_factor(request.user)}
    return render(request, "accounts/my_account.html", context)


def change_password(request: Request) -> HttpResponse:
    return allauth.password_change(request) if request.user.has_usable_password() else redirect("mfa_index")


@never_cache
@sensitive_post_parameters()
def prove(request: Request) -> HttpResponse:
    """Takes any one of the ways that this person has."""
    user, context = request.user, _ways_in(request.user)

    def posted(field: str) -> Any:
        return request.POST if field in request.POST else None

    offered = {
        "password": user.has_usable_password() and PasswordForm(request, data=posted("password")),
        "code": (context["app"] or context["recovery"]) and CodeForm(user=user, data=posted("code")),
        "passkey": context["passkeys"] and PasskeyForm(user=user, data=posted("credential")),
    }
    # One try a request: a right password must not wipe out the count of a wrong code sent with it.
    how, form = next(((how, form) for how, form in offered.items() if form and form.is_bound), ("", None))
    if form and form.is_valid():
        proof.grant(request, user)
        audit.record(user, "account.prove", user, how=how)
        return redirect(get_next_redirect_url(request) or "mfa_index")
    options = begin_authentication(user) if context["passkeys"] else None
    return render(request, "accounts/prove.html", context | {"forms": offered, "options": options})


@never_cache
def new_token(request: Request) -> HttpResponse:
    proof.require(request)
    form = TokenForm(request.POST if request.method == "POST" else None)
    context = {"title": _("New API token"), "back": reverse("mfa_index")}
    if not form.is_valid():
        return render(request, "form_page.html", context | {"form": form, "submit": _("Create the token")})
    name, life = form.cleaned_data["name"], timedelta(days=form.cleaned_data["days"])
    secret = tokens.issue_token(user=request.user, name=name, life=life)
    return render(request, "accounts/token.html", context | {"caption": name, "secret": secret})


def _page_about(request: Request, user: User) -> str:
    return reverse("mfa_index") if user == request.user else reverse("account_access", args=[user.pk])


def _oneself_or_anyone_for_an_admin(request: Request) -> Any:
    return User.objects.all() if request.user.role == Role.ADMIN else User.objects.filter(pk=request.user.pk)


@require_POST
def revoke_token(request: Request, pk: int) -> HttpResponse:
    token = get_object_or_404(Token, pk=pk, user__in=_oneself_or_anyone_for_an_admin(request))
    with reporting(request, _("The token is revoked.")):
        tokens.revoke_token(actor=request.user, token=token)
    return redirect(_page_about(request, token.user))


def _confirm(request: Request, user: User, service: Any, title: object, intro: object) -> HttpResponse:
    proof.require(request)
    back = _page_about(request, user)

    def save(form: forms.Form) -> str:
        service(actor=request.user, user=user)
        return back

    words = {"title": title, "submit": title, "intro": intro, "caption": user}
    return form_page(request, forms.Form, save, template="form_page.html", grave=True, back=back, **words)


def unlink_identity(request: Request, pk: int) -> HttpResponse:
    user = get_object_or_404(_oneself_or_anyone_for_an_admin(request), pk=pk)
    intro = _("The identity provider will no longer sign anyone in to this account.")
    return _confirm(request, user, oidc.unlink, _("Unlink the identity"), intro)


def _for_admin(request: Request, pk: int) -> User:
    request.user.require(Role.ADMIN)
    return get_object_or_404(User, pk=pk)


@require_safe
def account_access(request: Request, pk: int) -> HttpResponse:
    user = _for_admin(request, pk)
    return render(request, "accounts/access.html", _ways_in(user) | {"locked": locks.is_locked(user.username)})


@require_POST
def unlock_account(request: Request, pk: int) -> HttpResponse:
    with reporting(request, _("The account is unlocked.")):
        locks.unlock(actor=request.user, user=_for_admin(request, pk))
    return redirect("account_access", pk)


def clear_factors(request: Request, pk: int) -> HttpResponse:
    intro = _(
        "First make sure that it is this person who asks. Their authenticator app, passkeys and recovery codes "
        "stop working, and they are signed out everywhere."
    )
    return _confirm(request, _for_admin(request, pk), factors.clear_factors, _("Clear the second factors"), intro)
