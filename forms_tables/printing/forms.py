"""One sheet as the pages of its paper form."""

from collections import deque
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from forms_tables.printing import remarks
from forms_tables.printing.bands import (
    BOTTOM,
    LEFT,
    MEASURE,
    RULED,
    TOP,
    UNRULED,
    Band,
    Tile,
    band,
    flow,
    gap,
    height_of,
    spans,
    stack,
    take,
    tile,
)
from forms_tables.printing.completing import grids_of, paper_of
from forms_tables.printing.filling import Filling, Row, marked
from forms_tables.printing.grids import ROW_HEIGHT, SetGrid
from forms_tables.printing.page import Area, Page, Pen, Place
from forms_tables.tables.paper import Cell, Grid, Line, NameCell

Names = Mapping[str, Sequence[Place]]
"""By role, the signers whose names go in its boxes."""

_LABEL_HEIGHT, _TITLE_HEIGHT, _LINE_HEIGHT = 16, 28, 27
_NUMBER_WIDTH = 58
_LEAST_ROOM = 120  # for rows, between what every page repeats
_OUTLINE = Pen(1.1)


def write_page_number(page: Page, number: int | None) -> None:
    page.write(f"頁次：{number or ''}", LEFT + MEASURE - _NUMBER_WIDTH + 8, TOP + _LABEL_HEIGHT + _TITLE_HEIGHT / 2, 10)


class Form:
    def __init__(self, filling: Filling, names: Names, position: str = "") -> None:
        self.filling, self.names, self.position = filling, names, position
        self.paper = paper_of(filling.table)
        self.above = self._lines(self.paper.above)

    def _tile(self, cell: Cell | NameCell, left: float, width: float) -> Tile:
        if isinstance(cell, NameCell):
            return tile("（簽名）", left, width, align="right")._replace(places=self.names.get(cell.role, ()))
        mark = self.filling.mark(cell.content, self.filling.header)
        text = marked(self.filling.text(cell.content, self.filling.header), mark)
        made = tile(text, left, width, align=cell.align, pen=mark.pen if mark else RULED)
        return made._replace(at_top=bool(cell.height))

    def _lines(self, lines: Sequence[Line]) -> list[Band]:
        return [
            band(
                (self._tile(cell, *span) for cell, span in zip(line, spans([c.width for c in line]), strict=True)),
                max([_LINE_HEIGHT, *(cell.height for cell in line if isinstance(cell, Cell))]),
            )
            for line in lines
        ]

    def _title(self, *, continued: bool, caption: str = "") -> list[Band]:
        table = self.filling.table
        label = (table.number.zh or f"依{table.source.zh}") + ("（續頁）" if continued else "") + f"　{caption}"
        corners = [
            tile(label, LEFT, MEASURE - 120, align="left", pen=UNRULED),
            tile(self.position, LEFT + MEASURE - 120, 120, align="right", pen=UNRULED),
        ]
        margin = _NUMBER_WIDTH
        title = tile(table.title, LEFT + margin, MEASURE - 2 * margin, size=16, pen=UNRULED, shrink=True)
        return [band(corners, _LABEL_HEIGHT), band([title], _TITLE_HEIGHT)]

    def _footnotes(self) -> list[Band]:
        notes = self.paper.footnotes
        labels = [f"{'備註：' if n == 1 else '　　　'}{f'{n}、' * (len(notes) > 1)}" for n in range(1, len(notes) + 1)]
        return [gap(3), *map(remarks.note, labels, notes), *remarks.key(self.filling)]

    def _section(self, grid: Grid | None, rows: Sequence[Row], tail: deque[Band], first: bool) -> Iterator[Page]:
        """The pages of one grid, or of the body. The last takes as much of `tail` as it has room for."""
        head, foot, notes = list(self.above), self._lines(self.paper.below), self._footnotes()
        body, beside = self._lines(self.paper.body) if first else [], band(())
        ruled, caption = (SetGrid(grid, self.filling), grid.caption) if grid else (None, "")
        if ruled:
            head += [*body, ruled.headings()]
            body, beside = ruled.rows(rows), ruled.merged()
            foot = [*self._lines(ruled.grid.closing), *ruled.standards(), *foot]
        top = TOP + height_of(self._title(continued=False, caption=caption))
        if BOTTOM - top - height_of([*head, *foot, *notes]) < max(_LEAST_ROOM, beside.height + 2 * ROW_HEIGHT):
            # The boxes hold so much that they cannot be repeated: they are printed once, as part of the flow.
            head, body, foot, ruled, beside = [], [*head, *body, beside, *foot], [], None, band(())
        room = BOTTOM - top - height_of([*head, *foot, *notes])
        waiting = deque(body)
        while True:
            taken = take(waiting, room)
            used = max(height_of(taken) if taken else ROW_HEIGHT, beside.height + ROW_HEIGHT * bool(beside.tiles))
            closing = [] if waiting else take(tail, room - used, fresh=False)
            if ruled and (not waiting or height_of(taken) < beside.height):
                spare = ruled.spare()
                count = int((room - height_of([*taken, *closing])) / spare.height + 1e-6)
                taken += [ruled.spare(first=not waiting), *[spare] * count][:count]
            page = Page()
            stack(page, self._title(continued=not first, caption=caption))
            rows_top = stack(page, head, top)
            replace(beside, height=height_of(taken)).draw(page, rows_top)
            end = stack(page, [*taken, *foot], rows_top)
            page.frames.append((_OUTLINE, Area(LEFT, top, MEASURE, end - top)))
            stack(page, [*notes, *closing], end)
            yield page
            first = False
            if not waiting:
                return

    def pages(self) -> list[Page]:
        sections: list[tuple[Grid | None, Sequence[Row]]] = [*grids_of(self.paper, self.filling)] or [(None, ())]
        tail, pages = deque(remarks.remarks(self.paper, self.filling)), list[Page]()
        for number, (grid, rows) in enumerate(sections, 1):
            pages += self._section(grid, rows, tail if number == len(sections) else deque(), first=number == 1)
        pages += flow(tail, [*self._title(continued=True, caption="查驗說明"), *self._signed_lines(), gap(4)])
        pages[0].bookmark = f"{self.filling.table.label.zh} {self.position}".strip()
        return pages

    def _signed_lines(self) -> list[Band]:
        """As many of the opening lines as say whose sheet it is, and still leave most of a page."""
        return take(deque(self.above), 150, fresh=False, tall=BOTTOM)
