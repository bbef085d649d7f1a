"""Every table: each module of `annex3` and `other` declares one, as `TABLE`."""

import pkgutil
from functools import cache
from importlib import import_module

from forms_tables.rules.limits import Limit
from forms_tables.tables import annex3, other
from forms_tables.tables.schema import Table


def _place(table: Table) -> tuple[int, int, str]:
    """A visit's record opens its booklet; the numbered forms follow, then the rest."""
    return (1, int(table.id), "") if table.id.isdigit() else (0 if table.id == "visit" else 2, 0, table.id)


@cache
def all_tables() -> dict[str, Table]:
    """By id, in the order of a booklet."""
    modules = [
        f"{pkg.__name__}.{found.name}" for pkg in (annex3, other) for found in pkgutil.iter_modules(pkg.__path__)
    ]
    return {table.id: table for table in sorted((import_module(name).TABLE for name in modules), key=_place)}


def get_table(table_id: str) -> Table:
    return all_tables()[table_id]


def all_limits() -> dict[str, Limit]:
    return {limit.key: limit for table in all_tables().values() for limit in table.limits}
