"""Which table a form is, by its title or its number."""

import re
from functools import cache

from forms_tables.importing.asides import is_aside
from forms_tables.importing.grids import Grid, Line
from forms_tables.importing.headings import is_number
from forms_tables.importing.names import key_of
from forms_tables.tables.registry import all_tables
from forms_tables.tables.schema import Table

_OPENING = re.compile("^有線廣播電視(系統)?")
_NUMBERED = re.compile(r"附表(\d+|[一二三四五六七八九十]+)")


@cache
def _titles() -> dict[str, Table]:
    return {key_of(table.title): table for table in sorted(all_tables().values(), key=lambda t: -len(t.title))}


@cache
def _short_titles() -> dict[str, Table]:
    """These count only when they fill the cell: one is the end of another."""
    return {
        key_of(name): table
        for table in all_tables().values()
        for name in (_OPENING.sub("", table.title), *([table.label.zh, table.label.en] if table.number else []))
    }


def _by_title(cell: str) -> Table | None:
    key = key_of(cell)
    return next((table for title, table in _titles().items() if title in key), None) or _short_titles().get(key)


def _by_number(cell: str) -> Table | None:
    found = _NUMBERED.match(key_of(cell))
    tables = all_tables().values() if found else ()
    return next((table for table in tables if found and found[0] in (table.number.zh, f"附表{table.id}")), None)


def _may_be_title(line: Line) -> list[str]:
    if is_number(line.filled[0]) or len(cells := list(dict.fromkeys(line.filled))) > 4:
        return []
    return cells[:1] if any(map(is_number, cells)) else cells


def split_by_title(grid: Grid) -> list[tuple[Table | None, list[Line]]]:
    """The forms that follow one another in a grid. What stands above the first title belongs to the first."""
    candidates = [
        (position, cell)
        for position, line in enumerate(grid.lines)
        for cell in _may_be_title(line)
        if len(cell) > 2 and (_NUMBERED.match(key_of(cell)) or not is_aside(line.filled[0]))
    ]
    for finder in (_by_title, _by_number):
        starts = {position: table for position, cell in candidates if (table := finder(cell))}
        # A title said twice over, as in both languages, starts one form.
        starts = {position: table for position, table in starts.items() if starts.get(position - 1) is not table}
        if starts:
            edges = [0, *list(starts)[1:], len(grid.lines)]
            return [(table, grid.lines[edges[n] : edges[n + 1]]) for n, table in enumerate(starts.values())]
    return [(_by_title(grid.name) or _by_number(grid.name), grid.lines)]


def is_title(cell: str) -> bool:
    return bool(_by_title(cell) or _by_number(cell))
