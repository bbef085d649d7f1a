"""From a grid's lines to sheets: a form may run over several pages, and one list may hold several test points."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from forms_tables.importing.asides import is_aside
from forms_tables.importing.boxes import Boxes
from forms_tables.importing.columns import Layout, settle
from forms_tables.importing.grids import MOST_SHEETS, TOO_MANY, Grid, Line
from forms_tables.importing.headings import HEADINGS_WITHIN, Headings, find_headings, is_number, names_columns
from forms_tables.importing.mapping import Mapper
from forms_tables.importing.remarks import Remarks, quoted
from forms_tables.importing.rows import Body, Row
from forms_tables.places import fold
from forms_tables.tables.problems import SheetError
from forms_tables.tables.registry import all_tables
from forms_tables.tables.schema import Need, Table
from forms_tables.text import Text, join

_MOST_BOX_LINES = 200


@dataclass
class Form:
    boxes: Boxes
    line: int
    rows: list[Row] = field(default_factory=list)
    headings: dict[str, str] = field(default_factory=dict)
    units: dict[str, str] = field(default_factory=dict)


def tables_that_fit(lines: Sequence[Line]) -> list[Table]:
    """The tables that know the most of the headings."""
    known = {
        table.id: found.known
        for table in all_tables().values()
        if (found := find_headings(table, lines[:HEADINGS_WITHIN]))
    }
    return [all_tables()[table_id] for table_id, count in known.items() if count == max(known.values())]


def holds(table: Table, lines: Sequence[Line]) -> bool:
    if table.columns:
        return find_headings(table, lines[:HEADINGS_WITHIN]) is not None
    boxes = Boxes(table, Remarks())
    boxes.read(lines[:_MOST_BOX_LINES])
    return bool(boxes.values or boxes.remarks.problems)


def no_headings(table: Table) -> Text:
    fields = [cell for cell in table.columns or table.header if not cell.seldom]
    return Text(
        "找不到「{table}」的欄位標題，應有：{labels}", "The headings of “{table}” were not found. They are: {labels}"
    ).format(table=table.label, labels=join(dict.fromkeys(cell.label for cell in fields)))


def read_forms(table: Table, grid: Grid, lines: Sequence[Line], mapper: Mapper) -> Iterator[Form]:
    """One form for each set of headings."""
    if not table.columns:
        boxes = Boxes(table, Remarks(), grid.separator == " ")
        boxes.read(lines[:_MOST_BOX_LINES])
        if len(lines) > _MOST_BOX_LINES:
            boxes.remarks.refuse(lines[_MOST_BOX_LINES].number, None, Text("本表沒有資料列", "this table has no rows"))
        yield Form(boxes, lines[0].number)
        return
    start, headings = 0, find_headings(table, lines[:HEADINGS_WITHIN]) or mapper.taught_headings(table, lines)
    if headings is None:
        mapper.offer(table, lines)
        raise SheetError(no_headings(table))
    while headings:
        boxes = Boxes(table, Remarks(), grid.separator == " ")
        above = lines[start : start + headings.start]
        boxes.read(above)
        headings = mapper.corrected(table, headings, boxes.unit)
        _refuse_readings_above(above, headings, boxes)
        end = _end_of_page(boxes, lines, start + headings.end)
        yield from _read_page(boxes, grid, headings, lines[start + headings.end : end], mapper)
        start, headings = end, find_headings(table, lines[end : end + HEADINGS_WITHIN])


def _refuse_readings_above(lines: Sequence[Line], headings: Headings, boxes: Boxes) -> None:
    """Sorting a list with its headings in it leaves readings above them."""
    for line in lines:
        if not boxes.opens(line) and sum(is_number(line.at(c.index)) for c in headings.columns if c.named) > 1:
            cause = Text("讀值出現在欄位標題（第{n}行）之前", "readings stand above the headings in line {n}")
            boxes.remarks.refuse(line.number, None, cause.format(n=headings.line))


def _end_of_page(boxes: Boxes, lines: Sequence[Line], start: int) -> int:
    """Where the boxes and headings of the next page begin."""
    for position in range(start, len(lines)):
        if names_columns(boxes.table, lines[position]):
            first = max(start, position - 2)
            found = find_headings(boxes.table, lines[first : position + 3])
            end = first + found.start if found else position
            while end > max(start, position - 20) and boxes.opens(lines[end - 1]):
                end -= 1
            return end
    return len(lines)


def _read_page(boxes: Boxes, grid: Grid, headings: Headings, lines: Sequence[Line], mapper: Mapper) -> Iterator[Form]:
    layout = settle(boxes.table, headings, mapper.ignore, boxes.unit, boxes.remarks)
    mapper.record(boxes.table, headings, layout, lines)
    body = Body(boxes.table, grid, layout, boxes.remarks)
    below = {line.number: line for line in lines if _is_box_below(boxes, body, line)}
    boxes.read(list(below.values()))
    rows = body.read([line for line in lines if line.number not in below])
    columns = [(column, named) for column, first in layout.blocks[0] for named in (first, column.second) if named]
    names = {named.field.key: column.text for column, named in columns}
    units = {named.field.key: named.unit for _, named in columns if named.unit}
    for group in _by_location(layout, rows):
        own = replace(boxes, values=dict(boxes.values), lines=dict(boxes.lines), remarks=Remarks())
        own.remarks.absorb(boxes.remarks)
        boxes.remarks.problems.clear()
        _read_box_columns(own, layout, group)
        yield Form(own, headings.line, group, names, units)


def _is_box_below(boxes: Boxes, body: Body, line: Line) -> bool:
    first = line.filled[0]
    if is_number(first) or not boxes.opens(line) or is_aside(first):
        return False
    return sum(is_number(line.at(index)) for index in body.fields) < 2 or boxes.opens(Line(0, line.filled[2:] or ["-"]))


def _by_location(layout: Layout, rows: list[Row]) -> list[list[Row]]:
    """A place written once holds for the rows under it."""
    index = next((column.index for column, named in layout.boxes if named.field.key == "location"), None)
    if index is None or not rows:
        return [rows]
    groups: dict[str, list[Row]] = {}
    place = ""
    for row in rows:
        place = fold(row.line.at(index)) or place
        groups.setdefault(place, []).append(row)
    if len(groups) > MOST_SHEETS:
        raise SheetError(TOO_MANY)
    return list(groups.values())


def _read_box_columns(boxes: Boxes, layout: Layout, rows: list[Row]) -> None:
    for column, named in layout.boxes:
        firsts = {fold(row.line.at(column.index)): row.line for row in reversed(rows) if row.line.at(column.index)}
        cells = {line.at(column.index): line.number for line in firsts.values()}
        if len(cells) > 1 and named.field.need in (Need.TO_SEAL, Need.OPTIONAL) and not named.field.names_subject:
            note = Text("{name}欄各列不同，未填入表頭", "Column {name} differs from row to row: it was not used")
            boxes.remarks.note(note.format(name=quoted(column.text)))
            continue
        for cell, line in sorted(cells.items(), key=lambda pair: pair[1]):
            boxes.put(named, cell, line, column.text)


def join_pages(forms: Iterator[Form]) -> list[Form]:
    """A page whose boxes say nothing new continues the one before, so that rules across rows see them all."""
    joined: list[Form] = []
    for count, form in enumerate(forms):
        if count >= 4 * MOST_SHEETS:
            raise SheetError(TOO_MANY)
        last = joined[-1] if joined and joined[-1].boxes.table is form.boxes.table else None
        if last and all(last.boxes.values.get(key, value) == value for key, value in form.boxes.values.items()):
            _continue(last, form)
        else:
            joined.append(form)
    return joined


def _continue(form: Form, page: Form) -> None:
    remarks, columns = form.boxes.remarks, form.boxes.table.columns_by_key
    remarks.absorb(page.boxes.remarks)
    remarks.note(Text("續頁，已併入同一張表", "a further page of the same sheet"), page.line)
    for key in form.headings.keys() & page.headings.keys():
        if form.units.get(key, columns[key].unit) != page.units.get(key, columns[key].unit):
            cause = Text("單位與第{n}行的標題不同", "the unit differs from that in line {n}")
            remarks.refuse(page.line, quoted(page.headings[key]), cause.format(n=form.line))
    form.boxes.values |= page.boxes.values
    form.boxes.lines |= page.boxes.lines
    form.rows += page.rows
    form.headings, form.units = page.headings | form.headings, page.units | form.units
