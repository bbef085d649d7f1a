"""Moments, spans and months, as people write and read them."""

import re
from contextlib import suppress
from datetime import date, datetime, time, timedelta

from django.utils import timezone

from forms_tables.dates import ROC_OFFSET, parse_date
from forms_tables.tables.values import tidy
from forms_tables.text import Text, join

_ISO = re.compile(r"\d{4}-\d\d-\d\dT\d\d:\d\d[\d:.]*(Z|[+-]\d\d:?\d\d)")
_HALF = "凌晨|上午|早上|中午|下午|晚上"
_CLOCK = re.compile(
    rf"(?:(?P<day>.*?)(?:[\sT]+|(?<=日)|(?={_HALF})))??(?P<half>{_HALF})?\s*"
    r"(?:(?P<hour>\d{1,2})(?:[:時點](?P<minute>\d\d|\d(?=分))分?(?::\d\d(?:\.\d+)?)?|[時點])|(?P<packed>\d{4}))"
    r"\s*(?P<english>[AP]M)?",
    re.IGNORECASE,
)


def start_of(day: date) -> datetime:
    return timezone.make_aware(datetime.combine(day, time.min))


def parse_moment(text: str) -> datetime | time | None:
    """`115/3/2 14:05`, `1150302 1405`, `115/3/2 下午2:05` or ISO 8601; a bare time of day; or None."""
    text = tidy(text) if len(text) < 100 else ""
    if _ISO.fullmatch(text):
        with suppress(ValueError):
            return datetime.fromisoformat(text) if parse_date(text[:10]) else None
    match = _CLOCK.fullmatch(text)
    if not match:
        return None
    hour, minute = (
        divmod(int(match["packed"]), 100) if match["packed"] else (int(match["hour"]), int(match["minute"] or 0))
    )
    hour = _of_24(hour, (match["half"] or match["english"] or "").upper())
    if minute > 59 or hour * 60 + minute > 24 * 60:
        return None
    if not match["day"]:
        return time(hour % 24, minute)
    day = parse_date(match["day"])
    return start_of(day) + timedelta(hours=hour, minutes=minute) if day else None


def _of_24(hour: int, half: str) -> int:
    if half in ("凌晨", "上午", "早上", "AM"):
        return 0 if hour == 12 else hour
    if half == "晚上" and hour == 12:
        return 24
    return hour + 12 if half and hour < (11 if half == "中午" else 12) else hour


def next_at(clock: time, start: datetime, *, later: bool = False) -> datetime:
    """When the clock first shows this, from `start` on; with `later`, not at `start` itself."""
    moment = timezone.make_aware(datetime.combine(timezone.localdate(start), clock))
    return moment + timedelta(days=moment < start or (later and moment == start))


def minutes_of(span: timedelta) -> int:
    return int(span.total_seconds() + 30) // 60


def spelled(span: timedelta) -> Text:
    hours, minutes = divmod(minutes_of(span), 60)
    parts = [Text("{n} 小時", "{n} h").format(n=hours)] if hours else []
    if minutes or not hours:
        parts.append(Text("{n} 分", "{n} min").format(n=minutes))
    return join(parts, Text.of(" "))


def month_of(moment: datetime) -> date:
    return timezone.localdate(moment).replace(day=1)


def last_day_of(month: date) -> date:
    return (month.replace(day=28) + timedelta(days=4)).replace(day=1) - timedelta(days=1)


def parse_month(text: str) -> date | None:
    """`2026-03` or `115/3`, as its first day."""
    return parse_date(f"{text}-1") if re.fullmatch(r"\d{2,4}[-/.]\d{1,2}", text) else None


def month_name(month: date) -> Text:
    year = month.year - ROC_OFFSET
    return Text(f"{year}年{month.month}月", f"{year}/{month.month:02}")
