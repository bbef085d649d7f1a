"""What makes the audit log tell of tampering: a seal on each entry, links between entries, and the kept head.

An entry is sealed as it is written. It is linked once it has committed, so no action holds the chain's lock.
"""

import hashlib
import json
import re
import secrets
import time
from contextlib import suppress
from datetime import UTC
from decimal import Decimal
from typing import NamedTuple, Self

from django.conf import settings
from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.core.serializers.json import DjangoJSONEncoder
from django.db import connection, transaction
from django.db.models import Max
from django.utils.crypto import salted_hmac

from inspections.common.models import AuditEntry

HEADS_FOLDER = "audit-heads"
PATIENCE_SECONDS = 2.0
_LOCK = int.from_bytes(b"audit")  # any number, so long as no other advisory lock uses it
_BATCH = 200
_PRINTED = 24


class Head(NamedTuple):
    """A place in the chain and the start of its link, which depends on every entry up to there."""

    position: int
    digest: str

    def __str__(self) -> str:
        return f"{self.position}:{self.digest}"

    @classmethod
    def of(cls, position: int, link: str) -> Self:
        return cls(position, link[:_PRINTED])

    @classmethod
    def parse(cls, text: str) -> Self:
        found = re.fullmatch(rf"([0-9]{{1,18}}):([0-9a-f]{{{_PRINTED}}})", "".join(text.lower().split()))
        if not found:
            raise ValueError(text)
        return cls(int(found[1]), found[2])

    def is_in_chain(self) -> bool:
        return self == START or AuditEntry.objects.filter(position=self.position, link__startswith=self.digest).exists()


START = Head(0, "0" * _PRINTED)


def _number(text: str) -> int | float:
    exact = Decimal(text)
    return int(exact) if exact == exact.to_integral_value() else float(text)


def canonical(value: object) -> str:
    """The same before and after storing. PostgreSQL reorders keys, and gives 1e22 back as an integer."""
    stored = json.loads(json.dumps(value, cls=DjangoJSONEncoder), parse_float=_number)
    return json.dumps(stored, sort_keys=True, separators=(",", ":"))


def digest_of(value: object) -> str:
    return hashlib.sha256(canonical(value).encode()).hexdigest()


def _keyed(purpose: str, *parts: object) -> str:
    return salted_hmac(f"audit.{purpose}", canonical(parts), settings.SIGNING_SECRET, algorithm="sha256").hexdigest()


def seal_of(entry: AuditEntry, salt: str = "") -> str:
    """The salt makes each seal unique, so that a copy of a true entry is known for one."""
    salt = salt or secrets.token_hex(8)
    at = entry.at.astimezone(UTC).isoformat(timespec="microseconds")
    return f"{salt}.{_keyed('seal', salt, at, entry.actor_id, entry.action, entry.subject, entry.details)}"


def seal_holds(entry: AuditEntry) -> bool:
    return entry.seal == seal_of(entry, entry.seal.partition(".")[0])


def secret_is_wrong() -> bool:
    """Told from tampering by asking both ends of the log."""
    entries = AuditEntry.objects.only("at", "actor", "action", "subject", "details", "seal")
    ends = [entry for entry in (entries.first(), entries.last()) if entry]
    return bool(ends) and not any(map(seal_holds, ends))


def link_of(entry: AuditEntry, previous: str) -> str:
    return _keyed("link", previous, entry.pk, entry.seal)


def _last() -> tuple[int, str]:
    last = AuditEntry.objects.filter(position__isnull=False).order_by("-position").values_list("position", "link")[:1]
    return next(((position or 0, link) for position, link in last), (0, START.digest))


def latest() -> Head:
    return Head.of(*_last())


def _try_lock() -> bool:
    """Never waits, so it cannot be part of a deadlock. On SQLite the transaction is already the only writer."""
    if connection.vendor != "postgresql":
        return True
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_try_advisory_xact_lock(%s)", [_LOCK])
        return bool(cursor.fetchone()[0])


def link_waiting() -> None:
    """Link the entries that can be seen now. If another process keeps the lock, they are left for the next call."""
    waiting = AuditEntry.objects.filter(position=None)
    newest = waiting.aggregate(newest=Max("pk"))["newest"]
    if newest is None:
        return
    waiting, give_up = waiting.filter(pk__lte=newest), time.monotonic() + PATIENCE_SECONDS
    while waiting.exists():
        with transaction.atomic():
            locked = _try_lock()
            if locked and (batch := list(waiting[:_BATCH])):
                position, link = _last()
                # One that we did not write stays outside the chain, where the audit finds it.
                for entry in filter(seal_holds, batch):
                    position, link = position + 1, link_of(entry, link)
                    AuditEntry.objects.filter(pk=entry.pk).update(position=position, link=link)
                waiting = waiting.filter(pk__gt=batch[-1].pk)
        if not locked:
            if time.monotonic() > give_up:
                break
            time.sleep(0.005)
    transaction.on_commit(keep_latest, robust=True)


def kept_heads() -> dict[str, Head]:
    """By name in the file storage. The name says it all, so a head is never half written."""
    try:
        names = default_storage.listdir(HEADS_FOLDER)[1]
    except FileNotFoundError:
        return {}
    heads = {}
    for name in names:
        # The storage adds "_" and some letters when two processes save the same name.
        with suppress(ValueError):
            heads[f"{HEADS_FOLDER}/{name}"] = Head.parse(name.partition("_")[0].replace("-", ":"))
    return heads


def place_of(head: Head) -> str:
    return f"{HEADS_FOLDER}/{head.position}-{head.digest}"


def keep_latest() -> None:
    """An earlier head is dropped only while the chain still holds it: otherwise it is the evidence of a cut."""
    head, kept = latest(), kept_heads()
    if head != START and head not in kept.values():
        with suppress(FileExistsError):  # another process has just kept the same
            default_storage.save(place_of(head), ContentFile(f"{head}\n".encode()))
    for name, earlier in kept.items():
        if earlier.position < head.position and earlier.is_in_chain():
            default_storage.delete(name)
