"""Writing in the books, and signing them off. All of it is done under the system's lock."""

from collections.abc import Mapping
from datetime import date, datetime
from typing import Any

from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import F
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from inspections.accounts.models import Role, User
from inspections.accounts.selectors import people
from inspections.books.checks import check
from inspections.books.kinds import FIELDS, KINDS, MOMENTS, Kind
from inspections.books.models import Entry, SignOff, Standing
from inspections.books.selectors import one_month
from inspections.books.times import month_name, month_of, start_of
from inspections.common import audit
from inspections.common.errors import Refused
from inspections.common.notifications import notify
from inspections.common.wording import in_both
from inspections.systems.instruments import lock_own_system
from inspections.systems.models import System


def _stored(kind: Kind, values: Mapping[str, Any]) -> dict[str, Any]:
    """Moments are kept to the minute, as they are shown, and a day as its midnight."""
    if strange := values.keys() - set(FIELDS):
        raise TypeError(f"An entry has no {strange}")
    stored = {name: value or (None if name in MOMENTS else "") for name, value in values.items()}
    for name in MOMENTS:
        if isinstance(moment := stored.get(name), datetime):
            stored[name] = (
                start_of(timezone.localdate(moment)) if kind.dated else moment.replace(second=0, microsecond=0)
            )
        elif isinstance(moment, date):
            stored[name] = start_of(moment)
    return stored


@transaction.atomic
def add_entry(*, actor: User, system: System, kind: str, **values: Any) -> Entry:
    """The very same entry, sent again, is stored once."""
    system = lock_own_system(actor, system.pk)
    if kind not in KINDS:
        raise Refused(_("There is no such kind of entry."))
    entry = Entry(system=system, kind=kind, author=actor, **_stored(KINDS[kind], values))
    check(entry)
    same = {name: getattr(entry, name) for name in FIELDS}
    if twin := system.entries.filter(kind=kind, struck=False, sheet=None, calibration=None, **same).first():
        return twin
    write(actor, system, [entry])
    return entry


def write(actor: User, system: System, entries: list[Entry]) -> None:
    """Store new entries, for a caller that holds the system's lock."""
    if not entries:
        return
    reopened = _reopen(actor, system, {month_of(entry.started_at) for entry in entries})
    for entry in entries:
        entry.late = month_of(entry.started_at) in reopened
    Entry.objects.bulk_create(entries)
    audit.record(actor, "books.write", system, entries={entry.pk: entry.content() for entry in entries})


def _reopen(actor: User, system: System, touched: set[date]) -> set[date]:
    """Those of these months that are over and were signed off. The chief engineers hear of each, once a sign-off."""
    past = system.sign_offs.filter(month__in=touched, month__lt=month_of(timezone.now()))
    latest = dict(past.values_list("month", "pk"))
    for month, sign_off_id in latest.items():
        text = in_both(
            _("%(system)s: the books for %(month)s have changed since they were signed off."),
            system=system,
            month=month_name(month),
        )
        chiefs = people(Role.CHIEF_ENGINEER, organisation=system.operator_id).exclude(pk=actor.pk)
        notify(chiefs, text, reverse("book_month", args=[system.pk, f"{month:%Y-%m}"]), once=f"signoff:{sign_off_id}")
    return set(latest)


def refuse_unless_changeable(entry: Entry) -> None:
    if not entry.by_hand:
        raise Refused(_("This entry follows a sealed table or the instrument register. Change it there."))
    if entry.struck:
        raise Refused(_("This entry has been struck out. Make a new one."))


def _lock_entry(actor: User, entry: Entry, version: int | None) -> Entry:
    entry = lock_own_system(actor, entry.system_id).entries.get(pk=entry.pk)
    refuse_unless_changeable(entry)
    if version not in (None, entry.version):
        raise Refused(_("Someone changed this while you were editing. Open it again in a new tab and compare."))
    return entry


@transaction.atomic
def change_entry(*, actor: User, entry: Entry, version: int | None = None, reason: str = "", **values: Any) -> Entry:
    """Correct an entry, or add to it, as with a fault's repair. Replacing what was signed off needs a reason."""
    entry = _lock_entry(actor, entry, version)
    changes = differing(entry, _stored(entry.declaration, values))
    check(Entry(kind=entry.kind, **{name: getattr(entry, name) for name in FIELDS} | changes))
    if entry.signed_version and any(getattr(entry, name) for name in changes) and not reason.strip():
        raise ValidationError({"reason": _("This entry has been signed off, so say why it is corrected.")})
    if changes:
        rewrite(actor, entry, changes, reason)
    return entry


@transaction.atomic
def strike_entry(*, actor: User, entry: Entry, reason: str, version: int | None = None) -> Entry:
    """It stays in its book, marked, and counts in no figure."""
    entry = _lock_entry(actor, entry, version)
    if not reason.strip():
        raise ValidationError({"reason": _("This field is required.")})
    rewrite(actor, entry, {"struck": True}, reason)
    return entry


def differing(entry: Entry, values: Mapping[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in values.items() if getattr(entry, name) != value}


def rewrite(actor: User, entry: Entry, changes: Mapping[str, Any], reason: str = "", *, keep: bool = True) -> None:
    """For a caller that holds the system's lock. With `keep`, the old text stays in the book."""
    details, touched = {}, {month_of(entry.started_at)}
    if keep:
        change = entry.changes.create(version=entry.version, content=entry.content(), reason=reason, author=actor)
        details["bound"] = audit.bind(change, "entry_id", "version", "content", "reason")
        entry.corrected = entry.corrected or any(getattr(entry, name) for name in changes)
    for name, value in changes.items():
        setattr(entry, name, value)
    entry.version += 1
    entry.save()
    audit.record(actor, "books.change", entry, version=entry.version, content=entry.content(), **details)
    _reopen(actor, entry.system, touched | {month_of(entry.started_at)})


@transaction.atomic
def sign_off(*, actor: User, system: System, month: date, seen: str | None = None, note: str = "") -> SignOff:
    """The log and all seven books, for the month of that day. `seen` is the month's digest as it was shown."""
    actor.require(Role.CHIEF_ENGINEER)
    system = lock_own_system(actor, system.pk)
    found = one_month(system, Entry.objects.filter(system=system), month.replace(day=1))
    if found.standing is Standing.SIGNED:
        raise Refused(_("This month is signed off, and nothing in it has changed since."))
    if not found.waiting:
        raise Refused(_("This month has no entries to sign off."))
    if seen not in (None, found.digest):
        raise Refused(_("An entry was added or changed after you opened this month. Read it again before you sign."))
    signed = system.sign_offs.create(
        month=found.first_day, versions=found.versions, note=note, signer=actor, signer_name=actor.name
    )
    Entry.objects.filter(system=system).between(found.first_day, found.last_day).update(signed_version=F("version"))
    bound = audit.bind(signed, "system_id", "versions", "note", "signer_id", "signer_name")
    audit.record(actor, "books.sign_off", system, month=found.key, bound=bound)
    return signed
