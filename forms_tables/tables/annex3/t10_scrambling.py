"""Table 10: addressable scrambling."""

from dataclasses import replace

from forms_tables.tables.coverage import ChannelCoverage
from forms_tables.tables.fields import CHANNEL, COMMON, LOCATION, NOTE, by_channel
from forms_tables.tables.numbers import Channel
from forms_tables.tables.paper import Cell, Column, Grid, NameCell, Outcome, Paper, Ticks, Value, labelled
from forms_tables.tables.schema import Field, Need, Table
from forms_tables.tables.values import YES_NO, Words
from forms_tables.text import Text

_EQUIPMENT = {
    "make": "廠　　牌",
    "model": "型　　號",
    "method": "鎖　碼　方　式",
    "desk_result": "書面審查結果",
    "note": "備　　註",
}
_PAPER = Paper(
    above=(
        labelled("公司名稱", "company", 4),
        tuple(Cell(label) for label in _EQUIPMENT.values()),
        tuple(Cell(Value(key)) for key in _EQUIPMENT),
        (*labelled("測試日期", "tested_on", 1.6), Cell("測試地點", 0.6), Cell(Value("location"), 1.8, "left")),
    ),
    grids=[
        Grid(
            [
                Column("channel", "頻　　道"),
                Column(Ticks("video_scrambled")),
                Column(Ticks("audio_scrambled")),
                Column(Ticks("forbidden_band")),
                Column("note", "備　　註"),
            ]
        )
    ],
    below=(
        (Cell("查驗結果"), Cell(Outcome(), 1.6), Cell("測試人員", 0.8), NameCell("tester", 1.6)),
        (
            Cell("會驗人員：\n（簽　證）", 0.7),
            Cell("地方\n政府", 0.3),
            NameCell("county", 1.6),
            Cell("國家通訊\n傳播委員會", 0.8),
            NameCell("regulator", 1.6),
        ),
    ),
    footnotes=(),
)

TABLE = Table(
    id="10",
    name=Text("定址鎖碼", "Scrambling"),
    title="有線廣播電視系統定址鎖碼審驗紀錄表",
    source=Text("管理辦法第11條之2、附件一之十八", "art. 11-2; annex 1 §18"),
    coverage=ChannelCoverage(in_full_set=lambda plan: plan.scrambled, sampled=lambda plan: plan.scrambled),
    header=(
        *COMMON,
        LOCATION,
        Field("make", Text("廠牌", "Make"), Words(), names_subject=True),
        Field("model", Text("型號", "Model"), Words(), names_subject=True),
        Field("method", Text("鎖碼方式", "Scrambling method"), Words(), names_subject=True),
        Field("desk_result", Text("書面審查結果", "Result of the desk review"), Words()),
        NOTE,
    ),
    columns=(
        replace(CHANNEL, kind=Channel(programme=True)),
        Field("video_scrambled", Text("影像鎖碼", "Video scrambled"), YES_NO, Need.REQUIRED, expect=True),
        Field("audio_scrambled", Text("聲音鎖碼", "Audio scrambled"), YES_NO, Need.REQUIRED, expect=True),
        Field("forbidden_band", Text("佔用禁用頻道", "Uses a forbidden band"), YES_NO, Need.REQUIRED, expect=False),
        NOTE,
    ),
    identity=by_channel,
    paper=_PAPER,
)
