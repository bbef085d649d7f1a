"""Bands, the strips that a page is stacked from, and how they flow over pages."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from math import ceil
from typing import NamedTuple

from forms_tables.printing.fonts import Fonts, installed, printable
from forms_tables.printing.page import SHARE_BEFORE, Align, Area, Page, Pen, Place, Run
from forms_tables.printing.wrapping import wrap

LEFT, MEASURE, TOP, BOTTOM = 42.5, 510.0, 34.0, 772.0  # the part of a booklet's page that bands fill
SIZE, SMALLEST, LEADING, PADDING = 10.0, 6.5, 1.3, 2.5
RULED, UNRULED, HEADING = Pen(), Pen(line=0), Pen(grey=0.94)

_NAME_WIDTH, _NAME_HEIGHT = 62, 22
_LEAST_CUT = 50


class Tile(NamedTuple):
    """A cell with its text already broken into lines."""

    left: float
    width: float
    lines: Sequence[str] = ()
    size: float = SIZE
    align: Align = "centre"
    pen: Pen = RULED
    at_top: bool = False
    places: Sequence[Place] = ()
    leading: float = LEADING
    down: float = 0  # from the top of its band
    height: float | None = None  # the rest of its band unless given

    @property
    def padding(self) -> float:
        return PADDING if self.pen.line else 0

    @property
    def needs(self) -> float:
        text = len(self.lines) * self.size * self.leading + 2 * self.padding
        return max(text, ceil(len(self.places) / self._across) * _NAME_HEIGHT + 2 * PADDING) if self.places else text

    @property
    def _text_width(self) -> float:
        return max(map(installed().width, self.lines), default=0) * self.size

    @property
    def _across(self) -> int:
        return max(1, min(len(self.places), int((self.width - self._text_width) // _NAME_WIDTH)))

    def draw(self, page: Page, top: float, height: float) -> None:
        top, height = top + self.down, self.height or height - self.down
        if self.pen != UNRULED:
            page.frames.append((self.pen, Area(self.left, top, self.width, height)))
        if self.lines:
            pitch, padding, measure = self.size * self.leading, self.padding, installed().width
            first = top + (padding if self.at_top else (height - pitch * len(self.lines)) / 2) + pitch / 2
            for number, line in enumerate(self.lines):
                spare = self.width - 2 * padding - measure(line) * self.size
                left = self.left + padding + spare * SHARE_BEFORE[self.align]
                page.runs.append(Run(left, first + number * pitch, self.size, line))
        if self.places:
            across = self._across
            width = (self.width - self._text_width - 2 * PADDING) / across
            each = (height - 2 * PADDING) / ceil(len(self.places) / across)
            for number, place in enumerate(self.places):
                row, column = divmod(number, across)
                area = Area(self.left + PADDING + column * width, top + PADDING + row * each, width, each)
                page.places.append((place, area))


def tile(
    text: str,
    left: float,
    width: float,
    *,
    size: float = SIZE,
    align: Align = "centre",
    pen: Pen = RULED,
    shrink: bool = False,
) -> Tile:
    """With `shrink`, smaller type is tried before a line is broken: a number must not be read in halves."""
    if not text:
        return Tile(left, width, (), size, align, pen)
    size, lines = _fit(text, width - (2 * PADDING if pen.line else 0), size, shrink, installed())
    return Tile(left, width, lines, size, align, pen)


@lru_cache(maxsize=4096)  # headings, notes and most readings come again and again
def _fit(text: str, room: float, size: float, shrink: bool, fonts: Fonts) -> tuple[float, tuple[str, ...]]:
    text = printable(text)
    if shrink and (widest := max(map(fonts.width, text.split("\n")))) * size > room:
        size = max(SMALLEST, int(room / widest * 2) / 2)
    return size, tuple(wrap(text, room / size, fonts))


@dataclass(frozen=True)
class Band:
    tiles: Sequence[Tile]
    height: float
    with_next: bool = False  # a heading, which must not end a page

    def draw(self, page: Page, top: float) -> float:
        for each in self.tiles:
            each.draw(page, top, self.height)
        return top + self.height

    def split(self, room: float) -> tuple[Band, Band]:
        """The lines that fit in `room`, and the rest."""
        cuts = [(each, max(1, int((room - 2 * each.padding) / (each.size * each.leading)))) for each in self.tiles]
        first = [each._replace(lines=each.lines[:cut]) for each, cut in cuts]
        return Band(first, room), band(each._replace(lines=each.lines[cut:], places=()) for each, cut in cuts)


def band(tiles: Iterable[Tile], least: float = 0) -> Band:
    tiles = list(tiles)
    return Band(tiles, max([least, *(each.needs for each in tiles if each.lines or each.places)]))


def gap(height: float) -> Band:
    return Band((), height)


def spans(shares: Sequence[float], left: float = LEFT, width: float = MEASURE) -> list[tuple[float, float]]:
    """The left edge and width of each share of a strip."""
    unit = width / sum(shares)
    return [(left + unit * sum(shares[:position]), unit * share) for position, share in enumerate(shares)]


def paragraph(
    text: str,
    *,
    label: str = "",
    size: float = SIZE,
    align: Align = "left",
    left: float = LEFT,
    width: float = MEASURE,
    leading: float = LEADING,
) -> Band:
    """Unruled text, hanging from its label."""
    indent = installed().width(printable(label)) * size
    tiles = (
        Tile(left, indent, [printable(label)], size, "left", UNRULED),
        tile(text, left + indent, width - indent, size=size, align=align, pen=UNRULED),
    )
    return band(each._replace(at_top=True, leading=leading) for each in tiles)


def heading(text: str, size: float = 12) -> Band:
    return replace(band([tile(text, LEFT, MEASURE, size=size, align="left", pen=UNRULED)], size * 2), with_next=True)


def height_of(bands: Iterable[Band]) -> float:
    return sum(each.height for each in bands)


def stack(page: Page, bands: Iterable[Band], top: float = TOP) -> float:
    for each in bands:
        top = each.draw(page, top)
    return top


def take(waiting: deque[Band], room: float, *, fresh: bool = True, tall: float = 150) -> list[Band]:
    """Remove what fits in `room`. A band is cut only if it is over `tall`, or to give a `fresh` page something."""
    taken: list[Band] = []
    while waiting and waiting[0].height <= room + 1e-6:
        room -= waiting[0].height
        taken.append(waiting.popleft())
    if waiting and ((fresh and not taken) or (waiting[0].height > tall and room > _LEAST_CUT)):
        first, rest = waiting.popleft().split(room)
        if rest.height:
            waiting.appendleft(rest)
        return [*taken, first]
    if fresh and all(each.with_next for each in taken):
        return taken  # the next page would be no better
    while waiting and taken and taken[-1].with_next:
        waiting.appendleft(taken.pop())
    return taken


def flow(
    bands: Iterable[Band], head: Sequence[Band] = (), *, top: float = TOP, bottom: float = BOTTOM, tall: float = 150
) -> list[Page]:
    """As many pages as the bands need, each under `head`."""
    waiting, pages = deque(bands), []
    while waiting:
        page = Page()
        start = stack(page, head, top)
        stack(page, take(waiting, bottom - start, tall=tall), start)
        pages.append(page)
    return pages
