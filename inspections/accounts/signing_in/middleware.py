"""What ends or confines a signed-in session."""

import time
from collections.abc import Callable
from typing import Any

from django.conf import settings
from django.contrib import messages
from django.contrib.auth import logout
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import redirect
from django.utils.deprecation import MiddlewareMixin
from django.utils.translation import gettext

from inspections.accounts.signing_in.factors import lacks_required_factor
from inspections.common import audit
from inspections.common.middleware import Handler

_ACTIVE_AT = "active_at"
# Noting every request would make a write of each one.
_NOTE_EVERY_SECONDS = 20


def _is_by_hand(request: HttpRequest) -> bool:
    """Opening a page asks for HTML by name. A script that polls does not."""
    return request.method not in ("GET", "HEAD") or "text/html" in request.headers.get("Accept", "")


def note_activity(request: HttpRequest) -> None:
    if time.time() - request.session.get(_ACTIVE_AT, 0) >= _NOTE_EVERY_SECONDS:
        request.session[_ACTIVE_AT] = time.time()


def sign_out_when_idle(handle: Handler) -> Handler:
    def middleware(request: HttpRequest) -> HttpResponseBase:
        user = request.user
        if user.is_authenticated:
            idle_seconds = time.time() - request.session.get(_ACTIVE_AT, time.time())
            if idle_seconds >= settings.IDLE_MINUTES * 60:
                audit.record(user, "account.sign_out", user, idle=True)
                logout(request)
                messages.info(request, gettext("You were signed out because nothing was done for a while."))
        response = handle(request)
        # Not request.user, which the API replaces with a token's holder.
        is_signed_in = user.is_authenticated and request.session.session_key
        if is_signed_in and _is_by_hand(request) and response.status_code < 400:
            note_activity(request)
        return response

    return middleware


class RequireSecondFactor(MiddlewareMixin):
    OPEN = {"mfa_index", "mfa_activate_totp", "mfa_add_webauthn", "account_reauthenticate", "account_logout"}

    def process_view(self, request: Any, view: Callable[..., object], *_arguments: object) -> HttpResponse | None:
        is_open = not getattr(view, "login_required", True) or request.resolver_match.url_name in self.OPEN
        if is_open or not lacks_required_factor(request.user):
            return None
        return redirect("mfa_index")
