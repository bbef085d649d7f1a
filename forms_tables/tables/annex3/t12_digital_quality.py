"""Table 12: digital signal quality at a subscriber."""

from collections.abc import Hashable, Iterator
from dataclasses import replace
from decimal import Decimal

from forms_tables.rules.limits import Limit, plain
from forms_tables.rules.sources import article, form
from forms_tables.tables.coverage import Plan, PointCoverage, Sheet
from forms_tables.tables.fields import CHANNEL, ISOLATION_LIMIT, MHZ, POINT, forbidden_signals, reading
from forms_tables.tables.flatness import (
    ADJACENT_MHZ,
    ANALOG_WINDOW,
    DIGITAL_FLATNESS,
    WINDOW_MHZ,
    carriers,
    centre_of,
    spread,
    weakest_near,
)
from forms_tables.tables.numbers import Number
from forms_tables.tables.paper import (
    SIGNED,
    SIGNING_NOTE,
    Cell,
    Column,
    Grid,
    Outcome,
    Paper,
    Standard,
    Ticks,
    Value,
    Worked,
    labelled,
    rising,
)
from forms_tables.tables.restrictions import FORBIDDEN_SIGNALS, RESTRICTED_CHANNELS, channel_of
from forms_tables.tables.schema import Cells, Check, Conflict, Field, Need, Table
from forms_tables.tables.trial import Trial
from forms_tables.tables.values import Choice
from forms_tables.text import Text

LEVEL = Limit(
    key="digital.level", label=Text("信號位準", "Level"), source=article(15), unit="dBmV", low="-12", high="15"
)
MER = {
    64: Limit(
        key="digital.mer_64", label=Text("64QAM 調變錯誤比", "MER, 64QAM"), source=article(15), unit="dB", low="25"
    ),
    256: Limit(
        key="digital.mer_256", label=Text("256QAM 調變錯誤比", "MER, 256QAM"), source=article(15), unit="dB", low="31"
    ),
}
BER = Limit(key="digital.ber", label=Text("誤碼率", "BER"), source=article(15), high="1E-4", exclusive=True)
# The form says "below 5.217", but that is the usual DVB-C rate in 6 MHz (6 / 1.15 = 5.2174), so it passes.
SYMBOL_RATE = Limit(
    key="digital.symbol_rate", label=Text("符碼率", "Symbol rate"), source=form(12), unit="Mbaud", high="5.217"
)
ANALOG_GAP = Limit(
    key="digital.analog_gap",
    label=Text("低於相鄰類比頻道之差值", "Margin below an analog neighbour"),
    source=article(15),
    unit="dB",
    low="3",
)

MODULATION = Field(
    "modulation",
    Text("調變方式", "Modulation"),
    Choice({n: Text.of(f"{n}QAM") for n in MER}, {n: (f"QAM{n}", f"QAM-{n}", f"{n}-QAM", f"QAM_{n}") for n in MER}),
    aliases=("調變",),
    names_subject=True,
)


def _is_digital(row: Cells) -> bool:
    return "analog_level" not in row


def _identity(row: Cells) -> Hashable | None:
    return channel_of(row) or (f"{plain(Decimal(row['frequency']))} MHz" if "frequency" in row else None)


def _conflicts(row: Cells) -> Iterator[Conflict]:
    if not _is_digital(row) and (digital := [key for key in ("level", "mer", "ber", "symbol_rate") if key in row]):
        yield Conflict(
            ("analog_level", *digital), Text("一列不能同時是類比與數位頻道", "a row is analog or digital, not both")
        )


def _check_rows(trial: Trial) -> None:
    beside = weakest_near(filter(None, map(centre_of, trial.rows)), carriers(trial.rows, "analog_level"), ADJACENT_MHZ)
    for row in trial.rows:
        modulation = row["modulation"] or trial.header["modulation"]
        if modulation:
            trial.check(row, "mer", MER[modulation])
        elif row["mer"] is not None:
            trial.missing(row, "modulation", source=article(15))
        centre = centre_of(row)
        if centre is None or row["level"] is None:
            continue
        if weakest := beside.get(centre):
            what = Text("{label}（{name}）", "{label} ({name})").format(label=ANALOG_GAP.label, name=weakest.name)
            trial.compare(row, "analog_gap", weakest.level - row["level"], trial.book[ANALOG_GAP], what)


def _stands_in_for_table_3(plan: Plan) -> bool:
    return plan.full and not plan.facts.analog


def _short(plan: Plan, sheet: Sheet) -> Iterator[Text]:
    if _stands_in_for_table_3(plan) and "forbidden_signals" not in sheet["header"]:
        yield Text("尚未填寫禁用頻段內之信號", "Signals in the forbidden bands have not been recorded")


