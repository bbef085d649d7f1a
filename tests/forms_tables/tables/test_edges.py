from decimal import Context, localcontext

import pytest

from forms_tables.rules.rulebook import BASE, Lot, Rulebook
from forms_tables.tables.judging import judge, missing_to_seal
from forms_tables.tables.normalising import normalise
from forms_tables.tables.other.facilities import ITEMS
from forms_tables.tables.problems import SheetError

SURVEYED = {"survey_km": 100, "aerial_km": 100}
DIGITAL = {"level": 2, "mer": 38, "ber": 0, "symbol_rate": "5.217"}
ANALOG = {
    "channel": 2, "visual_level": 7, "aural_difference": 15, "cnr": 47, "composite_beat": 60, "cross_modulation": 55,
    "hum": 45, "single_beat": 60, "isolation": 25, "response": 0,
}  # fmt: skip


def judged(table, rows, book=BASE, **header):
    return judge(normalise({"table": table, "header": header, "rows": rows}).sheet, book)


def found(table, rows, book=BASE, **header):
    return {(f.row, f.field, f.verdict.value) for f in judged(table, rows, book, **header).findings}


def on(row, field, verdict):
    return set() if verdict == "pass" else {(row, field, verdict)}


def leak(frequency, distance, location="甲", **cells):
    return {"location": location, "frequency": frequency, "distance": distance, **cells}


@pytest.mark.parametrize("key", ["level", "level_db"])
@pytest.mark.parametrize(("frequency", "distance", "most"), [(100, 3, 20), (600, 10, 20), (139, 6, 5), (600, 5, 40)])
def test_a_leak_at_the_limit_passes_in_either_column(key, frequency, distance, most):
    assert found("2", [leak(frequency, distance, **{key: f"{most} µV/m"})], **SURVEYED) == set()
    over = leak(frequency, distance, **{key: f"{most}.000001 µV/m"})
    assert found("2", [over], **SURVEYED) == {(1, "level", "fail")}


@pytest.mark.parametrize(("factor", "verdict"), [(0, "pass"), (None, "fail")])
def test_an_antenna_factor_of_zero_is_not_an_absent_one(factor, verdict):
    assert found("2", [leak(139, 3, reading=20, antenna_factor=factor)], **SURVEYED) == on(1, "level", verdict)


def test_several_strengths_must_agree_and_the_highest_is_judged():
    assert found("2", [leak(139, 3, level=10, level_db="20.4")], **SURVEYED) == {(1, "level", "fail")}
    with pytest.raises(SheetError, match=r"0\.5 dB"):
        judged("2", [leak(139, 3, level=10, level_db="20.6")], **SURVEYED)


@pytest.mark.parametrize(("cause", "verdict"), [("接頭鬆脫", "tolerated"), ("--", "fail"), ("N/A", "fail")])
def test_a_dash_is_not_the_cause_of_a_leak(cause, verdict):
    row = leak(139, 3, level=50, cause=cause, repaired_on="115/3/2")
    assert found("2", [row], **SURVEYED) == {(1, "level", verdict)}


def test_a_dash_is_not_a_location():
    assert found("ingress", [{"location": "－", "ratio": 60}]) == {(1, "location", "incomplete")}
    sheet = normalise({"table": "11", "header": {"company": "甲", "tested_on": "115/3/2", "location": "N/A"}}).sheet
    assert [label.en for label in missing_to_seal(sheet)] == ["Location"]


@pytest.mark.parametrize(
    ("second", "wanted"),
    [
        (leak("600.0", "10.0", " 甲", level=0), set()),
        (leak(600, 10, level=21), {(2, "level", "fail")}),
        (leak(600, 10), {(1, "level", "incomplete"), (2, "level", "incomplete")}),
        (leak(606, 10, level=5), {(1, "level", "incomplete")}),
        (leak(600, 10, "乙", level=5), {(1, "level", "incomplete")}),
        (leak(600, 9, level=5), {(1, "level", "incomplete")}),
    ],
)
def test_only_a_10_m_reading_of_the_same_leak_settles_a_high_3_m_one(second, wanted):
    assert found("2", [leak(600, 3, level=68), second], **SURVEYED) == wanted


