"""A booklet of table 3, beside plain WeasyPrint and Chromium printing its cells as ordinary HTML tables.

All three use the bundled font. The baselines print only the grids; ours adds the boxes, notes, results, QR codes and
attachment. Every sheet has its own readings, and none is printed twice by us. Judging is not timed.
"""

import json
import os
import shutil
from collections.abc import Iterator
from html import escape
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from pylopdf_fonts_zh_tw import serif_path

from benchmarks._scaling import ABOUT
from benchmarks._sheets import CHANNELS, SHEETS, points
from benchmarks.measuring import Figure, in_child, memory, seconds
from forms_tables.printing import fonts
from forms_tables.printing.booklet import Booklet, Entry, Signer
from forms_tables.printing.completing import grids_of, paper_of
from forms_tables.printing.filling import Filling
from forms_tables.printing.grids import SetGrid
from forms_tables.rules.rulebook import BASE
from forms_tables.tables.judging import judge

_CHROMIUM = ("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")
_STYLE = f"""
@font-face {{ font-family: Ours; src: url({Path(serif_path()).as_uri()}) }}
@page {{ size: A4; margin: 15mm }}
body {{ font: 10pt Ours }}
table {{ width: 100%; border-collapse: collapse }}
th, td {{ border: 0.5pt solid; text-align: center; font-weight: normal }}
"""


def booklet(sheets: int, seed: int = 0) -> Booklet:
    entries = [Entry(sheet, judge(sheet, BASE)) for sheet in points(sheets, seed)]
    return Booklet(
        title="工程查驗紀錄",
        entries=entries,
        signers=[Signer("tester", "測試人員", "tester"), Signer("chief", "工程主管", "head")],
        code=f"K7QM-2XWD-{seed:04}",
        url=f"https://catv.example/verify/K7QM-2XWD-{seed:04}",
        readings=json.dumps([entry.sheet for entry in entries], ensure_ascii=False).encode(),
    )


def as_html(printed: Booklet) -> str:
    """Each grid that we print, with its column headings and the text of its cells."""
    parts = [f'<!doctype html><html lang="zh-Hant-TW"><meta charset="utf-8"><style>{_STYLE}</style>']
    for entry in printed.entries:
        filling = Filling(entry, printed.book)
        for grid, rows in grids_of(paper_of(filling.table), filling):
            ruled = SetGrid(grid, filling)
            headings = (tile for tile in ruled.headings().tiles if tile.height is None)
            parts += ["<table><thead><tr>", *(f"<th>{escape(' '.join(tile.lines))}" for tile in headings), "<tbody>"]
            for row in ruled.rows(rows):
                parts += ["<tr>", *(f"<td>{escape(' '.join(tile.lines))}" for tile in row.tiles)]
            parts.append("</table>")
    return "".join(parts)


def _print(printed: Booklet) -> None:
    from forms_tables.printing.render import render_booklet  # here, so that a first print pays for loading it

    render_booklet(printed)


def _ours(sheets: int, times: int) -> tuple[list[float], list[float]]:
    """The seconds of each print, and the memory after it."""
    os.environ.pop("CATV_FONT_DIR", None)
    fonts.KAI_FOLDER = ""
    taken, held = [], []
    for seed in range(times):
        taken.append(seconds(_print, booklet(sheets, seed)))
        held.append(memory())
    return taken, held


def _weasyprint(page: Path, times: int) -> list[float]:
    from weasyprint import HTML
    from weasyprint.text.fonts import FontConfiguration

    return [seconds(lambda: HTML(page).write_pdf(font_config=FontConfiguration())) for _ in range(times)]


def _chromium(page: Path) -> tuple[float, float]:
    """From its launch to the first PDF, then the median of three more in the same tab."""
    from playwright.sync_api import sync_playwright

    program = next(filter(None, map(shutil.which, _CHROMIUM)), None)
    if program is None:
        raise SystemExit("chromium is not on PATH. On Debian: apt-get install chromium")
    with sync_playwright() as playwright:
        tabs = []

        def launch() -> None:
            browser = playwright.chromium.launch(executable_path=program, args=["--disable-background-networking"])
            tabs.append(browser.new_page())

        def print_page() -> None:
            tabs[0].goto(page.as_uri(), timeout=0)
            tabs[0].pdf(prefer_css_page_size=True)

        return seconds(launch) + seconds(print_page), median(seconds(print_page) for _ in range(3))


def measure(sheets: int = SHEETS) -> Iterator[Figure]:
    with TemporaryDirectory() as folder:
        one, many = Path(folder, "one.html"), Path(folder, "many.html")
        one.write_text(as_html(booklet(1)), encoding="utf-8")
        many.write_text(as_html(booklet(sheets)), encoding="utf-8")

        taken, plain = in_child(_ours, 1, 6).value[0], in_child(_weasyprint, one, 6).value
        yield Figure("print one sheet, warm", median(taken[1:]), median(plain[1:]), "plain WeasyPrint", 5)

        work = f"print {sheets} sheets of {CHANNELS} channels"
        ten = in_child(_ours, sheets, 10)
        (first, *later), held = ten.value
        cold, kept = _chromium(many)
        yield Figure(f"{work}, with start-up", first, cold, "Chromium, cold", 1)
        yield Figure(f"{work}, warm", median(later), kept, "Chromium, kept running", 1)
        yield Figure(f"{work}, warm", median(later), in_child(_weasyprint, many, 1).value[0], "plain WeasyPrint", 10)
    yield Figure(f"{work}: peak memory", ten.peak, 400, "the limit", 1, "MB")
    yield Figure(f"{work}: memory after ten in a row", held[-1], held[1], "after two", 1 / 1.1, "MB")

    work, against = f"print {10 * sheets} sheets", f"ten times {sheets} sheets"
    tenfold = in_child(_ours, 10 * sheets, 2)
    yield Figure(f"{work}, warm", tenfold.value[0][1], 10 * median(later), against, ABOUT)
    yield Figure(f"{work}: peak memory", tenfold.peak, 10 * ten.peak, against, ABOUT, "MB")
