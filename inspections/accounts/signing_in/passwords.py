"""Which passwords may be chosen, and the links at which a person chooses one."""

from datetime import datetime, timedelta

from django.conf import settings
from django.contrib.auth.hashers import check_password
from django.contrib.auth.tokens import PasswordResetTokenGenerator, default_token_generator
from django.core.exceptions import ValidationError
from django.urls import reverse
from django.utils.http import urlsafe_base64_encode
from django.utils.translation import gettext

from inspections.accounts.models import User


class NotRecentValidator:
    def validate(self, password: str, user: User | None = None) -> None:
        if user and any(check_password(password, hashed) for hashed in user.recent_passwords):
            raise ValidationError(gettext("This is one of your last three passwords. Choose another."), code="reused")

    def get_help_text(self) -> str:
        return gettext("It cannot be one of your last three passwords.")


class _HourTokens(PasswordResetTokenGenerator):
    """Django has one life for all links, so these are dated back until an hour of it is left."""

    def _now(self) -> datetime:
        return super()._now() - timedelta(seconds=settings.PASSWORD_RESET_TIMEOUT) + timedelta(hours=1)


def password_link(user: User, *, brief: bool = False) -> str:
    """Good for one use, within a week or, if `brief`, an hour."""
    token = (_HourTokens() if brief else default_token_generator).make_token(user)
    return settings.SITE_URL + reverse("choose_password", args=[urlsafe_base64_encode(str(user.pk).encode()), token])
