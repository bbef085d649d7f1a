"""Whether the person at a signed-in browser has lately shown who they are. A token has no session for it."""

import time

from allauth.core.exceptions import ReauthenticationRequired
from django.core.exceptions import ValidationError
from django.http import HttpRequest
from django.utils.translation import gettext_lazy as _

from inspections.accounts.models import User
from inspections.accounts.signing_in import locks

FRESH_SECONDS = 5 * 60
_KEY = "proved_at"


def grant(request: HttpRequest, user: User) -> None:
    request.session[_KEY] = time.time()
    locks.forget_failures(user)


def is_fresh(request: HttpRequest) -> bool:
    return bool(time.time() - request.session.get(_KEY, 0) < FRESH_SECONDS)


def require(request: HttpRequest) -> None:
    """allauth's middleware turns the exception into a visit to the page that asks."""
    if not is_fresh(request):
        raise ReauthenticationRequired


def spend(request: HttpRequest) -> None:
    request.session.pop(_KEY, None)


def check_password(request: HttpRequest, user: User, password: str) -> None:
    def check() -> None:
        if not user.check_password(password):
            raise ValidationError(_("That is not your password."))

    locks.attempt(request, user.username, "password", check)
    locks.forget_failures(user)
