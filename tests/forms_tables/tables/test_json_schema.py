import json
from functools import cache

import pytest
from jsonschema import Draft202012Validator

from forms_tables.rules.rulebook import Rulebook
from forms_tables.tables.json_schema import sheet_schema
from forms_tables.tables.normalising import normalise
from forms_tables.tables.problems import SheetError
from forms_tables.tables.registry import all_tables, get_table
from forms_tables.tables.values import Words
from tests.forms_tables.tables.test_conformance import SHEETS, checked
from tests.forms_tables.test_examples import example


@cache
def validator(table_id):
    return Draft202012Validator(sheet_schema(get_table(table_id)), format_checker=Draft202012Validator.FORMAT_CHECKER)


def errors(sheet):
    return [(error.json_path, error.message) for error in validator(sheet["table"]).iter_errors(sheet)]


def with_cell(table_id, key, value):
    in_header = key in get_table(table_id).header_by_key
    return {"table": table_id, **({"header": {key: value}} if in_header else {"rows": [{key: value}]})}


@pytest.mark.parametrize("table_id", all_tables())
def test_an_example_is_valid_and_no_cell_takes_just_anything(table_id):
    table, sheet = get_table(table_id), json.loads(json.dumps(checked(example(table_id))))
    assert errors(sheet | {"rows": sheet["rows"][:5]}) == []
    for field in (*table.header, *table.columns):
        assert errors(with_cell(table_id, field.key, ["x"] if isinstance(field.kind, Words) else "x")), field.key
        assert errors(with_cell(table_id, field.key, None)) == errors(with_cell(table_id, field.key, "")) == []


def test_the_conformance_sheets_are_valid_as_given_and_as_reported():
    assert len(SHEETS) > 100
    for case in SHEETS:
        assert errors(case["sheet"]) == errors(checked(case["sheet"])) == [], case["name"]


def test_it_is_a_schema():
    for table_id in ("1", "12"):
        Draft202012Validator.check_schema(validator(table_id).schema)


@pytest.mark.parametrize(
    ("table_id", "key", "good", "bad"),
    [
        ("2", "level", ["4.40", 0, 4.4, "26 dBµV/m", "1E3"], [-1, "4,4", "4 MHz", True, "<4"]),
        ("2", "distance", [3, "0.003 km"], [0, 10_001]),
        ("2", "tested_on", ["2026-03-02"], ["2026-02-30", "soon"]),
        ("2", "location", ["x" * 200], ["x" * 201, True]),
        ("2", "inspector", ["self"], ["nobody"]),
        ("2", "levle", [], ["4"]),
        ("3", "channel", [30, "30"], [999, 2.5]),
        ("3", "hum", ["0 %", "2%"], ["2 dBmV"]),
        ("3", "end_of_line", [True, False], ["perhaps"]),
        ("3", "forbidden_signals", [[], ["121.5", 243]], [[0], ["x"]]),
    ],
)
def test_it_agrees_with_the_reader(table_id, key, good, bad):
    for sheet in (with_cell(table_id, key, value) for value in good):
        assert errors(sheet) == errors(normalise(sheet).sheet) == []
    for sheet in (with_cell(table_id, key, value) for value in bad):
        assert errors(sheet), sheet
        with pytest.raises(SheetError):
            normalise(sheet)


def test_a_column_is_described_with_the_limit_of_the_edition(english):
    book = Rulebook(values={"analog.cnr": {"low": "45"}})
    cnr = sheet_schema(get_table("3"), book)["properties"]["rows"]["items"]["properties"]["cnr"]
    assert (cnr["title"], cnr["x-unit"], cnr["x-need"]) == ("C/N", "dB", "sampled")
    assert "≧45 dB, allowance 2 dB" in cnr["description"]
