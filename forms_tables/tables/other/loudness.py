"""Loudness from one programme to the next."""

from itertools import pairwise
from operator import itemgetter

from forms_tables.rules.limits import Limit
from forms_tables.rules.sources import article
from forms_tables.tables.coverage import Coverage
from forms_tables.tables.fields import COMMON, LOCATION, PROGRAMME, by_programme
from forms_tables.tables.numbers import Number
from forms_tables.tables.paper import AT_A_POINT, Column, Grid, Paper, Standard
from forms_tables.tables.schema import Check, Field, Figure, Need, Table
from forms_tables.tables.trial import Trial
from forms_tables.text import Text

ADJACENT = Limit(
    key="loudness.adjacent",
    label=Text("相鄰節目頻道音量差", "Difference between neighbours"),
    source=article("17-1"),
    unit="dB(A)",
    high="3",
)
SPREAD = Limit(
    key="loudness.spread",
    label=Text("任二節目頻道音量差", "Difference between any two"),
    source=article("17-1"),
    unit="dB(A)",
    high="6",
)
FIGURES = {
    "adjacent": Figure("adjacent_max", ADJACENT.label, ADJACENT),
    "spread": Figure("spread_max", SPREAD.label, SPREAD),
}


def _check(trial: Trial) -> None:
    listed = sorted((row["programme"], row["peak"]) for row in trial.rows if row["programme"] is not None)
    peaks = [entry for entry in listed if entry[1] is not None]
    # A programme that is listed but not yet measured still stands between its neighbours.
    neighbours = [pair for pair in pairwise(listed) if None not in (pair[0][1], pair[1][1])]
    if len(peaks) < 2:
        return
    pairs = {"adjacent": max(neighbours, key=lambda pair: abs(pair[0][1] - pair[1][1]))} if neighbours else {}
    pairs["spread"] = (min(peaks, key=itemgetter(1)), max(peaks, key=itemgetter(1)))
    for key, ((one, level), (other, other_level)) in pairs.items():
        figure, difference = FIGURES[key], abs(level - other_level)
        trial.figure(figure, difference)
        what = Text("{label}（{one} 與 {other}）", "{label} ({one} and {other})")
        trial.compare(
            trial.header,
            key,
            difference,
            trial.book[figure.limit],
            what.format(label=figure.label, one=one, other=other),
        )


_PAPER = Paper(
    above=AT_A_POINT,
    grids=[
        Grid(
            [
                Column("programme"),
                Column(
                    "peak", width=1.5, standard=("相鄰頻道差值", Standard(ADJACENT), "\n任二頻道差值", Standard(SPREAD))
                ),
            ],
            abreast=2,
        )
    ],
)

TABLE = Table(
    id="loudness",
    name=Text("節目頻道音量", "Programme loudness"),
    title="有線廣播電視系統節目頻道音量查驗表",
    source=article("17-1"),
    coverage=Coverage(),
    header=(*COMMON, LOCATION),
    columns=(PROGRAMME, Field("peak", Text("最大音量", "Peak"), Number("dB(A)"), Need.REQUIRED)),
    checks=(Check(_check, figures=tuple(FIGURES.values())),),
    identity=by_programme,
    paper=_PAPER,
)
