"""Sheets as one file, a worksheet to each."""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from forms_tables.exporting import csvs, ods, xlsx
from forms_tables.exporting.layout import Entry, lay_out
from forms_tables.exporting.worksheets import Worksheet
from forms_tables.rules.rulebook import BASE, Rulebook
from forms_tables.tables.coverage import Plan
from forms_tables.tables.registry import get_table

_LONGEST_NAME = 31  # Excel's limit, in UTF-16 units


class Format(NamedTuple):
    media_type: str
    write: Callable[[Sequence[Worksheet]], bytes]


FORMATS = {
    "ods": Format(ods.MEDIA_TYPE, ods.write),
    "xlsx": Format("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", xlsx.write),
    "csv": Format("text/csv; charset=utf-8", csvs.write),
}


def write_sheets(entries: Sequence[Entry], extension: str, book: Rulebook = BASE, plan: Plan | None = None) -> bytes:
    """`book` gives the limits, and `plan` the channels that owe a reading."""
    named = zip(entries, _names(entries), strict=True)
    return FORMATS[extension].write([lay_out(entry, name, book, plan) for entry, name in named])


def _names(entries: Sequence[Entry]) -> Iterator[str]:
    """Sheets of one table are numbered, so that no two names are the same once they are cut short."""
    total, seen = Counter(entry.sheet["table"] for entry in entries), Counter[str]()
    for entry in entries:
        table = get_table(entry.sheet["table"])
        seen[table.id] += 1
        name = table.label.zh
        if total[table.id] > 1:
            place = " ".join(re.findall(r"\w+", entry.sheet["header"].get("location", "")))
            name = f"{table.number.zh or table.name.zh}-{seen[table.id]} {place}"
        yield name.encode("utf-16-le")[: 2 * _LONGEST_NAME].decode("utf-16-le", "ignore").strip()
