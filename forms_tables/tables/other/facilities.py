"""What the regulation requires a system to have, as a checklist."""

from typing import NamedTuple

from forms_tables.rules.limits import Limit
from forms_tables.rules.sources import article
from forms_tables.rules.verdicts import Verdict
from forms_tables.tables.coverage import Coverage, always
from forms_tables.tables.fields import COMMON, NOTE
from forms_tables.tables.numbers import Count, Number
from forms_tables.tables.paper import ROW_NUMBER, Column, Grid, Paper, Ticks
from forms_tables.tables.schema import Check, Field, Need, Table
from forms_tables.tables.trial import Row, Trial
from forms_tables.tables.values import NO, NO_WORDS, YES, YES_WORDS, Choice
from forms_tables.text import Text, join


class Item(NamedTuple):
    label: Text
    source: Text
    conditional: bool = False  # whether a system can be outside its reach, so that "does not apply" is an answer


ITEMS = {
    "full_load": Item(
        Text("查驗時頻道滿載，含控制及測試信號", "Tested at full channel load, control and test signals included"),
        article(32),
    ),
    "village_reach": Item(
        Text("每一村里有光纖投落點及訂戶分接器", "A fibre node and a tap in every village"), article(6)
    ),
    "leak_signal": Item(
        Text(
            "全天候播送電波洩漏測試訊號，位準不低於其他頻道",
            "The leak test signal runs round the clock, no weaker than the channels",
        ),
        article(12),
    ),
    "own_headend": Item(Text("自行設置頭端", "The operator has its own headend"), article("17-2")),
    "standby": Item(
        Text("跨縣市之頭端具備援機制", "A headend serving several counties has a standby"), article("17-2"), True
    ),
    "offsite_data": Item(
        Text("訂戶資料異地儲存並每天更新", "Subscriber data is kept off site and updated daily"), article("17-2")
    ),
    "impedance": Item(
        Text("同軸電纜及訂戶終端點阻抗為75歐姆", "Coaxial cable and outlets are 75 ohms"), article(23), True
    ),
    "ratings": Item(
        Text("數位頻道傳送節目分級資訊", "Digital channels carry programme ratings"), article("24-2"), True
    ),
    "parental_lock": Item(
        Text("數位機上盒具親子鎖及線上更新韌體功能", "Set-top boxes have a parental lock and online updates"),
        article("24-2"),
        True,
    ),
    "backup_power": Item(Text("具備用電源", "There is backup power"), article(25)),
    "safety": Item(
        Text("具防雷擊、觸電之保護措施並定期檢查", "Protection from lightning and shock is in place and checked"),
        article(27),
    ),
    "cable_map": Item(Text("纜線位置標示於地圖或電子檔", "Cable routes are mapped"), article(28)),
    "grounding": Item(
        Text(
            "頭端、規定之電桿及分接器或引進線均已接地", "The headend, the listed poles, and taps or drops are grounded"
        ),
        article(29),
    ),
    "emergency": Item(Text("具天然災害及緊急事故訊息傳送機制", "Emergency messages can be sent"), article("31-1")),
    "emergency_boxes": Item(
        Text("數位機上盒可指定播送節目及接收訊息", "Set-top boxes can be tuned and messaged remotely"),
        article("31-1"),
        True,
    ),
}
ANSWERS = Choice(
    {"yes": YES, "no": NO, "not_applicable": Text("不適用", "Does not apply")},
    {"yes": (*YES_WORDS, "符合"), "no": (*NO_WORDS, "不符合"), "not_applicable": ("n/a", "na")},
)
STANDBY = Limit(
    key="facilities.standby_km",
    label=Text("備援設施與頭端之距離", "Distance to the standby"),
    source=article("17-2"),
    unit="km",
    low="8",
)


def _check(trial: Trial) -> None:
    # Where no case has said how many counties there are, a yes or no about the standby implies several.
    answered = any(row["item"] == "standby" and row["answer"] in ("yes", "no") for row in trial.rows)
    several_counties = trial.header["counties"] >= 2 if trial.header["counties"] else answered
    if several_counties and trial.header["standby_km"] is None:
        trial.missing(trial.header, "standby_km", source=STANDBY.source)
    elif several_counties:
        trial.check(trial.header, "standby_km", STANDBY)
    listed = {row["item"] for row in trial.rows}
    if absent := [item.label for key, item in ITEMS.items() if key not in listed]:
        message = Text("缺少項目：{names}", "Items are missing: {names}").format(names=join(absent, Text("；", "; ")))
        trial.find(trial.header, "item", Verdict.INCOMPLETE, message)
    for row in trial.rows:
        if row["item"] and row["answer"] and (row["item"] != "standby" or several_counties):
            _check_answer(trial, row, ITEMS[row["item"]])


def _check_answer(trial: Trial, row: Row, item: Item) -> None:
    parts = {"value": ANSWERS.show(row["answer"]), "limit": YES}
    if row["answer"] == "no" or (row["answer"] == "not_applicable" and row["item"] == "standby"):
        message = Text("不符合：{what}", "Not met: {what}").format(what=item.label)
        trial.find(row, "answer", Verdict.FAIL, message, item.source, **parts)
    elif row["answer"] == "not_applicable" and not item.conditional:
        message = Text(
            "這一項適用於所有系統，填「不適用」須由查驗人員判定",
            "This applies to every system: an officer must rule on “does not apply”",
        )
        trial.find(row, "answer", Verdict.REVIEW, message, item.source, **parts)


_PAPER = Paper(
    grids=[
        Grid(
            [ROW_NUMBER, Column("item", width=4), Column(Ticks("answer"), width=2.1), Column("note", width=1.7)],
            blank_rows=[{"item": key} for key in ITEMS],
        )
    ],
)

TABLE = Table(
    id="facilities",
    name=Text("設施及安全", "Facilities"),
    title="有線廣播電視系統設施及安全查驗表",
    source=article(32),
    coverage=Coverage(in_full_set=always, rows=lambda plan: [{"item": key} for key in ITEMS]),
    header=(
        *COMMON,
        Field("counties", Text("頭端服務之縣市數", "Counties served by the headend"), Count(22), set_by_case=True),
        Field(
            "standby_km",
            STANDBY.label,
            Number("km", least=0),
            hint=Text("頭端服務二個以上縣市時必填", "Required where it serves two counties or more"),
        ),
    ),
    columns=(
        Field(
            "item",
            Text("項目", "Item"),
            Choice({key: item.label for key, item in ITEMS.items()}),
            Need.REQUIRED,
            names_subject=True,
        ),
        Field("answer", Text("是否符合", "Answer"), ANSWERS, Need.REQUIRED),
        NOTE,
    ),
    checks=(Check(_check, (STANDBY,)),),
    identity=lambda row: row.get("item"),
    paper=_PAPER,
)
