import pytest

from forms_tables.importing.columns import IGNORED, UNIT
from forms_tables.importing.mapping import Mapper, Pick
from forms_tables.importing.names import stated_unit
from forms_tables.importing.reading import survey
from tests.forms_tables.importing.reader import workbook

STRANGE = "Slot,RF (dBuV),Q\n23,62,37\n24,63,38\n"
TAUGHT = {"slot": Pick("channel"), "rf(dbuv)": Pick("level"), "q": Pick("mer")}


def read(content, picks=None, table="12", **more):
    mapper = Mapper({"12": picks or {}}, **more)
    return survey(content.encode() if isinstance(content, str) else content, "", mapper=mapper, table=table), mapper


def taken(mapper):
    return [(one.heading, one.key, one.unit) for one in mapper.taken.values()]


def column(found, key):
    assert not found.problems
    return [row.get(key) for sheet in found.sheets for row in sheet.sheet["rows"]]


def test_every_column_is_recorded_with_its_first_values_even_when_the_file_is_refused():
    found, mapper = read("CH,Power (dBuV),SNR,Tech\n標準值,,≧32,\n23,high,37,Lin\n24,63,37,Lin\n")
    assert [problem.line for problem in found.problems] == [3]
    assert taken(mapper) == [
        ("CH", "channel", ""), ("Power (dBuV)", "level", "dBµV"), ("SNR", "mer", "dB"), ("Tech", IGNORED, ""),
    ]  # fmt: skip
    assert [one.samples for one in mapper.taken.values()] == [["23", "24"], ["high", "63"], ["37"], ["Lin"]]


@pytest.mark.parametrize("separator", ",;\t|")
def test_headings_that_nobody_knows_are_offered_and_can_be_taught(separator):
    text = "Meter export\n" + STRANGE.replace(",", separator)
    found, mapper = read(text)
    assert "were not found" in found.problems[0].message.en
    assert [one.name for one in mapper.taken.values()] == list(TAUGHT)

    found, _ = read(text, TAUGHT)
    assert (column(found, "level"), column(found, "mer")) == (["2", "3"], ["37", "38"])


def test_taught_headings_tell_the_table_but_not_under_another_unit():
    assert column(read(STRANGE, TAUGHT, table=None)[0], "level") == ["2", "3"]
    assert column(read(STRANGE.replace("dBuV", "dBmV"), TAUGHT)[0], "level") == [None, None]


def test_a_pick_outranks_a_heading_and_parts_two_that_are_the_same():
    assert column(read("CH,Level,Peak\n23,1,2\n", {"peak": Pick("level")})[0], "level") == ["2"]
    twice = "CH,Level,Level\n23,1,2\n"
    assert [key for _, key, _ in taken(read(twice)[1])] == ["channel", "level", "level"]
    assert column(read(twice, {"level": Pick(IGNORED)})[0], "level") == ["2"]
    assert column(read(twice, {"level 2": Pick("mer")})[0], "mer") == ["2"]


@pytest.mark.parametrize(
    ("text", "level"),
    [
        ("CH,Level\n23,62\n", "2"),
        ("CH,Level\n23,62 dBmV\n", "62"),
        ("單位：dBmV\nCH,Level\n23,62\n", "62"),
        ("CH,量測值 (dBmV)\n,Level\n23,62\n", "62"),
    ],
)
def test_a_remembered_unit_yields_to_one_that_the_file_states(text, level):
    assert column(read(text, {"level": Pick("level", "dBµV", remembered=True)})[0], "level") == [level]


def test_a_unit_that_does_not_fit_is_refused():
    found, mapper = read("CH,Level\n23,62\n", {"level": Pick("level", "MHz")})
    assert "MHz does not convert to dBmV" in found.problems[0].message.en
    assert taken(mapper)[1] == ("Level", "level", "MHz")


def test_a_column_can_be_the_location_or_the_unit():
    text = "Site,CH,Level,In\nA 街,23,62,dBuV\nａ街,24,3,dBmV\nB街,23,64,dBuV\n"
    found, _ = read(text, {"site": Pick("header.location"), "in": Pick(UNIT)})
    assert [sheet.sheet["header"]["location"] for sheet in found.sheets] == ["A 街", "B街"]
    assert column(found, "level") == ["2", "3", "4"]


def test_worksheets_with_the_same_headings_are_one_question():
    lines = [["頻道", "影像載波位準"], [7, 5]]
    book = workbook({"甲": lines, "乙": lines})
    found, mapper = read(book, table=None)
    [part] = mapper.untitled.values()
    assert (len(found.problems), part.key, part.worksheets) == (2, "", ["甲", "乙"])
    for told, table in (({"tables": {part.name: Pick("11")}}, "11"), ({"expected": {"3", "8"}}, "3")):
        assert [sheet.sheet["table"] for sheet in read(book, table=None, **told)[0].sheets] == [table, table]


@pytest.mark.parametrize(
    ("heading", "unit"), [("RF (dBuV)", "dBµV"), ("rf_dbuv", "dBµV"), ("強度dBuV", "dBµV"), ("Program", None)]
)
def test_the_unit_in_a_strange_heading(heading, unit):
    assert stated_unit(heading) == unit
