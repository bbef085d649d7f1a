"""Table 6: frequency response of the processors. The form heads its last column fc-1.5; art. 20 says fc+4."""

from forms_tables.rules.limits import Limit
from forms_tables.rules.sources import article
from forms_tables.tables.coverage import ChannelCoverage
from forms_tables.tables.fields import CHANNEL, COMMON, by_channel, reading
from forms_tables.tables.paper import ALLOWANCE_NOTES, Column, Grid, Paper
from forms_tables.tables.schema import Need, Table
from forms_tables.tables.shared_paper import response_column
from forms_tables.text import Text

PASSBAND = Limit(
    key="processor.passband",
    label=Text("fc-0.5～fc+3.58 MHz 之響應", "Response at fc-0.5～fc+3.58 MHz"),
    source=article(20),
    unit="dB",
    low="-1.5",
    high="1.5",
    allowance="1",
)
EDGE = Limit(
    key="processor.edge_high",
    label=Text("fc+4 MHz 之響應", "Response at fc+4 MHz"),
    source=article(20),
    unit="dB",
    low="-2",
    high="1",
    allowance="1",
)

_PAPER = Paper(
    grids=[
        Grid(
            [
                Column("channel", width=0.6),
                response_column("passband", "fc-0.5[MHz]～fc+3.58[MHz]", 2.5),
                response_column("edge_high", "fc+4[MHz]（見備註3）", 2.5),
            ]
        )
    ],
    footnotes=(
        *ALLOWANCE_NOTES,
        "末欄於附件三原表標示為fc-1.5[MHz]；管理辦法第20條就同一標準值定為fc+4[MHz]，本表從之。",
    ),
)

TABLE = Table(
    id="6",
    name=Text("變頻處理器頻率響應", "Processor response"),
    title="有線廣播電視變頻處理器頻率響應查驗表",
    source=article(20),
    coverage=ChannelCoverage(in_full_set=lambda plan: plan.processed, sampled=lambda plan: plan.processed),
    header=COMMON,
    columns=(
        CHANNEL,
        reading(
            "passband",
            PASSBAND,
            Need.REQUIRED,
            "fc-0.5～fc+3.58",
            hint=Text("填區間內最大的偏差", "The worst deviation"),
        ),
        reading("edge_high", EDGE, Need.REQUIRED, "fc+4", "fc-1.5"),
    ),
    identity=by_channel,
    paper=_PAPER,
)
