"""Expected days are worked out by hand from 行政程序法 art. 48 and the government's office calendars."""

import os
import time
from datetime import UTC, date, datetime

import pytest
import time_machine

from inspections.accounts.services import add_rest_day
from inspections.common.periods import Calendar, Due, last_day_after, last_day_from, shift_months
from inspections.procedures.clocks import decision_due
from tests.inspections.scenes import walked

day = date.fromisoformat


@pytest.fixture
def server_on_utc():
    before = os.environ["TZ"]
    os.environ["TZ"] = "UTC"
    time.tzset()
    yield
    os.environ["TZ"] = before
    time.tzset()


def at_utc(moment):
    # As a timestamp: given a zone, time-machine would move the process into it.
    return time_machine.travel(datetime.fromisoformat(moment).replace(tzinfo=UTC).timestamp(), tick=False)


@pytest.mark.parametrize(
    ("event", "months", "last"),
    [
        ("2025-03-10", 2, "2025-05-10"),  # counted from the 11th, to the day before 11 May
        ("2025-01-31", 1, "2025-02-28"),  # from 1 February, the whole of it
        ("2024-01-31", 1, "2024-02-29"),
        ("2025-02-28", 2, "2025-04-30"),  # from 1 March, so not 28 April
        ("2024-02-28", 2, "2024-04-28"),  # from the leap day
        ("2025-04-30", 1, "2025-05-31"),
        ("2024-12-27", 2, "2025-02-27"),  # 28 February matches
        ("2024-12-28", 2, "2025-02-28"),  # no 29 February: the month's last day
        ("2024-12-30", 2, "2025-02-28"),
        ("2023-12-28", 2, "2024-02-28"),  # 29 February matches
        ("2023-12-29", 2, "2024-02-29"),
        ("2024-02-28", 12, "2025-02-28"),
        ("2025-10-31", 2, "2025-12-31"),
    ],
)
def test_a_period_of_months(event, months, last):
    assert last_day_after(day(event), months) == day(last)


def test_a_permits_year_counts_its_first_day():
    assert last_day_from(day("2025-07-01"), 12) == day("2026-06-30")


def test_counting_back_stops_at_a_short_months_end():
    assert shift_months(day("2025-03-31"), -1) == day("2025-02-28")
    assert shift_months(day("2025-01-15"), -1) == day("2024-12-15")


@pytest.mark.parametrize(
    ("last", "due", "noon"),
    [
        ("2025-03-14", "2025-03-14", False),  # a Friday
        ("2025-03-15", "2025-03-17", True),  # Saturday: Monday noon
        ("2025-03-16", "2025-03-17", False),  # Sunday: all of Monday
        ("2025-01-24", "2025-01-24", False),  # Lunar New Year 114 ran from 25 January to 2 February
        ("2025-01-25", "2025-02-03", False),
        ("2025-01-29", "2025-02-03", False),
        ("2025-02-01", "2025-02-03", True),
        ("2024-02-08", "2024-02-15", False),  # and 113's from 8 to 14 February
        ("2026-02-16", "2026-02-23", False),  # and 115's from 14 to 22 February
        ("2025-02-08", "2025-02-08", False),  # make-up Saturdays are working days
        ("2024-02-17", "2024-02-17", False),
        ("2023-01-07", "2023-01-07", False),
        ("2025-02-28", "2025-03-03", False),  # Peace Memorial Day, a Friday
        ("2024-06-08", "2024-06-11", False),  # a Saturday whose Monday is the Dragon Boat Festival
        ("2022-12-31", "2023-01-03", False),  # over the new year: 2 January made up for a Sunday
    ],
)
def test_an_end_on_a_rest_day_moves(db, last, due, noon):
    assert Calendar().due(day(last)) == Due(day(due), noon)


def test_typhoon_days_move_an_end(cast):
    assert Calendar().due(day("2024-07-24")) == Due(day("2024-07-24"))
    for closed in ("2024-07-24", "2024-07-25", "2024-07-29"):
        add_rest_day(actor=cast.admin, day=day(closed), reason="颱風")
    assert Calendar().due(day("2024-07-24")) == Due(day("2024-07-26"))
    assert Calendar().due(day("2024-07-27")) == Due(day("2024-07-30"))  # no Monday morning to end on


@pytest.mark.parametrize(
    ("noon", "utc", "passed"),
    [
        (False, "2025-03-17 15:59:59", False),
        (False, "2025-03-17 16:00:00", True),
        (True, "2025-03-17 03:59:59", False),
        (True, "2025-03-17 04:00:00", True),
    ],
)
def test_a_period_runs_out_by_taipeis_clock(server_on_utc, noon, utc, passed):
    with at_utc(utc):
        assert Due(day("2025-03-17"), noon).passed is passed


@pytest.mark.parametrize(
    ("utc", "due"),
    [("2025-03-16 15:59:59", Due(day("2025-05-16"))), ("2025-03-16 16:00:00", Due(day("2025-05-19"), noon=True))],
)
def test_a_period_starts_by_taipeis_date(server_on_utc, cast, licensed_system, utc, due):
    with at_utc(utc):
        assert decision_due(walked(cast, licensed_system, "submit").case) == due


def test_noon_is_said():
    assert Due(day("2025-03-17"), noon=True).text.zh.endswith("114年3月17日中午12時")
    assert Due(day("2025-03-17")).text.zh.endswith("114年3月17日")
