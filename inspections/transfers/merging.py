"""What a sheet holds once a file has been laid over it. A sheet here is `{"header", "rows"}`, normalised."""

from collections.abc import Hashable, Iterator, Mapping, Sequence
from typing import Any

from forms_tables.tables.coverage import ChannelCoverage, Sheet
from forms_tables.tables.numbers import Below, Number
from forms_tables.tables.schema import Cells, Field, Table


def _meaning(field: Field, stored: Any) -> Hashable:
    """A spreadsheet saves 4.20 as 4.2, which is the same reading."""
    if isinstance(field.kind, Number):
        value = field.kind.load(stored)
        return value, isinstance(value, Below)
    return repr(stored)


def _meanings(fields: Mapping[str, Field], cells: Cells) -> frozenset[tuple[str, Hashable]]:
    return frozenset((key, _meaning(fields[key], value)) for key, value in cells.items() if key in fields)


def rows_with_readings(table: Table, sheet: Sheet, blank: Sheet) -> int:
    """A row that only says what is to be measured has none."""
    fields, readings = table.columns_by_key, table.columns_by_key.keys() - table.subjects.keys()
    prefilled = {_meanings(fields, row) for row in blank["rows"] if not readings.isdisjoint(row)}
    rows = (row for row in sheet["rows"] if not readings.isdisjoint(row))
    return sum(not prefilled or _meanings(fields, row) not in prefilled for row in rows)


def _fills_boxes(table: Table, read: Sheet, blank: Sheet) -> bool:
    """Over a list of readings, a date or a place alone is only the preparation for measuring."""
    fields = {
        box.key: box
        for box in table.header
        if not box.set_by_case and not (table.columns and (box.names_subject or box.key == "tested_on"))
    }
    return bool(_meanings(fields, read["header"]) - _meanings(fields, blank["header"]))


def _brings_rows(table: Table, read: Sheet, current: Sheet, blank: Sheet) -> bool:
    if rows_with_readings(table, read, blank):
        return True
    if table.rows_optional and not read["rows"]:
        return _fills_boxes(table, read, blank)  # a survey that found nothing
    # A list of places or instruments is worth having, but never in place of readings.
    is_own_list = not isinstance(table.coverage, ChannelCoverage) and any(r not in blank["rows"] for r in read["rows"])
    return is_own_list and not rows_with_readings(table, current, blank)


def is_unused(table: Table, read: Sheet, current: Sheet, blank: Sheet) -> bool:
    """Whether it is a page of the template that nobody has filled in."""
    return not _brings_rows(table, read, current, blank) and not _fills_boxes(table, read, blank)


def merged(table: Table, read: Sheet, current: Sheet, blank: Sheet) -> dict[str, Any]:
    """The file's rows replace the sheet's, and its boxes are laid over the sheet's.

    What means the same as before stays as it is stored, with its spelling and the unit that it was typed in.
    """
    header, originals = dict(current["header"]), dict(current["header"].get("as_typed", {}))
    for box in table.header:
        new = read["header"].get(box.key)
        if (
            new is None
            or box.set_by_case
            or (box.key in header and _meaning(box, header[box.key]) == _meaning(box, new))
        ):
            continue
        header[box.key], originals[box.key] = new, read["header"].get("as_typed", {}).get(box.key)
    header.pop("as_typed", None)
    if originals := {key: typed for key, typed in originals.items() if typed}:
        header["as_typed"] = originals
    if not _brings_rows(table, read, current, blank):
        return {"header": header, "rows": current["rows"]}
    return {"header": header, "rows": list(_as_stored(table.columns_by_key, read["rows"], current["rows"]))}


def _as_stored(fields: Mapping[str, Field], rows: Sequence[Cells], current: Sequence[Cells]) -> Iterator[Cells]:
    stored: dict[Hashable, list[Cells]] = {}
    for row in reversed(current):
        stored.setdefault(_meanings(fields, row), []).append(row)
    # Over a blank sheet no row fills the same cells as a stored one, and none need be compared.
    filled = {frozenset(fields.keys() & row) for row in current}
    for row in rows:
        same = fields.keys() & row in filled and stored.get(_meanings(fields, row))
        yield same.pop() if same else row
