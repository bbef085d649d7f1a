"""The ruled part of a form: headings, rows and the 標準值 row."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from forms_tables.printing.bands import LEFT, MEASURE, RULED, SIZE, Band, Tile, band, spans, tile
from forms_tables.printing.filling import EMPTY_ROW, Filling, Row, keys_of, marked, parts_of
from forms_tables.tables.paper import Column, Content, Grid, Standard, Value
from forms_tables.tables.schema import Field, Table
from forms_tables.tables.values import Choice, Words

ROW_HEIGHT = 18.0


def content_of(column: Column) -> Content:
    return Value(column.content) if isinstance(column.content, str) and column.content else column.content


def shown_in(grid: Grid) -> set[str]:
    return {key for column in grid.columns for key in keys_of(content_of(column))}


def field_of(column: Column, table: Table) -> Field | None:
    return table.columns_by_key.get(next(keys_of(content_of(column)), ""))


def standard_of(column: Column, table: Table) -> Content:
    field = field_of(column, table)
    if column.standard is not None:
        own = field.limit if field else None
        parts = parts_of(column.standard)
        return tuple(replace(part, limit=part.limit or own) if isinstance(part, Standard) else part for part in parts)
    if field and field.expect is not None:
        return field.kind.show(field.expect).zh
    return Standard(field.limit) if field and field.limit else ""


def is_prose(field: Field | None) -> bool:
    if field and isinstance(field.kind, Choice):
        return any(len(label.zh) > 10 for label in field.kind.options.values())
    return bool(field and isinstance(field.kind, Words))


class SetGrid:
    """One grid, set for one sheet."""

    def __init__(self, grid: Grid, filling: Filling) -> None:
        self.grid, self.filling = grid, filling
        self.columns = [replace(column, content=content_of(column)) for column in grid.columns if self._used(column)]
        self.prose = [is_prose(field_of(column, filling.table)) for column in self.columns]
        self.size = SIZE if len(self.columns) < 10 else 9
        shares = [column.width for column in self.columns]
        self.panels = [spans(shares, *panel) for panel in spans([1] * grid.abreast, LEFT, MEASURE)]

    def _used(self, column: Column) -> bool:
        """A column that is seldom needed is left off a finished sheet that has nothing in it."""
        field, filling = field_of(column, self.filling.table), self.filling
        if not (field and field.seldom and filling.judged):
            return True
        keys = tuple(keys_of(content_of(column)))
        return any(filling.findings(row, keys) or not row.cells.keys().isdisjoint(keys) for row in filling.rows)

    def _title(self, column: Column) -> str:
        if column.heading is not None:
            return column.heading
        if field := field_of(column, self.filling.table):
            return field.label.zh + (f"\n[{field.unit}]" if field.unit else "")
        return self.filling.table.derived[next(keys_of(column.content))].zh

    def headings(self) -> Band:
        shared, own = [], []
        for panel in self.panels:
            for under, members in groupby(zip(self.columns, panel, strict=True), lambda pair: pair[0].under):
                group = list(members)
                if under:
                    shared.append(tile(under, group[0][1][0], sum(span[1] for _, span in group), size=self.size))
                own += [(under, tile(self._title(column), *span, size=self.size)) for column, span in group]
        upper = band(shared, ROW_HEIGHT).height if shared else 0
        tiles = [each._replace(down=upper if under else 0) for under, each in own]
        height = max(upper + ROW_HEIGHT, *(each.down + each.needs for each in tiles))
        return Band([*(each._replace(height=upper) for each in shared), *tiles], height)

    def _tiles(self, row: Row, panel: Sequence[tuple[float, float]]) -> Iterator[Tile]:
        for column, prose, (left, width) in zip(self.columns, self.prose, panel, strict=True):
            if not column.merged:
                mark = self.filling.mark(column.content, row, column.also)
                unused = row is EMPTY_ROW and self.filling.judged
                text = "" if unused else marked(self.filling.text(column.content, row), mark)
                pen = mark.pen if mark else RULED
                yield tile(
                    text, left, width, size=self.size, align="left" if prose else "centre", pen=pen, shrink=not prose
                )

    def rows(self, rows: Sequence[Row]) -> list[Band]:
        """Rows that stand abreast read across, then down."""
        abreast = self.grid.abreast
        padded = [*rows, *[EMPTY_ROW] * (-len(rows) % abreast)]
        return [
            band(
                (each for n, panel in enumerate(self.panels) for each in self._tiles(padded[start + n], panel)),
                ROW_HEIGHT,
            )
            for start in range(0, len(padded), abreast)
        ]

    def spare(self, *, first: bool = False) -> Band:
        """An unused row. On a finished sheet it has no tick boxes, and the first says that nothing follows."""
        (row,) = self.rows([EMPTY_ROW])
        if not (first and self.filling.judged):
            return row
        widest = max(row.tiles, key=lambda each: round(each.width))
        words = tile("以下空白", widest.left, widest.width, size=self.size, shrink=True)
        return band((words if each is widest else each for each in row.tiles), ROW_HEIGHT)

    def merged(self) -> Band:
        """The cells that stand beside all of a page's rows."""
        tiles = []
        for column, span in zip(self.columns, self.panels[0], strict=True):
            if column.merged:
                mark = self.filling.mark(column.content, self.filling.header)
                text = (f"{mark.sign}\n" if mark else "") + self.filling.text(column.content, self.filling.header)
                tiles.append(tile(text, *span, size=self.size, pen=mark.pen._replace(grey=1) if mark else RULED))
        return band(tiles)

    def standards(self) -> list[Band]:
        contents = [standard_of(column, self.filling.table) for column in self.columns]
        if not any(isinstance(part, Standard) for content in contents for part in parts_of(content)):
            return []
        texts = [self.filling.text(content, self.filling.header) for content in contents]
        lead = next((position for position, text in enumerate(texts) if text), 1) or 1
        tiles = []
        for panel in self.panels:
            label = "\n".join(filter(None, ("標準值", texts[0])))
            tiles.append(tile(label, panel[0][0], sum(width for _, width in panel[:lead]), size=self.size, shrink=True))
            tiles += [
                tile(text, *span, size=self.size, shrink=True)
                for text, span in zip(texts[lead:], panel[lead:], strict=True)
            ]
        return [band(tiles, ROW_HEIGHT + 4)]
