"""Table 14: signal quality in an area that the network had not reached."""

from forms_tables.rules.limits import Limit
from forms_tables.rules.sources import form
from forms_tables.tables.coverage import ANALOG_LEVELS
from forms_tables.tables.fields import CHANNEL, CNR, POINT, VISUAL_FREQUENCY, VISUAL_LEVEL, by_channel, reading
from forms_tables.tables.flatness import ANALOG_FLATNESS
from forms_tables.tables.paper import ALLOWANCE_NOTES, AT_A_POINT, Column, Grid, Paper
from forms_tables.tables.restrictions import RESTRICTED_CHANNELS
from forms_tables.tables.schema import Need, Table
from forms_tables.tables.shared_paper import FLATNESS_COLUMN, VISUAL_COLUMNS
from forms_tables.text import Text

CSO = Limit(
    key="analog.cso",
    label=Text("二次載波合成拍差比", "Composite second order"),
    source=form(14),
    unit="dB",
    low="53",
    allowance="2",
)

_PAPER = Paper(
    above=AT_A_POINT,
    grids=[Grid([*VISUAL_COLUMNS, Column("cnr"), Column("cso", width=1.4), FLATNESS_COLUMN])],
    footnotes=ALLOWANCE_NOTES,
)

TABLE = Table(
    id="14",
    name=Text("暫未到達區域信號品質", "Areas not yet reached"),
    title="有線廣播電視因故暫未到達區域之訂戶終端信號品質查驗表",
    source=form(14),
    coverage=ANALOG_LEVELS,
    header=POINT,
    columns=(CHANNEL, VISUAL_LEVEL, VISUAL_FREQUENCY, CNR, reading("cso", CSO, Need.SAMPLED)),
    checks=(*ANALOG_FLATNESS, RESTRICTED_CHANNELS),
    identity=by_channel,
    paper=_PAPER,
)
