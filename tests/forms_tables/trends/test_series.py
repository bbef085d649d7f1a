from dataclasses import replace
from datetime import date, timedelta

import pytest

from forms_tables.tables.numbers import Number
from forms_tables.trends.margins import Reading, items
from forms_tables.trends.series import Sample, direction, drift, series

MER, BER, GROUND = "digital.mer_256", "digital.ber", "grounding.aerial"


def taken(item, values, every=365, by_regulator=False):
    limit, loaded = items()[item], map(Number().load, values.split())
    return [
        Sample(date(2020, 3, 1) + timedelta(days=n * every), by_regulator, Reading(limit, value, limit.judge(value)))
        for n, value in enumerate(loaded)
    ]


@pytest.mark.parametrize(
    ("item", "values", "tests"),
    [
        (MER, "38 36 34 32", 4),
        (MER, "33 38 36 34", 3),
        (MER, "34 32 30", 3),
        (MER, "38 35 33 33", 4),
        (GROUND, "30 37 44", 3),
        (BER, "<1E-9 1E-7 1E-6", 3),
        ("analog.visual_level", "9 11 13", 3),
        ("analog.aural_difference", "-15 -14.2 -13.5", 3),
        (MER, "36 32", 0),
        (MER, "44 43 42", 0),  # years from the limit
        (MER, "31.6 31.4 31.2", 0),  # within a meter's noise
        (MER, "38 37.9 32", 0),  # one jump
        (MER, "38 35 32 37", 0),  # mended
        (MER, "32 34 36", 0),
        (MER, "30 28 26", 0),  # never inside
        (GROUND, "46 47 48", 0),
        (BER, "<1E-9 <1E-7 <1E-5", 0),  # coarser meters
        (BER, "0 0 0", 0),
        ("digital.symbol_rate", "5.217 5.217 5.217", 0),
    ],
)
def test_a_drift_is_steady_larger_than_noise_and_near_the_limit(item, values, tests):
    found = drift(taken(item, values))
    assert (len(found.samples) if found else 0) == tests


def test_the_pace_says_when_the_limit_is_reached():
    assert round(drift(taken(MER, "38 36 34")).days_left) in (547, 548)


def test_repeats_within_weeks_and_a_test_handed_in_twice_count_once():
    assert not drift(taken(MER, "38 35 32", every=20))
    assert len(series(taken(MER, "38 35") * 2)) == 2


def test_the_gap_between_two_parties_meters_is_no_drift():
    first, second, third = taken(MER, "36 34 32")
    assert not drift([first, second, replace(third, by_regulator=True)])


def test_a_later_test_by_the_other_party_can_show_it_mended():
    *own, last = taken(MER, "36 34 32 38")
    assert drift(own) and not drift([*own, replace(last, by_regulator=True)])


def test_a_stricter_rulebook_is_no_movement():
    samples = [
        replace(one, reading=replace(one.reading, limit=replace(one.reading.limit, low=low)))
        for one, low in zip(taken(MER, "36 36 36"), ("31", "33", "35"), strict=True)
    ]
    assert (drift(samples), direction(samples)) == (None, "steady")


@pytest.mark.parametrize(
    ("item", "values", "expected"),
    [
        (MER, "36", ""),
        (MER, "36 35", "narrowing"),
        (MER, "36 35.5", "steady"),
        (GROUND, "40 30", "widening"),
        (BER, "0 0", "steady"),
        (BER, "0 1E-9", "narrowing"),
        (BER, "1E-9 <1E-6", ""),
        (BER, "1E-6 <1E-9", "widening"),
    ],
)
def test_direction(item, values, expected):
    assert direction(taken(item, values)) == expected
