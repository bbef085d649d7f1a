"""A small booklet, the fictional people who sign it, and ways to revise it."""

from collections.abc import Callable
from functools import cache
from io import BytesIO

import weasyprint
from pyhanko.keys import load_certs_from_pemder_data
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.validation import async_validate_pdf_signature
from pyhanko_certvalidator import ValidationContext
from pylopdf_fonts_zh_tw import sans_path
from weasyprint.text.fonts import FontConfiguration

from forms_tables.printing.boxes import Box
from inspections.documents import pades
from inspections.documents.pades.bridge import run

PEOPLE = {
    "tester": "王小明",
    "chief": "陳美玲",
    "inspector": "林志豪",
    "county_63000": "歐陽淑芬",
    "supervisor": "張國華",
}
ORGANISATION = "虛構有線電視股份有限公司"
AUTHORITY = pades.create_authority("測試憑證機構")
ROOTS = [AUTHORITY.certificate]
READINGS = b'{"level": 12.3}'


def draw(body: str, size: str, **options) -> bytes:
    style = f"@font-face {{font-family: Noto; src: url({sans_path().as_uri()})}} @page {{size: {size}; margin: 0}}"
    page = f"<title>查驗紀錄</title><style>{style} body {{font-family: Noto; margin: 0}}</style>{body}"
    return weasyprint.HTML(string=page).write_pdf(font_config=FontConfiguration(), **options)


@cache
def booklet() -> bytes:
    readings = weasyprint.Attachment(string=READINGS, name="readings.json")
    body = '<p>查驗表</p><p style="break-before: page">簽章頁</p>'
    return draw(body, "A4", pdf_variant="pdf/a-3b", attachments=[readings])


@cache
def stamp() -> bytes:
    return draw("已簽章", "80pt 20pt")


def boxes(names_each: int = 2) -> list[Box]:
    found = []
    for column, slot in enumerate(PEOPLE):
        left = 20 + 110 * column
        found.append(Box(slot, "signature", 1, (left, 50, left + 100, 110)))
        found += [Box(slot, "name", 0, (left, 12 * row, left + 60, 12 * row + 10)) for row in range(names_each)]
    return found


@cache
def credential(slot: str) -> pades.Credential:
    return pades.issue_certificate(AUTHORITY, name=PEOPLE[slot], organisation=ORGANISATION, identifier=slot)


def sign_as(pdf: bytes, person: str, **changes) -> bytes:
    arguments = {
        "slot": person,
        "credential": credential(person),
        "authority_certificate": AUTHORITY.certificate,
        "name": PEOPLE[person],
        "reason": "核章",
        "stamp": stamp(),
        "name_stamp": stamp(),
    }
    return pades.sign(pdf, **arguments | changes)


@cache
def signed_by(*slots: str) -> bytes:
    return sign_as(signed_by(*slots[:-1]), slots[-1]) if slots else pades.place_fields(booklet(), boxes())


def read(pdf: bytes) -> PdfFileReader:
    return PdfFileReader(BytesIO(pdf))


def fields(document) -> dict:
    return {field["/T"]: field for field in (each.get_object() for each in document.root["/AcroForm"]["/Fields"])}


def page(document, number: int):
    return document.find_page_for_modification(number)[0].get_object()


def revise(pdf: bytes, change: Callable[[IncrementalPdfFileWriter], None]) -> bytes:
    writer = IncrementalPdfFileWriter(BytesIO(pdf))
    change(writer)
    output = BytesIO()
    writer.write(output)
    return output.getvalue()


def bottom_lines(pdf: bytes) -> list[bool]:
    """pyHanko's own verdict on each signature, with its own analysis of the later revisions."""
    roots = list(load_certs_from_pemder_data(AUTHORITY.certificate))
    return [
        run(async_validate_pdf_signature(signature, ValidationContext(trust_roots=roots))).bottom_line
        for signature in read(pdf).embedded_signatures
    ]
