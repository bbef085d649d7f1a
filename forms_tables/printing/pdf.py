"""Pages to a PDF. WeasyPrint makes the document and sets the text that needs shaping; the rest is written into it."""

import gc
import threading
import zlib
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from copy import copy
from functools import cache, lru_cache
from typing import Any

import pydyf
from weasyprint import CSS, HTML, Attachment, Document
from weasyprint.text.fonts import FontConfiguration
from weasyprint.urls import FatalURLFetchingError, URLFetcher, URLFetcherResponse

from forms_tables.printing import shaping
from forms_tables.printing.boxes import Box, Rendered
from forms_tables.printing.drawing import drawing
from forms_tables.printing.fonts import installed, printable
from forms_tables.printing.lettering import STATES, Lettering
from forms_tables.printing.page import Page, Run

_PIXEL_AS_POINT = 96 / 72
_COMPRESSION = 4  # higher levels take far longer, to save very little
_STYLE = """
body { margin: 0 }
section { position: relative; height: 1px; break-before: page }
div { position: absolute; white-space: pre; width: 1px; line-height: 1 }
"""
_lock = threading.RLock()


class OwnAssets(URLFetcher):
    """Serves the bytes that it was given, and never a file or the network."""

    def __init__(self, assets: Mapping[str, bytes]) -> None:
        # The base class is not set up: it would load the system's TLS certificates, which takes longer than a letter.
        self._assets = assets
        self._fail_on_errors = True

    def fetch(self, url: str, headers: object = None) -> URLFetcherResponse:
        if url not in self._assets:
            raise FatalURLFetchingError(f"Not one of the document's own assets: {url}")
        return URLFetcherResponse(url, self._assets[url])


@contextmanager
def alone() -> Iterator[None]:
    """Pango's font objects are not safe across threads, so they are both made and freed under the lock."""
    with _lock:
        collecting = gc.isenabled()
        gc.disable()  # layout makes many objects and frees few: looking for garbage meanwhile only costs time
        try:
            yield
        finally:
            gc.collect(0)
            if collecting:
                gc.enable()


@cache
def _no_fonts() -> FontConfiguration:
    """Shared, since each one is slow to make and keeps some memory for good."""
    return FontConfiguration()


def _set(width: float, height: float, pages: Sequence[Sequence[Run]]) -> Document:
    """Pages of that size with these runs on them."""
    families = shaping.families((run for runs in pages for run in runs), installed())
    fetcher = OwnAssets({f"asset:{family}": font for family, font in families.items()})
    configuration = FontConfiguration() if families else _no_fonts()
    rules = [_STYLE, f"@page {{ margin: 0; size: {width}px {height}px }}"]
    if families:
        rules += [f"@font-face {{ font-family: {family}; src: url(asset:{family}) }}" for family in families]
        rules.append(f"html {{ font-family: {', '.join(families)} }}")
    style = CSS(string="\n".join(rules), font_config=configuration, url_fetcher=fetcher)
    sections = "".join(f"<section>{''.join(map(shaping.markup, runs))}</section>" for runs in pages)
    html = HTML(string=f'<html lang="zh-Hant-TW"><body>{sections}', url_fetcher=fetcher)
    return html.render(stylesheets=[style], font_config=configuration)


@lru_cache(maxsize=32)
def _blank(width: float, height: float) -> Document:
    return _set(width, height, [[]])


def _document(pages: Sequence[Page], shaped: Sequence[Sequence[Run]], title: str) -> Document:
    """Only the pages with `shaped` runs are laid out. The others are copies of one blank page."""
    size = pages[0].width, pages[0].height
    source = _set(*size, [runs for runs in shaped if runs]) if any(shaped) else _blank(*size)
    laid_out = iter(source.pages)
    document = source.copy([next(laid_out) if runs else copy(_blank(*size).pages[0]) for runs in shaped])
    document.color_profiles, document.metadata = {}, copy(source.metadata)
    document.metadata.title = title
    for page, made in zip(pages, document.pages, strict=True):
        made.bookmarks = [(1, page.bookmark, (0, 0), "open")] if page.bookmark else []
    return document


def _compress(pdf: pydyf.PDF) -> None:
    """The streams only. WeasyPrint would pack the other objects together too, which signing is slow to read."""
    for each in pdf.objects:
        if isinstance(each, pydyf.Stream) and each.extra.get("Type") != "/Metadata":
            data = each.data.partition(b"\nstream\n")[2].removesuffix(b"\nendstream")
            each.stream = [zlib.compress(data, _COMPRESSION)]
            each.extra["Filter"] = "/FlateDecode"


def _write(pages: Sequence[Page], title: str, readings: bytes, archival: bool) -> bytes:
    texts = dict.fromkeys(run.text for page in pages for run in page.runs)
    characters = dict.fromkeys("".join([*texts, *(page.watermark for page in pages)]))
    lettering = Lettering(characters, installed())
    special = set(filter(shaping.needs_shaping, characters))
    plain = {text for text in texts if text.strip() and special.isdisjoint(text)}
    shaped = [[run for run in page.runs if not special.isdisjoint(run.text)] if special else [] for page in pages]

    def fill(document: Document, pdf: pydyf.PDF) -> None:
        def follow(reference: bytes) -> Any:
            return pdf.objects[int(reference.split()[0])]

        written = [follow(reference) for reference in pdf.page_references]
        for page, made in zip(pages, written, strict=True):
            text = lettering.operators(page, [run for run in page.runs if run.text in plain])
            follow(made["Contents"]).stream.insert(0, drawing(page) + text)
        resources = follow(written[0]["Resources"])  # which all pages share
        follow(resources["Font"]).update(lettering.embed(pdf))
        resources["ExtGState"].update(STATES)
        _compress(pdf)
        if "AF" in pdf.catalog:  # WeasyPrint lists each attachment twice
            pdf.catalog["AF"] = pydyf.Array(dict.fromkeys(pdf.catalog["AF"]))

    options: dict[str, Any] = {"pdf_variant": "pdf/a-3b"} if archival else {}
    if readings:
        attachment = Attachment(string=readings, name="readings.json", relationship="Data", url_fetcher=OwnAssets({}))
        options["attachments"] = [attachment]
    document = _document(pages, shaped, title)
    document.output_intent = "srgb" if archival else None
    return document.write_pdf(zoom=_PIXEL_AS_POINT, full_fonts=True, uncompressed_pdf=True, finisher=fill, **options)


def write_pdf(pages: Sequence[Page], *, title: str = "", readings: bytes = b"", archival: bool = True) -> Rendered:
    """PDF/A-3b; without `archival`, a page to be placed in another document. Raises `MissingCharacters`."""
    with alone():
        pdf = _write(pages, printable(title), readings, archival)
    boxes = tuple(
        Box(place.slot, place.kind, number, page.flipped(area))
        for number, page in enumerate(pages)
        for place, area in page.places
    )
    return Rendered(pdf, len(pages), boxes)
