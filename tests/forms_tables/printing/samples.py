"""Fictional sheets of every table, and ways to read a printed page."""

from io import BytesIO

from pypdf import PdfReader

from forms_tables.printing.booklet import Booklet, Entry, Signer
from forms_tables.rules.rulebook import BASE
from forms_tables.tables.judging import judge
from forms_tables.tables.normalising import normalise
from forms_tables.tables.other.facilities import ITEMS
from forms_tables.tables.registry import get_table

ADDRESS = "虛構市範例區示範路三段一二三巷四十五弄六號七樓之八（社區管理室旁電信箱）"
VISITORS = (
    Signer("inspector", "查驗人員", "tester"),
    Signer("county_a", "甲縣政府會驗人員", "county"),
    Signer("county_b", "乙市政府會驗人員", "county"),
    Signer("supervisor", "直接主管", "head"),
)
SEALED = {"signers": VISITORS, "code": "K7QM-2XWD-9FHT", "url": "https://catv.example/verify/K7QM-2XWD-9FHT"}

_HEADER = {
    "company": "虛構有線電視股份有限公司", "tested_on": "2026-03-02", "location": ADDRESS, "end_of_line": True,
    "purpose": "application", "permit_kind": "permit", "permit_number": "虛構字第1150001號", "system": "虛構有線電視",
    "headend_address": ADDRESS, "chief_engineer": "游堃峯", "phone": "02-5550-0100", "filler": "陶小喆",
    "antennas": "一、碟型天線三座，位於頂樓，接收衛星節目。\n二、八木天線一座，接收無線電視。",
    "survey_km": "80", "aerial_km": "100", "temperature": "26", "forbidden_signals": [], "approved_channels": [20],
    "make": "虛構牌", "model": "SC-100", "method": "同步抑制", "desk_result": "符合", "note": "現場天候良好",
    "modulation": 256, "leak_frequency": "139", "generator_make": "虛構牌", "generator_model": "G-1",
    "generator_serial": "A001", "generator_matches": True, "detector_make": "虛構牌", "detector_model": "D-2",
    "detector_serial": "B002", "detector_matches": True, "reception_unaffected": True, "spectrum_clear": False,
    "drift": "5", "attendees": "林志豪、歐陽淑芬\n王小明", "observations": "頭端設備與申請資料相符。" * 9,
    "as_applied": True, "counties": 2, "standby_km": "12", "lowest_visual_level": "6",
}  # fmt: skip


def _odd(n, usual, *unusual):
    """From the second row on, a few values that do not simply pass."""
    return unusual[n - 1] if 1 <= n <= len(unusual) else usual


def _analog(n):
    return {"channel": 23 + n, "visual_level": _odd(n, "7.50", "15.0", "17", None), "cnr": "47.2"}


