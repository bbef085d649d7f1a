"""What a declaration's paper form leaves unplaced, so that nothing on a sheet goes unprinted."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from forms_tables.printing.filling import Filling, Row, keys_of, parts_of
from forms_tables.printing.grids import content_of, is_prose, shown_in, standard_of
from forms_tables.tables.paper import ROW_NUMBER, Cell, Column, Content, Grid, Paper, Part, labelled
from forms_tables.tables.schema import Table


def _column(key: str, table: Table) -> Column:
    return Column(key, width=2 if is_prose(table.columns_by_key.get(key)) else 1)


def _contents(paper: Paper, table: Table) -> Iterator[Content]:
    closing = [line for grid in paper.grids for line in grid.closing]
    for line in (*paper.above, *paper.body, *closing, *paper.below):
        yield from (cell.content for cell in line if isinstance(cell, Cell))
    for column in (column for grid in paper.grids for column in grid.columns):
        yield standard_of(column, table)
        if column.merged:
            yield content_of(column)


def sheet_parts(paper: Paper, table: Table) -> list[Part]:
    """Every part that is about the whole sheet, not one row."""
    return [part for content in _contents(paper, table) for part in parts_of(content)]


def placed_boxes(paper: Paper, table: Table) -> set[str]:
    return set(keys_of(tuple(sheet_parts(paper, table))))


def paper_of(table: Table) -> Paper:
    """As declared; with neither grid nor body, each header box gets a line and each column its place, in order."""
    paper = table.paper
    if paper.grids or paper.body:
        return paper
    placed = placed_boxes(paper, table)
    lines = [
        labelled(box.label.zh + (f"\n[{box.unit}]" if box.unit else ""), box.key)
        for box in table.header
        if box.key not in placed
    ]
    if not table.columns:
        return replace(paper, body=lines)
    columns = [_column(key, table) for key in (*table.columns_by_key, *table.derived)]
    return replace(paper, above=(*paper.above, *lines), grids=[Grid([ROW_NUMBER, *columns])])


def grids_of(paper: Paper, filling: Filling) -> Iterator[tuple[Grid, Sequence[Row]]]:
    """Each grid with its rows, then one for the cells that none of them shows."""
    table, printed = filling.table, {row.number: {"as_typed"} for row in filling.rows}
    for position, grid in enumerate(paper.grids):
        rows = [row for row in filling.rows if grid.only is None or grid.only(row.cells)]
        shown = shown_in(grid)
        for row in rows:
            printed[row.number] |= shown
        if not filling.judged and not filling.rows:
            yield grid, [Row(None, cells) for cells in grid.blank_rows]
        elif rows or position == 0:
            yield grid, rows
    # A worked-out cell alone earns no page: it only restates what was typed.
    derived = filling.judgement.derived
    unprinted = [
        (row, keys)
        for row in filling.rows
        if (keys := row.cells.keys() - printed[row.number] - derived.get(row.number or 0, {}).keys())
    ]
    if unprinted:
        wanted = {table.columns[0].key}.union(*(keys for _, keys in unprinted))
        columns = [_column(key, table) for key in (*table.columns_by_key, *table.derived) if key in wanted]
        yield Grid([ROW_NUMBER, *columns], caption="其他量測紀錄"), [row for row, _ in unprinted]
