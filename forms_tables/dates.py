"""Dates as people in Taiwan write them: the ROC calendar (民國) counts from 1912."""

import re
import unicodedata
from contextlib import suppress
from datetime import date

from forms_tables.text import Text

ROC_OFFSET = 1911

_SEPARATED = re.compile(r"(中華民國|民國|ROC)?(\d{1,4})[-/.年](\d{1,2})[-/.月](\d{1,2})日?", re.IGNORECASE)
_PACKED = re.compile(r"(中華民國|民國|ROC)?(\d{3,4})(\d\d)(\d\d)", re.IGNORECASE)
_YEAR_LAST = re.compile(r"(\d{1,2}|[a-z]{3,9})[-/. ]+(\d{1,2}|[a-z]{3,9})[-/., ]+(\d{4})")
_MONTHS = (
    "january", "february", "march", "april", "may", "june",
    "july", "august", "september", "october", "november", "december",
)  # fmt: skip
_TIME_OF_DAY = re.compile(r"[T ]\s*(上午|下午)?\s*\d{1,2}:\d\d(:\d\d(\.\d+)?)?\s*([AP]M)?$", re.IGNORECASE)
# 26/3/2 could be 2026 cut short; no record here is as old as ROC 70 (1981), so such a year is refused, not guessed.
_ROC_YEARS = range(70, 200)
_WESTERN_YEARS = range(_ROC_YEARS.start + ROC_OFFSET, _ROC_YEARS.stop + ROC_OFFSET)


def parse_date(text: str) -> date | None:
    """Read a year-first date in either calendar, or a year-last one that can mean only one day; or None."""
    text = _TIME_OF_DAY.sub("", unicodedata.normalize("NFKC", text).strip()) if len(text) < 100 else ""
    cleaned = "".join(text.split())
    match = _SEPARATED.fullmatch(cleaned) or _PACKED.fullmatch(cleaned)
    if not match:
        return _year_last(text)
    year, month, day = (int(part) for part in match.groups()[1:])
    if year in _ROC_YEARS:
        year += ROC_OFFSET
    elif match[1] or year not in _WESTERN_YEARS:
        return None
    try:
        return date(year, month, day)
    except ValueError:
        return None


def _year_last(text: str) -> date | None:
    """14 Mar 2026 and 3/14/2026, but not 3/2/2026."""
    match = _YEAR_LAST.fullmatch(text.strip().lower())
    if not match or int(match[3]) not in _WESTERN_YEARS:
        return None
    days = set()
    for month, day in ((match[1], match[2]), (match[2], match[1])):
        named = [number for number, name in enumerate(_MONTHS, 1) if name.startswith(month)]
        with suppress(ValueError):
            days.add(date(int(match[3]), named[0] if named else int(month), int(day)))
    return days.pop() if len(days) == 1 else None


def roc_short(day: date) -> str:
    return f"{day.year - ROC_OFFSET}/{day.month:02}/{day.day:02}"


def roc_long(day: date) -> Text:
    year = day.year - ROC_OFFSET
    return Text(f"民國{year}年{day.month}月{day.day}日", f"ROC {roc_short(day)}")
