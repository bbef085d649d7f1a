from datetime import date
from decimal import Decimal
from xml.etree import ElementTree

import pytest

from forms_tables.rules.rulebook import BASE, Rulebook
from forms_tables.tables.judging import judge
from forms_tables.tables.normalising import normalise
from forms_tables.tables.registry import all_tables
from forms_tables.trends.chart import trend_chart
from forms_tables.trends.margins import Reading
from forms_tables.trends.pairs import located, side_by_side
from forms_tables.trends.series import Sample
from forms_tables.trends.spots import spots_of
from forms_tables.trends.wording import margin_text, value_text
from tests.forms_tables.test_examples import example

LEAK = {"location": "甲", "frequency": "139.25", "distance": "3"}


def sheet(table, *rows, **header):
    return normalise({"table": table, "header": header, "rows": list(rows)}).sheet


def spots(content, book=BASE):
    return list(spots_of(content, judge(content, book), book))


def channels(*rows):
    return [{"channel": 23 + n, **row} for n, row in enumerate(rows)]


@pytest.mark.parametrize(
    ("table", "rows", "item", "value", "margin", "verdict"),
    [
        ("3", channels({"visual_level": "3"}, {"visual_level": "12.5"}), "analog.visual_level", "12.5", "+1.5", "pass"),
        ("3", channels({"visual_level": "-1"}), "analog.visual_level", "-1", "−1", "tolerated"),
        ("3", channels({"aural_difference": "-16"}), "analog.aural_difference", "-16", "+1", "pass"),
        ("3", channels({"hum": "0%"}), "analog.hum", "∞", "+∞", "pass"),
        ("3", channels({"hum": "1.2%"}), "analog.hum", "38.42", "−1.58", "tolerated"),
        ("4", channels({"offset": "-25"}), "headend.offset", "-25", "0", "tolerated"),
        ("4", channels({"intercarrier": "4.5015"}), "headend.intercarrier", "4.5015", "+0.0005", "pass"),
        ("12", channels({"mer": "30", "modulation": 64}), "digital.mer_64", "30", "+5", "pass"),
        ("12", channels({"mer": "30", "modulation": 256}), "digital.mer_256", "30", "−1", "fail"),
        ("12", channels({"ber": "<1E-9"}, {"ber": "1E-6"}), "digital.ber", "1E-6", "+2", "pass"),
        ("12", channels({"ber": "<1E-9"}, {"ber": "0"}), "digital.ber", "<1E-9", "≧+5", "pass"),
        ("12", channels({"ber": "0"}), "digital.ber", "0", "+∞", "pass"),
        ("12", channels({"ber": "<1E-4"}), "digital.ber", "<1E-4", "≧0", "pass"),
        ("12", channels({"ber": "<1E-3"}), "digital.ber", "<1E-3", "≧−1", "incomplete"),
        ("12", channels({"ber": "<1E-2"}, {"ber": "1E-3"}), "digital.ber", "1E-3", "−1", "fail"),
        ("12", channels({"level": "0"}, {"level": "2"}), "digital.adjacent", "2", "+1", "pass"),
        ("8", [{"kind": 2, "resistance": "52"}], "grounding.aerial", "52", "−2", "tolerated"),
        ("8", [{"kind": 3, "resistance": "52"}], "grounding.drop", "52", "+48", "pass"),
        ("2", [LEAK | {"level": "4", "distance": "6"}], "leakage.108_174", "8", "+2", "pass"),
        ("2", [LEAK | {"level": "14", "frequency": "200"}], "leakage.174_216", "14", "+6", "pass"),
        (
            "2",
            [LEAK | {"level": "14", "cause": "接頭", "repaired_on": "2026-01-02"}],
            *("leakage.108_174", "14", "−4", "tolerated"),
        ),
    ],
)
def test_a_margin_is_to_the_limit_that_judged_the_row_and_survives_storing_and_drawing(
    table, rows, item, value, margin, verdict
):
    found = Reading.from_json(item, spots(sheet(table, *rows))[-1].readings[item].to_json())
    assert (value_text(found), margin_text(found), found.verdict) == (value, margin, verdict)
    samples = [Sample(date(2024, 3, 1), False, found), Sample(date(2026, 3, 1), True, found)]
    picture = trend_chart(found.limit.label, samples)
    drawn = ElementTree.fromstring(picture.svg("zh"))
    assert [label.text for label in drawn.iter("text")][-5:-2] == ["113/01", "114/01", "115/01"]
    assert len({mark.find("path").get("d") for mark in drawn.findall("svg")}) == 2
    assert "nan" not in picture.svg("en") and margin in picture.summary.en


@pytest.mark.parametrize("table", all_tables().values(), ids=all_tables())
def test_every_table_gives_margins_for_its_limits_that_agree_with_their_verdicts(table):
    found = located(example(table.id), BASE)
    assert bool(found) == bool(table.limits)
    assert {column.limit.key for column in table.columns if column.limit} <= {item for item, _, _ in found}
    assert all(reading.margin >= 0 and reading.verdict == "pass" for _, reading in found.values())


def test_the_rulebook_that_judged_the_sheet_gives_the_limit():
    content = sheet("3", *channels({"cnr": "45", "single_beat": "60"}))
    assert "analog.single_beat" not in spots(content)[0].readings
    stricter = Rulebook(values={"analog.cnr": {"low": "46"}, "analog.single_beat": {"low": "57"}})
    found = spots(content, stricter)[0].readings
    assert (found["analog.cnr"].margin, found["analog.single_beat"].margin) == (-1, 3)


def test_each_measured_leak_is_a_spot_with_its_own_verdict():
    rows = [LEAK | {"level_db": "40"}, LEAK | {"location": "乙"}, LEAK | {"location": "丙", "level": "3"}]
    found = spots(sheet("2", *rows, survey_km="9", aerial_km="10"))
    assert [(one.row, one.location, one.verdict) for one in found] == [
        (None, "", "fail"),
        (1, "甲", "fail"),
        (3, "丙", "pass"),
    ]
    assert found[1].cells["level"] == "100"


def test_two_sheets_are_paired_by_channel_and_address_not_by_order():
    theirs = {"channel": 24, "level": "3.0", "ber": "1E-8"}, {"channel": 23, "level": "1"}
    own = sheet("12", *theirs, location="台北 1號")
    rows = channels({"level": "0.5", "ber": "1E-7"}, {"level": "4", "ber": "1E-6"})
    pairs = side_by_side(located(own, BASE), located(sheet("12", *rows, location="臺北１號"), BASE))
    assert [(pair.official.limit.key, pair.official.subject, pair.difference) for pair in pairs][:4] == [
        ("digital.level", "CH23", Decimal("-0.5")),
        ("digital.level", "CH24", 1),
        ("digital.ber", "CH23", None),
        ("digital.ber", "CH24", 2),
    ]
    assert side_by_side(located(own, BASE), located(sheet("12", *rows, location="臺北2號"), BASE)) == []
