"""Block diagrams as inline SVG. The signal runs down the page, so that a diagram fits a phone."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, replace
from html import escape
from typing import Literal

from forms_tables.text import BLANK, Text

Language = Literal["zh", "en"]

WIDTH, WIDEST_BOX, MARGIN = 320, 200, 6
FONT, SMALL_FONT, LINE, PADDING, GAP = 14, 12, 18, 7, 24
_LEGEND = Text("受測對象", "Under test")
_TESTED = 'fill="currentColor" fill-opacity="0.12" stroke="currentColor" stroke-width="2"'
_PLAIN = 'fill="none" stroke="currentColor"'


@dataclass(frozen=True)
class Block:
    label: Text
    tested: bool = False  # what is under test, rather than what tests it
    link: Text = BLANK  # a word or two beside the arrow into it
    wired: bool = True  # otherwise that arrow is dashed
    feeds: tuple[Block, ...] = ()

    def via(self, link: Text, *, wired: bool = True) -> Block:
        return replace(self, link=link, wired=wired)

    def feeding(self, *blocks: Block) -> Block:
        return replace(self, feeds=blocks)

    def walk(self) -> Iterator[Block]:
        yield self
        for block in self.feeds:
            yield from block.walk()


def chain(first: Block, *rest: Block) -> Block:
    return first.feeding(chain(*rest)) if rest else first


def wrap(text: str, width: float, size: int) -> list[str]:
    """SVG breaks no lines itself. Widths are generous guesses, since the reader's font is unknown."""

    def length(line: str) -> float:
        return size * sum(1 if unicodedata.east_asian_width(letter) in "WF" else 0.58 for letter in line.strip())

    lines = [""]
    # A word, or one Chinese character with the punctuation that must stay beside it.
    for word in re.findall(r"[ ]?(?:[!-~°-ω]+|（?.[，、）]?)", text):
        if lines[-1] and length(lines[-1] + word) > width:
            lines.append("")
        lines[-1] += word
    return [line.strip() for line in lines if line]


def _text(lines: list[str], x: float, top: float, size: int, anchor: str) -> Iterator[str]:
    for number, line in enumerate(lines):
        place = f'x="{x:g}" y="{top + LINE * number + 14:g}"'
        yield f'<text {place} font-size="{size}" text-anchor="{anchor}">{escape(line)}</text>'


def _draw(block: Block, left: float, room: float, top: float, language: Language, shapes: list[str]) -> float:
    """Draw a block in the middle of its column and what it feeds below it. Returns where the drawing ends."""
    middle, width = left + room / 2, min(room - 2 * MARGIN, WIDEST_BOX)
    lines = wrap(getattr(block.label, language), width - PADDING, FONT)
    height = LINE * len(lines) + 2 * PADDING
    box = f'x="{middle - width / 2:g}" y="{top:g}" width="{width:g}" height="{height}" rx="4"'
    shapes.append(f"<rect {box} {_TESTED if block.tested else _PLAIN}/>")
    shapes.extend(_text(lines, middle, top + PADDING, FONT, "middle"))
    ends = [bottom := top + height]
    turn = bottom + (GAP / 2 if len(block.feeds) > 1 else 0)
    tip = turn + GAP + (PADDING if any(fed.link for fed in block.feeds) else 0)
    for position, fed in enumerate(block.feeds):
        share = room / len(block.feeds)
        x = left + share * (position + 0.5)
        dashes = "" if fed.wired else ' stroke-dasharray="4 3"'
        shapes.append(f'<path d="M{middle:g} {bottom:g}V{turn:g}H{x:g}V{tip - 7:g}" {_PLAIN}{dashes}/>')
        shapes.append(f'<path d="M{x:g} {tip:g}l-4 -8h8z"/>')
        if fed.link:
            shapes.extend(_text([getattr(fed.link, language)], x + 9, turn + PADDING - 1, SMALL_FONT, "start"))
        ends.append(_draw(fed, x - share / 2, share, tip, language, shapes))
    return max(ends)


def svg(first: Block, title: Text, language: Language) -> str:
    shapes: list[str] = []
    legend = _draw(first, 0, WIDTH, 2, language, shapes) + 10
    shapes.append(f'<rect x="{MARGIN}" y="{legend + 4:g}" width="18" height="11" rx="2" {_TESTED}/>')
    shapes.extend(_text([getattr(_LEGEND, language)], MARGIN + 25, legend, SMALL_FONT, "start"))
    height = legend + LINE + 2
    links = (f"{getattr(a.label, language)} → {getattr(b.label, language)}" for a in first.walk() for b in a.feeds)
    # A full width with a fixed height shrinks the drawing on a narrow screen and never enlarges it on a wide one.
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" role="img" viewBox="0 0 {WIDTH} {height:g}" width="100%" '
        f'height="{height:g}" fill="currentColor"><title>{escape(getattr(title, language))}</title>'
        f"<desc>{escape('; '.join(links))}</desc>{''.join(shapes)}</svg>"
    )
