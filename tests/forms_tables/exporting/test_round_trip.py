"""Export then import changes nothing."""

from datetime import date
from functools import cache
from random import Random

import pytest

from forms_tables.examples import filled
from forms_tables.exporting.layout import Entry
from forms_tables.exporting.writing import FORMATS, write_sheets
from forms_tables.importing.reading import read_sheets
from forms_tables.tables.judging import judge
from forms_tables.tables.normalising import normalise, salvage
from forms_tables.tables.numbers import Count, Number, Several
from forms_tables.tables.registry import all_tables
from forms_tables.tables.values import Choice, Day, Words
from tests.forms_tables.test_examples import PLAN

AWKWARD = [
    "=1+1", "+886 2", "-3", "@SUM(A1)", "\t=A1", " \r=A1", "＝1+1", "＋1", "－1", "＠a", '="007"', "'=1", "'", "''a'",
    '"', 'a" ,b', '""', "a,b;c|d", "頻道;地點;圖號;備註", "one\r\ntwo", "a\tb  c \n\n d", "007", "1.50", "1E5", "12%",
    "1234567890123456789", "115/3/2", "2026-03-02", "3/2", "TRUE", "-", "N/A", "#N/A", "#FORMULA!", "# 1", "同上", "〃",
    "備註", "備註：無", "標準值", "說明：甲", "合計", "主管", "測試人員：甲", "單位：MHz", "dBµV", "[工作表]", "附表三",
    "測試地點：乙 公司名稱：丙", "■是 □否", "■營運許可證字號", "王（簽章）", "≧43", "<r>&</r>", "<b>&amp;", "_x000D_",
    "{=A1}", "https://example.invalid/", "𠀋堃😀", "甲　乙",
]  # fmt: skip
READINGS = [
    "1.50", "3", "3.0", "10.10", "-4.20", "-0.0", "+1.5", "007", ".5", "0", "0.00001", "2.0E-4", "2E-9", "2E-4",
    "1.5E1", "<1E-9", "0 %", "1.5 %", "67.50 dBµV", "-40 dBm", "139250 kHz", "0.05 kΩ", "1.2345678901234567891",
    "20E-5", "121.56543210", "99999999999",
]  # fmt: skip


@cache
def names():
    tables = all_tables().values()
    fields = [field for table in tables for field in (*table.header, *table.columns)]
    labels = {name for field in fields for name in (field.key, field.label.zh, field.label.en, *field.aliases)}
    return sorted(labels | {name for table in tables for name in (table.title, table.label.zh)})


def any_value(field, random):
    match field.kind:
        case Words():
            parts = [random.choice(random.choice([AWKWARD, AWKWARD, names()])) for _ in range(random.choice([1, 1, 2]))]
            return random.choice(["", " ", "\n", "："]).join(parts)
        case Number():
            return random.choice(READINGS)
        case Choice():
            return random.choice(list(field.kind.options))
        case Day():
            return date.fromordinal(random.randint(730_000, 745_000))
        case Several(item=Number()):
            return random.choice([[], ["108.50"], ["74", "110.0"]])
        case Several():
            return random.choice([[], [19], [15, 16], [15, 16, 20]])
        case Count():
            return random.choice([0, 1, 1200])
    return random.randint(2, 100)


def any_sheet(table, random):
    def cells(fields):
        share = random.choice([0.2, 0.7, 1])
        return {field.key: any_value(field, random) for field in fields if random.random() < share}

    rows = [cells(table.columns) for _ in range(random.choice([0, 1, 8, 8]))]
    header, *rows = (stored for stored, _refused in salvage(table, cells(table.header), rows))
    # A file whose channel and frequency disagree is refused, though a person may type that.
    slotted = {column.key for column in table.columns if column.within_channel}
    rows = [{key: value for key, value in row.items() if key not in slotted or "channel" not in row} for row in rows]
    return normalise({"table": table.id, "header": header, "rows": rows}).sheet


def read_back(sheets, extension):
    entries = [Entry(sheet, judgement := judge(sheet), judgement.verdict) for sheet in sheets]
    return [read.sheet for read in read_sheets(write_sheets(entries, extension, plan=PLAN), f"out.{extension}")]


def assert_unchanged(sheets, extension):
    for again, sheet in zip(read_back(sheets, extension), sheets, strict=True):
        assert again == sheet


@pytest.mark.parametrize("extension", FORMATS)
def test_any_sheets_come_back_the_same(extension):
    random = Random(f"round trip {extension}")
    assert_unchanged([any_sheet(table, random) for table in all_tables().values() for _ in range(3)], extension)


@pytest.mark.parametrize("extension", FORMATS)
def test_every_awkward_text_and_reading_comes_back_the_same(extension):
    leaks = [
        {"location": text, "cause": text} if n % 2 else {"cause": text} for n, text in enumerate([*AWKWARD, *names()])
    ]
    table = all_tables()["3"]
    typed = [{"channel": n, "visual_level": one, "hum": one} for n, one in enumerate(READINGS, 2)]
    raw = [
        *({"table": "visit", "header": {"company": text, "observations": text}} for text in AWKWARD),
        {"table": "2", "rows": leaks},
        {"table": "3", "rows": [stored for stored, _refused in salvage(table, {}, typed)]},
        {"table": "12", "rows": [{"channel": 60, "ber": "<1E-9"}, {"channel": 61, "ber": "2.0E-4"}]},
    ]
    assert_unchanged([normalise(sheet).sheet for sheet in raw], extension)


@pytest.mark.parametrize("extension", FORMATS)
def test_a_plans_blank_and_filled_sheets_come_back_the_same(extension):
    blanks = [normalise(table.coverage.blank(table, PLAN)).sheet for table in all_tables().values()]
    twins = [blank for blank in blanks for _ in range(2 if blank["table"] == "12" else 1)]
    assert_unchanged([*twins, *(filled(blank, PLAN, on=date(2026, 3, 2)) for blank in blanks)], extension)


def test_a_sheet_comes_back_from_a_csv_of_its_own():
    random = Random("alone")
    for table in all_tables().values():
        assert_unchanged([any_sheet(table, random)], "csv")
