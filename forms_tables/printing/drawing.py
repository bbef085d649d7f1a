"""The rules, shading and QR code under a page's text, as PDF operators."""

from collections import defaultdict
from functools import lru_cache
from itertools import groupby

import segno

from forms_tables.printing.page import Area, Page, Pen


@lru_cache(maxsize=8)
def _qr(url: str) -> str:
    """Drawn in a unit square, downwards."""
    matrix = segno.make_qr(url, error="m").matrix
    bars = []
    for y, row in enumerate(matrix):
        x = 0
        for dark, modules in groupby(row):
            length = len(list(modules))
            if dark:
                bars.append(f"{x} {y} {length} 1 re")
            x += length
    return f"{1 / len(matrix):.6f} 0 0 {1 / len(matrix):.6f} 0 0 cm 0 g {' '.join(bars)} f"


@lru_cache(maxsize=4096)  # one page of a form is ruled much like the next
def _rectangle(area: Area) -> str:
    return "{:.2f} {:.2f} {:.2f} {:.2f} re".format(*area)


def drawing(page: Page) -> bytes:
    by_pen: dict[Pen, list[Area]] = defaultdict(list)
    for pen, area in page.frames:
        by_pen[pen].append(area)
    fills, strokes = [], []
    for pen, areas in by_pen.items():
        path = " ".join(map(_rectangle, areas))
        if pen.grey < 1:
            fills.append(f"{pen.grey} g {path} f")
        if pen.line:
            strokes.append(f"{pen.line} w [{'3 2' if pen.dashed else ''}] 0 d {path} S")
    if page.qr:
        url, (left, top, width, height) = page.qr
        strokes.append(f"{width:.2f} 0 0 {height:.2f} {left:.2f} {top:.2f} cm {_qr(url)}")
    return "\n".join([f"q 1 0 0 -1 0 {page.height:.2f} cm", *fills, *strokes, "Q\n"]).encode()
