"""What a table declaration is made of."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator, Mapping
from dataclasses import dataclass, field
from enum import Enum
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

from forms_tables.rules.limits import Limit
from forms_tables.rules.sources import numeral
from forms_tables.tables.numbers import Number
from forms_tables.tables.paper import Paper
from forms_tables.tables.values import Kind
from forms_tables.text import BLANK, Text

if TYPE_CHECKING:
    from forms_tables.tables.coverage import Coverage
    from forms_tables.tables.trial import Trial

Cells = Mapping[str, Any]
"""A header or a row as stored: a blank cell is absent."""


class Need(Enum):
    OPTIONAL = "optional"
    REQUIRED = "required"  # a blank is `incomplete`
    SAMPLED = "sampled"  # blanks are fine, but a column of nothing else is `incomplete`
    TO_SEAL = "to_seal"  # plays no part in the verdict, but a booklet is not sealed without it


@dataclass(frozen=True)
class Field:
    """A header box or a column."""

    key: str
    label: Text
    kind: Kind
    need: Need = Need.OPTIONAL
    limit: Limit | None = None
    one_of: tuple[Limit, ...] = ()  # for its heading, where a check chooses the limit row by row
    expect: bool | None = None  # for a yes/no: the answer that passes
    aliases: tuple[str, ...] = ()  # other headings that people's files give it
    hint: Text = BLANK
    applies: Callable[[Cells], bool] | None = None  # the rows in which it is needed and judged, if not all
    set_by_case: bool = False  # the case fills it; the person typing cannot
    names_subject: bool = False  # says what is measured, not how it did: kept when a sheet is measured again
    seldom: bool = False  # entry pages fold it away until it is asked for or holds something
    within_channel: bool = False  # a frequency that should lie in the slot of the row's `channel`

    @property
    def unit(self) -> str:
        return self.kind.unit if isinstance(self.kind, Number) else ""


class Figure(NamedTuple):
    """A number worked out for the whole sheet."""

    key: str
    label: Text
    limit: Limit


@dataclass(frozen=True)
class Check:
    """A rule that looks at more than one cell, with the limits and figures that it uses."""

    run: Callable[[Trial], None]
    limits: tuple[Limit, ...] = ()
    figures: tuple[Figure, ...] = ()


class Conflict(NamedTuple):
    """Cells of one row that cannot all be true. That is an input error, not a finding."""

    keys: tuple[str, ...]
    cause: Text


@dataclass(frozen=True, kw_only=True)
class Table:
    id: str
    name: Text  # short, for lists
    title: str  # as printed
    source: Text
    coverage: Coverage
    header: tuple[Field, ...] = ()
    columns: tuple[Field, ...] = ()
    checks: tuple[Check, ...] = ()
    rows_optional: bool = False
    identity: Callable[[Cells], Hashable | None] | None = None  # two rows with the same one are an input error
    conflicts: Callable[[Cells], Iterator[Conflict]] | None = None
    derived: Mapping[str, Text] = field(default_factory=dict)  # labels of worked-out cells that nobody types
    paper: Paper = field(default_factory=Paper)

    @cached_property
    def header_by_key(self) -> dict[str, Field]:
        return {box.key: box for box in self.header}

    @cached_property
    def columns_by_key(self) -> dict[str, Field]:
        return {column.key: column for column in self.columns}

    @cached_property
    def subjects(self) -> dict[str, Field]:
        """By key, the columns that say what a row is about."""
        return {column.key: column for column in self.columns if column.names_subject}

    def subject_of(self, row: Cells) -> list[Field]:
        """Those that this row fills."""
        return [column for key, column in self.subjects.items() if key in row]

    @property
    def has_places(self) -> bool:
        """Whether its rows are points in the field, which take a position and photos."""
        return "latitude" in self.columns_by_key

    @property
    def figures(self) -> tuple[Figure, ...]:
        return tuple(figure for check in self.checks for figure in check.figures)

    @property
    def limits(self) -> tuple[Limit, ...]:
        own = [cell.limit for cell in (*self.header, *self.columns) if cell.limit]
        shared = [limit for check in self.checks for limit in check.limits]
        return tuple({limit.key: limit for limit in (*own, *shared, *(f.limit for f in self.figures))}.values())

    @property
    def number(self) -> Text:
        """Its number in annex 3; blank for a sheet that annex 3 has no form for."""
        return Text(f"附表{numeral(int(self.id))}", f"Table {self.id}") if self.id.isdigit() else BLANK

    @property
    def label(self) -> Text:
        return Text("{n} {name}", "{n}: {name}").format(n=self.number, name=self.name) if self.number else self.name
