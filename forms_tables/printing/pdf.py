"""Pages to a PDF, through WeasyPrint."""

import gc
import hashlib
import threading
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import cache
from typing import Any

import pydyf
from weasyprint import CSS, HTML, Attachment
from weasyprint.text.fonts import FontConfiguration
from weasyprint.urls import FatalURLFetchingError, URLFetcher, URLFetcherResponse

from forms_tables.printing.boxes import Box, Rendered
from forms_tables.printing.drawing import drawing
from forms_tables.printing.fonts import installed, printable
from forms_tables.printing.markup import STYLE, markup
from forms_tables.printing.page import Page

_PIXEL_AS_POINT = 96 / 72
_lock = threading.Lock()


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
def _alone() -> Iterator[None]:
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
def _style() -> CSS:
    return CSS(string=STYLE, url_fetcher=OwnAssets({}))


def _set(pages: Sequence[Page], title: str, readings: bytes, subsets: list[bytes], archival: bool) -> bytes:
    # Named by content: a stamp is later merged into a booklet, and viewers confuse two fonts of one name.
    assets = {f"asset:f{hashlib.sha256(font).hexdigest()[:12]}": font for font in subsets}
    families = {url.removeprefix("asset:"): url for url in assets}
    fetcher, configuration = OwnAssets(assets), FontConfiguration()
    rules = [f"@font-face {{ font-family: {family}; src: url({url}) }}" for family, url in families.items()]
    rules.append(f"@page {{ size: {pages[0].width}px {pages[0].height}px }}")
    if families:
        rules.append(f"html {{ font-family: {', '.join(families)} }}")
    own_style = CSS(string="\n".join(rules), font_config=configuration, url_fetcher=fetcher)

    def draw_beneath(document: object, pdf: pydyf.PDF) -> None:
        for page, reference in zip(pages, pdf.page_references, strict=True):
            stream = pydyf.Stream([drawing(page)], compress=True)
            pdf.add_object(stream)
            written = pdf.objects[int(reference.split()[0])]
            written["Contents"] = pydyf.Array([stream.reference, written["Contents"]])
        if "AF" in pdf.catalog:  # WeasyPrint lists each attachment twice
            pdf.catalog["AF"] = pydyf.Array(dict.fromkeys(pdf.catalog["AF"]))

    options: dict[str, Any] = {"pdf_variant": "pdf/a-3b", "finisher": draw_beneath} if archival else {}
    if readings:
        attachment = Attachment(string=readings, name="readings.json", relationship="Data", url_fetcher=fetcher)
        options["attachments"] = [attachment]
    html = HTML(string=markup(pages, title, installed()), url_fetcher=fetcher)
    pdf: bytes = html.write_pdf(
        stylesheets=[_style(), own_style], font_config=configuration, zoom=_PIXEL_AS_POINT, full_fonts=True, **options
    )
    return pdf


def write_pdf(pages: Sequence[Page], *, title: str = "", readings: bytes = b"", archival: bool = True) -> Rendered:
    """PDF/A-3b; without `archival`, bare text to be placed in another document. Raises `MissingCharacters`."""
    text = "".join(run.text for page in pages for run in page.runs) + "".join(page.watermark for page in pages)
    with _alone():
        subsets = installed().subsets(dict.fromkeys(text.replace(" ", "")))
        pdf = _set(pages, printable(title), readings, subsets, archival)
    boxes = tuple(
        Box(place.slot, place.kind, number, page.flipped(area))
        for number, page in enumerate(pages)
        for place, area in page.places
    )
    return Rendered(pdf, len(pages), boxes)
