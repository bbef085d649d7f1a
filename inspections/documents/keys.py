"""The installation's certificate authority, and each signer's certificate."""

import base64
import hashlib
import secrets
from datetime import timedelta
from typing import Any

from cryptography.fernet import Fernet, InvalidToken
from django.conf import settings
from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from inspections.accounts.models import User
from inspections.common import audit
from inspections.common.errors import Refused
from inspections.common.models import Installation
from inspections.documents import pades
from inspections.documents.models import Key

RENEW_BEFORE = timedelta(days=30)


def _cipher() -> Fernet:
    return Fernet(base64.urlsafe_b64encode(hashlib.sha256(settings.SIGNING_SECRET.encode()).digest()))


def _keep(credential: pades.Credential, **values: Any) -> Key:
    locked = _cipher().encrypt(credential.key).decode()
    key = Key.objects.create(
        certificate=credential.certificate.decode(), locked_key=locked, not_after=credential.not_after, **values
    )
    audit.record(key.user, "key.issue", key, serial=credential.serial)
    return key


def credential_of(key: Key) -> pades.Credential:
    try:
        return pades.Credential(key.certificate.encode(), _cipher().decrypt(key.locked_key))
    except InvalidToken:
        raise Refused(_("Nothing was signed: the signing key cannot be unlocked. Tell the administrator.")) from None


def _usable() -> QuerySet[Key]:
    return Key.objects.filter(not_after__gt=timezone.now() + RENEW_BEFORE)


@transaction.atomic
def authority() -> Key:
    if not _usable().filter(user=None).exists():
        installation, _created = Installation.objects.select_for_update().get_or_create(pk=1)
        if not _usable().filter(user=None).exists():
            name = f"catv-inspect {'DEMO ' * installation.is_demo}CA {secrets.token_hex(3)}"
            _keep(pades.create_authority(name), subject=name)
    return _usable().filter(user=None).latest("id")


def trusted_roots() -> bytes:
    """Every authority that this installation has had, since old documents still rest on the old ones."""
    return "".join(Key.objects.filter(user=None).values_list("certificate", flat=True)).encode()


def key_for(user: User) -> Key:
    """Made at the first signature, and again when it nears its end or the person's name changes."""
    issuer, subject = authority(), f"{user.name}, {user.organisation}"
    if key := _usable().filter(user=user, issuer=issuer, subject=subject).last():
        return key
    credential = pades.issue_certificate(
        credential_of(issuer), name=user.name, organisation=str(user.organisation), identifier=user.username
    )
    return _keep(credential, user=user, issuer=issuer, subject=subject)


def signing_trouble() -> str:
    """Why nobody could sign now, or nothing. It creates no key."""
    key = Key.objects.filter(user=None).last()
    try:
        if key:
            pades.unlock(credential_of(key))
    except (Refused, pades.SigningError) as error:
        return str(error)
    return ""
