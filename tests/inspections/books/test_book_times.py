from datetime import date, time, timedelta

import pytest
from django.core.exceptions import ValidationError

from forms_tables.tables.registry import all_tables
from inspections.books.checks import check
from inspections.books.forms import EntryForm
from inspections.books.kinds import FAULT, KINDS, POWER_CUT, SHIFT
from inspections.books.models import Entry
from inspections.books.times import last_day_of, parse_moment, parse_month, spelled
from tests.inspections.scenes import taipei


def test_a_moment_is_read_however_it_is_written():
    ways = (
        "115/3/2 14:05", "1150302 1405", "１１５／３／２　１４：０５", "2026-03-02T14:05", "2026-03-02T06:05:00Z",
        "115/3/2 下午2:05", "115年3月2日14時5分", "民國115年3月2日下午2點05分", "2026/3/2 2:05 PM",
        "115.03.02 14:05:00",
    )  # fmt: skip
    assert {way: parse_moment(way) for way in ways} == dict.fromkeys(ways, taipei("2026-03-02 14:05"))
    assert parse_moment("115/3/2 24:00") == taipei("2026-03-03 00:00")
    assert parse_moment("115/3/2 上午12:05") == taipei("2026-03-02 00:05")
    bare = ("1405", "14:05", "下午2:05", "下午 2:05")
    assert [parse_moment(text) for text in bare] == [time(14, 5)] * 4


def test_what_is_not_a_moment_is_never_guessed():
    wrong = (
        "115/3/2",
        "1150302",
        "115/2/30 10:00",
        "115/3/2 25:00",
        "115/3/2 10:60",
        "14",
        "soon",
        "0001-01-01T00:00Z",
    )
    assert [text for text in wrong if parse_moment(text)] == []


def test_spans_and_months():
    assert [spelled(timedelta(minutes=n)).zh for n in (0, 59.6, 95)] == ["0 分", "1 小時", "1 小時 35 分"]
    assert [parse_month(text) for text in ("115-3", "2026-03", "2026-13")] == [date(2026, 3, 1)] * 2 + [None]
    assert last_day_of(date(2028, 2, 1)) == date(2028, 2, 29)


def test_a_bare_time_is_the_next_after_the_start(clock):
    night = EntryForm(SHIFT, data={"started_at": "115/4/9 22:00", "ended_at": "0600", "people": "陳"})
    assert night.is_valid() and night.cleaned_data["ended_at"] == taipei("2026-04-10 06:00")
    cut = EntryForm(POWER_CUT, data={"started_at": "0900", "ended_at": "0930", "generator_started_at": "0855"})
    assert cut.is_valid() and cut.cleaned_data["generator_started_at"] == taipei("2026-04-10 08:55")
    initial = {"started_at": taipei("2026-04-07 09:00"), "version": 1}
    old = EntryForm(FAULT, only=["ended_at"], initial=initial, data={"ended_at": "1100", "version": 1})
    assert list(old.errors) == ["ended_at"]


@pytest.mark.parametrize(
    ("kind", "values", "wrong"),
    [
        ("fault", {"details": ""}, "details"),
        ("fault", {"ended_at": "2026-04-10 08:59"}, "ended_at"),
        ("fault", {"ended_at": "2026-04-10 12:30"}, "ended_at"),
        ("fault", {"result": "pass"}, "result"),
        ("shift", {"ended_at": "2026-04-20 09:00", "people": "陳"}, "ended_at"),
        ("power_cut", {"generator_stopped_at": "2026-04-10 10:00"}, "generator_started_at"),
        (
            "power_cut",
            {"ended_at": "2026-04-10 09:30", "generator_started_at": "2026-04-10 10:00"},
            "generator_started_at",
        ),
    ],
)
def test_an_entry_that_cannot_be_true_names_its_field(clock, kind, values, wrong):
    values = {name: taipei(value) if name.endswith("_at") else value for name, value in values.items()}
    with pytest.raises(ValidationError) as caught:
        check(Entry(kind=kind, **{"started_at": taipei("2026-04-10 09:00"), "details": "x", **values}))
    assert list(caught.value.message_dict) == [wrong]


def test_every_table_that_a_book_takes_exists():
    assert {table for kind in KINDS.values() for table in kind.tables} <= set(all_tables())