@pytest.mark.parametrize(
    ("rows", "index"),
    [
        ([leak(225, 10, level=15)], "33.98"),
        ([leak(400, 3, level=50), leak(300, 3, level=60)], "35.56"),
        ([leak(400, 3, level=50), leak(400, 3, "乙", level=50)], "36.99"),
        ([leak("224.99", 3, level=60), leak("400.01", 3, level=60), leak(300, 3, level="49.99")], None),
    ],
)
def test_what_the_index_counts(rows, index):
    assert judged("2", rows, **SURVEYED).figures["cli"] == index


@pytest.mark.parametrize(("level", "index", "fails"), [("1584.89", "64", False), ("1584.9", "64.00004", True)])
def test_the_index_is_not_rounded_onto_its_limit(level, index, fails):
    judgement = judged("2", [leak(300, 3, level=level)], **SURVEYED)
    assert (judgement.figures["cli"], "cli" in {f.field for f in judgement.findings}) == (index, fails)


def test_an_allowance_that_an_edition_adds_is_never_a_silent_pass():
    book = Rulebook(values={"leakage.coverage": {"allowance": "0.05"}, "leakage.screen": {"allowance": "3"}})
    got = found("2", [leak(600, 3, level=70)], book, survey_km=72, aerial_km=100)
    assert got == {(1, "level", "tolerated"), (None, "coverage", "tolerated")}


@pytest.mark.parametrize(
    ("cells", "key", "verdict"),
    [
        ({"hum": "1%"}, "hum", "pass"), ({"hum": "1.5%"}, "hum", "tolerated"), ({"hum": "1.5001%"}, "hum", "fail"),
        ({"visual_level": "-0"}, "visual_level", "pass"), ({"visual_level": "-1E-40"}, "visual_level", "tolerated"),
        ({"visual_level": "58 dBµV"}, "visual_level", "tolerated"), ({"visual_level": "1E12"}, "visual_level", "fail"),
        ({"isolation": 0}, "isolation", "fail"), ({"single_beat": "55.5"}, "single_beat", "tolerated"),
    ],
)  # fmt: skip
def test_analog_readings(cells, key, verdict):
    assert found("3", [ANALOG | cells], forbidden_signals=[], single_beat_limit=57) == on(1, key, verdict)


def test_a_sheets_own_single_beat_limit_beats_the_rulebooks_even_at_zero():
    book = Rulebook(values={"analog.single_beat": {"low": "70"}})
    assert found("3", [ANALOG], book, forbidden_signals=[]) == {(1, "single_beat", "fail")}
    assert found("3", [ANALOG], book, forbidden_signals=[], single_beat_limit=0) == set()


@pytest.mark.parametrize("value", ["NaN", float("nan"), float("inf"), "-Infinity", "1E999", "1E-999", True, "1,234"])
def test_what_is_no_reading_is_refused(value):
    with pytest.raises(SheetError):
        judged("ingress", [{"location": "甲", "ratio": value}])


@pytest.mark.parametrize(
    ("signal", "approved", "verdict"),
    [
        ("73.99", [], "pass"), ("74", [], "fail"), ("76", [], "fail"), ("138", [], "fail"), ("138.01", [], "pass"),
        ("127.2625", [15], "pass"), ("133.2625", [15], "fail"), ("149.95", [19], "fail"), ("156.524", [], "pass"),
        ("156.8405", [], "fail"), ("156.8", [20], "review"), ("156.8406", [], "pass"),
    ],
)  # fmt: skip
def test_forbidden_bands(signal, approved, verdict):
    got = found("3", [ANALOG], forbidden_signals=[signal], approved_channels=approved, single_beat_limit=57)
    assert got == on(None, "forbidden_signals", verdict)


@pytest.mark.parametrize(("high", "low"), [("3." + "0" * 40 + "1", "0"), ("3", "-1E-50"), ("3.001", "0")])
def test_a_difference_is_not_rounded_whatever_the_callers_precision(high, low):
    sheet = normalise({"table": "loudness", "rows": [{"programme": 1, "peak": high}, {"programme": 2, "peak": low}]})
    with localcontext(Context(prec=3)):
        assert [finding.field for finding in judge(sheet.sheet).findings] == ["adjacent"]


