from collections.abc import Iterable
from datetime import date
from decimal import Decimal

from django.db.models import QuerySet
from django.utils import timezone

from forms_tables.places import fold
from inspections.accounts.models import OPERATOR_STAFF, Party, User
from inspections.accounts.selectors import people
from inspections.systems.models import Permit, System


def visible_systems(user: User) -> QuerySet[System]:
    systems = System.objects.select_related("operator")
    if user.party == Party.OPERATOR:
        return systems.filter(operator=user.organisation_id)
    if user.party == Party.COUNTY:
        return systems.filter(served__county=user.county)
    return systems if user.party == Party.REGULATOR else systems.none()


def operator_staff(system: System) -> QuerySet[User]:
    return people(*OPERATOR_STAFF, organisation=system.operator_id)


def approved_channels(permits: Iterable[Permit], day: date, *, maritime_station: bool) -> list[int]:
    """Channel 20 needs a permit only where the area has a maritime station (art. 14)."""
    return sorted(
        {permit.channel for permit in permits if permit.holds_on(day)} | (set() if maritime_station else {20})
    )


def leak_signal_clash(system: System, frequency: str, method: str) -> Permit | None:
    """Another operator's permit for the same test signal in the same area (art. 13)."""
    today = timezone.localdate()
    others = Permit.objects.filter(channel=19, leak_method=method).exclude(system__operator=system.operator_id)
    for permit in others.exclude(ends_on__lt=today).exclude(revoked_on__lte=today).select_related("system__operator"):
        rival = permit.system
        neighbours = set(rival.townships) & set(system.townships) or fold(rival.service_area) == fold(
            system.service_area
        )
        if neighbours and Decimal(permit.leak_frequency) == Decimal(frequency):
            return permit
    return None
