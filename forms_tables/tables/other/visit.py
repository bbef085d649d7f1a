"""The record that opens every visit's dossier: who, where, when, and what was seen."""

from dataclasses import replace

from forms_tables.rules.sources import article
from forms_tables.tables.coverage import Coverage
from forms_tables.tables.fields import COMPANY, LOCATION, TESTED_ON
from forms_tables.tables.paper import Cell, NameCell, Paper, Ticks, labelled, signed_by
from forms_tables.tables.schema import Field, Need, Table
from forms_tables.tables.values import YES_NO, Words
from forms_tables.text import Text

_PAPER = Paper(
    above=signed_by("查驗日期", "查驗人員"),
    body=(
        labelled("查驗地點", "location"),
        labelled("出席人員", "attendees", height=90),
        labelled("現場所見", "observations", height=330),
        (Cell("設備及位置與申請資料相符", 3.5), Cell(Ticks("as_applied"), 2.5)),
    ),
    below=[(Cell("地方政府\n會驗人員"), NameCell("county", 5))],
)

TABLE = Table(
    id="visit",
    name=Text("現場查驗紀錄", "Visit record"),
    title="有線廣播電視系統現場查驗紀錄",
    source=article(32),
    coverage=Coverage(),
    header=(
        COMPANY,
        replace(TESTED_ON, label=Text("查驗日期", "Date of the visit")),
        replace(LOCATION, label=Text("查驗地點", "Place")),
        Field("attendees", Text("出席人員", "Who was there"), Words(1000, lines=True), Need.TO_SEAL),
        Field("observations", Text("現場所見", "What was seen"), Words(4000, lines=True), Need.REQUIRED),
        Field(
            "as_applied",
            Text("設備及位置與申請資料相符", "Equipment and positions match the application"),
            YES_NO,
            Need.REQUIRED,
            expect=True,
        ),
    ),
    paper=_PAPER,
)
