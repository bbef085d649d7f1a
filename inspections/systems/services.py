from datetime import date
from typing import Any

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.utils.translation import gettext_lazy as _

from forms_tables.dates import roc_long
from inspections.accounts.models import Party, Role, User
from inspections.accounts.selectors import county_officials
from inspections.common import audit
from inspections.common.errors import Refused
from inspections.common.notifications import notify
from inspections.common.periods import DAY
from inspections.common.wording import in_both
from inspections.systems.models import Permit, System
from inspections.systems.selectors import operator_staff

# What only a procedure, or the regulator, changes once a system is on record.
_OFFICIAL = ("permit_kind", "permit_number", "permit_ends_on", "licensed_on", "chief_engineer")
CONTROLLED = (
    *_OFFICIAL,
    "service_area",
    "townships",
    "maritime_station",
    "bandwidth",
    "analog",
    "digital",
    "scrambled",
)


def facts_on_record(system: System) -> tuple[str, ...]:
    """The plant of a system that is still being built stays its operator's to describe."""
    return () if not system.on_record else CONTROLLED if system.licensed else _OFFICIAL


def locked_facts(user: User, system: System) -> tuple[str, ...]:
    return facts_on_record(system) if user.party == Party.OPERATOR else ()


def may_describe(user: User, system: System) -> bool:
    if user.party == Party.OPERATOR:
        return system.operator_id == user.organisation_id
    return user.party == Party.REGULATOR and system.on_record


@transaction.atomic
def describe_system(*, actor: User, system: System, version: int | None = None, **facts: Any) -> System:
    """Create a system or change it. `version` is the one that the user was looking at."""
    if system.pk:
        system = System.objects.select_for_update().get(pk=system.pk)
    if not may_describe(actor, system):
        raise PermissionDenied
    if version not in (None, system.version):
        raise Refused(_("Someone changed this system while you were editing. Open it again in a new tab and compare."))
    if any(name in facts and facts[name] != getattr(system, name) for name in locked_facts(actor, system)):
        raise Refused(_("These facts are on record with the regulator, and change only through an application."))
    return change_system(actor=actor, system=system, **facts)


def change_system(*, actor: User, system: System, **facts: Any) -> System:
    """For a caller that has locked the system and checked the actor."""
    audit.apply(
        actor, "system.change" if system.pk else "system.create", system, {**facts, "version": system.version + 1}
    )
    system.served.exclude(county__in=system.counties).delete()
    for county in system.counties:
        system.served.get_or_create(county=county)
    return system


@transaction.atomic
def grant_permit(*, actor: User, system: System, channel: int, starts_on: date, **terms: object) -> Permit:
    """On an approval, or to enter one that was granted on paper. A new leak test signal replaces the old."""
    actor.require(Role.SUPERVISOR)
    if channel == 19:
        for old in system.permits.in_force(starts_on).filter(channel=19):
            audit.apply(actor, "permit.replace", old, {"ends_on": starts_on - DAY})
    permit = Permit()
    audit.apply(actor, "permit.grant", permit, {"system": system, "channel": channel, "starts_on": starts_on, **terms})
    return permit


@transaction.atomic
def revoke_permit(*, actor: User, permit: Permit, revoked_on: date, reason: str) -> None:
    actor.require(Role.SUPERVISOR)
    permit = Permit.objects.select_for_update().get(pk=permit.pk)
    if permit.revoked_on:
        raise Refused(_("This permit is already revoked."))
    audit.apply(actor, "permit.revoke", permit, {"revoked_on": revoked_on, "revoked_because": reason})
    text = in_both(
        _("%(system)s: the permit for channel %(channel)s is revoked from %(day)s."),
        system=permit.system,
        channel=permit.channel,
        day=roc_long(revoked_on),
    )
    told = [*operator_staff(permit.system), *county_officials(permit.system.counties)]
    notify(told, text, permit.system.get_absolute_url(), urgent=True)
