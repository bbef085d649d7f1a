import pytest

from catv_inspect.demo.walking import Walker
from tests.inspections.procedures.scenes import system_for, taipei


@pytest.fixture
def go_to(time_machine):
    """Move the clock, which starts on Monday 2 March 2026 (ROC 115), to a time in Taipei."""

    def move(moment):
        time_machine.move_to(taipei(moment), tick=True)

    move("2026-03-02 09:00")
    return move


@pytest.fixture
def start(plain_paper, go_to, english, cast):
    """Start a case, on a system that suits its kind unless one is given."""

    def start_case(kind, system=None, **answers):
        return Walker.start(cast, system or system_for(cast, kind), kind, **answers)

    return start_case
