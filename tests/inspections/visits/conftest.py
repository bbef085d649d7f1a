import pytest

from tests.inspections.scenes import ZHUBEI, neighbour, taipei, walked


@pytest.fixture
def other_county(cast):
    return neighbour(cast)


@pytest.fixture
def schedule(cast, other_county, time_machine):
    """A visit to a system in two counties, set on 2 March for 10 March at 07:30: 9 March in UTC."""
    time_machine.move_to(taipei("2026-03-02 10:00"))

    def make(kind="to_analog", path="submit accept", typed=None, **answers):
        held = "permit" if kind == "new_system" else "licence"
        system = cast.add_system("跨縣系統（虛構）", permit_kind=held, townships=["10018010", ZHUBEI])
        when = {"day": "115/3/10", "time": "07:30", "inspector": cast.officer.pk, **(typed or {})}
        return walked(cast, system, path, kind, **answers).take("schedule", issue=False, **when)

    return make
