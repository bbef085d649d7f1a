"""One page of rows, found without counting them all."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from django.db.models import QuerySet

MOST_COUNTED = 1000
_LAST_PAGE = 1_000_000


def count_up_to(rows: Any, most: int) -> int:
    """How many rows there are, or one more than `most`."""
    if isinstance(rows, QuerySet):
        return rows.order_by().values("pk")[: most + 1].count()
    return min(len(rows), most + 1)


@dataclass(frozen=True)
class Page:
    rows: list[Any]
    number: int
    size: int
    count: int
    exact: bool  # otherwise there are more than `count`

    @property
    def first(self) -> int:
        return (self.number - 1) * self.size + 1

    @property
    def last(self) -> int:
        return self.first + len(self.rows) - 1

    @property
    def has_next(self) -> bool:
        return not self.exact or self.last < self.count

    @property
    def pages(self) -> int | None:
        return -(-self.count // self.size) if self.exact else None


def page_from(rows: Any, asked: str, size: int, narrow: Callable[[int], Any] | None = None) -> Page:
    """A page past the end gives the last, and what is no number gives the first.

    `narrow(n)` gives fewer rows, of which the first n are the same.
    """
    number = min(max(int(asked), 1), _LAST_PAGE) if asked.isdecimal() and len(asked) < 20 else 1
    start = (number - 1) * size
    stop = start + size + 1
    found = list((narrow(stop) if narrow and stop <= MOST_COUNTED else rows)[start:stop])
    if len(found) <= size and (found or not start):
        return Page(found, number, size, start + len(found), exact=True)
    most = max(MOST_COUNTED, start + size) if isinstance(rows, QuerySet) else len(rows)
    count = count_up_to(rows, most)
    if not found:
        return page_from(rows, str(min(number - 1, -(-count // size))), size)
    return Page(found[:size], number, size, min(count, most), exact=count <= most)
