"""Transmission quality of an IPTV system."""

from forms_tables.rules.limits import Limit
from forms_tables.rules.sources import article
from forms_tables.tables.coverage import Coverage
from forms_tables.tables.fields import COMMON, PLACE
from forms_tables.tables.numbers import Number
from forms_tables.tables.paper import ROW_NUMBER, Column, Grid, Paper, Standard, Ticks
from forms_tables.tables.schema import Check, Field, Need, Table
from forms_tables.tables.trial import Trial
from forms_tables.tables.values import YES_NO
from forms_tables.text import Text

_SOURCE = article("22-1")
JITTER = Limit(
    key="iptv.jitter", label=Text("封包平均延遲變動", "Jitter"), source=_SOURCE, unit="ms", high="50", exclusive=True
)
FAILURES = Limit(
    key="iptv.upstream_failures",
    label=Text("上行每千次失敗次數", "Upstream failures in 1,000"),
    source=_SOURCE,
    high="10",
)
LOSSES = {
    "lost_5min": Limit(
        key="iptv.lost_5min",
        label=Text("五分鐘內封包遺失次數", "Packets lost in five minutes"),
        source=_SOURCE,
        high="0",
    ),
    "lost_hour": Limit(
        key="iptv.lost_hour", label=Text("一小時內封包遺失次數", "Packets lost in an hour"), source=_SOURCE, high="4"
    ),
}


def _check_loss(trial: Trial) -> None:
    """Either period may show that the loss is acceptable."""
    for row in trial.rows:
        given = [(row[key], trial.book[limit]) for key, limit in LOSSES.items() if row[key] is not None]
        if not given:
            trial.missing(
                row, "loss", Text("封包遺失次數（五分鐘或一小時）", "Packet loss, over five minutes or an hour,")
            )
            continue
        value, limit = min(reversed(given), key=lambda pair: pair[1].judge(pair[0]).rank)
        trial.compare(row, "loss", value, limit, limit.label)


_PAPER = Paper(
    grids=[
        Grid(
            [
                ROW_NUMBER,
                Column("location", width=2.6),
                Column("jitter", "封包平均\n延遲變動\n[ms]"),
                *(
                    Column(key, heading, 0.9, "封包遺失次數\n（擇一符合）", Standard(LOSSES[key]), also=("loss",))
                    for key, heading in (("lost_5min", "五分鐘"), ("lost_hour", "一小時"))
                ),
                Column(Ticks("upstream_control"), "上行傳送\n控制信號", 1.2),
                Column("upstream_failures", "上行每千次\n失敗次數", 1.1),
            ]
        )
    ],
)

TABLE = Table(
    id="iptv",
    name=Text("IPTV 傳輸品質", "IPTV"),
    title="有線廣播電視系統IPTV信號傳輸特性查驗表",
    source=_SOURCE,
    coverage=Coverage(in_full_set=lambda plan: plan.facts.iptv),
    header=COMMON,
    columns=(
        PLACE,
        Field("jitter", JITTER.label, Number("ms", least=0), Need.REQUIRED, JITTER),
        *(Field(key, limit.label, Number(least=0), one_of=(limit,)) for key, limit in LOSSES.items()),
        Field(
            "upstream_control", Text("上行傳送控制信號", "Upstream control signal"), YES_NO, Need.REQUIRED, expect=True
        ),
        Field("upstream_failures", FAILURES.label, Number(least=0, most=1000), Need.REQUIRED, FAILURES),
    ),
    checks=(Check(_check_loss, tuple(LOSSES.values())),),
    paper=_PAPER,
)
