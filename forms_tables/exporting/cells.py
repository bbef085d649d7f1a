"""A stored value as a cell that reads back the same."""

import re
from functools import lru_cache

from forms_tables.exporting.worksheets import GENERAL, TEXT, Cell, Look
from forms_tables.importing.literals import needs_guard
from forms_tables.importing.patterns import as_shown
from forms_tables.tables.numbers import Channel, Count, Number, Several
from forms_tables.tables.schema import Cells, Field
from forms_tables.tables.values import Words

_PLAIN = re.compile(r"-?\d+(?:\.(?P<places>\d+))?(?P<power>E-?\d+)?")
_MOST_DIGITS = 15
_GENERAL_SHOWS = 10  # characters, beyond which it rounds


def value_cell(field: Field, cells: Cells, look: Look, *, in_header: bool) -> Cell:
    kind = field.kind
    if field.key not in cells:
        return Cell("", look, GENERAL if isinstance(kind, Number | Count | Channel) else TEXT)
    text = kind.show(cells[field.key]).zh
    if isinstance(kind, Words):
        return Cell(f"'{text}" if needs_guard(field, text, in_header) else text, look, words=True)
    if isinstance(kind, Number):
        text = cells.get("as_typed", {}).get(field.key, text)
        return Cell(text, look, _pattern(text))
    if isinstance(kind, Several) and isinstance(kind.item, Channel):
        return Cell(text.replace("-", "～"), look)  # Excel takes 7-9 for a date
    return Cell(text, look, GENERAL if isinstance(kind, Count | Channel) else TEXT)


@lru_cache(maxsize=4096)
def _pattern(reading: str) -> str:
    """The number format that shows a reading as it was typed, or that of text if none does."""
    parts = _PLAIN.fullmatch(reading)
    if not parts or (reading[0] == "-" and float(reading) == 0):
        return TEXT
    if f"{float(reading):.{_MOST_DIGITS}g}" == reading and len(reading) <= _GENERAL_SHOWS:
        return GENERAL
    # The optional digits keep the format from hiding any of a longer reading that is typed over this one.
    places = parts["places"] or ""
    pattern = (f"0.{'0' * len(places):#<{_MOST_DIGITS}}" if places else "0") + ("E-0" if parts["power"] else "")
    return pattern if as_shown(reading, pattern) == reading else TEXT
