"""A person's corrections to how a file is read, and a record of how it was read, to correct next."""

from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from forms_tables.importing.asides import is_aside
from forms_tables.importing.columns import BOX, Layout
from forms_tables.importing.grids import Line
from forms_tables.importing.headings import Column, Headings, guess_headings, likeliest_headings
from forms_tables.importing.names import LONGEST_NAME, Named, stated_unit
from forms_tables.importing.remarks import excerpt
from forms_tables.places import fold
from forms_tables.tables.numbers import Number
from forms_tables.tables.schema import Field, Table
from forms_tables.tables.values import visible

PICKED = -1  # how loosely a column is named by a person: closer than by any heading
_SAMPLES = 3


class Pick(NamedTuple):
    """For a column: a column's key, `BOX` and a box's key, or a role in `columns`. For a table: its id or `IGNORED`."""

    key: str
    unit: str = ""  # blank for the one that the file states
    remembered: bool = False  # made for an earlier file


@dataclass(frozen=True)
class Taken:
    """How the columns with one heading were read, in all sheets of one table."""

    table: str
    name: str  # under which a pick is given
    heading: str
    key: str
    unit: str
    samples: list[str]
    pick: Pick | None


@dataclass(frozen=True)
class Untitled:
    """The parts of a file that have no title, and the same headings."""

    name: str  # under which a pick is given
    headings: list[str]
    worksheets: list[str]
    key: str
    pick: Pick | None


def field_for(table: Table, key: str) -> Field | None:
    return table.header_by_key.get(key.removeprefix(BOX)) if key.startswith(BOX) else table.columns_by_key.get(key)


def _names(headings: Headings) -> Iterator[tuple[str, Column]]:
    """A name keeps its unit, so that what was said of `RF (dBµV)` is not applied to `RF (dBmV)`."""
    seen = Counter[str]()
    for column in headings.columns:
        if name := fold(visible(column.text[:LONGEST_NAME])):
            seen[name] += 1
            yield name if seen[name] == 1 else f"{name} {seen[name]}", column


def _picked(table: Table, column: Column, pick: Pick, form_unit: str | None) -> Column:
    target = field_for(table, pick.key)
    if target is None:
        return replace(column, named=None, second=None, role=pick.key)
    own = column.named if column.named and column.named.field is target else None
    unit = None
    if isinstance(target.kind, Number):
        in_heading = stated_unit(column.text)
        stated = own.unit if own else in_heading
        # What this file says above the heading outranks what was said of an earlier one.
        above = stated if stated != in_heading else form_unit
        outranked = pick.remembered and above and target.kind.accepts(above)
        unit = stated if outranked else pick.unit or stated
    named = Named(target, unit, PICKED)
    if pick.key.startswith(BOX):
        return replace(column, named=None, second=None, role=pick.key, box=named)
    return replace(column, named=named, second=column.second if own else None, role=pick.key)


@dataclass
class Mapper:
    """For one reading of one file."""

    columns: Mapping[str, Mapping[str, Pick]] = field(default_factory=dict)  # by table, and `Taken.name`
    tables: Mapping[str, Pick] = field(default_factory=dict)  # by `Untitled.name`
    ignore: Sequence[str] = ()  # headings or keys, in any table
    expected: Collection[str] = ()  # the tables to prefer, where the headings fit several
    taken: dict[tuple[str, str], Taken] = field(default_factory=dict)
    untitled: dict[str, Untitled] = field(default_factory=dict)

    def corrected(self, table: Table, headings: Headings, form_unit: str | None = None) -> Headings:
        picks, columns = self.columns.get(table.id, {}), list(headings.columns)
        for name, column in _names(headings) if picks else ():
            if name in picks:
                columns[column.index] = _picked(table, column, picks[name], form_unit)
        return replace(headings, columns=columns)

    def taught_headings(self, table: Table, lines: Sequence[Line]) -> Headings | None:
        """Headings that we do not know, once enough of them have been explained."""
        guessed = guess_headings(table, lines) if self.columns.get(table.id) else None
        return guessed if guessed and self.corrected(table, guessed).known > 1 else None

    def offer(self, table: Table, lines: Sequence[Line]) -> None:
        """Record what look like headings, for a person to explain."""
        if table.columns and (guessed := guess_headings(table, lines)):
            self.record(table, self.corrected(table, guessed), Layout([]), lines[guessed.end :])

    def record(self, table: Table, headings: Headings, layout: Layout, lines: Sequence[Line]) -> None:
        for name, column in _names(headings):
            earlier = self.taken.get((table.id, name))
            if earlier and earlier.samples:
                continue
            key, named = layout.use_of(column)
            cells = (cell for line in lines[:200] if (cell := line.at(column.index)) and not is_aside(line.filled[0]))
            samples = list(dict.fromkeys(cells))[:_SAMPLES]
            self.taken[table.id, name] = Taken(
                table.id,
                name,
                excerpt(column.text),
                key,
                excerpt(named.unit or named.field.unit) if named else "",
                [excerpt(sample) for sample in samples],
                self.columns.get(table.id, {}).get(name),
            )

    def choose_table(self, lines: Sequence[Line], worksheet: str, fitting: Sequence[Table]) -> tuple[str, bool]:
        """The id for a part with no title: `IGNORED`, or blank if it is not settled. And whether a person chose it."""
        import hashlib  # here, since OpenSSL is slow to load and most files have titles

        position = likeliest_headings(lines)
        cells = lines[position or 0].filled
        name = hashlib.sha256(fold(visible("|".join(cells))).encode()).hexdigest()[:16]
        likely = [table for table in fitting if table.id in self.expected] or fitting
        pick = self.tables.get(name)
        key = pick.key if pick else likely[0].id if len(likely) == 1 else ""
        if pick or fitting or position is not None:
            part = self.untitled.setdefault(name, Untitled(name, [excerpt(cell) for cell in cells[:8]], [], key, pick))
            part.worksheets.extend(filter(None, [excerpt(worksheet)]))
        return key, pick is not None
