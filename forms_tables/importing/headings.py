"""Finding the headings, which may take up to three lines, and what each column holds."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from itertools import pairwise, zip_longest

from forms_tables.importing.asides import LIMIT_WORDS, is_aside, is_limit, opening
from forms_tables.importing.grids import Line
from forms_tables.importing.names import Named, bare_names, brackets, every_name, find_column, is_name, key_of, unit_in
from forms_tables.tables.numbers import Number
from forms_tables.tables.schema import Table
from forms_tables.tables.values import tidy

HEADINGS_WITHIN = 60  # lines that are not blank
_TALLEST = 3
_MOST_CELLS_ABOVE = 1000
_NUMBER = re.compile(r"[-+−]?[.,]*\d[\d.,]*")
PART_OF_HEADING = 2  # how loosely a column is named when the heading above its own had to be set aside


@dataclass(frozen=True)
class Column:
    index: int
    text: str  # its heading as written, with the one that it stands under
    named: Named | None = None
    second: Named | None = None  # where one column takes two readings, as `fc-0.75；fc+4` does
    role: str = ""  # what a person has said that it is
    box: Named | None = None  # where that is a header value


@dataclass(frozen=True)
class Headings:
    start: int  # among the lines searched
    end: int
    line: int  # in the file
    columns: list[Column]

    @property
    def known(self) -> int:
        return len({column.named.field.key for column in self.columns if column.named})

    @property
    def merit(self) -> tuple[int, int, int, int]:
        named = [column.named for column in self.columns if column.named]
        return self.known, sum(bool(n.unit) for n in named), -sum(n.loose for n in named), self.start - self.end


def is_number(cell: str) -> bool:
    return _NUMBER.fullmatch(cell) is not None


def _has_numbers(line: Line) -> bool:
    return any(map(is_number, line.cells))


def names_columns(table: Table, line: Line) -> bool:
    """Whether a line among the readings is a fresh line of headings."""
    return (
        not _has_numbers(line) and len({n.field.key for c in line.filled[:30] if (n := find_column(table.id, c))}) > 1
    )


def find_headings(table: Table, lines: Sequence[Line]) -> Headings | None:
    """The first lines that name at least two of the table's columns, with any next to them that name them better."""
    best: Headings | None = None
    searched = 0
    for start in range(len(lines)):
        if (best and start >= best.end + (best.known < 3)) or searched > _MOST_CELLS_ABOVE:
            break
        searched += len(lines[start].filled)
        if not any(is_name(cell) for line in lines[start : start + _TALLEST] for cell in line.cells):
            continue
        for end in range(start + 1, min(start + _TALLEST, len(lines)) + 1):
            if _has_numbers(lines[end - 1]):
                break
            found = Headings(start, end, lines[start].number, list(_columns(table, lines[start:end])))
            if found.known > 1 and (best is None or found.merit > best.merit):
                best = found
    return best


def likeliest_headings(lines: Sequence[Line]) -> int | None:
    """By shape alone: the widest line of words that has numbers under it, or else the widest."""
    kept = [(n, line) for n, line in enumerate(lines[:HEADINGS_WITHIN]) if not is_aside(line.filled[0])]
    merits = {
        position: (_has_numbers(under), len(line.filled))
        for (position, line), (_, under) in pairwise(kept)
        if len(line.filled) > 1 and not _has_numbers(line)
    }
    return max(merits, key=merits.__getitem__, default=None)


def guess_headings(table: Table, lines: Sequence[Line]) -> Headings | None:
    """For where `find_headings` knows too few of them."""
    start = likeliest_headings(lines)
    if start is None:
        return None
    return Headings(start, start + 1, lines[start].number, list(_columns(table, [lines[start]])))


def _columns(table: Table, lines: Sequence[Line]) -> Iterator[Column]:
    """A merged heading is saved in its first column only, so a blank over a heading continues the one to its left."""
    left = [""] * len(lines)
    for index, own in enumerate(zip_longest(*(line.cells for line in lines), fillvalue="")):
        first = next((level for level, cell in enumerate(own) if cell), None)
        if first is None:
            yield Column(index, "")
            continue
        left[first:] = own[first:]
        yield _column(table.id, index, tuple(filter(None, left[:first])), tuple(dict.fromkeys(filter(None, own))))


@lru_cache(maxsize=1024)  # a workbook repeats its headings in every worksheet
def _column(table_id: str, index: int, above: tuple[str, ...], own: tuple[str, ...]) -> Column:
    parts = [*above, *(part for part in own if not is_limit(part))]
    for skipped in range(len(parts)):
        text = " ".join(parts[skipped:])
        if any(map(_changes_meaning, parts[:skipped])):
            break
        pair = [find_column(table_id, half) for half in tidy(text).split(";")]
        named, second = pair if len(pair) == 2 and all(pair) else (find_column(table_id, text), None)
        if named:
            for part in reversed(parts[:skipped]):
                named = _inherit_unit(named, part)
            loose = named.loose + (PART_OF_HEADING if skipped > len(above) else 0)
            return Column(
                index, _one_line(own if skipped >= len(above) else parts), replace(named, loose=loose), second
            )
    # Under a heading of ours may stand a unit that we do not know. It must be refused, not passed over.
    named = find_column(table_id, own[0])
    if named and len(own) == 2 and isinstance(named.field.kind, Number) and re.fullmatch(r"(?i)db\S*|\S{1,2}v", own[1]):
        return Column(index, _one_line(own), replace(named, unit=own[1]))
    return Column(index, _one_line(own))


def _one_line(parts: Sequence[str]) -> str:
    return re.sub(r"(?<=[\u3400-\u9fff]) (?=[\u3400-\u9fff])", "", " ".join(" ".join(parts).split()))


@cache
def _beginnings() -> frozenset[str]:
    return frozenset(name[:n] for name in every_name() for n in range(4, len(name))) - every_name()


def _changes_meaning(upper: str) -> bool:
    """位準 under 量測值 is a level; under 標準值 or 聲音載波 it is something else."""
    return opening(upper) in LIMIT_WORDS or key_of(upper) in _beginnings()


def _inherit_unit(named: Named, upper: str) -> Named:
    units = [replace(named, unit=unit) for aside in (upper, *brackets(upper)) if (unit := unit_in(aside))]
    return named if named.unit else next((other for other in reversed(units) if other.unit_fits), named)


def answers_to(column: Column) -> set[str]:
    """The names by which a column can be ignored."""
    return bare_names(column.text) | ({key_of(column.named.field.key)} if column.named else set())
