"""A sheet as people type it: text in cells, each found by its row's id and its key.

Row ids sort in the order of the rows. Each is a position and a random part, made by whoever adds the row, so that two
people with no connection can both add a seventh row and both be kept.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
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
    return _with_unread(shown, content)


def _with_unread(rows: Mapping[str, Cells], content: Content) -> dict[str, dict[str, Any]]:
    """A copy, with the text of each cell that could not be read put in its place."""
    whole = {row_id: dict(cells) for row_id, cells in rows.items()}
    for row_id, cells in content.unread.items():
        whole.setdefault(row_id, {}).update({key: cell["text"] for key, cell in cells.items()})
    return whole


def _meaning(field: Field, text: str) -> object:
    """The same for two spellings of one value, such as 是 and Yes."""
    if field.kind.is_blank(text):
        return None
    try:
        return field.kind.read(text)
    except Unreadable:
        return (visible(text).strip(),)


def _row_about(table: Table, shown: Mapping[str, Mapping[str, str]], subject: Mapping[str, str]) -> str | None:
    """The one row that is about the same channel or place, if there is just one."""
    fields = table.columns_by_key
    wanted = {key: _meaning(fields[key], text) for key, text in subject.items()}
    found = [
        row_id
        for row_id, cells in shown.items()
        if row_id != HEADER and all(_meaning(fields[key], cells.get(key, "")) == wanted[key] for key in wanted)
    ]
    return found[0] if wanted and len(found) == 1 else None


def apply(table: Table, content: Content, changes: Sequence[Change]) -> tuple[Content, list[tuple[Change, str]]]:
    """The content after the changes, and each change that clashes with what someone else has put in its cell.

    A change for a row that has gone goes to the row that is now about the same thing, or else brings its row back.
    """
    shown, clashes = texts(table, content), []
    raw = _with_unread(content.stored(), content)
    typed = {(change.row, change.key) for change in changes}
    # A row whose subject its author is typing is new, or is being made into something else.
    renamed = {row_id for row_id, key in typed if key in table.subjects}
    homes: dict[str, str] = {}
    for change in changes:
        if change.row not in homes:
            is_lost = change.row not in shown and change.row not in renamed
            homes[change.row] = (_row_about(table, shown, change.subject) if is_lost else None) or change.row
        row_id = homes[change.row]
        column, there = fields_of(table, row_id)[change.key], shown.get(row_id, {}).get(change.key, "")
        meant = _meaning(column, there)
        if meant == _meaning(column, change.value):
            continue
        if meant not in [_meaning(column, seen) for seen in change.seen]:
            clashes.append((change, there))
            continue
        cells = raw.setdefault(row_id, {})
        cells[change.key] = visible(change.value).strip()
        if row_id not in shown:
            cells |= {key: visible(text).strip() for key, text in change.subject.items() if (row_id, key) not in typed}
    newcomers = renamed | {row_id for row_id, cells in content.unread.items() if table.subjects.keys() & cells}
    return _settled(table, raw, shown, newcomers), clashes


def _settled(
    table: Table, raw: Mapping[str, Cells], shown: Mapping[str, Mapping[str, str]], newcomers: set[str]
) -> Content:
    """All cells are read again each time, since mending one can make room for another, as when channels are swapped.

    Of two rows for one channel, the one that had it first keeps it.
    """
    row_ids = sorted(raw.keys() - {HEADER}, key=lambda row_id: (row_id in newcomers, row_id))
    found = dict(zip([HEADER, *row_ids], salvage(table, raw[HEADER], [raw[one] for one in row_ids]), strict=True))

    def text(row_id: str, key: str) -> str:
        typed = raw[row_id][key]
        return typed if isinstance(typed, str) else shown[row_id][key]

    unread = {
        row_id: {key: {"text": text(row_id, key), "cause": cause.to_json()} for key, cause in refused.items()}
        for row_id, (_stored, refused) in found.items()
        if refused
    }
    kept = [row_id for row_id in sorted(row_ids) if found[row_id][0]]
    return Content(found[HEADER][0], [found[row_id][0] for row_id in kept], kept, unread)


def replaced(sheet: Sheet, whole: Mapping[str, Any]) -> tuple[Content, dict[str, str]]:
    """The content when a normalised sheet takes this one's place, and the new id of each row that is still there.

    Rows keep their ids for as long as they are about the same things in the same order. A cell that could not be read
    stays with its row until something is put in it.
    """
    keys = sheet.declaration.subjects
    row_ids: list[str] = []
    for row_id, old, new in zip(sheet.row_ids, sheet.rows, whole["rows"], strict=False):
        if any(key in old and old[key] != new.get(key) for key in keys):
            break
        row_ids.append(row_id)
    moved = {row_id: row_id for row_id in (HEADER, *row_ids, *(sheet.unread.keys() - set(sheet.row_ids)))}
    kept = len(row_ids)
    row_ids += new_row_ids(len(whole["rows"]) - kept, sheet.version + 1, *row_ids[-1:])
    by_subject = defaultdict(list)
    for row_id, row in zip(row_ids[kept:], whole["rows"][kept:], strict=True):
        by_subject[tuple(map(row.get, keys))].append(row_id)
    for row_id, row in zip(sheet.row_ids[kept:], sheet.rows[kept:], strict=True):
        if len(same := by_subject[tuple(map(row.get, keys))]) == 1:
            moved[row_id] = same[0]
    content = Content(whole["header"], whole["rows"], row_ids, {})
    stored = content.stored()
    for old_id in sheet.unread.keys() & moved.keys():
        filled = stored.get(moved[old_id], {})
        if left := {key: cell for key, cell in sheet.unread[old_id].items() if key not in filled}:
            content.unread[moved[old_id]] = left
    return content, moved
