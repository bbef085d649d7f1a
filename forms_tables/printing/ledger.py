"""An operator's log or record book (art. 41): ruled lines under a heading that every page repeats."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from forms_tables.printing.bands import HEADING, RULED, Band, band, flow, gap, heading, paragraph, spans, tile
from forms_tables.printing.boxes import Rendered
from forms_tables.printing.fonts import missing_characters
from forms_tables.printing.margins import finish
from forms_tables.printing.page import Page, Pen
from forms_tables.printing.pdf import write_pdf

_SIZE, _ROW = 9, 18


@dataclass(frozen=True)
class Ruled:
    """A table. A row of one cell is a remark across the page, on the row above it."""

    columns: Sequence[tuple[str, float]]  # a heading, and its share of the width
    rows: Sequence[Sequence[str]]


@dataclass(frozen=True)
class Ledger:
    title: str
    about: str  # whose it is, and the period
    entries: Ruled
    totals: str
    sign_offs: Ruled
    footnote: str


def _safe(text: str) -> str:
    """What was typed on a phone may hold an emoji, which must not keep a year's book from being printed."""
    for char in missing_characters(text):
        text = text.replace(char, f"[U+{ord(char):04X}]")
    return text


def _row(table: Ruled, cells: Sequence[str], pen: Pen = RULED) -> Band:
    if len(cells) == 1:
        return band([tile(_safe(cells[0]), *spans([1])[0], size=_SIZE - 1, align="left")], _ROW)
    places = spans([share for _name, share in table.columns])
    return band(
        (
            tile(_safe(text), *place, size=_SIZE, align="left", pen=pen)
            for text, place in zip(cells, places, strict=True)
        ),
        _ROW,
    )


def _headings(table: Ruled) -> Band:
    return replace(_row(table, [name for name, _share in table.columns], HEADING), with_next=True)


def _closing(ledger: Ledger) -> Iterator[Band]:
    if ledger.totals:
        yield from (gap(6), paragraph(ledger.totals))
    if ledger.sign_offs.rows:
        yield from (gap(6), heading("工程主管簽核", 11), _headings(ledger.sign_offs))
        yield from (_row(ledger.sign_offs, cells) for cells in ledger.sign_offs.rows)
    yield from (gap(6), paragraph(_safe(ledger.footnote), size=8))


def lay_out(ledger: Ledger) -> list[Page]:
    title = [gap(6), paragraph(ledger.title, size=16, align="centre"), gap(4), paragraph(_safe(ledger.about)), gap(4)]
    rows = [_row(ledger.entries, cells) for cells in ledger.entries.rows or [["本期間無紀錄。"]]]
    pages = flow([*rows, *_closing(ledger)], [*title, _headings(ledger.entries)])
    pages[0].bookmark = ledger.title
    finish(pages, draft=False, code="", url="")
    return pages


def render_ledgers(ledgers: Sequence[Ledger], title: str) -> Rendered:
    """PDF/A-3b. Each book starts a page, and numbers its own."""
    return write_pdf([page for ledger in ledgers for page in lay_out(ledger)], title=title)
