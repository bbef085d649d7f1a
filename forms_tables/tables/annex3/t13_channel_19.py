"""Table 13: the leak-test equipment that goes with channel 19."""

from forms_tables.rules.limits import Limit
from forms_tables.rules.sources import article
from forms_tables.rules.verdicts import Verdict
from forms_tables.tables.coverage import Coverage
from forms_tables.tables.fields import COMMON, LOCATION, MHZ, NOTE, reading
from forms_tables.tables.paper import Cell, Line, Outcome, Paper, Ticks, Value, labelled
from forms_tables.tables.schema import Check, Field, Need, Table
from forms_tables.tables.trial import Trial
from forms_tables.tables.values import SOUND, YES_NO, Words
from forms_tables.text import Text

USUAL_FREQUENCIES = (138, 144)
DRIFT = Limit(
    key="channel_19.drift",
    label=Text("頻率偏移", "Frequency drift"),
    source=article(13),
    unit="Hz",
    low="-20",
    high="20",
)


def _instrument(key: str, name: Text) -> tuple[Field, ...]:
    parts = {"make": Text("廠牌", "make"), "model": Text("機型", "model"), "serial": Text("機器序號", "serial number")}
    label = Text("{name}{part}", "{name}: {part}")
    return (
        *(
            Field(f"{key}_{part}", label.format(name=name, part=text), Words(), Need.TO_SEAL, names_subject=True)
            for part, text in parts.items()
        ),
        _test(f"{key}_matches", label.format(name=name, part=Text("與報驗資料相符", "matches the application"))),
    )


def _test(key: str, label: Text, *aliases: str) -> Field:
    return Field(key, label, SOUND, Need.REQUIRED, expect=True, aliases=aliases)


def _check_frequency(trial: Trial) -> None:
    frequency = trial.header["leak_frequency"]
    if frequency is not None and frequency not in USUAL_FREQUENCIES:
        parts = {"value": f"{frequency} MHz", "limit": Text("138 或 144 MHz", "138 or 144 MHz")}
        message = Text(
            "電波洩漏頻率 {value} 不是 {limit}，須由查驗人員判定",
            "The leak frequency {value} is not {limit}: an officer must rule",
        )
        trial.find(trial.header, "leak_frequency", Verdict.REVIEW, message.format(**parts), **parts)


def _instrument_line(key: str, name: str) -> Line:
    boxes = (Cell(Value(f"{key}_{part}"), 1.2) for part in ("make", "model", "serial"))
    return Cell(name), *boxes, Cell(Ticks(f"{key}_matches", between="\n"), 1.4)


def _test_line(key: str, question: str) -> Line:
    return Cell(question, 4.6, "left"), Cell(Ticks(key, between="\n"), 1.4)


_PAPER = Paper(
    body=(
        (
            *labelled("測試地點", "location", 2.5),
            Cell("電波洩漏頻率\n（MHz）", 0.9),
            Cell(Value("leak_frequency"), 1.6),
        ),
        (
            Cell("儀器名稱"),
            Cell("廠牌", 1.2),
            Cell("機型", 1.2),
            Cell("機器序號", 1.2),
            Cell("是否與報驗資料相符", 1.4),
        ),
        _instrument_line("generator", "信號產生器"),
        _instrument_line("detector", "電波洩漏\n測試儀器"),
        _test_line("reception_unaffected", "是否影響電視收視"),
        _test_line("spectrum_clear", "識別信號是否佔用既有電視頻譜"),
        _test_line("detector_works", "電波洩漏測試器是否能正常動作"),
        (Cell("查驗結果"), Cell(Outcome(), 5)),
        (Cell(("備註：", Value("note")), align="left", height=200),),
    ),
    footnotes=(),
)

TABLE = Table(
    id="13",
    name=Text("第十九頻道及電波洩漏測試設備", "Channel 19 equipment"),
    title="有線廣播電視增加使用第十九頻道暨電波洩漏測試設備審驗紀錄表",
    source=article(13),
    coverage=Coverage(),
    header=(
        *COMMON,
        LOCATION,
        Field("leak_frequency", Text("電波洩漏頻率", "Leak frequency"), MHZ, Need.REQUIRED, names_subject=True),
        Field(
            "tagger", Text("以既有影像載波加載識別標籤", "A tagger on an existing carrier"), YES_NO, names_subject=True
        ),
        *_instrument("generator", Text("信號產生器", "Generator")),
        *_instrument("detector", Text("電波洩漏測試儀器", "Detector")),
        _test("reception_unaffected", Text("不影響電視收視", "Reception is unaffected"), "是否影響電視收視"),
        _test(
            "spectrum_clear",
            Text("識別信號不佔用既有電視頻譜", "The tag stays out of the TV spectrum"),
            "識別信號是否佔用既有電視頻譜",
        ),
        _test("detector_works", Text("電波洩漏測試器能正常動作", "The detector works")),
        reading("drift", DRIFT, Need.OPTIONAL),
        NOTE,
    ),
    checks=(Check(_check_frequency),),
    paper=_PAPER,
)
