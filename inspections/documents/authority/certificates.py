"""Revoking people's certificates, and publishing the list."""

from datetime import datetime, timedelta
from typing import Any

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.db.models import QuerySet
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from inspections.accounts.models import Role, User
from inspections.common import audit
from inspections.common.errors import Refused
from inspections.common.notifications import notify
from inspections.common.wording import chinese, in_both
from inspections.documents import pades
from inspections.documents.authority.keys import credential_of
from inspections.documents.models import Key


def visible_certificates(user: User) -> QuerySet[Key]:
    """Their own; for an admin, everyone's. Whoever sees one may revoke it."""
    keys = Key.objects.filter(user__isnull=False).select_related("user__organisation").order_by("-id")
    return keys if user.role == Role.ADMIN else keys.filter(user=user)


def _revoke(actor: User | None, key: Key, reason: str) -> None:
    # A PDF and a CRL count whole seconds, and a signature made earlier in this one has to stay valid.
    moment = timezone.now().replace(microsecond=0) + timedelta(seconds=1)
    key.revoked_at, key.revoked_for = moment, reason
    key.save()
    bound = audit.bind(key, "revoked_at", "revoked_for")
    audit.record(actor, "key.revoke", key, serial=key.serial, reason=reason, bound=bound)


@transaction.atomic
def revoke_certificate(*, actor: User, key: Key, reason: str) -> None:
    locked = visible_certificates(actor).select_related(None).select_for_update().filter(pk=key.pk).first()
    if locked is None or not actor.is_active:
        raise PermissionDenied
    if locked.revoked_at:
        raise Refused(_("This certificate is already revoked."))
    _revoke(actor, locked, reason)
    if locked.user != actor:
        text = in_both(_("An administrator has revoked your certificate: %(reason)s"), reason=reason)
        notify([locked.user], text, reverse("certificates"))


def revoke_on_deactivation(instance: User, raw: bool = False, **signal: Any) -> None:
    """`raw` is a row being restored, which must come back as it was."""
    if instance.is_active or raw:
        return
    with transaction.atomic():
        for key in instance.keys.select_for_update().filter(revoked_at=None):
            _revoke(None, key, chinese(_("The account was deactivated.")))


def issued() -> dict[bytes, datetime | None]:
    """Each certificate that this installation has issued, and when it was revoked."""
    return {key.certificate.encode(): key.revoked_at for key in Key.objects.filter(issuer__isnull=False)}


def revocation_list(authority: Key) -> bytes:
    keys = Key.objects.filter(issuer=authority).exclude(revoked_at=None)
    revoked = {key.certificate.encode(): key.revoked_at for key in keys if key.revoked_at}
    return pades.issue_list(credential_of(authority), revoked, authority.crl_url)
