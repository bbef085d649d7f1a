"""How django-allauth is set up here, and the link that creates the first admin."""

import secrets
from datetime import timedelta
from typing import Any

from allauth.account.adapter import DefaultAccountAdapter
from allauth.account.auth_backends import AuthenticationBackend
from allauth.account.authentication import get_authentication_records
from allauth.core.exceptions import ImmediateHttpResponse
from django.conf import settings
from django.contrib import messages
from django.core.exceptions import ValidationError
from django.core.signing import BadSignature, TimestampSigner
from django.db import transaction
from django.db.models import Exists
from django.http import HttpRequest
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from inspections.accounts.models import User
from inspections.accounts.signing_in import locks, proof
from inspections.accounts.signing_in.factors import own_factors
from inspections.accounts.signing_in.middleware import note_activity
from inspections.common import audit
from inspections.common.models import Installation

_FIRST_ADMIN = TimestampSigner(salt="first admin", sep=".")


class Backend(AuthenticationBackend):
    def get_user(self, user_id: int) -> User | None:
        """With what every page asks next, to spare it three queries."""
        users = User.objects.select_related("organisation").filter(pk=user_id, is_active=True)
        in_demo = Exists(Installation.objects.filter(is_demo=True))
        return users.annotate(had_factor=Exists(own_factors(user_id)), in_demo=in_demo).first()


class Adapter(DefaultAccountAdapter):
    def is_open_for_signup(self, request: HttpRequest) -> bool:
        return False

    def add_message(
        self, request: HttpRequest, level: int, message_template: str = "", *args: Any, **kwargs: Any
    ) -> None:
        if not message_template.startswith(("mfa/", "account/messages/logged_")):
            super().add_message(request, level, message_template, *args, **kwargs)

    def authenticate(self, request: HttpRequest, **credentials: Any) -> User:
        def check() -> User:
            # Not Django's `authenticate`, whose signal would have axes count a failure twice.
            user = AuthenticationBackend().authenticate(request, **credentials)
            deactivated = AuthenticationBackend.unstash_authenticated_user()
            if not (user or deactivated):
                raise ValidationError(_("The account name or the password is wrong."))
            return user or deactivated

        return locks.attempt(request, credentials["username"].lower(), "password", check)

    def respond_user_inactive(self, request: HttpRequest, user: User) -> Any:
        locks.note_failure(request, user, "deactivated")
        return super().respond_user_inactive(request, user)

    def login(self, request: HttpRequest, user: User) -> None:
        """Every way in ends here, after its second factor."""
        if not user.is_active:
            raise ImmediateHttpResponse(self.respond_user_inactive(request, user))
        if locks.is_locked(user.username):
            locks.note_failure(request, user, "locked")
            messages.error(request, locks.LOCKED)
            raise ImmediateHttpResponse(redirect("account_login"))
        steps = [str(step.get("type", step["method"])) for step in get_authentication_records(request, user)]
        super().login(request, user)
        request.session.set_expiry(0)
        note_activity(request)
        proof.grant(request, user)
        how = list(dict.fromkeys(steps))
        audit.record(user, "account.sign_in", user, how=how, address=request.META.get("REMOTE_ADDR", ""))

    def logout(self, request: HttpRequest) -> None:
        if request.user.is_authenticated:
            audit.record(request.user, "account.sign_out", request.user)
        super().logout(request)

    def is_reauthentication_required(self, **_options: Any) -> bool:
        return not proof.is_fresh(self.request)

    def get_reauthentication_methods(self, user: User) -> list[dict[str, str]]:
        """One page offers them all."""
        return [{"id": "reauthenticate", "url": reverse("account_reauthenticate")}]

    def get_password_change_redirect_url(self, request: HttpRequest) -> str:
        return reverse("mfa_index")

    @transaction.atomic
    def set_password(self, user: User, password: str) -> None:
        user.set_password(password)
        user.save(update_fields=["password", "former_passwords"])
        audit.record(user, "account.change_password", user)


def first_admin_link() -> str:
    """Good for a day, and only while there is no account."""
    return settings.SITE_URL + reverse("first_admin", args=[_FIRST_ADMIN.sign(secrets.token_hex(4))])


def opens_first_admin(secret: str) -> bool:
    try:
        _FIRST_ADMIN.unsign(secret, max_age=timedelta(days=1))
    except BadSignature:
        return False
    return not User.objects.exists()
