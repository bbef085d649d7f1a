from datetime import date

import pytest

from forms_tables.examples import filled
from forms_tables.rules.sampling import Facts
from forms_tables.tables import planning
from forms_tables.tables.coverage import Plan

MIXED = Plan(Facts(bandwidth=450, ground_points=11, aerial_km="50", analog=range(23, 35), digital=range(35, 47)), "s")
DIGITAL = Plan(Facts(bandwidth=450, digital=range(35, 47)), "s")


def complete(table_id, plan=MIXED):
    blanks = planning.blank_sheets(plan, table_id)
    return [filled(blank, plan, on=date(2026, 3, 2), seed=str(n)) for n, blank in enumerate(blanks)]


def said(table_id, sheets, plan=MIXED):
    return [(gap.sheet, gap.message.en) for gap in planning.gaps(plan, table_id, sheets)]


def row_of(sheet, channel):
    return next(row for row in sheet["rows"] if row["channel"] == channel)


def test_two_sheets_for_one_address_are_one_point():
    sheets = complete("3")
    sheets[1]["header"]["location"] = f" {sheets[0]['header']['location']} "
    assert said("3", sheets) == [
        (None, "6 different test points are owed; there are 5"),
        (None, "2 end-of-line points are owed; there are 1"),
    ]


@pytest.mark.parametrize(
    ("table_id", "key", "channel", "label"),
    [
        ("3", "cnr", MIXED.analog[0], "C/N"),
        ("3", "response", min(set(MIXED.facts.analog) - set(MIXED.analog)), "Response"),
        ("12", "ber", MIXED.digital[-1], "BER"),
        ("12", "analog_level", 34, "Analog level"),
    ],
)
def test_a_missing_reading_is_named_with_its_sheet(table_id, key, channel, label):
    sheets = complete(table_id)
    del row_of(sheets[2], channel)[key]
    assert said(table_id, sheets) == [(2, f"{label} is missing for channels {channel}")]


def test_another_channel_does_not_stand_in_for_a_drawn_one():
    (sheet,) = complete("4")
    sheet["rows"][0]["channel"] = 2
    assert said("4", [sheet]) == [(0, f"Channels {MIXED.analog[0]} are missing")]


def test_without_table_3_the_digital_table_owes_isolation_and_forbidden_signals():
    sheets = complete("12", DIGITAL)
    del sheets[0]["header"]["forbidden_signals"], row_of(sheets[0], 40)["isolation"]
    assert said("12", sheets, DIGITAL) == [
        (0, "Signals in the forbidden bands have not been recorded"),
        (0, "Isolation is missing for channels 40"),
    ]


def test_a_ground_with_only_a_construction_check_was_not_measured():
    (sheet,) = complete("8")
    del sheet["rows"][1]["resistance"]
    assert said("8", [sheet]) == [(0, "Aerial cable: 2 different grounds are owed; there are 1")]


def test_coverage_cannot_be_met_by_understating_the_network():
    (sheet,) = complete("2")
    sheet["header"]["aerial_km"] = "0"
    assert said("2", [sheet]) == [(0, "The aerial length is given as 0 km, less than the system's 50 km")]
