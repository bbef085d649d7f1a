import csv
import io
from datetime import date

import pytest

from forms_tables.examples import filled
from forms_tables.rules.sampling import Facts
from forms_tables.tables.coverage import Plan
from forms_tables.tables.registry import all_tables
from tests.forms_tables.importing.reader import SAMPLES, header, notes, read, refusal, rows

PLAN = Plan(Facts(9000, 750, analog=range(2, 14), processed=[3, 5, 7, 9], digital=range(60, 70), scrambled=[201]), "1")
NAMINGS = {
    "keys": lambda field: field.key,
    "chinese": lambda field: f"{field.label.zh}（{field.unit}）" if field.unit else field.label.zh,
    "english": lambda field: f"{field.label.en} ({field.unit})" if field.unit else field.label.en,
    "bare chinese": lambda field: field.label.zh,
    "bare english": lambda field: field.label.en.upper(),
}


def shown(field, cells, naming):
    return (
        getattr(field.kind.show(cells[field.key]), "en" if "english" in naming else "zh") if field.key in cells else ""
    )


@pytest.mark.parametrize("naming", NAMINGS)
@pytest.mark.parametrize("table", all_tables().values(), ids=lambda table: table.id)
def test_every_table_is_read_back_by_its_own_labels(table, naming):
    sheet = filled({"table": table.id}, PLAN, on=date(2026, 3, 2))
    name, text = NAMINGS[naming], io.StringIO()
    # Two of table 2's labels differ by their unit alone.
    columns = [c for c in table.columns if "bare" not in naming or any(c.key in row for row in sheet["rows"])][::-1]
    csv.writer(text).writerows(
        [
            [table.title],
            *([name(box), shown(box, sheet["header"], naming)] for box in table.header),
            [name(column) for column in columns],
            *([shown(column, row, naming) for column in columns] for row in sheet["rows"]),
        ]
    )
    assert read(text.getvalue()).sheet == sheet


@pytest.mark.parametrize(
    "headings",
    [
        "頻道,位準(dBμV)",
        "ＣＨ,Level [dBuV]",
        "channel,level_dbuv",
        "頻道 Channel,位準 Level (dBµV)",
        "頻道,Level in dBuV",
        '"頻\n道","影像載波\n位　準\n【dBµV】"',
        "頻道,位準\n,dBµV",
        "頻,影像載波\n道,位準\n,(dBµV)",
        "頻道,量測值(dBµV)\n,位準",
        "單位：dBµV\n頻道,位準",
        "Field report\n\nWeek 10,north\n頻道,位準(dBμV)\n標準值,60～74",
    ],
)
def test_a_unit_is_found_wherever_it_is_stated(headings):
    assert read(f"{headings}\n2,66.1\n", "11").sheet["rows"] == [
        {"channel": 2, "visual_level": "6.1", "as_typed": {"visual_level": "66.1 dBµV"}}
    ]


def test_a_column_of_units():
    assert rows("channel,level,unit\n2,66,dBuV\n3,5,dBmV\n", "11") == [
        {"channel": 2, "visual_level": "6"},
        {"channel": 3, "visual_level": "5"},
    ]


@pytest.mark.parametrize(
    "headings",
    ["頻道,位準(dBW)", "頻道,位準(MHz)", "頻道,位準 dBm", "頻道,位準,載波雜訊比\n,dBW,", "單位：kΩ\n頻道,位準"],
)
def test_a_unit_that_cannot_be_used_is_never_passed_over(headings):
    assert "unit" in refusal(f"{headings}\n2,6\n", "11")


@pytest.mark.parametrize(
    ("heading", "key"),
    [("洩漏量", "level"), ("洩漏量(dBuV/m)", "level_db"), ("level_db", "level_db"), ("讀值(dBm)", "reading_dbm")],
)
def test_the_unit_chooses_between_columns_of_one_name(heading, key):
    assert rows(f"地點,{heading}\nA,16\n", "2") == [{"location": "A", key: "16"}]


def test_a_merged_heading_covers_the_columns_under_it():
    text = "頻道,影像載波,,聲音載波,\n,位準,頻率,位準差值,頻率\n2,5,55.25,15,59.75\n"
    assert rows(text, "3") == [
        {
            "channel": 2,
            "visual_level": "5",
            "visual_frequency": "55.25",
            "aural_difference": "15",
            "aural_frequency": "59.75",
        }
    ]


