from dataclasses import replace
from datetime import date

import pytest

from forms_tables.examples import filled, spoiled
from forms_tables.rules.rulebook import Rulebook
from forms_tables.rules.sampling import Facts, Point
from forms_tables.rules.verdicts import Verdict
from forms_tables.tables import planning
from forms_tables.tables.coverage import Plan
from forms_tables.tables.judging import judge, missing_to_seal
from forms_tables.tables.normalising import normalise
from forms_tables.tables.registry import all_tables, get_table

DAY = date(2026, 3, 2)
BOOK = Rulebook(values={"analog.single_beat": {"low": "57"}})
DIGITAL = Facts(subscribers=9000, bandwidth=750, ground_points=40, aerial_km="80", digital=range(60, 76))
MIXED = Facts(
    subscribers=20_000,
    bandwidth=750,
    microwave=True,
    ground_points=95,
    aerial_km="312.5",
    analog=[2, 3, 4, 5, 6, *range(7, 14), *range(15, 26)],
    processed=[3, 5, 7, 9, 11, 13, 17, 21],
    digital=range(26, 40),
    modulation=64,
    pilots=[4, 25],
    scrambled=range(201, 215),
    fm=True,
    iptv=True,
    return_path=True,
    counties=["臺北市", "新北市"],
    test_points=[Point(f"示範點{n}", n % 2 == 0) for n in range(5)],
)
ANALOG = replace(MIXED, digital=(), iptv=False)
SYSTEMS = {"digital": DIGITAL, "mixed": MIXED, "analog": ANALOG}
PLAN = Plan(MIXED, "seed")
CANNOT_FAIL = ("1", "9")


def example(table_id, plan=PLAN, seed="", **header):
    return filled({"table": table_id, "header": header, "rows": []}, plan, on=DAY, seed=seed)


def assert_sound(sheet, plan):
    table = get_table(sheet["table"])
    assert judge(sheet, BOOK).findings == ()
    assert missing_to_seal(sheet) == []
    assert list(table.coverage.shortfalls(table, plan, sheet)) == []
    assert normalise(sheet).sheet == sheet


@pytest.mark.parametrize("system", SYSTEMS)
def test_a_full_set_passes_and_leaves_no_gap(system):
    plan = Plan(SYSTEMS[system], "seed")
    assert len(planning.full_set(plan)) >= 7
    for table_id in planning.full_set(plan):
        blanks = planning.blank_sheets(plan, table_id)
        sheets = [filled(blank, plan, on=DAY, seed=str(n)) for n, blank in enumerate(blanks)]
        assert planning.gaps(plan, table_id, sheets) == []
        for sheet in sheets:
            assert_sound(sheet, plan)


@pytest.mark.parametrize("facts", [DIGITAL, MIXED, Facts()], ids=["digital", "mixed", "unknown"])
@pytest.mark.parametrize("table_id", all_tables())
def test_an_empty_sheet_is_filled_and_can_be_measured_again(table_id, facts):
    plan = Plan(facts, "seed")
    first = example(table_id, plan)
    assert_sound(first, plan)
    again = filled(planning.without_readings(first), plan, on=DAY, seed="again")
    assert_sound(again, plan)
    assert planning.without_readings(again) == planning.without_readings(first)


def test_the_seed_decides_the_readings():
    assert example("12", seed="a") == example("12", seed="a")
    assert example("12", seed="a")["rows"] != example("12", seed="b")["rows"]


def test_what_is_given_is_kept_and_not_altered_in_place():
    blank = {"table": "3", "header": {"company": "甲", "single_beat_limit": "70"}, "rows": [{"channel": 2}]}
    sheet = filled(blank, PLAN, on=DAY)
    assert blank["header"].items() <= sheet["header"].items()
    assert blank["rows"] == [{"channel": 2}] and len(blank["header"]) == 2
    assert judge(sheet).verdict is Verdict.PASS


def test_no_single_beat_limit_is_made_up():
    assert {(f.field, f.verdict) for f in judge(example("3")).findings} == {("single_beat", Verdict.REVIEW)}


@pytest.mark.parametrize("table_id", [table_id for table_id in all_tables() if table_id not in CANNOT_FAIL])
def test_one_changed_reading_fails_the_sheet(table_id):
    good = example(table_id)
    bad = spoiled(good)
    assert judge(bad, BOOK).verdict is Verdict.FAIL
    pairs = zip([good["header"], *good["rows"]], [bad["header"], *bad["rows"]], strict=True)
    assert sum(before.get(key) != after.get(key) for before, after in pairs for key in before | after) == 1


@pytest.mark.parametrize("table_id", CANNOT_FAIL)
def test_a_table_without_limits_cannot_be_spoiled(table_id):
    with pytest.raises(ValueError, match="can be made to fail"):
        spoiled(example(table_id))