@pytest.mark.parametrize(("ber", "verdict"), [("<1E-4", "pass"), ("<1E-3", "incomplete"), ("1", "fail")])
def test_a_meters_floor(ber, verdict):
    assert found("12", [DIGITAL | {"channel": 60, "ber": ber}], modulation=64) == on(1, "ber", verdict)


@pytest.mark.parametrize("neighbour", [{"frequency": "433.25"}, {"channel": 59, "frequency": "433.25"}])
def test_an_analog_neighbour_named_by_its_visual_carrier_is_still_a_neighbour(neighbour):
    rows = [DIGITAL | {"channel": 60}, neighbour | {"analog_level": "4.9"}]
    assert found("12", rows, modulation=64) == {(1, "analog_gap", "fail")}


def test_the_weaker_of_two_analog_neighbours_decides():
    rows = [DIGITAL | {"channel": 60}, {"channel": 59, "analog_level": 6}, {"channel": 61, "analog_level": 0}]
    (finding,) = judged("12", rows, modulation=64).findings
    assert "CH61" in finding.message.en and finding.value.en == "-2 dB"


@pytest.mark.parametrize(
    ("centre", "verdict", "notes"),
    [(75, "fail", 0), (73, "pass", 1), (139, "pass", 1), (141, "pass", 0), (135, "fail", 0), (1100, "pass", 0)],
)
def test_a_digital_carrier_off_the_plan(centre, verdict, notes):
    sheet = ("12", [DIGITAL | {"frequency": centre}])
    assert found(*sheet, modulation=64, approved_channels=[]) == on(1, "channel", verdict)
    assert len(judged(*sheet, modulation=64, approved_channels=[]).notes) == notes


def test_a_channel_and_its_frequency_are_the_same_row_twice():
    with pytest.raises(SheetError, match=r"Row 2.*row 1"):
        judged("12", [DIGITAL | {"channel": 60}, DIGITAL | {"frequency": 441}])


def test_an_unmeasured_programme_does_not_make_neighbours_of_the_two_beside_it():
    rows = [{"programme": 1, "peak": 70}, {"programme": 2}, {"programme": 3, "peak": 74}]
    assert found("loudness", rows) == {(2, "peak", "incomplete")}
    assert judged("loudness", rows).figures == {"adjacent_max": None, "spread_max": "4"}


@pytest.mark.parametrize(
    ("answer", "header", "wanted"),
    [
        ("no", {"standby_km": 9}, {(5, "answer", "fail")}),
        ("yes", {"standby_km": 5}, {(None, "standby_km", "fail")}),
        ("yes", {}, {(None, "standby_km", "incomplete")}),
        ("not_applicable", {}, set()),
        ("no", {"counties": 1}, set()),
        ("yes", {"counties": 2, "standby_km": 8}, set()),
        ("not_applicable", {"counties": 2, "standby_km": 8}, {(5, "answer", "fail")}),
    ],
)
def test_the_standby(answer, header, wanted):
    rows = [{"item": key, "answer": answer if key == "standby" else "yes"} for key in ITEMS]
    assert found("facilities", rows, **header) == wanted


def test_does_not_apply_goes_to_review_where_an_item_binds_every_system():
    rows = [{"item": key, "answer": "N/A" if key in ("full_load", "ratings") else "yes"} for key in ITEMS]
    assert found("facilities", rows, counties=1) == {(1, "answer", "review")}


@pytest.mark.parametrize(
    ("places", "defects", "size", "verdict"),
    [
        ("甲乙丙", 0, 50, "pass"), ("甲乙丙", 1, 50, "tolerated"), ("甲乙丙", 2, 50, "fail"),
        ("甲乙", 1, 50, "incomplete"), ("甲乙乙", 1, 50, "incomplete"), ("甲乙", 0, 2, "pass"),
        ("甲乙丙", 1, 51, "fail"), ("甲乙丙", 1, None, "fail"),
    ],
)  # fmt: skip
def test_construction_by_the_lot_size_table(places, defects, size, verdict):
    rows = [{"kind": 2, "location": place, "construction": n >= defects} for n, place in enumerate(places)]
    assert judged("8", rows, Rulebook(lots=(Lot(50, 3, 1),)), lot_size=size).verdict == verdict
