"""Signing in through an OpenID Connect provider. allauth speaks the protocol; here is whom it lets in.

An identity is its issuer and subject, and leads to an account only once that account's owner has linked the two.
An email address or a name from the provider is never asked for, so it can never match anyone.
"""

import time
from typing import Any, NoReturn

from allauth.account.internal.flows.login import record_authentication
from allauth.account.utils import get_next_redirect_url, perform_login
from allauth.core.exceptions import ImmediateHttpResponse
from allauth.socialaccount.adapter import DefaultSocialAccountAdapter, get_adapter
from allauth.socialaccount.models import SocialAccount, SocialApp
from allauth.socialaccount.providers.openid_connect import views as allauth
from django.conf import settings
from django.contrib import messages
from django.contrib.auth.decorators import login_not_required
from django.core.exceptions import PermissionDenied
from django.db import IntegrityError, transaction
from django.db.models import QuerySet
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_safe
from requests import RequestException

from inspections.accounts.models import Role, User
from inspections.accounts.signing_in import locks, proof
from inspections.common import audit
from inspections.common.errors import Refused
from inspections.common.throttling import rate_limited

PROVIDER = "sso"
_CLOCK_SLACK_SECONDS = 60
_FAILED = _("The identity provider did not sign you in. Try again, or tell the administrator.")


def provider_name() -> str:
    """Empty where there is no provider."""
    return settings.OIDC["name"] if settings.OIDC["issuer"] else ""


def links_of(user: User) -> QuerySet[Any]:
    return SocialAccount.objects.filter(user_id=user.pk, provider=settings.OIDC["issuer"])


def _turn_away(request: HttpRequest, reason: object, user: User | None = None) -> HttpResponse:
    locks.note_failure(request, user, "oidc")
    messages.error(request, str(reason))
    return redirect("mfa_index" if request.user.is_authenticated else "account_login")


def go_to_provider(request: HttpRequest, *, link_to: User | None = None) -> HttpResponse:
    """The provider is told to ask afresh, or its own session would undo idle sign-out and stand in for a signer."""
    if not provider_name():
        raise Http404
    try:
        return (
            get_adapter()
            .get_provider(request, PROVIDER)
            .redirect(
                request,
                "login",
                next_url=get_next_redirect_url(request),
                data={"asked_at": time.time(), "link_to": link_to and link_to.pk},
                auth_params={"prompt": "login", "max_age": _CLOCK_SLACK_SECONDS},
            )
        )
    except RequestException:
        return _turn_away(request, _FAILED)


@login_not_required
@require_safe
def start(request: HttpRequest) -> HttpResponse:
    """A link, not a form: the content security policy lets no form lead to another site."""
    user = request.user
    if provider_name() and user.is_authenticated and not links_of(user).exists():
        proof.require(request)
        return go_to_provider(request, link_to=user)
    return go_to_provider(request)


@rate_limited
def _finish(request: HttpRequest) -> HttpResponse:
    try:
        return allauth.callback(request, PROVIDER)
    except RequestException:
        return _turn_away(request, _FAILED)


@login_not_required
@require_safe
def callback(request: HttpRequest, provider_id: str) -> HttpResponse:
    if provider_id != PROVIDER or not provider_name():
        raise Http404
    return _finish(request)


def _link(request: HttpRequest, user: User, subject: str) -> None:
    if not user.is_active or not (user == request.user or user.is_invited) or links_of(user).exists():
        raise Refused(_("This link has been used, or has expired. Ask for a new one."))
    try:
        with transaction.atomic():
            SocialAccount.objects.create(user=user, provider=settings.OIDC["issuer"], uid=subject)
            audit.record(user, "account.link_identity", user, issuer=settings.OIDC["issuer"], subject=subject)
    except IntegrityError:
        raise Refused(_("That identity is linked to another account.")) from None


def _arrive(request: HttpRequest, claims: dict[str, Any], state: dict[str, Any]) -> HttpResponse:
    asked, signed_in_at = state["data"], claims.get("auth_time")
    if str(claims.get("iss")).rstrip("/") != settings.OIDC["issuer"]:
        raise Refused(_FAILED)
    if not isinstance(signed_in_at, int | float) or signed_in_at < asked["asked_at"] - 2 * _CLOCK_SLACK_SECONDS:
        raise Refused(_("The identity provider did not ask you to sign in afresh. Sign out there, and try again."))
    if asked["link_to"]:
        _link(request, User.objects.get(pk=asked["link_to"]), claims["sub"])
    link = SocialAccount.objects.filter(provider=settings.OIDC["issuer"], uid=claims["sub"]).first()
    if not request.user.is_authenticated:
        if link is None:
            raise Refused(_("That identity is linked to no account here. Sign in, and link it under “My account”."))
        record_authentication(request, link.user, "oidc")
        return perform_login(request, link.user, redirect_url=state.get("next"))
    if link is None or link.user != request.user:
        raise Refused(_("That identity is not the one linked to your account."))
    if locks.is_locked(link.user.username):
        raise Refused(locks.LOCKED)
    proof.grant(request, link.user)
    audit.record(link.user, "account.prove", link.user, how="oidc")
    return redirect(state.get("next") or "mfa_index")


class Adapter(DefaultSocialAccountAdapter):
    def list_apps(self, request: HttpRequest, provider: str | None = None, client_id: str | None = None) -> list[Any]:
        options = {
            "server_url": settings.OIDC["issuer"],
            "scope": ["openid"],
            "fetch_userinfo": False,
            "oauth_pkce_enabled": True,
        }
        keys = {key: settings.OIDC[key] for key in ("name", "client_id", "secret")}
        app = SocialApp(provider="openid_connect", provider_id=PROVIDER, settings=options, **keys)
        return [app] if provider_name() else []

    def pre_social_login(self, request: HttpRequest, sociallogin: Any) -> NoReturn:
        """Always answers, so that allauth's own signing up and matching are never reached."""
        try:
            response = _arrive(request, sociallogin.account.extra_data.get("id_token", {}), sociallogin.state)
        except Refused as refusal:
            response = _turn_away(request, refusal.reasons[0], request.user if request.user.is_authenticated else None)
        raise ImmediateHttpResponse(response)

    def on_authentication_error(self, request: HttpRequest, *args: Any, **kwargs: Any) -> NoReturn:
        raise ImmediateHttpResponse(_turn_away(request, _FAILED))


@transaction.atomic
def unlink(*, actor: User, user: User) -> None:
    if actor != user and actor.role != Role.ADMIN:
        raise PermissionDenied
    if actor == user and not user.has_usable_password():
        raise Refused(_("You have no password, so you would be shut out. Ask the administrator for a password link."))
    if links_of(user).delete()[0]:
        audit.record(actor, "account.unlink_identity", user)
        if actor != user:
            user.end_sessions()
