import pytest

from inspections.books.services import add_entry
from tests.inspections.scenes import taipei


@pytest.fixture
def clock(time_machine):
    """It stands at noon on 10 April 2026 (ROC 115), in Taipei."""
    time_machine.move_to(taipei("2026-04-10 12:00").timestamp(), tick=True)


@pytest.fixture
def fault(clock, english, cast, licensed_system):
    def enter(began, repaired=None, details="斷訊", **values):
        times = {"started_at": taipei(began), "ended_at": repaired and taipei(repaired)}
        return add_entry(actor=cast.engineer, system=licensed_system, kind="fault", details=details, **times, **values)

    return enter
