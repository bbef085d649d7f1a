"""Whatever the bytes, the answer is sheets that can be judged, or a `SheetError`."""

import json
from contextlib import suppress

from hypothesis import given, settings
from hypothesis import strategies as st

from forms_tables.importing.reading import read_sheets
from forms_tables.tables.judging import judge, report
from forms_tables.tables.normalising import normalise
from forms_tables.tables.problems import SheetError
from forms_tables.tables.registry import all_tables
from tests.forms_tables.importing.reader import SAMPLES

SEEDED = settings(derandomize=True, deadline=None, database=None)
TABLES = st.sampled_from(list(all_tables().values()))
TEXTS = [path.read_bytes() for path in sorted(SAMPLES.iterdir()) if path.suffix in (".csv", ".tsv", ".txt")]
CELLS = st.text(max_size=4) | st.sampled_from(
    [
        *(
            "",
            "",
            "2",
            "60",
            "133.25",
            "0",
            "-1",
            "1e999",
            "4,5",
            "<1E-9",
            "1%",
            "66 dBuV",
            "--",
            "115/3/2",
            "46083",
            '"',
        ),
        *(
            "■是 □否",
            "□否",
            "■256QAM",
            "V",
            "合格",
            "同上",
            "標準值",
            "備註：",
            "單位",
            "(dBµV)",
            "Lock Status",
            "FM",
            "'",
            '=""',
        ),
        *("附表八", "測試地點：甲 日期：", "fc-0.75;fc+4", "#REF!", "{x}", "："),
    ]
)


def survives(data, table):
    with suppress(SheetError):
        sheets = read_sheets(data, "file", table=table)
        assert sheets
        for read in sheets:
            json.dumps(report(read.sheet, judge(read.sheet)), ensure_ascii=False).encode()
            assert normalise(read.sheet).sheet["table"] == read.sheet["table"]


@SEEDED
@given(st.data(), TABLES, st.sampled_from(",\t "), st.booleans())
def test_any_grid(data, table, separator, told):
    names = st.sampled_from([table.title, *(field.label.zh for field in (*table.header, *table.columns))])
    headings = data.draw(st.lists(st.sampled_from([f.label.zh for f in table.columns or table.header]), max_size=5))
    above = data.draw(st.lists(st.lists(names | CELLS, max_size=4), max_size=3))
    below = data.draw(st.lists(st.lists(CELLS | names, min_size=len(headings), max_size=len(headings)), max_size=4))
    text = "\n".join(separator.join(line) for line in (*above, headings, *below))
    survives(text.encode(), table.id if told else None)


@SEEDED
@given(st.sampled_from(TEXTS), st.integers(0, 400), st.integers(0, 20), st.binary(max_size=6))
def test_a_damaged_sample(sample, start, length, patch):
    survives(sample[:start] + patch + sample[start + length : 600], None)


@SEEDED
@given(st.data(), TABLES)
def test_any_json(data, table):
    keys = st.sampled_from(["as_typed", *(field.key for field in (*table.header, *table.columns))])
    plain = st.none() | st.booleans() | st.floats() | CELLS
    values = plain | st.lists(plain, max_size=2) | st.dictionaries(keys, plain, max_size=2)
    cells = st.dictionaries(keys, values, max_size=3)
    sheet = {
        "table": table.id,
        "header": data.draw(cells | values),
        "rows": data.draw(st.lists(cells, max_size=3) | values),
    }
    survives(json.dumps(sheet).encode(), None)
