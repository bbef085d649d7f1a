"""Table 2: leakage."""

from collections.abc import Iterator
from decimal import Decimal

from forms_tables.rules.sources import article
from forms_tables.tables import leakage
from forms_tables.tables.coverage import Coverage, Plan, Sheet, always
from forms_tables.tables.fields import COMMON, MHZ, PLACE, POSITION
from forms_tables.tables.numbers import Number
from forms_tables.tables.paper import ROW_NUMBER, Column, Grid, Paper, Standard
from forms_tables.tables.schema import Field, Need, Table
from forms_tables.tables.values import Choice, Day, Words
from forms_tables.text import Text


def _decibels(key: str, label: Text, unit: str, *aliases: str) -> Field:
    return Field(key, label, Number(unit, least=-300, most=300), aliases=aliases, seldom=key != "level_db")


def _short(plan: Plan, sheet: Sheet) -> Iterator[Text]:
    stated = sheet["header"].get("aerial_km")
    if stated is not None and Decimal(stated) < Decimal(plan.facts.aerial_km):
        yield Text(
            "全區架空纜線長度填 {stated} 公里，少於系統資料的 {known} 公里",
            "The aerial length is given as {stated} km, less than the system's {known} km",
        ).format(stated=stated, known=plan.facts.aerial_km)


_INSPECTORS = {"self": Text("自行查驗", "The operator"), "regulator": Text("主管機關查驗", "The regulator")}

_BAND_LIMITS = [Standard(limit, lambda limit: limit.high or "") for _, limit in leakage.BANDS.values()]
_PAPER = Paper(
    grids=[
        Grid(
            [
                ROW_NUMBER,
                Column("location", width=2.8),
                Column("frequency", "洩漏\n頻率\n（MHz）", standard="\n".join(leakage.BANDS)),
                Column(
                    "distance", "量測\n距離\n（m）", 0.7, standard="\n".join(str(m) for m, _ in leakage.BANDS.values())
                ),
                Column(
                    "level",
                    "洩漏量\n（μV/m）",
                    standard=tuple(part for band in _BAND_LIMITS for part in ("\n", band))[1:],
                ),
                Column("cause", "發生\n原因", 1.5),
                Column("repaired_on", "修妥\n日期"),
            ]
        )
    ],
)

TABLE = Table(
    id="2",
    name=Text("電波洩漏", "Leakage"),
    title="有線廣播電視電波洩漏查驗表",
    source=article(12),
    coverage=Coverage(in_full_set=always, header=lambda plan: {"aerial_km": plan.facts.aerial_km}, short=_short),
    header=(
        *COMMON,
        Field(
            "survey_km",
            Text("量測纜線長度", "Cable surveyed"),
            Number("km", least=0),
            aliases=("量測長度",),
            hint=Text("未發現洩漏也要填，下表留空即可", "Owed even if no leak was found; then leave the rows empty"),
        ),
        Field(
            "aerial_km",
            Text("全區架空纜線長度", "Aerial cable in all"),
            Number("km", least=0),
            aliases=("架空纜線長度",),
            names_subject=True,
        ),
        Field("inspector", Text("查驗別", "Surveyed by"), Choice(_INSPECTORS), set_by_case=True),
    ),
    columns=(
        PLACE,
        Field("frequency", Text("洩漏頻率", "Frequency"), MHZ, Need.REQUIRED, aliases=("頻率",), names_subject=True),
        Field(
            "distance",
            Text("量測距離", "Distance"),
            Number("m", positive=True, most=10_000),
            Need.REQUIRED,
            aliases=("距離",),
            names_subject=True,
        ),
        Field(
            "level",
            Text("洩漏量", "Field strength"),
            Number("µV/m", least=0),
            one_of=tuple(limit for _distance, limit in leakage.BANDS.values()),
            aliases=("電波洩漏量", "場強"),
            hint=Text("兩種單位擇一，或改填頻譜分析儀讀值", "In either unit, or give the analyser's reading"),
        ),
        _decibels("level_db", Text("洩漏量", "Field strength"), "dBµV/m", "電波洩漏量", "場強", "level"),
        _decibels("reading", Text("頻譜分析儀讀值", "Analyser reading"), "dBµV", "讀值"),
        _decibels("reading_dbm", Text("頻譜分析儀讀值", "Analyser reading"), "dBm", "讀值", "reading"),
        _decibels("antenna_factor", Text("天線因子", "Antenna factor"), "dB/m", "偶極天線因子"),
        _decibels("cable_loss", Text("纜線損失", "Cable loss"), "dB", "線損"),
        _decibels("gain", Text("前置放大器增益", "Preamplifier gain"), "dB", "增益"),
        Field("cause", Text("發生原因", "Cause"), Words(), aliases=("原因",)),
        Field("repaired_on", Text("修妥日期", "Repaired on"), Day(), aliases=("修復日期",)),
        *POSITION,
    ),
    checks=(leakage.LEAKS,),
    conflicts=leakage.conflicts,
    rows_optional=True,
    paper=_PAPER,
)
