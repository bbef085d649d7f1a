from itertools import combinations
from random import Random

import pytest

from forms_tables.trends.copies import fingerprint, repeat


def measured(seed, count=12, step=0.1, spread=0.3):
    """One stable line, measured again with a meter's noise."""
    noise = Random(seed)

    def read(true):
        return f"{round(noise.gauss(true, spread) / step) * step:.1f}"

    return [
        {"channel": 23 + n, "level": read(n * 9 / count), "mer": read(40 - n * 5 / count), "symbol_rate": "5.217"}
        for n in range(count)
    ]


def alike(one, other, table="12"):
    return repeat(*(fingerprint({"table": table, "rows": rows}) for rows in (one, other)))


def test_a_copy_is_found_with_what_agrees():
    assert alike(measured(1), measured(1)) == (24, 24, ["level", "mer"])


@pytest.mark.parametrize(
    "disguise",
    [
        lambda rows: rows[::-1],
        lambda rows: [row | {"level": row["level"] + "0", "mer": row["mer"].removesuffix(".0")} for row in rows],
        lambda rows: [row | {"channel": row["channel"] + 30} for row in rows],
        lambda rows: [row | {"level": "-7.7"} for row in rows[:4]] + rows[4:],
        lambda rows: rows[3:],
    ],
)
def test_a_disguise_does_not_hide_it(disguise):
    assert alike(measured(1), disguise(measured(1)))


def test_under_four_in_five_is_not_nearly_all():
    rows = measured(1)
    assert not alike(rows, [row | {"level": "-7.7"} for row in rows[:5]] + rows[5:])


@pytest.mark.parametrize(("count", "step"), [(5, 0.1), (8, 0.1), (8, 0.5), (12, 1), (40, 0.5), (110, 1)])
def test_honest_tests_of_one_stable_line_are_not_alike(count, step):
    prints = [fingerprint({"table": "12", "rows": measured(seed, count, step, 0.15)}) for seed in range(30)]
    assert not any(repeat(*pair) for pair in combinations(prints, 2))


@pytest.mark.parametrize(
    ("table", "rows"),
    [
        ("12", measured(1, 4)),
        ("12", measured(1, 12, step=1)),
        ("12", [{"channel": n, "level": "3.2", "symbol_rate": f"5.{n}", "ber": f"<1E-{n}"} for n in range(2, 60)]),
        ("3", [{"channel": n, "visual_frequency": f"{n * 6}.25", "hum": "0 %"} for n in range(2, 60)]),
        ("picture", [{"programme": n, "width": str(700 + n), "frame_rate": f"29.{n}"} for n in range(60)]),
        ("8", [{"kind": 2, "resistance": "20", "latitude": f"24.{n}1"} for n in range(60)]),
    ],
)
def test_few_coarse_constant_or_set_values_are_no_sign_even_when_identical(table, rows):
    assert not alike(rows, rows, table)


def test_many_coarse_readings_are_a_sign_when_every_one_agrees():
    assert alike(measured(1, 60, step=1), measured(1, 60, step=1)).same == 120


def test_grounds_go_by_their_addresses():
    rows = [{"kind": 2, "location": f"台北{n}號", "resistance": str(10 + n * 3)} for n in range(12)]
    assert alike(rows, [row | {"location": row["location"].replace("台", "臺 ")} for row in rows[::-1]], "8").same == 12
