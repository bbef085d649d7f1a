"""The installation's certificate authority, and each signer's certificate."""

import base64
import hashlib
import secrets
from datetime import timedelta
from typing import Any

from cryptography.fernet import Fernet, InvalidToken
from cryptography.hazmat.primitives.serialization import Encoding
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
from inspections.documents.authority import trust
from inspections.documents.models import Key

RENEW_BEFORE = timedelta(days=30)


def _cipher() -> Fernet:
    return Fernet(base64.urlsafe_b64encode(hashlib.sha256(settings.SIGNING_SECRET.encode()).digest()))


def _keep(credential: pades.Credential, **values: Any) -> Key:
    locked = _cipher().encrypt(credential.key).decode()
    key = Key.objects.create(
        certificate=credential.certificate.decode(), locked_key=locked, not_after=credential.not_after, **values
    )
    audit.record(key.user, "key.issue", key, serial=credential.serial, bound=audit.bind(key, "user_id", "certificate"))
    return key


def credential_of(key: Key) -> pades.Credential:
    try:
        return pades.Credential(key.certificate.encode(), _cipher().decrypt(key.locked_key))
    except InvalidToken:
        raise Refused(_("Nothing was signed: the signing key cannot be unlocked. Tell the administrator.")) from None


def _usable() -> QuerySet[Key]:
    return Key.objects.filter(origin=Key.Origin.OWN, revoked_at=None, not_after__gt=timezone.now() + RENEW_BEFORE)


def _kept_authority(supplied: pades.Credential | None) -> Key | None:
    keys = Key.objects.filter(certificate=supplied.certificate.decode()) if supplied else _usable()
    return keys.filter(user=None).last()


@transaction.atomic
def authority() -> Key:
    """The agency's if there is one, or else ours. The agency's is kept too, to sign its list once replaced."""
    supplied = trust.agency_authority()
    if key := _kept_authority(supplied):
        return key
    installation, _created = Installation.objects.select_for_update().get_or_create(pk=1)
    if key := _kept_authority(supplied):
        return key
    if supplied:
        name = pades.read_roots([supplied.certificate])[0].subject.rfc4514_string()
        return _keep(supplied, subject=name[:200], origin=Key.Origin.AGENCY)
    name = f"catv-inspect {'DEMO ' * installation.is_demo}CA {secrets.token_hex(3)}"
    return _keep(pades.create_authority(name), subject=name)


def trusted_roots() -> bytes:
    """Every authority that this installation has had, since old documents still rest on the old ones.

    Without their chains: what else an agency's root has certified is nothing to us.
    """
    chains = Key.objects.filter(user=None).values_list("certificate", flat=True)
    return b"".join(pades.read_roots([chain.encode()])[0].public_bytes(Encoding.PEM) for chain in chains)


@transaction.atomic
def key_for(user: User) -> Key:
    """Made at the first signature, and again once it is revoked or nears its end, or the name or authority changes."""
    issuer, subject = authority(), f"{user.name}, {user.organisation}"
    # Locked, so that a revocation comes wholly before the caller's signature or wholly after it.
    if key := _usable().select_for_update().filter(user=user, issuer=issuer, subject=subject).last():
        return key
    credential = pades.issue_certificate(
        credential_of(issuer),
        name=user.name,
        organisation=str(user.organisation),
        identifier=user.username,
        crl_url=issuer.crl_url,
    )
    return _keep(credential, user=user, issuer=issuer, subject=subject)


def signing_trouble() -> str:
    """Why nobody could sign now, or nothing. It creates no key, and asks no timestamp server."""
    try:
        trust.timestamp_roots()
        if key := _kept_authority(trust.agency_authority()):
            pades.read_pair(credential_of(key))
    except (Refused, pades.SigningError) as error:
        return str(error)
    return ""
