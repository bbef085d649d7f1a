"""A sheet as people type it: text in cells, each found by its row's id and its key.

Row ids sort in the order of the rows. Each is a position and a random part, made by whoever adds the row, so that two
people with no connection can both add a seventh row and both be kept.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from forms_tables.tables.normalising import salvage
from forms_tables.tables.schema import Cells, Field, Table
from forms_tables.tables.values import Unreadable, visible
from inspections.sheets.models import Sheet

HEADER = "header"
ROW_ID = r"[0-9]{6}-[a-z0-9]{1,12}"
MOST_TYPED_ROWS = 2000  # a longer sheet comes from a file
MOST_CHARACTERS = 5000  # in a cell


class Content(NamedTuple):
    """The fields of `Sheet` that hold its cells."""

    header: dict[str, Any]
    rows: list[dict[str, Any]]
    row_ids: list[str]
    unread: dict[str, dict[str, Any]]

    @classmethod
    def of(cls, sheet: Sheet) -> "Content":
        return cls(sheet.header, sheet.rows, sheet.row_ids, sheet.unread)

    def stored(self) -> dict[str, Cells]:
        return {HEADER: self.header, **dict(zip(self.row_ids, self.rows, strict=True))}


@dataclass(frozen=True)
class Change:
    row: str
    key: str
    value: str
    seen: Sequence[str]  # it applies only if the cell holds one of these
    subject: Mapping[str, str] = field(default_factory=dict)  # what the row was about, in case it has gone


def fields_of(table: Table, row_id: str) -> Mapping[str, Field]:
    return table.header_by_key if row_id == HEADER else table.columns_by_key


def new_row_ids(count: int, version: int, after: str = "0") -> list[str]:
    first = int(after.partition("-")[0]) + 1
    return [f"{position:06d}-v{version}" for position in range(first, first + count)]


def texts(table: Table, content: Content) -> dict[str, dict[str, str]]:
    """Every cell that holds anything, as the reader's language shows it."""
    shown = {
        row_id: {key: str(one.kind.show(cells[key])) for key, one in fields_of(table, row_id).items() if key in cells}
        for row_id, cells in content.stored().items()
    }
    for row_id, cells in content.unread.items():
        shown.setdefault(row_id, {}).update({key: cell["text"] for key, cell in cells.items()})
    return shown


def _meaning(field: Field, text: str) -> object:
    """The same for two spellings of one value, such as 是 and Yes."""
    if field.kind.is_blank(text):
        return None
    try:
        return field.kind.read(text)
    except Unreadable:
        return (visible(text).strip(),)


def apply(table: Table, content: Content, changes: Iterable[Change]) -> tuple[Content, list[tuple[Change, str]]]:
    """The content after the changes, and each change that clashes with what someone else has put in its cell."""
    shown, clashes = texts(table, content), []
    raw = {row_id: dict(cells) for row_id, cells in content.stored().items()}
    for row_id, cells in content.unread.items():
        raw.setdefault(row_id, {}).update({key: cell["text"] for key, cell in cells.items()})
    present = set(raw)
    for change in changes:
        column, there = fields_of(table, change.row)[change.key], shown.get(change.row, {}).get(change.key, "")
        meant = _meaning(column, there)
        if meant == _meaning(column, change.value):
            continue
        if meant not in [_meaning(column, seen) for seen in change.seen]:
            clashes.append((change, there))
            continue
        cells = raw.setdefault(change.row, {})
        cells[change.key] = visible(change.value).strip()
        if change.row not in present:
            for key, text in change.subject.items():
                cells.setdefault(key, visible(text).strip())
    return _settled(table, raw, shown), clashes


def _settled(table: Table, raw: Mapping[str, Cells], shown: Mapping[str, Mapping[str, str]]) -> Content:
    """All cells are read again each time, since mending one can make room for another, as when channels are swapped."""
    row_ids = sorted(raw.keys() - {HEADER})
    found = dict(zip([HEADER, *row_ids], salvage(table, raw[HEADER], [raw[one] for one in row_ids]), strict=True))

    def text(row_id: str, key: str) -> str:
        typed = raw[row_id][key]
        return typed if isinstance(typed, str) else shown[row_id][key]

    unread = {
        row_id: {key: {"text": text(row_id, key), "cause": cause.to_json()} for key, cause in refused.items()}
        for row_id, (_stored, refused) in found.items()
        if refused
    }
    kept = [row_id for row_id in row_ids if found[row_id][0]]
    return Content(found[HEADER][0], [found[row_id][0] for row_id in kept], kept, unread)


def replaced(sheet: Sheet, whole: Mapping[str, Any]) -> Content:
    """The content when a normalised sheet takes this one's place.

    Rows keep their ids for as long as they are about the same things in the same order, so that photos and unsent
    edits stay with them. A cell that could not be read is kept until something is put in it.
    """
    keys = [column.key for column in sheet.declaration.columns if column.names_subject]
    row_ids: list[str] = []
    for row_id, old, new in zip(sheet.row_ids, sheet.rows, whole["rows"], strict=False):
        if any(key in old and old[key] != new.get(key) for key in keys):
            break
        row_ids.append(row_id)
    row_ids += new_row_ids(len(whole["rows"]) - len(row_ids), sheet.version + 1, *row_ids[-1:])
    content = Content(whole["header"], whole["rows"], row_ids, {})
    stored = content.stored()
    for row_id, cells in sheet.unread.items():
        if left := {key: cell for key, cell in cells.items() if key not in stored.get(row_id, {})}:
            content.unread[row_id] = left
    return content