_CHANNEL_COLUMN = Column((Value("channel"), Value("frequency", " MHz")), "頻道號碼", 1.2)
_PAPER = Paper(
    above=(*SIGNED, (*labelled("測試地點", "location", 3.4), Cell(Ticks("modulation", between="\n"), 1.6, "left"))),
    grids=[
        Grid(
            [
                _CHANNEL_COLUMN,
                Column(
                    "symbol_rate",
                    "符碼率",
                    1.6,
                    standard=("符碼率須低於\n", Standard(wording=lambda limit: f"{limit.high}Mbaud")),
                ),
                Column(
                    "ber",
                    "誤碼率/10分鐘",
                    1.6,
                    standard=("RS校正前之誤碼率\n須小於", Standard(wording=lambda limit: f"{limit.high}")),
                ),
                Column(Outcome(), "測試結果", 1.6),
            ],
            only=lambda row: "ber" in row or "symbol_rate" in row,
            closing=[
                (
                    Cell(("類比電視頻道 90MHz平坦度　", Worked("analog_window_max", " dB")), 4.4),
                    Cell(Outcome(("analog_window",), ("analog_window_max",)), 1.6),
                )
            ],
        ),
        Grid(
            [
                _CHANNEL_COLUMN,
                Column("modulation", width=0.9),
                Column("level", standard=Standard(wording=rising), also=("analog_gap",)),
                Column(
                    "mer",
                    "調變錯誤比 MER\n[dB]",
                    1.2,
                    standard=("64QAM", Standard(MER[64]), "\n256QAM", Standard(MER[256])),
                ),
                Column("isolation", width=1.1),
                Column("analog_level"),
            ],
            caption="信號位準及調變錯誤比（管理辦法第15條）",
        ),
    ],
    footnotes=(SIGNING_NOTE, "測試結果含續頁所列之項目；符碼率等於標準值者為合格。"),
)

TABLE = Table(
    id="12",
    name=Text("數位頻道信號品質", "Digital quality"),
    title="數位有線廣播電視頻道訂戶終端信號品質查驗表",
    source=form(12),
    coverage=PointCoverage(
        in_full_set=lambda plan: plan.facts.digital,
        header=lambda plan: {"modulation": plan.facts.modulation} if plan.facts.modulation else {},
        carried=lambda plan: plan.facts.digital,
        sampled=lambda plan: plan.digital,
        on_every_channel=lambda plan: ("level", "isolation") if _stands_in_for_table_3(plan) else ("level",),
        neighbours=lambda plan: {"analog_level": plan.analog_neighbours},
        short=_short,
    ),
    header=(*POINT, MODULATION, forbidden_signals(Need.OPTIONAL)),
    columns=(
        replace(CHANNEL, applies=lambda row: "frequency" not in row),
        Field(
            "frequency",
            Text("中心頻率", "Centre frequency"),
            MHZ,
            aliases=("頻率", "freq"),
            names_subject=True,
            seldom=True,
            within_channel=True,
        ),
        replace(MODULATION, seldom=True),
        replace(
            reading("level", LEVEL, Need.REQUIRED, "位準", "訊號位準", "power", "power level"), applies=_is_digital
        ),
        Field(
            "mer",
            Text("調變錯誤比", "MER"),
            Number("dB"),
            Need.SAMPLED,
            one_of=tuple(MER.values()),
            aliases=("SNR", "SNR/MER", "RxMER"),
        ),
        Field(
            "ber",
            BER.label,
            Number(least=0, most=1, floor=True),
            Need.SAMPLED,
            BER,
            aliases=("誤碼率/10分鐘", "pre-BER", "pre-FEC BER"),
            hint=Text("校正前，測 10 分鐘，如 2E-7 或 <1E-9", "Before correction, over ten minutes: 2E-7 or <1E-9"),
        ),
        Field("symbol_rate", SYMBOL_RATE.label, Number("Mbaud", least=0), Need.SAMPLED, SYMBOL_RATE),
        reading("isolation", ISOLATION_LIMIT, Need.OPTIONAL, "隔離度"),
        Field(
            "analog_level",
            Text("類比頻道位準", "Analog level"),
            Number("dBmV"),
            hint=Text("只填在相鄰類比頻道那一列", "Only in the row of an analog neighbour"),
            seldom=True,
        ),
    ),
    checks=(
        Check(_check_rows, (*MER.values(), ANALOG_GAP)),
        *DIGITAL_FLATNESS,
        spread("analog_window", "analog_level", WINDOW_MHZ, ANALOG_WINDOW),
        RESTRICTED_CHANNELS,
        FORBIDDEN_SIGNALS,
    ),
    identity=_identity,
    conflicts=_conflicts,
    paper=_PAPER,
)
