"""What a spreadsheet program finds in an export."""

import csv
import io
from xml.etree.ElementTree import fromstring
from zipfile import ZipFile

import pytest
from openpyxl import load_workbook
from python_calamine import CalamineWorkbook

from forms_tables.exporting.layout import HEADER, OWED, Entry, lay_out
from forms_tables.exporting.writing import write_sheets
from forms_tables.importing.patterns import as_shown, if_same
from forms_tables.importing.reading import read_sheets
from forms_tables.rules.rulebook import BASE
from forms_tables.tables.judging import judge
from forms_tables.tables.normalising import normalise
from forms_tables.tables.problems import SheetError
from forms_tables.tables.registry import all_tables, get_table
from forms_tables.tables.values import Choice
from tests.forms_tables.test_examples import PLAN

FORMULAS = ["=1+1", "+1+1", "-1+1", "@A1", "\t=A1", "\r=A1", " =A1", "＝A1", "＋1", "－1", "＠A1", "{=A1}"]


def stored(table, rows=(), **header):
    return normalise({"table": table, "header": header, "rows": list(rows)}).sheet


def csv_rows(entry):
    return list(csv.reader(io.StringIO(write_sheets([entry], "csv").decode("utf-8-sig"), newline="")))


def values(entry, extension):
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(write_sheets([entry], extension)))
    return workbook.get_sheet_by_index(0).to_python()


def numbered(rows):
    return [row for row in rows if isinstance(row[0], float) or row[0].isdigit()]


@pytest.fixture
def formulas():
    """Cells that could not be read are the only ones that keep a leading tab or space."""
    return Entry(stored("ingress"), unread={f"{n:06d}": {"ratio": text} for n, text in enumerate(FORMULAS)})


def test_no_cell_of_a_workbook_is_a_formula(formulas):
    sheet = load_workbook(io.BytesIO(write_sheets([formulas], "xlsx"))).active
    cells = [row[2] for row in sheet.iter_rows() if isinstance(row[0].value, int)]
    assert [(cell.data_type, cell.number_format) for cell in cells] == [("s", "@")] * len(FORMULAS)
    assert b"formula" not in ZipFile(io.BytesIO(write_sheets([formulas], "ods"))).read("content.xml")
    assert [row[2].strip() for row in numbered(values(formulas, "ods"))] == [text.strip() for text in FORMULAS]


def test_csv_guards_what_excel_would_run_or_change(formulas):
    assert [row[2] for row in numbered(csv_rows(formulas))] == [f"'{text}" for text in FORMULAS[:-1]] + ["{=A1}"]
    texts = ["007", "3/2", "1E5", "Mar 3", "3月2日", "TRUE", "-3"]
    sheet = stored("ingress", [{"location": text, "ratio": "-1.50"} for text in [*texts, "青禾街7號"]])
    expected = [[f"'{text}", "-1.50"] for text in texts] + [["青禾街7號", "-1.50"]]
    assert [row[1:3] for row in numbered(csv_rows(Entry(sheet)))] == expected


def test_csv_has_a_byte_order_mark_and_crlf():
    data = write_sheets([Entry(stored("7"))], "csv")
    assert data.startswith(b"\xef\xbb\xbf")
    assert data.count(b"\n") == data.count(b"\r\n") > 5


@pytest.mark.parametrize("extension", ["xlsx", "ods"])
def test_readings_are_numbers_where_that_does_not_change_them(extension):
    rows = [{"channel": 60, "level": "-1.50", "ber": "2.0E-4"}, {"channel": 61, "level": "61 dBuV", "ber": "<1E-9"}]
    found = [(row[1], row[2], row[4]) for row in numbered(values(Entry(stored("12", rows)), extension))]
    assert found == [(60, -1.5, 0.0002), (61, "61 dBµV", "<1E-9")]


def test_a_reading_typed_over_another_is_not_rounded_to_its_format():
    assert as_shown("1.2345", "0.00###") == "1.2345"
    assert as_shown("9.5e-05", "0E-0") == "9.5E-5"
    assert as_shown("1.5", "0.00") is None
    assert if_same("1.23", "1.2345") is None


def test_a_template_marks_what_the_plan_owes_and_states_the_limits():
    table = get_table("3")
    blank = normalise(table.coverage.blank(table, PLAN)).sheet
    sheet = lay_out(Entry(blank), "", BASE, PLAN)
    headings, limits = ([cell.text for cell in sheet.rows[n].values()] for n in sheet.headings)
    body = sheet.rows[sheet.headings.stop :]

    def owed(heading):
        return {int(row[1].text) for row in body if row[headings.index(heading)].look.fill == OWED}

    assert owed("影像載波位準 (dBmV)") == set(PLAN.facts.analog) > set(PLAN.analog) == owed("載波雜訊比 (dB)")
    assert (limits[0], limits[headings.index("載波雜訊比 (dB)")]) == ("標準值", "≧43")
    assert len(body) == len(blank["rows"]) + 10


def test_every_choice_has_a_list_and_the_headings_stay_in_view():
    entries = [Entry(stored(table)) for table in all_tables()]
    content = fromstring(ZipFile(io.BytesIO(write_sheets(entries, "ods"))).read("content.xml"))
    conditions = " ".join(str(rule.attrib) for rule in content.iterfind(".//{*}content-validation"))
    workbook = load_workbook(io.BytesIO(write_sheets(entries, "xlsx")))
    for table, sheet in zip(all_tables().values(), workbook, strict=True):
        choices = [f for f in (*table.header, *table.columns) if isinstance(f.kind, Choice)]
        lists = [[text.zh for text in f.kind.options.values()] for f in choices if not (f.set_by_case or f.seldom)]
        assert [rule.formula1[1:-1].split(",") for rule in sheet.data_validations.dataValidation] == lists
        assert all('"{}"'.format('";"'.join(options)) in conditions for options in lists)
        if table.columns:
            assert sheet.cell(sheet[sheet.freeze_panes].row - 1, 1).value in ("項次", "標準值")


def test_verdicts_stand_beside_their_rows_and_unread_cells_in_their_place():
    sheet = stored("7", [{"channel": 2, "gain": 1, "phase": 1}, {"channel": 3, "gain": 99, "phase": 1}])
    unread = {"b": {"channel": "四"}, HEADER: {"tested_on": "昨天"}}
    entry = Entry(sheet, judge(sheet), row_ids=["a", "c"], unread=unread)
    found = [(row[1], row[-1].partition("：")[0]) for row in numbered(csv_rows(entry))]
    assert found == [("2", "合格"), ("四", "有無法辨識的格子"), ("3", "不合格")]
    with pytest.raises(SheetError, match=r"(?s)昨天.*四"):
        read_sheets(write_sheets([entry], "csv"), "out.csv")


def test_worksheets_have_names_that_excel_allows():
    entries = [Entry(stored("12", location="[甲]/乙:*?" + "𠀋" * 40))] * 2
    names = load_workbook(io.BytesIO(write_sheets(entries, "xlsx"))).sheetnames
    assert names == [f"附表十二-{n} 甲 乙 {'𠀋' * 10}" for n in (1, 2)]
