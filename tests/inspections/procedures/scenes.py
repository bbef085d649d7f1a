"""What the tests of the procedures share."""

from contextlib import contextmanager
from datetime import datetime, timedelta

from django.db import transaction
from django.utils import timezone

from catv_inspect.demo.cast import DIGITAL_SYSTEM, LICENSED
from inspections.accounts.models import Organisation, Party, Role
from inspections.accounts.services import save_organisation
from inspections.documents.models import Letter
from inspections.procedures.actions import blockers_of, find_step
from inspections.systems.services import grant_permit

VISIT = "schedule start_visit conclude"


def taipei(moment):
    return datetime.fromisoformat(moment).replace(tzinfo=timezone.get_fixed_timezone(8 * 60))


def system_for(cast, kind, licensed=DIGITAL_SYSTEM | LICENSED):
    if kind in ("new_system", "extension"):
        return cast.add_system("籌設系統（虛構）", permit_ends_on=timezone.localdate() + timedelta(days=29))
    return cast.add_system("營運系統（虛構）", licensed)


def hold_channel_19(cast, system, frequency="138", method="generator"):
    return grant_permit(
        actor=cast.supervisor,
        system=system,
        channel=19,
        starts_on=timezone.localdate() - timedelta(days=100),
        reference="虛構字第1號",
        leak_frequency=frequency,
        leak_method=method,
    )


def other_county(cast):
    """An official of Hsinchu County; the demo's systems are in Hsinchu City."""
    government = save_organisation(
        actor=cast.admin, organisation=Organisation(party=Party.COUNTY), name="新竹縣政府（示範用）", county="10004"
    )
    return cast.hire("other_county", "周示範", Role.COUNTY, government)


def waits_for(walker, action):
    case = walker.refresh()
    return [str(blocker) for blocker in blockers_of(case, find_step(case, action))]


def draft_of(walker):
    return Letter.objects.drafts().get(case=walker.case)


@contextmanager
def undone():
    with transaction.atomic():
        yield
        transaction.set_rollback(True)
