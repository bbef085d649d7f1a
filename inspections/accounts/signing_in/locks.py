"""Five failures lock an account name. django-axes keeps the count, in the database.

Every check of a password, a code or a passkey goes through `attempt`, so all of them share the one count.
"""

from collections.abc import Callable
from typing import TypeVar

from axes.handlers.proxy import AxesProxyHandler as Axes
from django.core.exceptions import ValidationError
from django.db import transaction
from django.http import HttpRequest
from django.utils.translation import gettext_lazy as _

from inspections.accounts.models import Role, User
from inspections.common import audit
from inspections.common.models import Installation

LOCKED = _("Too many failed tries: this account is locked for 15 minutes. An administrator can unlock it sooner.")

Result = TypeVar("Result")


def is_locked(name: str) -> bool:
    # Axes is never given the real request. It would keep what was posted, and a clock for each address and browser.
    return bool(Axes.is_locked(HttpRequest(), {"username": name}))


def forget_failures(user: User) -> None:
    Axes.reset_attempts(username=user.username)


def note_failure(request: HttpRequest, user: User | None, how: str, action: str = "account.fail") -> None:
    """An unknown name is not recorded: it is often a password typed in the wrong box."""
    audit.record(None, action, user or Installation(pk=1), how=how, address=request.META.get("REMOTE_ADDR", ""))


def attempt(request: HttpRequest, name: str, how: str, check: Callable[[], Result]) -> Result:
    """Gives what `check` gives. It says no by raising ValidationError, which is counted and passed on.

    Success clears nothing, or knowing the password would buy endless tries at the second factor.
    """
    refusal = None
    if was_open := not is_locked(name):
        try:
            result = check()
        except ValidationError as error:
            refusal = error
    # Tries that run side by side take turns here, and those behind the fifth failure learn nothing.
    with transaction.atomic():
        user = User.objects.select_for_update(no_key=True).filter(username=name).first()
        if was_open and not is_locked(name):
            if refusal is None:
                return result
            Axes.user_login_failed(User, {"username": name}, HttpRequest())
            note_failure(request, user, how)
            if is_locked(name):
                note_failure(request, user, how, "account.lock")
                refusal = None
        else:
            note_failure(request, user, "locked")
            refusal = None
    raise refusal or ValidationError(LOCKED)


@transaction.atomic
def unlock(*, actor: User, user: User) -> None:
    actor.require(Role.ADMIN)
    forget_failures(user)
    audit.record(actor, "account.unlock", user)
