"""Whether two sheets hold the same readings more often than chance allows. docs/trends.md reasons the thresholds."""

from collections import Counter, defaultdict
from collections.abc import Hashable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, NamedTuple

from forms_tables.places import fold
from forms_tables.tables.fields import POSITION
from forms_tables.tables.numbers import Below, Number
from forms_tables.tables.registry import get_table
from forms_tables.tables.schema import Cells, Field, Table

LEAST_SHARE = Decimal("0.8")  # of the readings that both sheets have
LEAST_VALUES = 10  # different ones, among those that agree
LEAST_COARSE = 40  # readings, where they are coarse; and then every one must agree

_LEAST_VARIETY = 3
_COARSE_STEP = Decimal("0.5")
_NARROW = 10  # steps
# What equipment is set to or built for, which is rightly the same everywhere. A unitless number is a count or a size.
_SETTINGS = ("", "MHz", "Mbaud", "fps", "dB/m")


class Repeat(NamedTuple):
    same: int
    compared: int
    columns: list[str]


@dataclass(frozen=True)
class _Column:
    by_subject: dict[Hashable, Decimal]  # so that sorting the rows hides nothing
    by_order: dict[Hashable, Decimal]  # nor does pasting the column beside other channels or addresses
    coarse: bool


Fingerprint = dict[str, _Column]


def _is_measured(column: Field) -> bool:
    if not isinstance(column.kind, Number) or column.names_subject or column in POSITION:
        return False
    return column.kind.floor or column.unit not in _SETTINGS


def _subject(table: Table, row: Cells) -> Hashable:
    if table.identity:
        return table.identity(row)
    cells = ((column, row[column.key]) for column in table.subject_of(row))
    return tuple(
        column.kind.load(cell) if isinstance(column.kind, Number) else fold(str(cell)) for column, cell in cells
    )


def _column(table: Table, column: Field, rows: list[Cells]) -> _Column | None:
    """None for one that says too little. A meter's floor or a zero error rate is what any good line shows."""
    loaded = [(_subject(table, row), column.kind.load(row[column.key])) for row in rows if column.key in row]
    is_rate = isinstance(column.kind, Number) and column.kind.floor
    cells = [(at, one) for at, one in loaded if one.is_finite() and not isinstance(one, Below) and (one or not is_rate)]
    counts = Counter(value for _subject, value in cells)
    if len(counts) < _LEAST_VARIETY or max(counts.values()) * 2 > len(cells):
        return None
    alike = defaultdict(list)
    for subject, value in cells:
        alike[subject].append(value)
    # Whole steps are no handicap where the readings range over dozens of them, as resistances do.
    is_wide = column.unit[:2] != "dB" and len(counts) >= _NARROW
    return _Column(
        {(subject, n): value for subject, values in alike.items() for n, value in enumerate(sorted(values))},
        {n: value for n, (_subject, value) in enumerate(cells)},
        coarse=not is_wide and all(value % _COARSE_STEP == 0 for value in counts),
    )


def fingerprint(sheet: Mapping[str, Any]) -> Fingerprint:
    table = get_table(sheet["table"])
    columns = {column.key: _column(table, column, sheet["rows"]) for column in table.columns if _is_measured(column)}
    return {key: column for key, column in columns.items() if column}


def repeat(one: Fingerprint, other: Fingerprint) -> Repeat | None:
    """How far two sheets of one table agree, if it is enough to mention."""
    shared = [key for key in one if key in other]
    fine = [key for key in shared if not (one[key].coarse or other[key].coarse)]
    for keys, least_share, least in ((fine, LEAST_SHARE, 0), (shared, Decimal(1), LEAST_COARSE)):
        for pairs in (
            {key: (one[key].by_subject, other[key].by_subject) for key in keys},
            {key: (one[key].by_order, other[key].by_order) for key in keys},
        ):
            if found := _agreement(pairs, least_share, least):
                return found
    return None


def _agreement(pairs: Mapping[str, tuple[Mapping[Any, Decimal], ...]], share: Decimal, least: int) -> Repeat | None:
    agreeing = {key: ours.items() & theirs.items() for key, (ours, theirs) in pairs.items()}
    same = sum(map(len, agreeing.values()))
    if same < max(least, LEAST_VALUES):
        return None
    compared = sum(len(ours.keys() & theirs.keys()) for ours, theirs in pairs.values())
    values = sum(len({value for _at, value in cells}) for cells in agreeing.values())
    if same < share * compared or values < LEAST_VALUES:
        return None
    return Repeat(same, compared, [key for key, cells in agreeing.items() if cells])
