"""FM radio at a subscriber."""

from decimal import Decimal

from forms_tables.rules.limits import Limit, plain
from forms_tables.rules.sources import article
from forms_tables.tables.coverage import Coverage
from forms_tables.tables.fields import COMMON, LOCATION, MHZ, reading
from forms_tables.tables.numbers import Number
from forms_tables.tables.paper import AT_A_POINT, ROW_NUMBER, Column, Grid, Paper, Standard, Ticks, rising
from forms_tables.tables.schema import Check, Field, Need, Table
from forms_tables.tables.trial import Trial
from forms_tables.tables.values import YES_NO
from forms_tables.text import Text

LEVEL = Limit(
    key="fm.level", label=Text("調頻載波位準", "FM level"), source=article(16), unit="dBmV", low="-14", high="4"
)
BELOW_VISUAL = Limit(
    key="fm.below_visual",
    label=Text("低於最低影像載波之差值", "Margin below the lowest visual carrier"),
    source=article(16),
    unit="dB",
    low="3",
)
MONO = Limit(key="fm.cnr_mono", label=Text("單音載波雜訊比", "C/N, mono"), source=article(16), unit="dB", low="25")
STEREO = Limit(
    key="fm.cnr_stereo", label=Text("立體音載波雜訊比", "C/N, stereo"), source=article(16), unit="dB", low="45"
)
BEAT = Limit(
    key="fm.beat",
    label=Text("拍差低於最低調頻載波之差值", "Margin of a beat below the lowest FM carrier"),
    source=article(16),
    unit="dB",
    low="30",
)


def _check(trial: Trial) -> None:
    lowest = min((row["level"] for row in trial.rows if row["level"] is not None), default=None)
    for row in trial.rows:
        trial.check(row, "cnr", STEREO if row["stereo"] else MONO)
        for key, above, limit in (
            ("level", trial.header["lowest_visual_level"], BELOW_VISUAL),
            ("beat_level", lowest, BEAT),
        ):
            if above is not None and row[key] is not None:
                trial.compare(row, key, above - row[key], trial.book[limit], limit.label)


_PAPER = Paper(
    above=AT_A_POINT,
    grids=[
        Grid(
            [
                ROW_NUMBER,
                Column("frequency"),
                Column(Ticks("stereo")),
                Column("level", standard=Standard(wording=rising)),
                Column("cnr", standard=("單音", Standard(MONO), "\n立體音", Standard(STEREO))),
                Column("beat_level", standard=("比最低調頻載波低\n", Standard(BEAT), " dB")),
            ]
        )
    ],
)

TABLE = Table(
    id="fm",
    name=Text("調頻廣播信號品質", "FM radio"),
    title="有線調頻廣播訂戶終端信號品質查驗表",
    source=article(16),
    coverage=Coverage(in_full_set=lambda plan: plan.facts.fm),
    header=(
        *COMMON,
        LOCATION,
        Field("lowest_visual_level", Text("最低影像載波位準", "Lowest visual level"), Number("dBmV")),
    ),
    columns=(
        Field("frequency", Text("頻率", "Frequency"), MHZ, Need.REQUIRED, names_subject=True),
        Field("stereo", Text("立體音", "Stereo"), YES_NO, Need.REQUIRED, names_subject=True),
        reading("level", LEVEL, Need.REQUIRED, "位準"),
        Field("cnr", Text("載波雜訊比", "C/N"), Number("dB"), Need.REQUIRED, one_of=(MONO, STEREO)),
        Field("beat_level", Text("拍差位準", "Beat level"), Number("dBmV"), Need.REQUIRED),
    ),
    checks=(Check(_check, (BELOW_VISUAL, MONO, STEREO, BEAT)),),
    identity=lambda row: plain(Decimal(row["frequency"])) if "frequency" in row else None,
    paper=_PAPER,
)
