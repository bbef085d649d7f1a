"""What art. 41 has an operator write down: each kind of entry, and the books that hold them.

One declaration gives a kind its form, its checks, its columns and its print.
"""

from collections.abc import Mapping
from dataclasses import dataclass

from forms_tables.text import BLANK, Text

MOMENTS = ("started_at", "ended_at", "generator_started_at", "generator_stopped_at")
LONGEST = {"people": 100, "subject": 250, "details": 2000, "remedy": 2000}
FIELDS = (*MOMENTS, *LONGEST, "result")


@dataclass(frozen=True)
class Kind:
    key: str
    name: Text
    fields: Mapping[str, Text]  # those of `Entry` that it uses, in order, under its own names
    required: tuple[str, ...]  # besides `started_at`
    dated: bool = False  # it has a day, and no time
    # For what stays open until it ends: what it is called meanwhile, and the action that ends it.
    open_name: Text = BLANK
    ending: Text = BLANK
    span_name: Text = BLANK
    tables: tuple[str, ...] = ()  # the sealed sheets that enter it by themselves


@dataclass(frozen=True)
class Book:
    key: str
    name: Text
    kinds: tuple[Kind, ...]
    hint: Text


def _test(key: str, name: Text, tables: tuple[str, ...]) -> Kind:
    fields = {
        "started_at": Text("測試日期", "Tested on"),
        "subject": Text("測試地點", "Place"),
        "details": Text("測試項目及測值", "What was measured, and the readings"),
        "result": Text("結果", "Result"),
        "remedy": Text("改善措施", "What was done about it"),
        "people": Text("測試人員", "Tested by"),
    }
    return Kind(key, name, fields, ("subject", "details", "people"), dated=True, tables=tables)


def _upkeep(key: str, name: Text, subject: Text) -> Kind:
    fields = {
        "started_at": Text("保養日期", "Date"),
        "subject": subject,
        "details": Text("保養維護內容", "Work done"),
        "people": Text("保養人員", "Done by"),
    }
    return Kind(key, name, fields, ("subject", "details", "people"), dated=True)


SHIFT = Kind(
    "shift",
    Text("輪值", "Shift"),
    {
        "started_at": Text("開始時間", "From"),
        "ended_at": Text("結束時間", "Until"),
        "people": Text("輪值人員", "On duty"),
        "details": Text("交接事項", "Handover notes"),
    },
    ("ended_at", "people"),
)
FAULT = Kind(
    "fault",
    Text("故障", "Fault"),
    {
        "started_at": Text("發生時間", "Occurred at"),
        "details": Text("故障情形", "What happened"),
        "subject": Text("地點或設備", "Place or equipment"),
        "ended_at": Text("修復時間", "Repaired at"),
        "remedy": Text("原因及處理情形", "Cause and repair"),
        "people": Text("處理人員", "Handled by"),
    },
    ("details",),
    open_name=Text("尚未修復", "Not yet repaired"),
    ending=Text("登記修復", "Enter the repair"),
    span_name=Text("修護時間", "Time to repair"),
)
POWER_CUT = Kind(
    "power_cut",
    Text("停電", "Power cut"),
    {
        "started_at": Text("電源中斷時間", "Power lost at"),
        "ended_at": Text("恢復供電時間", "Power restored at"),
        "generator_started_at": Text("發電機啟動時間", "Generator started at"),
        "generator_stopped_at": Text("發電機停止時間", "Generator stopped at"),
        "subject": Text("地點", "Place"),
        "details": Text("停電原因及發電機使用情形", "Cause, and how the generator ran"),
        "people": Text("處理人員", "Handled by"),
    },
    (),
    open_name=Text("尚未復電", "Power still out"),
    ending=Text("登記復電", "Enter the power's return"),
    span_name=Text("中斷時間", "Time without power"),
)
NOTE = Kind(
    "note",
    Text("其他工程事項", "Other matter"),
    {"started_at": Text("時間", "Time"), "details": Text("內容", "What happened"), "people": Text("記錄人員", "By")},
    ("details",),
)
LEAKAGE = _test("leakage", Text("電波洩漏測試", "Leakage test"), ("2",))
GROUNDING = _test("grounding", Text("接地電阻測試", "Grounding test"), ("8",))
_SIGNALS = ("3", "4", "5", "6", "7", "11", "12", "14", "fm", "ingress", "upstream", "iptv", "picture")
QUALITY = _test("quality", Text("信號品質測試", "Signal quality test"), (*_SIGNALS, "loudness", "adverts"))
CALIBRATION = Kind(
    "calibration",
    Text("測試設備校正", "Calibration"),
    {
        "started_at": Text("校正日期", "Calibrated on"),
        "subject": Text("測試設備", "Instrument"),
        "details": Text("校正情形", "Notes"),
        "people": Text("校正廠商", "Calibrated by"),
    },
    ("subject",),
    dated=True,
)
EQUIPMENT = _upkeep("equipment", Text("信號處理設備保養", "Equipment maintenance"), Text("設備", "Equipment"))
GENERATOR = _upkeep("generator", Text("發電機保養", "Generator maintenance"), Text("發電機", "Generator"))

_FROM_SHEETS = Text(
    "封存的查驗表會自動記入，其他測試可自行登記。", "Sealed tables enter by themselves. Add other tests here."
)
_BY_HAND = Text("每次保養維護後登記。", "Make an entry after each piece of maintenance.")
_BOOKS = (
    Book(
        "log",
        Text("系統維護工作日誌", "Daily log"),
        (SHIFT, FAULT, POWER_CUT, NOTE),
        Text("記載輪值、故障、停電及其他工程技術事項。", "Shifts, faults, power cuts and other engineering matters."),
    ),
    Book("leakage", Text("電波洩漏測試紀錄", "Leakage tests"), (LEAKAGE,), _FROM_SHEETS),
    Book("grounding", Text("接地電阻測試紀錄", "Grounding tests"), (GROUNDING,), _FROM_SHEETS),
    Book("quality", Text("信號品質測試紀錄", "Signal quality tests"), (QUALITY,), _FROM_SHEETS),
    Book(
        "calibration",
        Text("測試設備校正紀錄", "Calibrations of test equipment"),
        (CALIBRATION,),
        Text(
            "測試設備清冊的校正會自動記入，清冊以外的設備可自行登記。",
            "The instrument register's calibrations enter by themselves. Add others here.",
        ),
    ),
    Book("equipment", Text("信號處理設備保養維護紀錄", "Maintenance of signal equipment"), (EQUIPMENT,), _BY_HAND),
    Book("generator", Text("自備發電機保養維護紀錄", "Maintenance of generators"), (GENERATOR,), _BY_HAND),
    Book(
        "faults",
        Text("故障修護紀錄", "Faults and repairs"),
        (FAULT,),
        Text("工作日誌中的故障會自動列入，並計算平均修護時間。", "The log's faults, with the mean time to repair."),
    ),
)
BOOKS = {book.key: book for book in _BOOKS}
KINDS = {kind.key: kind for book in _BOOKS for kind in book.kinds}


def book_of(kind: Kind) -> Book:
    return next(book for book in _BOOKS if kind in book.kinds)