@pytest.mark.parametrize("upper", ["聲音載波", "標準值"])
def test_a_level_under_another_heading_is_not_the_visual_level(upper):
    assert rows(f"頻道,載波雜訊比,{upper}\n,,位準\n2,46,5\n", "11") == [{"channel": 2, "cnr": "46"}]


def test_two_columns_for_one_reading():
    text = "頻道,位準(dBmV),位準(dBµV)\n2,5,66\n"
    assert "“位準(dBmV)” (column B) and “位準(dBµV)” (column C)" in refusal(text, "11")
    assert rows(text, "11", ignore=["位準(dBmV)"]) == [{"channel": 2, "visual_level": "6"}]


def test_the_closer_heading_wins_and_the_other_is_noted():
    text = "channel,SNR,MER\n60,20,35\n"
    assert rows(text, "12") == [{"channel": 60, "mer": "35"}]
    assert "“SNR” was ignored" in notes(text, "12")


def test_columns_that_are_not_read_are_noted():
    said = notes("頻道,位準,測試結果,顏色,\n2,30,合格,紅,x\n", "11")
    assert "“測試結果” was not used" in said and "“顏色”" in said and "column E" in said


def test_the_table_is_told_by_headings_only_when_one_fits_best():
    assert "read as “Table 8: Grounding” by its headings" in notes((SAMPLES / "grounding_clean.csv").read_bytes())
    assert "Say which table this is: 3 " in refusal((SAMPLES / "analog_clean.csv").read_bytes())
    assert "No table was recognised" in refusal("a,b\n1,2\n")
    assert "headings of “Table 8: Grounding” were not found" in refusal("1,A,4.2\n", "8")


def test_a_title_that_names_another_table_is_an_error():
    assert refusal((SAMPLES / "grounding_as_saved.csv").read_bytes(), "3") == (
        "This is “Table 8: Grounding”, not “Table 3: Analog quality” as asked"
    )


@pytest.mark.parametrize(
    "title", ["附表十一﹕", "附表11", "Table 11: Added analog channels", all_tables()["11"].title + "  頁次：1"]
)
def test_titles(title):
    assert read(f"{title}\n頻道,位準\n2,5\n").sheet["table"] == "11"


def test_readings_above_the_headings_are_not_lost():
    assert refusal("2,5\n頻道,位準\n3,6\n", "11").startswith("Line 1: readings stand above")


def test_a_modem_table():
    data = (SAMPLES / "modem.tsv").read_bytes()
    assert "Line 3, “Channel” and “Frequency”" in refusal(data, "12")
    assert rows(data, "12", ignore=["channel"]) == [
        {"modulation": 256, "frequency": "603", "level": "3.1", "mer": "38.2"},
        {"modulation": 256, "frequency": "609.00", "level": "2.7", "mer": "30.9"},
    ]
    said = notes(data, "12", ignore=["channel"])
    assert "Line 4: not locked" in said and "Line 5: the modulation is “Other”" in said and "“Channel ID”" in said


def test_a_mistyped_modulation_is_refused_not_left_out():
    assert "“QMA256”" in refusal("channel,modulation,level\n60,QMA256,-20\n", "12")


def test_labels_over_their_values():
    assert header("company,tested_on,leak_frequency\n範例,115/3/2,138\n", "13") == {
        "company": "範例",
        "tested_on": "2026-03-02",
        "leak_frequency": "138",
    }


@pytest.mark.parametrize("setting", ["RBW (kHz),30", "RBW,30,kHz", "Reference (dBuV),80"])
def test_a_meters_settings_give_no_unit_to_the_readings(setting):
    assert rows(f"{setting}\nchannel,level,frequency\n2,5,55.25\n", "11") == [
        {"channel": 2, "visual_level": "5", "visual_frequency": "55.25"}
    ]


def test_average_as_a_meters_mode_is_no_total():
    text = "Detector,Location,Frequency,Distance,Level\nAverage,A,133,3,50\nAverage,,,,50\n"
    assert rows(text, "2") == [{"location": "A", "frequency": "133", "distance": "3", "level": "50"}]
