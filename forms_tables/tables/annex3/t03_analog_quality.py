"""Table 3: analog signal quality at a subscriber."""

from dataclasses import replace

from forms_tables.rules.limits import Limit, RatioLimit
from forms_tables.rules.sources import article, form
from forms_tables.rules.verdicts import Verdict
from forms_tables.tables.coverage import PointCoverage
from forms_tables.tables.fields import (
    CHANNEL,
    CNR,
    ISOLATION_LIMIT,
    MHZ,
    POINT,
    VISUAL_FREQUENCY,
    VISUAL_LEVEL,
    by_channel,
    forbidden_signals,
    reading,
)
from forms_tables.tables.flatness import ANALOG_FLATNESS
from forms_tables.tables.numbers import Number
from forms_tables.tables.paper import (
    ALLOWANCE_NOTES,
    AT_A_POINT,
    Column,
    Grid,
    Paper,
    Standard,
    Ticks,
    Value,
    labelled,
    rising,
)
from forms_tables.tables.restrictions import FORBIDDEN_SIGNALS, RESTRICTED_CHANNELS
from forms_tables.tables.schema import Check, Field, Need, Table
from forms_tables.tables.trial import Trial
from forms_tables.text import Text

AURAL = Limit(
    key="analog.aural_difference",
    label=Text("聲音載波位準差值", "Aural difference"),
    source=article(17),
    unit="dB",
    low="13",
    high="17",
    allowance="0.75",
    magnitude=True,
)
BEAT = Limit(
    key="analog.composite_beat",
    label=Text("載波合成拍差比", "Composite beat"),
    source=article(15),
    unit="dB",
    low="53",
    allowance="2",
)
CROSS = Limit(
    key="analog.cross_modulation",
    label=Text("串調變比", "Cross modulation"),
    source=article(15),
    unit="dB",
    low="46",
    allowance="2.6",
)
HUM = RatioLimit(
    key="analog.hum", label=Text("載波交流聲調變比", "Hum"), source=article(15), unit="dB", low="40", allowance="0.5"
)
# The regulation refers to a curve that is not in its text, so there is no limit until the regulator enters one.
SINGLE_BEAT = Limit(
    key="analog.single_beat",
    label=Text("載波拍差比", "Single beat"),
    source=article(15),
    unit="dB",
    allowance="1.5",
    optional=True,
)
RESPONSE = Limit(
    key="analog.response",
    label=Text("頻率響應平坦度", "Response"),
    source=article(17),
    unit="dB",
    low="-1",
    high="1",
    allowance="0.5",
)


def _check_single_beat(trial: Trial) -> None:
    limit = trial.book[SINGLE_BEAT]
    if "single_beat_limit" in trial.header:
        limit = replace(limit, low=trial.header.stored["single_beat_limit"])
    for row in trial.rows:
        if row["single_beat"] is None:
            continue
        if limit.low is not None:
            trial.compare(row, "single_beat", row["single_beat"], limit)
        else:
            value = f"{row.stored['single_beat']} dB"
            message = Text(
                "載波拍差比 {value}：未公告標準值，須由查驗人員判定",
                "Single beat {value}: no limit is published, so an officer must rule",
            )
            trial.find(
                row,
                "single_beat",
                Verdict.REVIEW,
                message.format(value=value),
                limit.source,
                value=value,
                limit=Text("未公告", "not published"),
            )


_FORBIDDEN = (
    Ticks("forbidden_signals", {False: "否", True: "是"}, of=bool),
    "　　如果答〝是〞的話請寫出傳送頻率　",
    Value("forbidden_signals", " MHz", as_stored=True),
)
_PAPER = Paper(
    above=(*AT_A_POINT, labelled("禁用頻段是\n否傳送信號", _FORBIDDEN)),
    grids=[
        Grid(
            [
                Column("channel", "頻\n道", 0.75),
                Column("visual_level", "位準\n[dBmV]", under="影像載波", standard=Standard(wording=rising)),
                Column("visual_frequency", "頻率\n[MHz]", 1.1, under="影像載波"),
                Column(
                    "aural_difference",
                    "位準\n差值\n[dB]",
                    under="聲音載波",
                    standard=("比影像\n載波低\n", Standard(AURAL)),
                ),
                Column("aural_frequency", "頻率\n[MHz]", 1.1, under="聲音載波"),
                Column("cnr", "載波\n雜訊比\n[dB]"),
                Column("composite_beat", "載波\n合成\n拍差比\n[dB]"),
                Column("cross_modulation", "串調\n變比\n[dB]"),
                Column("hum", "載波\n交流聲\n調變比\n[dB]"),
                Column(
                    "single_beat",
                    "載波\n拍差比\n[dB]",
                    standard=Standard(
                        SINGLE_BEAT, lambda limit: limit.describe() or "依管理\n規則圖\n一辦理", "single_beat_limit"
                    ),
                ),
                Column("isolation", "訂戶\n終端\n隔離度\n[dB]"),
                Column("response", "頻率\n響應\n平坦度\n[dB]"),
            ]
        )
    ],
    footnotes=ALLOWANCE_NOTES,
)

TABLE = Table(
    id="3",
    name=Text("訂戶終端信號品質", "Analog quality"),
    title="有線廣播電視訂戶終端信號品質查驗表",
    source=form(3),
    coverage=PointCoverage(
        in_full_set=lambda plan: plan.facts.analog,
        carried=lambda plan: plan.facts.analog,
        sampled=lambda plan: plan.analog,
        on_every_channel=lambda plan: ("visual_level", "aural_difference", "isolation", "response"),
    ),
    header=(
        *POINT,
        Field("temperature", Text("溫度", "Temperature"), Number("°C", least=-50, most=100), aliases=("測試溫度",)),
        forbidden_signals(Need.REQUIRED),
        Field("single_beat_limit", Text("載波拍差比標準值", "Single-beat limit"), Number("dB"), set_by_case=True),
    ),
    columns=(
        CHANNEL,
        VISUAL_LEVEL,
        VISUAL_FREQUENCY,
        reading("aural_difference", AURAL, Need.SAMPLED, "位準差值", "V/A"),
        Field("aural_frequency", Text("聲音載波頻率", "Aural frequency"), MHZ, aliases=("audio frequency",)),
        CNR,
        reading("composite_beat", BEAT, Need.SAMPLED, "合成拍差比"),
        reading("cross_modulation", CROSS, Need.SAMPLED, "串調變", "XMOD"),
        Field(
            "hum",
            HUM.label,
            Number("dB", percent=True),
            Need.SAMPLED,
            HUM,
            aliases=("交流聲調變比", "交流聲"),
            hint=Text("也可填百分比，如 0.8%", "Or in per cent, as 0.8%"),
        ),
        Field("single_beat", SINGLE_BEAT.label, Number("dB"), Need.SAMPLED, one_of=(SINGLE_BEAT,)),
        reading("isolation", ISOLATION_LIMIT, Need.SAMPLED, "隔離度"),
        reading("response", RESPONSE, Need.SAMPLED, "頻率響應", "frequency response"),
    ),
    checks=(Check(_check_single_beat, (SINGLE_BEAT,)), *ANALOG_FLATNESS, RESTRICTED_CHANNELS, FORBIDDEN_SIGNALS),
    identity=by_channel,
    paper=_PAPER,
)
