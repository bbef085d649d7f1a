"""Table 1: the cover of an application or a self-inspection report."""

from dataclasses import replace

from forms_tables.rules.sources import form
from forms_tables.tables.coverage import Coverage, always
from forms_tables.tables.fields import COMPANY, TESTED_ON
from forms_tables.tables.paper import Cell, Counted, NameCell, Paper, Ticks, Value, labelled
from forms_tables.tables.schema import Field, Need, Table
from forms_tables.tables.values import Choice, Words
from forms_tables.text import Text

_PURPOSES = {
    "application": Text("有線廣播電視工程查驗申請表", "Application for inspection"),
    "self_inspection": Text("有線廣播電視自行查驗申請表", "Self-inspection report"),
}
_PERMITS = {"permit": Text("籌設許可證", "Permit to build"), "licence": Text("營運許可證", "Operating licence")}

_PAPER = Paper(
    above=(),
    body=(
        (Cell(Ticks("purpose", between="\n"), 4, "left"), Cell("總頁數"), Cell(Counted("pages"))),
        (
            Cell(Ticks("permit_kind", {key: f"{name.zh}字號" for key, name in _PERMITS.items()}), 2.5, "left"),
            Cell(Value("permit_number"), 3.5, "left"),
        ),
        labelled("系統名稱", "system"),
        labelled("頭端地址", "headend_address"),
        (Cell("工程主管"), NameCell("head", 2.5), Cell("電話", 0.9), Cell(Value("phone"), 1.6, "left")),
        (*labelled("填表日期", "tested_on", 2.5), Cell("填表人", 0.9), NameCell("tester", 1.6)),
        (
            Cell(
                ("（此欄簡述各種接收天線之型式、位置及其用途，若空間不夠請用附頁）\n", Value("antennas")),
                align="left",
                height=420,
            ),
        ),
    ),
    footnotes=(),
)

TABLE = Table(
    id="1",
    name=Text("申請表或自行查驗報告表", "Cover"),
    title="有線廣播電視系統工程查驗申請表或自行查驗報告表",
    source=form(1),
    coverage=Coverage(in_full_set=always),
    header=(
        COMPANY,
        replace(TESTED_ON, label=Text("填表日期", "Date")),
        Field("purpose", Text("表別", "Purpose"), Choice(_PURPOSES), Need.TO_SEAL, names_subject=True),
        Field("permit_kind", Text("許可證種類", "Kind of permit"), Choice(_PERMITS), Need.TO_SEAL),
        Field("permit_number", Text("許可證字號", "Permit or licence number"), Words(), Need.TO_SEAL),
        Field("system", Text("系統名稱", "System"), Words(), Need.TO_SEAL),
        Field("headend_address", Text("頭端地址", "Headend address"), Words(), Need.TO_SEAL),
        Field("chief_engineer", Text("工程主管", "Chief engineer"), Words(), Need.TO_SEAL),
        Field("phone", Text("電話", "Phone"), Words(40), Need.TO_SEAL),
        Field("filler", Text("填表人", "Filled in by"), Words(), Need.TO_SEAL),
        Field(
            "antennas",
            Text("接收天線", "Receiving antennas"),
            Words(4000, lines=True),
            hint=Text("簡述各種接收天線之型式、位置及其用途", "The type, position and use of each"),
            names_subject=True,
        ),
    ),
    paper=_PAPER,
)
