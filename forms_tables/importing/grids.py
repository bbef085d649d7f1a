"""Cells as text, whatever kind of file held them, and the limits on how many."""

from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

from forms_tables.tables.problems import MOST_ROWS, SheetError
from forms_tables.text import Text

MOST_BYTES = 20 * 2**20
MOST_UNPACKED = 200 * 2**20
MOST_COLUMNS = 500
MOST_SHEETS = 500
# Titles, headings and footnotes are lines too. The exact limit is applied to the rows of readings.
MOST_LINES = MOST_ROWS + 10_000

UNCALCULATED = "#FORMULA!"  # stands for a formula that was saved without its result
NEXT_WORKSHEET = "[工作表]"  # with a name beside it, starts a worksheet in a text file

TOO_LARGE = Text("檔案超過 {n} MB 的上限", "The file is over the limit of {n} MB").format(n=MOST_BYTES >> 20)
TOO_LONG = Text("超過 {n:,} 列的上限", "More than the limit of {n:,} rows").format(n=MOST_ROWS)
TOO_WIDE = Text("超過 {n} 欄的上限", "More than the limit of {n} columns").format(n=MOST_COLUMNS)
TOO_MANY = Text("超過 {n} 張表的上限", "More than the limit of {n} sheets").format(n=MOST_SHEETS)
UNKNOWN_KIND = Text(
    "不是可讀取的檔案，請存成 xlsx、xls、ods、CSV 或 JSON",
    "This kind of file is not read: save it as xlsx, xls, ods, CSV or JSON",
)


class Line(NamedTuple):
    number: int  # from 1, as an editor or a spreadsheet counts
    cells: list[str]  # trimmed, and not all blank

    def at(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""

    @property
    def filled(self) -> list[str]:
        return list(filter(None, self.cells))


@dataclass(frozen=True)
class Grid:
    lines: list[Line]
    name: str = ""  # of the worksheet
    separator: str = ""  # between the cells of a text file; a space stands for any run of them
    hidden: bool = False
    merged: frozenset[tuple[int, int]] = frozenset()  # each line and column under the top of a merged cell


def worksheets_in(grid: Grid) -> list[Grid]:
    """A text file's parts. Without them, two test points that have no address yet would be pages of one sheet."""
    lines = grid.lines
    starts = [n for n, line in enumerate(lines) if line.filled[:-1] == [NEXT_WORKSHEET]]
    if len(starts) > MOST_SHEETS:
        raise SheetError(TOO_MANY)
    return [
        replace(grid, lines=lines[start + 1 : end], name=lines[start].filled[1] if start >= 0 else "")
        for start, end in pairwise([-1, *starts, len(lines)])
    ]


def check_size(lines: int, columns: int = 0) -> None:
    if lines > MOST_LINES:
        raise SheetError(TOO_LONG)
    if columns > MOST_COLUMNS:
        raise SheetError(TOO_WIDE)
