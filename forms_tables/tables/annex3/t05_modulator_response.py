"""Table 5: frequency response of the modulators, against the level at fc + 0.2 MHz."""

from dataclasses import replace

from forms_tables.rules.limits import Limit
from forms_tables.rules.sources import article
from forms_tables.tables.coverage import ChannelCoverage
from forms_tables.tables.fields import CHANNEL, COMMON, by_channel, reading
from forms_tables.tables.paper import ALLOWANCE_NOTES, Column, Grid, Paper
from forms_tables.tables.schema import Field, Need, Table
from forms_tables.tables.shared_paper import response_column
from forms_tables.text import Text


def _response(key: str, band: str, low: str | None, high: str) -> Field:
    label = Text(f"{band} MHz 之響應", f"Response at {band} MHz")
    limit = Limit(key=f"modulator.{key}", label=label, source=article(19), unit="dB", low=low, high=high, allowance="1")
    return reading(key, limit, Need.REQUIRED, band)


_PAPER = Paper(
    grids=[
        Grid(
            [
                Column("channel", width=0.6),
                response_column("passband", "fc-0.5[MHz]～fc+3.58[MHz]", 2),
                response_column("edge_low", "fc-0.75[MHz]"),
                response_column("edge_high", "fc+4[MHz]"),
                response_column("stopband", "fc-1.5[MHz]"),
            ]
        )
    ],
    footnotes=ALLOWANCE_NOTES,
)

TABLE = Table(
    id="5",
    name=Text("調變器頻率響應", "Modulator response"),
    title="有線廣播電視調變器頻率響應查驗表",
    source=article(19),
    coverage=ChannelCoverage(in_full_set=lambda plan: plan.modulated, sampled=lambda plan: plan.modulated),
    header=COMMON,
    columns=(
        CHANNEL,
        replace(
            _response("passband", "fc-0.5～fc+3.58", "-1.5", "1.5"),
            hint=Text("填區間內最大的偏差", "The worst deviation"),
        ),
        _response("edge_low", "fc-0.75", "-4", "1"),
        _response("edge_high", "fc+4", "-4", "1"),
        _response("stopband", "fc-1.5", None, "-20"),
    ),
    identity=by_channel,
    paper=_PAPER,
)
