"""Art. 9's seven routes to being a chief engineer, and adding up years of work."""

import re
from collections.abc import Iterable
from datetime import date
from typing import NamedTuple

from forms_tables.dates import parse_date
from forms_tables.tables.values import tidy
from forms_tables.text import Text
from inspections.common.periods import DAY, last_day_from


class Route(NamedTuple):
    label: Text
    years: int
    cable_only: bool = False  # whether only work in cable TV counts


ROUTES = {
    "1": Route(
        Text("高等考試或相當之特種考試相關科組及格", "Passed the senior civil-service exam in a related field"), 3
    ),
    "2": Route(Text("專科以上學校相關科系畢業", "Graduated from junior college or above in a related field"), 4),
    "3": Route(
        Text("普通考試或相當之特種考試相關科組及格", "Passed the junior civil-service exam in a related field"), 6
    ),
    "4": Route(
        Text("相關職類乙級以上技術士證", "Holds a class B technician's certificate or above in a related trade"),
        4,
        True,
    ),
    "5": Route(
        Text("高級工業（工商）職業學校相關科畢業", "Graduated from a vocational high school in a related field"), 8
    ),
    "6": Route(Text("曾任相關技術職務", "Has held related technical posts"), 10),
    "7": Route(
        Text(
            "修習有線電視工程技術課程150小時或職業訓練3個月以上",
            "Took 150 hours of cable-TV engineering courses, or three months' vocational training",
        ),
        5,
        True,
    ),
}

_POST = re.compile(r"(\S+?)\s*(?:~|〜|至|到|\s-\s|\sto\s)\s*(\S+)\s+\S.*")


def read_posts(text: str) -> list[tuple[date, date]]:
    """Lines of `first day ~ last day employer and post`. Raises ValueError with the line that is not."""
    periods = []
    for line in filter(None, map(tidy, text.splitlines())):
        match = _POST.fullmatch(line)
        first, last = (parse_date(match[1]), parse_date(match[2])) if match else (None, None)
        if not (first and last and first <= last):
            raise ValueError(line)
        periods.append((first, last))
    return periods


def months_worked(periods: Iterable[tuple[date, date]]) -> int:
    """Time in two posts at once counts once. Odd days add up at thirty to the month (Civil Code, art. 123)."""
    merged: list[tuple[date, date]] = []
    for first, last in sorted(periods):
        if merged and first <= merged[-1][1] + DAY:
            merged[-1] = (merged[-1][0], max(last, merged[-1][1]))
        else:
            merged.append((first, last))
    months = days = 0
    for first, last in merged:
        whole = (last.year - first.year) * 12 + last.month - first.month + 1
        while last_day_from(first, whole) > last:
            whole -= 1
        months, days = months + whole, days + (last - last_day_from(first, whole)).days
    return months + (days // 30 if merged[1:] else 0)
