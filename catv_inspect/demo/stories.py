"""The cases that the demo opens with: one of every kind, and something waiting for every role."""

from datetime import date, timedelta
from typing import Any

import time_machine
from django.db import transaction
from django.utils import timezone

from catv_inspect.demo import history
from catv_inspect.demo.appraisals import hold_rounds
from catv_inspect.demo.books import keep_books, register_instruments
from catv_inspect.demo.cast import DIGITAL_SYSTEM, LICENSED, MIXED_SYSTEM, Cast, assemble
from catv_inspect.demo.history import VISIT
from catv_inspect.demo.timeline import Story, paced, play
from catv_inspect.demo.walking import Walker
from inspections.accounts.models import Party, User
from inspections.common.models import Installation
from inspections.common.queue import run_due
from inspections.procedures.starting import start_case
from inspections.systems.models import System

# Days ago, kind, steps, days between the steps, and what differs from the usual answers.
_CASES: tuple[tuple[int, str, str, int, dict[str, Any]], ...] = (
    (335, "self_inspection", "submit acknowledge", 6, {}),
    (150, "channel_15_16", "submit accept pass_on_paper approve", 9, {}),
    (68, "channel_20", "submit accept", 5, {}),
    (16, "channel_19", "submit accept fail_review", 5, {}),
    (9, "chief_engineer", "submit return", 4, {}),
    (5, "leakage_report", "submit", 0, {}),
    (3, "area_completion", "submit", 0, {}),
    (2, "scrambling_notice", "submit", 0, {}),
    (0, "to_analog", "submit accept schedule start_visit", 0, {}),
    (0, "scrambling", "submit accept pass_review schedule", 0, {"digital": False}),
)


@transaction.atomic
def seed() -> None:
    """All or nothing, so that a start that is interrupted leaves an empty folder."""
    today = timezone.localdate()
    with time_machine.travel((timezone.now() - history.BEGINNING).timestamp()):
        Installation.objects.update_or_create(pk=1, defaults={"is_demo": True})
        cast = assemble()
    play(
        [
            history.eastern_system(cast, today),
            *(history.other_operator(cast, today, operator) for operator in history.OTHERS),
            *_main_system(cast, today),
            _system_being_built(cast, today),
            _rivals_system(cast, today),
        ]
    )
    hold_rounds(cast)
    run_due()
    # As if its people had kept up: each has only the latest few still to read.
    for person in User.objects.all():
        earlier = list(person.notifications.values_list("pk", flat=True)[3:])
        person.notifications.filter(pk__in=earlier).update(read_at=timezone.now())


def _system_being_built(cast: Cast, today: date) -> Story:
    yield today - timedelta(days=6)
    building = cast.add_system(
        "晴川北區系統（虛構）", townships=["10018010", "10018020"], permit_ends_on=today + timedelta(days=25)
    )
    register_instruments(cast, building)
    Walker.start(cast, building, "extension").walk("submit")
    yield today
    draft = Walker.start(cast, building, "new_system")
    draft.attach_papers("submit")
    draft.fill(Party.OPERATOR, fail="12")


def _rivals_system(cast: Cast, today: date) -> Story:
    yield today - timedelta(days=90)
    rivals = cast.add_system("遠嵐數位系統（虛構）", DIGITAL_SYSTEM | LICENSED, by=cast.rival, chief_engineer="")
    yield today
    start_case(actor=cast.rival, system=rivals, kind="leakage_report")


def _main_system(cast: Cast, today: date) -> list[Story]:
    name = "晴川本部系統（虛構）"

    def start(kind: str, **answers: Any) -> Walker:
        return Walker.start(cast, System.objects.get(name=name), kind, **answers)

    def entered() -> Story:
        yield today - timedelta(days=400)
        system = cast.add_system(name, MIXED_SYSTEM)
        register_instruments(cast, system)
        yield today
        keep_books(cast, system)

    def case(days_ago: int, kind: str, path: str, every: int, answers: dict[str, Any]) -> Story:
        yield today - timedelta(days=days_ago)
        yield from paced(start(kind, **answers), path, every)

    def waiting_for_signatures() -> Story:
        yield today - timedelta(days=34)
        topology = start("topology")
        yield from paced(topology, f"submit accept pass_review {VISIT}", 4)
        topology.sign(Party.REGULATOR, most=1)
        yield from paced(start("to_digital"), "submit accept pass_on_paper approve", 2, issue=False)
        yield today
        start("spot_check").walk("open").take("schedule", issue=False)

    return [entered(), *(case(*row) for row in _CASES), waiting_for_signatures()]
