"""Signals on the return path, measured at the headend."""

from forms_tables.rules.limits import Limit
from forms_tables.rules.sources import article
from forms_tables.tables.coverage import Coverage
from forms_tables.tables.fields import COMMON, MHZ
from forms_tables.tables.numbers import Number
from forms_tables.tables.paper import ROW_NUMBER, Column, Grid, Paper, Standard, Ticks
from forms_tables.tables.schema import Check, Field, Need, Table
from forms_tables.tables.trial import Trial
from forms_tables.tables.values import YES_NO, Words
from forms_tables.text import Text

FREQUENCY = Limit(
    key="upstream.frequency",
    label=Text("上行信號頻率", "Upstream frequency"),
    source=article(11),
    unit="MHz",
    high="42",
)


def _check(trial: Trial) -> None:
    for row in trial.rows:
        if not row["all_digital"]:
            trial.check(row, "frequency", FREQUENCY)


_PAPER = Paper(
    grids=[
        Grid(
            [
                ROW_NUMBER,
                Column("node", width=2),
                Column(Ticks("all_digital"), width=1.4),
                Column("frequency", width=1.4, standard=(Standard(FREQUENCY), "\n（全數位化者不限）")),
                Column("level"),
            ]
        )
    ],
)

TABLE = Table(
    id="upstream",
    name=Text("上行控制信號頻帶", "Upstream band"),
    title="有線廣播電視系統上行控制信號頻帶查驗表",
    source=FREQUENCY.source,
    coverage=Coverage(in_full_set=lambda plan: plan.facts.return_path),
    header=COMMON,
    columns=(
        Field("node", Text("光纖投落點", "Fibre node"), Words(), names_subject=True),
        Field("all_digital", Text("該投落點已全數位化", "The node is all-digital"), YES_NO, names_subject=True),
        Field("frequency", FREQUENCY.label, MHZ, Need.REQUIRED, one_of=(FREQUENCY,), aliases=("頻率",)),
        Field("level", Text("位準", "Level"), Number("dBmV")),
    ),
    checks=(Check(_check, (FREQUENCY,)),),
    paper=_PAPER,
)
