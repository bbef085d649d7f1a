"""Table 4: frequency stability at the headend."""

from collections.abc import Hashable, Iterator
from dataclasses import replace
from decimal import Decimal

from forms_tables.rules.limits import Limit, plain
from forms_tables.rules.sources import article
from forms_tables.tables.coverage import ChannelCoverage
from forms_tables.tables.fields import CHANNEL, COMMON, MHZ, reading
from forms_tables.tables.numbers import Number
from forms_tables.tables.paper import ALLOWANCE_NOTES, Column, Grid, Paper, Standard, Value
from forms_tables.tables.schema import Cells, Check, Conflict, Field, Need, Table
from forms_tables.tables.trial import Trial
from forms_tables.text import Text

TV_OFFSET = Limit(
    key="headend.offset",
    label=Text("電視載波頻率差值", "Offset of a TV carrier"),
    source=article(18),
    unit="kHz",
    high="25",
    allowance="0.187",
    exclusive=True,
    magnitude=True,
)
FM_OFFSET = Limit(
    key="headend.fm_offset",
    label=Text("調頻載波頻率差值", "Offset of an FM carrier"),
    source=article(18),
    unit="kHz",
    high="10",
    exclusive=True,
    magnitude=True,
)
INTERCARRIER = Limit(
    key="headend.intercarrier",
    label=Text("影像與聲音載波頻率之差值", "Visual to aural spacing"),
    source=article(18),
    unit="MHz",
    low="4.498",
    high="4.502",
    allowance="0.000221",
)


def _is_tv(row: Cells) -> bool:
    return "fm_frequency" not in row


def _identity(row: Cells) -> Hashable | None:
    return row.get("channel") if _is_tv(row) else f"FM {plain(Decimal(row['fm_frequency']))}"


def _conflicts(row: Cells) -> Iterator[Conflict]:
    if "channel" in row and "fm_frequency" in row:
        yield Conflict(("channel", "fm_frequency"), Text("一列只能填其中一個", "a row has one or the other"))


def _check_offsets(trial: Trial) -> None:
    for row in trial.rows:
        trial.check(row, "offset", TV_OFFSET if _is_tv(row.stored) else FM_OFFSET)


def _about_centre(limit: Limit) -> str:
    low, high = Decimal(limit.low or 0), Decimal(limit.high or 0)
    return f"{plain((low + high) / 2)}MHz±{plain((high - low) / 2 * 1000)}KHz"


_PAPER = Paper(
    grids=[
        Grid(
            [
                Column((Value("channel"), Value("fm_frequency", " MHz")), "頻道（或調頻載波頻率）"),
                Column(
                    "offset", standard=("電視頻道", Standard(TV_OFFSET), "KHz\n調頻頻道", Standard(FM_OFFSET), "KHz")
                ),
                Column("intercarrier", standard=Standard(wording=_about_centre)),
            ]
        )
    ],
    footnotes=ALLOWANCE_NOTES,
)

TABLE = Table(
    id="4",
    name=Text("頭端設備頻率穩定度", "Headend frequency"),
    title="有線廣播電視頭端設備頻率穩定度查驗表",
    source=article(18),
    coverage=ChannelCoverage(in_full_set=lambda plan: plan.analog, sampled=lambda plan: plan.analog),
    header=COMMON,
    columns=(
        replace(CHANNEL, applies=_is_tv, aliases=("頻道（或調頻載波頻率）", *CHANNEL.aliases)),
        Field("fm_frequency", Text("調頻載波頻率", "FM frequency"), MHZ, names_subject=True),
        Field(
            "offset",
            Text("與指配載波頻率之差值", "Offset from the assigned frequency"),
            Number("kHz"),
            Need.REQUIRED,
            one_of=(TV_OFFSET, FM_OFFSET),
        ),
        replace(reading("intercarrier", INTERCARRIER), applies=_is_tv),
    ),
    checks=(Check(_check_offsets, (TV_OFFSET, FM_OFFSET)),),
    identity=_identity,
    conflicts=_conflicts,
    paper=_PAPER,
)
