"""Table 8: grounding."""

from collections.abc import Iterator
from dataclasses import replace

from forms_tables.places import fold
from forms_tables.rules.limits import Limit
from forms_tables.rules.sources import ANNEX6, article
from forms_tables.rules.verdicts import Verdict
from forms_tables.tables.coverage import Coverage, Plan, Sheet, always
from forms_tables.tables.fields import COMMON, NOTE, PLACE, POSITION
from forms_tables.tables.numbers import Count, Number
from forms_tables.tables.paper import (
    ALLOWANCE_NOTES,
    ROW_NUMBER,
    SIGNED,
    Cell,
    Column,
    Grid,
    Measured,
    Paper,
    Standard,
    Value,
    labelled,
)
from forms_tables.tables.schema import Check, Field, Need, Table
from forms_tables.tables.trial import Trial
from forms_tables.tables.values import SOUND, Choice, Words
from forms_tables.text import Text

KINDS = {1: Text("頭端", "Headend"), 2: Text("架空線纜", "Aerial cable"), 3: Text("訂戶引進線", "Drop")}


def _limit(kind: int, key: str, below: str, allowance: str | None) -> Limit:
    label = Text("{kind}接地電阻", "{kind} ground").format(kind=KINDS[kind])
    return Limit(
        key=f"grounding.{key}",
        label=label,
        source=article(29),
        unit="Ω",
        high=below,
        allowance=allowance,
        exclusive=True,
    )


LIMITS = {1: _limit(1, "headend", "15", None), 2: _limit(2, "aerial", "50", "5"), 3: _limit(3, "drop", "100", "10")}


def _check_resistance(trial: Trial) -> None:
    for row in trial.rows:
        if row["resistance"] is None and row["construction"] is None:
            trial.missing(row, "resistance")
        elif row["kind"] is not None:
            trial.check(row, "resistance", LIMITS[row["kind"]])


def _check_construction(trial: Trial) -> None:
    """Any defect fails, unless the sheet names a lot and the regulator's lot-size table accepts that many."""
    checked = [row for row in trial.rows if row["construction"] is not None]
    defects = [row for row in checked if not row["construction"]]
    size = trial.header["lot_size"]
    lot = trial.book.lot(size) if size else None
    if size and lot is None:
        trial.note(
            Text(
                "抽驗標準表沒有這個批量，施工查驗逐點判定",
                "The lot-size table has no line for this lot: each construction check stands alone",
            )
        )
    places = {
        (fold(row["location"]), row["kind"], row["drawing"]) if row["location"] else row.number for row in checked
    }
    if lot and len(places) < min(lot.sample, size):
        parts = {"value": len(places), "limit": min(lot.sample, size)}
        message = Text(
            "施工查驗應抽 {limit} 點，目前有 {value} 點", "{limit} construction checks are owed; there are {value}"
        )
        trial.find(trial.header, "construction", Verdict.INCOMPLETE, message.format(**parts), ANNEX6, **parts)
    for row in defects:
        answers = {"value": SOUND.show(False), "limit": SOUND.show(True)}
        if lot and len(defects) <= lot.accept:
            message = Text(
                "施工不合格共 {n} 點，在允收數 {accept} 以內",
                "Construction is unsound at {n} points, within the {accept} accepted",
            )
            trial.find(
                row,
                "construction",
                Verdict.TOLERATED,
                message.format(n=len(defects), accept=lot.accept),
                ANNEX6,
                allowance=lot.accept,
                **answers,
            )
        else:
            trial.find(
                row, "construction", Verdict.FAIL, Text("施工查驗不合格", "The construction is unsound"), **answers
            )


def _owed(plan: Plan) -> dict[int, int]:
    return {1: 1, 2: plan.counts.aerial_grounds, 3: plan.counts.drop_grounds}


def _short(plan: Plan, sheet: Sheet) -> Iterator[Text]:
    for kind, need in _owed(plan).items():
        rows = [row for row in sheet["rows"] if row.get("kind") == kind and "resistance" in row]
        have = len(
            {(fold(row["location"]), row.get("drawing")) if "location" in row else n for n, row in enumerate(rows)}
        )
        if have < need:
            message = Text(
                "{kind}應測 {need} 個不同地點，目前有 {have} 個",
                "{kind}: {need} different grounds are owed; there are {have}",
            )
            yield message.format(kind=KINDS[kind], need=need, have=have)


_EXPLANATION = (
    "說明：\n項目欄：頭端請填１，架空線纜請填２，訂戶引進線請填３\n接地電阻標準值：",
    *("頭端", Standard(LIMITS[1]), "Ω，架空線纜", Standard(LIMITS[2]), "Ω，訂戶引進線", Standard(LIMITS[3]), "Ω"),
)
_PAPER = Paper(
    above=(
        *SIGNED,
        labelled("查驗項目", (Measured("resistance", "數值查驗"), "　　　　", Measured("construction", "施工查驗"))),
    ),
    grids=[
        Grid(
            [
                ROW_NUMBER,
                Column("drawing", "圖　號"),
                Column(Value("kind", as_stored=True), width=0.5),
                Column("location", "地　　　　　點", 3),
                Column("resistance", "電阻值\n（Ω）", 0.9),
                Column("construction", width=0.9),
                Column("note", "備　　　　註", 1.6),
            ]
        )
    ],
    below=[(Cell(_EXPLANATION, align="left"),)],
    footnotes=ALLOWANCE_NOTES,
)

TABLE = Table(
    id="8",
    name=Text("接地電阻", "Grounding"),
    title="有線廣播電視系統接地電阻查驗表",
    source=article(29),
    coverage=Coverage(
        in_full_set=always,
        rows=lambda plan: [{"kind": kind} for kind, count in _owed(plan).items() for _ in range(count)],
        short=_short,
    ),
    header=(
        *COMMON,
        Field(
            "lot_size",
            Text("施工查驗批量", "Lot size for construction checks"),
            Count(),
            hint=Text("依抽驗標準表抽樣時才填", "Only when sampling by the lot-size table"),
            names_subject=True,
            seldom=True,
        ),
    ),
    columns=(
        Field("drawing", Text("圖號", "Drawing"), Words(40), names_subject=True),
        Field(
            "kind",
            Text("項目", "Kind"),
            Choice(KINDS, {2: ("架空纜線", "架空", "吊線", "aerial"), 3: ("引進線", "訂戶")}),
            Need.REQUIRED,
            names_subject=True,
        ),
        replace(PLACE, need=Need.TO_SEAL),
        Field(
            "resistance",
            Text("電阻值", "Resistance"),
            Number("Ω", least=0),
            one_of=tuple(LIMITS.values()),
            aliases=("接地電阻", "接地電阻值"),
        ),
        Field("construction", Text("施工查驗", "Construction"), SOUND),
        NOTE,
        *POSITION,
    ),
    checks=(Check(_check_resistance, tuple(LIMITS.values())), Check(_check_construction)),
    paper=_PAPER,
)
