"""Loudness of adverts against the programme on either side."""

from forms_tables.rules.limits import Limit
from forms_tables.rules.sources import article
from forms_tables.tables.coverage import Coverage
from forms_tables.tables.fields import COMMON, LOCATION, PROGRAMME
from forms_tables.tables.numbers import Number
from forms_tables.tables.paper import AT_A_POINT, Column, Grid, Paper, Standard
from forms_tables.tables.schema import Check, Field, Need, Table
from forms_tables.tables.trial import Trial
from forms_tables.text import Text

_MEASURES = {"leq": Text("均能音量", "Leq"), "peak": Text("最大音量", "peak")}
_PARTS = {
    "": Text("廣告{m}", "Advert {m}"),
    "_before": Text("前段節目{m}", "Programme {m} before"),
    "_after": Text("後段節目{m}", "Programme {m} after"),
}
LIMITS = {
    key: Limit(
        key=f"adverts.{key}",
        label=Text("廣告{m}高出前後節目之差值", "Advert {m} above both neighbours").format(m=name),
        source=article("17-1"),
        unit="dB(A)",
        high="3",
    )
    for key, name in _MEASURES.items()
}


def _check(trial: Trial) -> None:
    for row in trial.rows:
        for key, limit in LIMITS.items():
            advert, before, after = (row[key + part] for part in _PARTS)
            if None not in (advert, before, after):
                trial.compare(row, key, advert - max(before, after), trial.book[limit], limit.label)


_HEADINGS = {"": "廣告", "_before": "前段節目", "_after": "後段節目"}
_PAPER = Paper(
    above=AT_A_POINT,
    grids=[
        Grid(
            [
                Column("programme"),
                *(
                    Column(
                        key + part,
                        heading,
                        under=f"{name.zh} [dB(A)]",
                        standard="" if part else ("高出前後節目\n", Standard(LIMITS[key])),
                    )
                    for key, name in _MEASURES.items()
                    for part, heading in _HEADINGS.items()
                ),
            ]
        )
    ],
)

TABLE = Table(
    id="adverts",
    name=Text("廣告音量", "Advert loudness"),
    title="有線廣播電視訂戶終端設備廣告音量查驗表",
    source=article("17-1"),
    coverage=Coverage(),
    header=(*COMMON, LOCATION),
    columns=(
        PROGRAMME,
        *(
            Field(key + part, label.format(m=name), Number("dB(A)"), Need.REQUIRED)
            for key, name in _MEASURES.items()
            for part, label in _PARTS.items()
        ),
    ),
    checks=(Check(_check, tuple(LIMITS.values())),),
    paper=_PAPER,
)
