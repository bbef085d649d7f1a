import io
import re
import zipfile
from datetime import datetime

import pytest

from forms_tables.tables.registry import get_table
from tests.forms_tables.importing.reader import SAMPLES, notes, read, read_all, refusal, rows, workbook

GAIN = [["頻道", "差動增益（％）", "差動相位（度）"], [2, 0.12, 1.5]]
MANY = {
    "封面": [["僅供內部使用"]],
    "點1": [[get_table("11").title], ["測試地點", "A"], ["頻道", "位準"], [2, 5]],
    "點2": [[get_table("11").title], ["測試地點", "B"], ["頻道", "位準"], [2, 6]],
    "附表八": [["項目", "電阻值"], [1, 4]],
}


def ods(*lines):
    names = " ".join(f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"' for n in ("office", "table", "text"))
    body = "".join(f"<table:table-row>{''.join(line)}</table:table-row>" for line in lines)
    saved = io.BytesIO()
    with zipfile.ZipFile(saved, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr(
            "content.xml",
            f'<office:document-content {names} xmlns:calcext="urn:calcext"><office:body><office:spreadsheet>'
            f'<table:table table:name="s">{body}</table:table>'
            "</office:spreadsheet></office:body></office:document-content>",
        )
    return saved.getvalue()


def cell(value, kind="string", more=""):
    stored = "" if kind == "string" else f'office:value="{value}"'
    return f'<table:table-cell office:value-type="{kind}" {stored} {more}><text:p>{value}</text:p></table:table-cell>'


def test_dates_and_numbers_are_read_as_shown():
    sheet = read(
        workbook({"s": [["測試日期", datetime.fromisoformat("2026-03-02T09:30")], ["頻道", "位準"], [2, 1.1 + 2.2]]}),
        "11",
    ).sheet
    assert sheet["header"] == {"tested_on": "2026-03-02"}
    assert sheet["rows"] == [{"channel": 2, "visual_level": "3.3"}]


def test_lines_are_the_rows_of_the_worksheet():
    data = workbook({"s": [[], [], [None, "頻道", "位準"], [None, 2, "x"]]})
    assert refusal(data, "11") == "Worksheet “s”: Line 4, “位準”: “x” is not a number"


@pytest.mark.parametrize(("number_format", "gain"), [("0%", "12"), ("0.0%", "12"), ('0.00"%"', "0.12")])
def test_a_percentage_in_xlsx(number_format, gain):
    data = workbook({"s": GAIN}, lambda book: setattr(book["s"]["B2"], "number_format", number_format))
    assert rows(data, "7")[0]["gain"] == gain


def test_percentages_and_errors_in_xls():
    data = (SAMPLES / "percent_and_error.xls").read_bytes()
    assert "Line 3, “差動相位（度）”: “#DIV/0!”" in refusal(data, "7")
    assert [row["gain"] for row in rows(data, "7", ignore=["phase"])] == ["12", "4"]


def test_percentages_and_errors_in_ods():
    failed = cell("#DIV/0!", more='office:string-value="" calcext:value-type="error"')
    data = ods(map(cell, GAIN[0]), [cell(2, "float"), cell(0.12, "percentage"), failed])
    assert "spreadsheet's error" in refusal(data, "7")
    assert rows(data, "7", ignore=["phase"]) == [{"channel": 2, "gain": "12"}]


@pytest.mark.parametrize(("typed", "cause"), [("#DIV/0!", "spreadsheet's error"), ("=B2*2", "formula has no result")])
def test_a_cell_without_a_value_is_no_blank(typed, cause):
    assert cause in refusal(workbook({"s": [GAIN[0], [2, 3, typed]]}), "7")


def test_a_merged_place_holds_for_its_rows_but_a_merged_reading_does_not():
    def merge(book):
        book["s"].merge_cells("A2:A3")
        book["s"].merge_cells("C2:C3")

    data = workbook({"s": [["地點", "頻率", "洩漏量"], ["A", 133, 5], [None, 139], [None, 145, 6]]}, merge)
    assert [(row.get("location"), row.get("level")) for row in rows(data, "2")] == [
        ("A", "5"),
        ("A", None),
        (None, "6"),
    ]
    assert "Line 3: “地點” is taken from the row above" in notes(data, "2")


def test_a_merged_place_in_ods():
    place = cell("A", more='table:number-rows-spanned="2"')
    data = ods([cell("地點"), cell("頻率")], [place, cell(133)], ["<table:covered-table-cell/>", cell(139)])
    assert [row["location"] for row in rows(data, "2")] == ["A", "A"]


@pytest.mark.parametrize("gap", ["<text:tab/>", "<text:span><text:line-break/></text:span>"])
def test_a_tab_or_a_break_in_an_ods_cell_does_not_join_what_it_parts(gap):
    parted = f'<table:table-cell office:value-type="string"><text:p>12{gap}3</text:p></table:table-cell>'
    assert rows(ods([cell("地點"), cell("頻率")], [parted, cell(133)]), "2")[0]["location"] == "12 3"
    assert "is not a number" in refusal(ods([cell("地點"), cell("頻率")], [cell("A"), parted]), "2")


def test_many_worksheets():
    sheets = read_all(workbook(MANY))
    assert [(sheet.name, sheet.sheet["table"]) for sheet in sheets] == [("點1", "11"), ("點2", "11"), ("附表八", "8")]
    assert "Skipped. Worksheet “封面”" in sheets[0].notes[0].en


def test_only_the_table_asked_for_is_taken():
    sheets = read_all(workbook(MANY, lambda book: setattr(book["點2"], "sheet_state", "hidden")), "11")
    assert [sheet.name for sheet in sheets] == ["點1"]
    said = " ".join(note.en for note in sheets[0].notes)
    assert "“點2”: It is hidden" in said and "“附表八”: This is “Table 8" in said


def test_one_faulty_worksheet_stops_the_file():
    assert "Worksheet “附表八”: Line 2" in refusal(workbook({**MANY, "附表八": [["項目", "電阻值"], [1, "x"]]}))


@pytest.mark.parametrize("column", [90, 16_384])
def test_a_far_off_cell_does_not_take_the_memory(column):
    assert "too large" in refusal(workbook({"s": GAIN}, lambda book: book["s"].cell(1_048_576, column, "x")), "7")


def test_the_unpacked_size_is_refused_from_the_directory():
    saved = io.BytesIO()
    with zipfile.ZipFile(saved, "w") as archive:
        archive.writestr("xl/workbook.xml", "x")
        archive.filelist[0].file_size = 201 * 2**20
    assert "200 MB" in refusal(saved.getvalue())


@pytest.mark.parametrize("kind", ["xlsx", "xls", "ods"])
def test_a_workbook_cut_short(kind):
    assert "damaged" in refusal((SAMPLES / f"table3_form.{kind}").read_bytes()[:3000])


@pytest.mark.parametrize(
    ("pattern", "spelling"),
    [
        (' r="[BC]2"', ""),
        (' r="[A-D]2"', ""),
        (r'( r="C2")( s="\d+")', r"\2\1"),
        ("</c>", "</c>\n"),
        ("<(/?)(?=[a-z])|(xmlns)=", lambda found: "xmlns:x=" if found[2] else f"<{found[1]}x:"),
    ],
)
def test_a_percentage_is_found_however_its_xml_is_spelt(pattern, spelling):
    lines = [["項次", *GAIN[0]], [1, *GAIN[1]]]
    data, saved = workbook({"s": lines}, lambda book: setattr(book["s"]["C2"], "number_format", "0%")), io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as original, zipfile.ZipFile(saved, "w") as archive:
        parts = {name: original.read(name).decode() for name in original.namelist()}
        parts["xl/worksheets/sheet1.xml"], changes = re.subn(pattern, spelling, parts["xl/worksheets/sheet1.xml"])
        for name, xml in parts.items():
            archive.writestr(name, xml)
    assert changes
    assert rows(saved.getvalue(), "7") == [{"channel": 2, "gain": "12", "phase": "1.5"}]
