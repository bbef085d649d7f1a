"""Table 7: differential gain and phase of the modulators."""

from forms_tables.rules.limits import Limit
from forms_tables.rules.sources import article
from forms_tables.tables.coverage import ChannelCoverage
from forms_tables.tables.fields import CHANNEL, COMMON, by_channel, reading
from forms_tables.tables.paper import ALLOWANCE_NOTES, Column, Grid, Paper, Standard, falling
from forms_tables.tables.schema import Need, Table
from forms_tables.text import Text

GAIN = Limit(
    key="modulator.gain",
    label=Text("差動增益", "Differential gain"),
    source=article(21),
    unit="%",
    high="10",
    allowance="1.5",
    exclusive=True,
    magnitude=True,
)
PHASE = Limit(
    key="modulator.phase",
    label=Text("差動相位", "Differential phase"),
    source=article(21),
    unit="°",
    low="-5",
    high="5",
    allowance="1.5",
)

_PAPER = Paper(
    grids=[
        Grid(
            [
                Column("channel", width=0.6),
                Column("gain", "差動增益（％）"),
                Column("phase", "差動相位（度）", standard=Standard(wording=falling())),
            ],
            abreast=2,
        )
    ],
    footnotes=ALLOWANCE_NOTES,
)

TABLE = Table(
    id="7",
    name=Text("差動增益及差動相位", "Differential gain and phase"),
    title="有線廣播電視調變器差動增益及差動相位查驗表",
    source=article(21),
    coverage=ChannelCoverage(in_full_set=lambda plan: plan.modulated, sampled=lambda plan: plan.modulated),
    header=COMMON,
    columns=(CHANNEL, reading("gain", GAIN, Need.REQUIRED, "DG"), reading("phase", PHASE, Need.REQUIRED, "DP")),
    identity=by_channel,
    paper=_PAPER,
)
