"""Table 11: signal quality after analog channels are added."""

from forms_tables.rules.sources import form
from forms_tables.tables.coverage import ANALOG_LEVELS
from forms_tables.tables.fields import CHANNEL, CNR, NOTE, POINT, VISUAL_FREQUENCY, VISUAL_LEVEL, by_channel
from forms_tables.tables.flatness import ANALOG_FLATNESS
from forms_tables.tables.paper import ALLOWANCE_NOTES, AT_A_POINT, Column, Grid, Paper
from forms_tables.tables.restrictions import RESTRICTED_CHANNELS
from forms_tables.tables.schema import Table
from forms_tables.tables.shared_paper import FLATNESS_COLUMN, VISUAL_COLUMNS
from forms_tables.text import Text

_PAPER = Paper(
    above=AT_A_POINT,
    grids=[Grid([*VISUAL_COLUMNS, Column("cnr"), FLATNESS_COLUMN, Column("note", "備　　註", 1.5)])],
    footnotes=ALLOWANCE_NOTES,
)

TABLE = Table(
    id="11",
    name=Text("類比電視頻道信號品質", "Added analog channels"),
    title="有線廣播電視類比電視頻道之訂戶終端信號品質查驗表",
    source=form(11),
    coverage=ANALOG_LEVELS,
    header=POINT,
    columns=(CHANNEL, VISUAL_LEVEL, VISUAL_FREQUENCY, CNR, NOTE),
    checks=(*ANALOG_FLATNESS, RESTRICTED_CHANNELS),
    identity=by_channel,
    paper=_PAPER,
)
