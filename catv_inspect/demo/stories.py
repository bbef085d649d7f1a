"""The cases that the demo opens with: one of every kind, and something waiting for every role."""

from datetime import timedelta
from typing import Any

from django.db import transaction
from django.utils import timezone

from catv_inspect.demo.cast import DIGITAL_SYSTEM, LICENSED, MIXED_SYSTEM, Cast, assemble
from catv_inspect.demo.walking import Walker
from inspections.accounts.models import Party, User
from inspections.common.models import Installation
from inspections.common.queue import run_due
from inspections.procedures.starting import start_case
from inspections.systems.models import System

VISIT = "schedule start_visit conclude"


@transaction.atomic
def seed() -> None:
    """All or nothing, so that a start that is interrupted leaves an empty folder."""
    Installation.objects.update_or_create(pk=1, defaults={"is_demo": True})
    cast = assemble()
    _new_systems(cast)
    _licensed_system(cast)
    rivals = cast.add_system("遠嵐數位系統（虛構）", DIGITAL_SYSTEM | LICENSED, by=cast.rival, chief_engineer="")
    start_case(actor=cast.rival, system=rivals, kind="leakage_report")
    run_due()
    # As if its people had kept up: each has only the latest few still to read.
    for person in User.objects.all():
        earlier = list(person.notifications.values_list("pk", flat=True)[3:])
        person.notifications.filter(pk__in=earlier).update(read_at=timezone.now())


def _new_systems(cast: Cast) -> None:
    today = timezone.localdate()
    approved = Walker.start(cast, cast.add_system("晴川東區系統（虛構）"), "new_system")
    approved.walk(
        f"submit return submit accept {VISIT} record_fail reapply {VISIT} record_pass apply_for_licence approve",
        fail="12",
    )

    building = cast.add_system(
        "晴川北區系統（虛構）", townships=["10018010", "10018020"], permit_ends_on=today + timedelta(days=25)
    )
    draft = Walker.start(cast, building, "new_system")
    draft.attach_papers("submit")
    draft.fill(Party.OPERATOR, fail="12")
    Walker.start(cast, building, "extension").walk("submit")


def _licensed_system(cast: Cast) -> None:
    system = cast.add_system("晴川本部系統（虛構）", MIXED_SYSTEM)

    def start(kind: str, **answers: Any) -> Walker:
        return Walker.start(cast, System.objects.get(pk=system.pk), kind, **answers)

    start("self_inspection").walk("submit acknowledge")
    start("channel_15_16").walk("submit accept pass_on_paper approve")
    start("leakage_report").walk("submit")
    start("channel_20").walk("submit accept")
    start("chief_engineer").walk("submit return")
    start("to_digital").walk("submit accept pass_on_paper").take("approve", issue=False)
    start("to_analog").walk("submit accept schedule start_visit")
    start("scrambling", digital=False).walk("submit accept pass_review schedule")
    start("scrambling_notice").walk("submit")
    start("channel_19").walk("submit accept fail_review")
    start("topology").walk(f"submit accept pass_review {VISIT}").sign(Party.REGULATOR, most=1)
    start("area_completion").walk("submit")
    start("spot_check").walk("open").take("schedule", issue=False)
