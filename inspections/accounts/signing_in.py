"""How django-allauth is set up here, and the links that let a person choose a password."""

import secrets
from datetime import timedelta
from typing import Any

from allauth.account.adapter import DefaultAccountAdapter
from django.conf import settings
from django.contrib.auth.tokens import default_token_generator
from django.core.signing import BadSignature, TimestampSigner
from django.db import transaction
from django.http import HttpRequest
from django.urls import reverse
from django.utils.http import urlsafe_base64_encode
from django.utils.translation import gettext_lazy as _

from inspections.accounts.models import User
from inspections.common import audit

_FIRST_ADMIN = TimestampSigner(salt="first admin", sep=".")


class Adapter(DefaultAccountAdapter):
    error_messages = {
        **DefaultAccountAdapter.error_messages,
        "username_password_mismatch": _("The account name or the password is wrong."),
        "too_many_login_attempts": _("Too many wrong passwords. Try again in a few minutes."),
    }

    def is_open_for_signup(self, request: HttpRequest) -> bool:
        return False

    def add_message(
        self, request: HttpRequest, level: int, message_template: str = "", *args: Any, **kwargs: Any
    ) -> None:
        if not message_template.endswith(("logged_in.txt", "logged_out.txt")):
            super().add_message(request, level, message_template, *args, **kwargs)

    def login(self, request: HttpRequest, user: User) -> None:
        super().login(request, user)
        audit.record(user, "account.sign_in", user)

    @transaction.atomic
    def set_password(self, user: User, password: str) -> None:
        super().set_password(user, password)
        audit.record(user, "account.change_password", user)


def password_link(user: User) -> str:
    """Good for a week, and for one use."""
    arguments = [urlsafe_base64_encode(str(user.pk).encode()), default_token_generator.make_token(user)]
    return settings.SITE_URL + reverse("choose_password", args=arguments)


def first_admin_link() -> str:
    """Good for a day, and only while there is no account."""
    return settings.SITE_URL + reverse("first_admin", args=[_FIRST_ADMIN.sign(secrets.token_hex(4))])


def opens_first_admin(secret: str) -> bool:
    try:
        _FIRST_ADMIN.unsign(secret, max_age=timedelta(days=1))
    except BadSignature:
        return False
    return not User.objects.exists()
