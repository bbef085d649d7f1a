"""Table 9: the operator's test equipment."""

from forms_tables.rules.sources import article
from forms_tables.rules.verdicts import Verdict
from forms_tables.tables.coverage import Coverage, always
from forms_tables.tables.fields import COMMON
from forms_tables.tables.paper import Column, Grid, Paper
from forms_tables.tables.schema import Check, Field, Need, Table
from forms_tables.tables.trial import Trial
from forms_tables.tables.values import YES_NO, Choice, Day, Words
from forms_tables.text import Text, join

INSTRUMENTS = {
    "leakage": Text("電波洩漏測試設備", "Leakage detector"),
    "level_meter": Text("射頻位準表", "RF level meter"),
    "spectrum": Text("頻譜分析儀", "Spectrum analyser"),
    "ground": Text("接地電阻測試表", "Ground resistance tester"),
    "digital": Text("數位信號分析儀", "Digital signal analyser"),
}


def _needed(digital: bool) -> list[str]:
    return [instrument for instrument in INSTRUMENTS if digital or instrument != "digital"]


def _check_instruments(trial: Trial) -> None:
    listed = {row["instrument"] for row in trial.rows}
    if absent := [INSTRUMENTS[key] for key in _needed(trial.header["digital"] is not False) if key not in listed]:
        message = Text("缺少{names}", "Missing: {names}").format(names=join(absent))
        trial.find(trial.header, "instrument", Verdict.INCOMPLETE, message)
    tested = trial.header["tested_on"]
    for row in trial.rows:
        day = row["calibrated_on"]
        if tested and day and (day.year + 1, day.month, day.day) < (tested.year, tested.month, tested.day):
            trial.note(
                Text("測試當日距最近校正已超過一年", "the calibration was over a year old on the test date"), row
            )
        elif tested and day and day > tested:
            trial.note(Text("校正日期晚於測試日期", "the calibration is later than the test date"), row)


_PAPER = Paper(
    grids=[
        Grid(
            [
                Column("instrument", width=1.4),
                Column("model", width=1.8),
                Column("purchased_on"),
                Column("calibrated_on"),
                Column("calibrator", width=1.6),
            ],
            blank_rows=[{"instrument": key} for key in INSTRUMENTS],
        )
    ],
)

TABLE = Table(
    id="9",
    name=Text("測試設備", "Test equipment"),
    title="有線廣播電視系統測試設備",
    source=article(26),
    coverage=Coverage(
        in_full_set=always, rows=lambda plan: [{"instrument": key} for key in _needed(plan.facts.has_digital)]
    ),
    header=(*COMMON, Field("digital", Text("播送數位信號", "Carries digital signals"), YES_NO, set_by_case=True)),
    columns=(
        Field(
            "instrument",
            Text("設備名稱", "Instrument"),
            Choice(
                {**INSTRUMENTS, "other": Text("其他", "Other")},
                {"level_meter": ("位準表",), "spectrum": ("spectrum analyzer",), "digital": ("數位訊號分析儀",)},
            ),
            Need.REQUIRED,
            names_subject=True,
        ),
        Field(
            "model", Text("廠牌及型號", "Make and model"), Words(), Need.REQUIRED, aliases=("型號",), names_subject=True
        ),
        Field("purchased_on", Text("購買日期", "Purchased on"), Day(), names_subject=True),
        Field("calibrated_on", Text("最近校正日期", "Last calibrated on"), Day(), Need.REQUIRED, aliases=("校正日期",)),
        Field("calibrator", Text("校正廠商", "Calibrated by"), Words(), names_subject=True),
    ),
    checks=(Check(_check_instruments),),
    paper=_PAPER,
)
