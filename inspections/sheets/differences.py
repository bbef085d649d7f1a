"""What changed between two revisions of a sheet."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from forms_tables.tables.schema import Cells, Field, Table
from forms_tables.text import Text, join
from inspections.sheets.models import Revision


class Difference(NamedTuple):
    where: object
    old: object
    new: object


def row_name(table: Table, row: Cells, number: int) -> Text:
    """One that survives reordering where the table has one, such as its channel; else its number."""
    subject = next(iter(table.subject_of(row)), None)
    if table.identity and subject and table.identity(row) is not None:
        which = subject.kind.show(row[subject.key])
        return Text("{what} {which}", "{what} {which}").format(what=subject.label, which=which)
    return Text("第{n}列", "Row {n}").format(n=number)


def _by_subject(table: Table, rows: Sequence[Cells]) -> dict[Text, Cells]:
    return {row_name(table, row, number): row for number, row in enumerate(rows, 1)}


def _cells(fields: Iterable[Field], old: Cells, new: Cells, place: Text | None = None) -> Iterator[Difference]:
    for field in fields:
        if old.get(field.key) != new.get(field.key):
            before, after = (field.kind.show(cells[field.key]) if field.key in cells else "" for cells in (old, new))
            what = Text("{label}（{unit}）", "{label} ({unit})").format(label=field.label, unit=field.unit)
            label = what if field.unit else field.label
            yield Difference(join(filter(None, [place, label]), Text("，", ", ")), before, after)


def differences(table: Table, old: Revision | None, new: Revision | None) -> list[Difference]:
    old_rows, new_rows = (_by_subject(table, revision.rows if revision else []) for revision in (old, new))
    found = list(_cells(table.header, old.header if old else {}, new.header if new else {}))
    for place in {**old_rows, **new_rows}:
        found += _cells(table.columns, old_rows.get(place, {}), new_rows.get(place, {}), place)
    return found


def made_by(revision: Revision) -> list[Difference]:
    sheet = revision.sheet
    return differences(sheet.declaration, sheet.revisions.filter(version__lt=revision.version).first(), revision)
