"""A worksheet as every format needs it: cells, widths and drop-down lists."""

from dataclasses import dataclass, field
from typing import NamedTuple
from unicodedata import east_asian_width

FONT = "Microsoft JhengHei"
RULE = "#A6A6A6"
TEXT, GENERAL = "@", "General"
LINE_HEIGHT = 15  # points


class Look(NamedTuple):
    fill: str = ""
    colour: str = "#000000"
    bold: bool = False
    size: int = 10
    align: str = "left"
    wrap: bool = False
    ruled: bool = True


class Cell(NamedTuple):
    text: str
    look: Look
    pattern: str = TEXT  # its number format: under any other, its text is a number
    span: int = 1  # columns
    words: bool = False  # whether it is free text, in which 007 and 3/2 must stay as they are

    @property
    def is_number(self) -> bool:
        return bool(self.text) and self.pattern != TEXT


class Choices(NamedTuple):
    rows: range
    column: int
    options: tuple[str, ...]


@dataclass
class Worksheet:
    name: str
    widths: list[int]  # in half-width characters
    rows: list[dict[int, Cell]] = field(default_factory=list)  # by column, from 0
    choices: list[Choices] = field(default_factory=list)
    headings: range = range(0)  # the rows repeated on each page; they and all above them stay in view
    frozen_columns: int = 0

    @property
    def landscape(self) -> bool:
        return sum(self.widths) > 110

    def height(self, row: dict[int, Cell]) -> int:
        """In points. Excel does not fit a row to a merged cell by itself."""
        lines = [
            sum(width_of(line) // sum(self.widths[column : column + cell.span]) + 1 for line in cell.text.split("\n"))
            if cell.look.wrap
            else 1 + (cell.look.size > 10) / 2
            for column, cell in row.items()
        ]
        return min(400, round(LINE_HEIGHT * max(lines, default=1)) + 3)


def width_of(text: str) -> int:
    return len(text) if text.isascii() else sum(1 + (east_asian_width(letter) in "WFA") for letter in text)
