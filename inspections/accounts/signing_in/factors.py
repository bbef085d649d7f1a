"""Second factors. allauth enrols and checks them; here are who needs one, their encryption, and their audit."""

import base64
from typing import Any

import segno
from allauth.mfa import app_settings as mfa_settings
from allauth.mfa import signals
from allauth.mfa.adapter import DefaultMFAAdapter
from allauth.mfa.models import Authenticator
from cryptography.fernet import Fernet, InvalidToken
from django.conf import settings
from django.contrib import messages
from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import QuerySet
from django.dispatch import receiver
from django.http import HttpRequest
from django.utils.crypto import salted_hmac
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from inspections.accounts.models import Role, User
from inspections.common import audit
from inspections.common.errors import Refused

Kind = Authenticator.Type


def _cipher() -> Fernet:
    """Not from SECRET_KEY, which may be replaced at no greater cost than signing everyone out."""
    key = salted_hmac("second factors", "", settings.SIGNING_SECRET, algorithm="sha256").digest()
    return Fernet(base64.urlsafe_b64encode(key))


class Adapter(DefaultMFAAdapter):
    error_messages = {
        **DefaultMFAAdapter.error_messages,
        "incorrect_code": _("That code is wrong, or has been used."),
        "cannot_generate_recovery_codes": _("Set up an authenticator app or a passkey first."),
    }

    def encrypt(self, text: str) -> str:
        return _cipher().encrypt(text.encode()).decode()

    def decrypt(self, encrypted_text: str) -> str:
        try:
            return _cipher().decrypt(encrypted_text).decode()
        except InvalidToken:
            raise ValidationError(_("Codes cannot be checked: the key is missing. Tell the administrator.")) from None

    def build_totp_svg(self, url: str) -> str:
        return segno.make(url, micro=False).svg_inline(scale=5, light="#fff")

    def generate_authenticator_name(self, user: User, type: str) -> str:
        return gettext("Passkey %(number)s") % {"number": factors_of(user).filter(type=type).count() + 1}


def factors_of(user: User) -> QuerySet[Any]:
    return Authenticator.objects.filter(user_id=user.pk).order_by("id")


def codes_left(recovery: Any) -> int:
    """Without the key, so that an admin can still open the page that clears factors when the key is lost."""
    return int(mfa_settings.RECOVERY_CODE_COUNT - recovery.data["used_mask"].bit_count())


def own_factors(user_id: int) -> QuerySet[Any]:
    """Recovery codes only stand in for these."""
    return Authenticator.objects.filter(user_id=user_id).exclude(type=Kind.RECOVERY_CODES)


def lacks_required_factor(user: User) -> bool:
    required = user.organisation.requires_second_factor if user.organisation else settings.ADMINS_NEED_SECOND_FACTOR
    return required and not (vars(user).get("had_factor") or own_factors(user.pk).exists())


@transaction.atomic
def clear_factors(*, actor: User | None, user: User) -> None:
    """For a lost device, on which the person may still be signed in. No actor means the command line."""
    if actor:
        actor.require(Role.ADMIN)
    if actor == user:
        raise Refused(_("Change your own under “My account”."))
    audit.record(actor, "factor.clear", user, kinds=[factor.type for factor in factors_of(user)])
    factors_of(user).delete()
    user.end_sessions()


_CHANGES = {
    signals.authenticator_added: ("factor.add", _("The second factor is set up.")),
    signals.authenticator_removed: ("factor.remove", _("The second factor is removed.")),
    signals.authenticator_reset: ("factor.renew", ""),
}


@receiver(list(_CHANGES))
def _note_change(signal: Any, request: HttpRequest, user: User, authenticator: Any, **_more: Any) -> None:
    action, message = _CHANGES[signal]
    audit.record(user, action, authenticator.user, kind=str(authenticator.type))
    if authenticator.type != Kind.RECOVERY_CODES:
        messages.success(request, str(message))