_ROWS = {
    "2": lambda n: {
        "location": ADDRESS if n % 4 == 0 else f"示範路{n}號", "frequency": "133.2625", "distance": "3",
        **_odd(n, {"level": "6.0"}, {"level": "55", "cause": "接頭鬆脫", "repaired_on": "2026-03-05"},
               {"level_db": "41.5"}, {"reading": "5", "latitude": "25.03312", "longitude": "121.56541"}),
    },
    "3": lambda n: _analog(n) | {
        "visual_frequency": f"{217.25 + 6 * n:.4f}", "aural_difference": "15.1", "composite_beat": "60.5",
        "aural_frequency": f"{221.75 + 6 * n:.4f}", "cross_modulation": "55", "hum": _odd(n, "50", "0.8%"),
        "single_beat": _odd(n, None, "62", "58"), "isolation": "28", "response": "-0.3",
    },
    "4": lambda n: _odd(
        n, {"channel": 23 + n, "offset": "3.2", "intercarrier": "4.5001"}, {"fm_frequency": "99.7", "offset": "12"}
    ),
    "5": lambda n: {
        "channel": 23 + n, "passband": _odd(n, "0.4", "2"), "edge_low": "-2", "edge_high": "-1", "stopband": "-31",
    },
    "6": lambda n: {"channel": 23 + n, "passband": "0.4", "edge_high": _odd(n, "-1", "-4")},
    "7": lambda n: {"channel": 23 + n, "gain": _odd(n, "3.5", "11", "12"), "phase": "1.2"},
    "8": lambda n: {
        "drawing": f"A-{n}", "kind": 2 + n % 2 if n else 1, "location": ADDRESS if n == 0 else f"示範路{n}號",
        "resistance": _odd(n, "12.5", "105", "70"), "construction": n != 3, "note": _odd(n, None, "土壤乾燥"),
    },
    "9": lambda n: {
        "instrument": ("leakage", "level_meter", "spectrum", "ground", "digital")[n % 5], "model": f"虛構牌 M-{n}",
        "purchased_on": "2020-05-01", "calibrated_on": _odd(n, "2025-12-01", "2024-01-01"), "calibrator": "虛構實驗室",
    },
    "10": lambda n: {"channel": 201 + n, "video_scrambled": True, "audio_scrambled": n != 1, "forbidden_band": False},
    "11": lambda n: _analog(n) | {"visual_frequency": f"{217.25 + 6 * n:.2f}", "note": _odd(n, None, "複測")},
    "12": lambda n: {"channel": 23 + n} | _odd(
        n,
        {"level": "2.5", "mer": "38.1", "ber": "<1E-9", "symbol_rate": "5.217", "isolation": "30"},
        {"analog_level": "8"}, {"level": "62.5 dBuV", "mer": "29.0", "ber": "2E-7"}, {"level": "2", "ber": "3E-4"},
    ),
    "14": lambda n: _analog(n) | {"visual_level": "7.5", "cso": _odd(n, "60", "52")},
    "adverts": lambda n: {
        "programme": n + 1, "leq": _odd(n, "61", "70"), "leq_before": "60", "leq_after": "60.5", "peak": "72",
        "peak_before": "71", "peak_after": "70",
    },
    "facilities": lambda n: {"item": list(ITEMS)[n], "answer": _odd(n, "yes", "no", "not_applicable")},
    "fm": lambda n: {
        "frequency": f"{88.1 + n / 5:.1f}", "stereo": True, "level": "-3", "cnr": _odd(n, "50", "40"),
        "beat_level": "-45",
    },
    "ingress": lambda n: {"location": ADDRESS, "ratio": _odd(n, "58", "50")},
    "iptv": lambda n: {
        "location": f"示範路{n}號", "jitter": "8", "lost_5min": _odd(n, "0", "2"), "upstream_control": True,
        "upstream_failures": "1",
    },
    "loudness": lambda n: {"programme": n + 1, "peak": _odd(n, "70.5", "75")},
    "picture": lambda n: {"programme": n + 1, "width": _odd(n, "1920", "640"), "height": "1080", "frame_rate": "29.97"},
    "upstream": lambda n: {"node": f"N-{n}", "all_digital": False, "frequency": _odd(n, "30.6", "55"), "level": "5"},
}  # fmt: skip


def entry(table_id, rows=6, book=BASE, **header):
    """`rows` is the rows themselves, or how many to make up."""
    if isinstance(rows, int):
        count = min(rows, len(ITEMS)) if table_id == "facilities" else rows
        rows = [_ROWS[table_id](n) for n in range(count)] if table_id in _ROWS else []
    usual = {key: value for key, value in _HEADER.items() if key in get_table(table_id).header_by_key}
    sheet = normalise({"table": table_id, "header": usual | header, "rows": rows}).sheet
    return Entry(sheet, judge(sheet, book))


def booklet(*entries, **options):
    return Booklet(**{"title": "虛構有線電視系統工程查驗紀錄", "entries": entries} | options)


def squeezed(text):
    return "".join(text.split())


def texts(pdf):
    """Each page's text as a reader of the PDF finds it, without spaces."""
    return [squeezed(page.extract_text()) for page in PdfReader(BytesIO(pdf)).pages]


def words(*pages):
    """The text of pages that are only laid out, cell after cell."""
    return squeezed("".join(run.text for page in pages for run in page.runs))
