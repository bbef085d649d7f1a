"""A signature made elsewhere, with the signer's own card."""

import unicodedata

from django.utils.translation import gettext_lazy as _

from inspections.accounts.models import User
from inspections.common import audit
from inspections.common.errors import Refused
from inspections.common.models import Installation
from inspections.documents import pades
from inspections.documents.authority import trust
from inspections.documents.issuing import keep_signed
from inspections.documents.models import Document, Key, Slot


def accept_signature(document: Document, slot: Slot, signer: User, upload: bytes) -> None:
    """For a caller that holds the case's lock and has checked the signer."""
    assert document.file is not None
    roots = trust.card_roots()
    if not roots:
        raise Refused(_("This installation does not accept signatures made with a card."))
    earlier = [one.signed_at for one in document.slots.all() if one.signed_at]
    try:
        signature = pades.added_signature(
            document.file.read(),
            upload,
            slot=slot.field_name,
            since=max([document.created_at, *earlier]),
            roots=roots,
            timestamp_roots=trust.timestamp_roots(),
            crls=trust.card_crls(),
        )
    except pades.SigningError as error:
        raise Refused(error.message) from error
    if document.slots.filter(key__certificate=signature.certificate.decode()).exists():
        raise Refused(_("This certificate has already signed this document, and nobody fills two boxes."))
    keep_signed(document, slot, signer, _bind(signer, signature), upload)


def _plain(name: str) -> str:
    return "".join(unicodedata.normalize("NFKC", name).casefold().split())


def _bind(signer: User, signature: pades.Signature) -> Key:
    """A certificate is a person's if it bears their name, and no other account has signed with it first."""
    if _plain(signature.name) != _plain(signer.name):
        message = _("The certificate is in the name of “%(found)s”, and your account is in that of “%(name)s”.")
        raise Refused(message % {"found": signature.name, "name": signer.name})
    pem = signature.certificate.decode()
    Installation.objects.select_for_update().get_or_create(pk=1)  # so that two accounts cannot both come first
    known = Key.objects.filter(origin=Key.Origin.CARD, certificate=pem)
    if known.filter(revoked_at=None).exclude(user=signer).exists():
        raise Refused(_("This certificate belongs to another account."))
    if key := known.select_for_update().filter(user=signer).last():
        if key.revoked_at:
            raise Refused(_("This certificate has been revoked for your account."))
        return key
    (certificate,) = pades.read_roots([signature.certificate])
    key = signer.keys.create(
        origin=Key.Origin.CARD, subject=signer.name, certificate=pem, not_after=certificate.not_valid_after_utc
    )
    bound = audit.bind(key, "user_id", "certificate")
    audit.record(signer, "key.bind", key, serial=key.serial, issuer=certificate.issuer.rfc4514_string(), bound=bound)
    return key
