"""An official letter (函)."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date

from forms_tables.dates import roc_long
from forms_tables.printing.bands import UNRULED, Band, Tile, band, flow, gap, paragraph, tile
from forms_tables.printing.boxes import Rendered
from forms_tables.printing.margins import finish
from forms_tables.printing.page import HEIGHT, WIDTH, Align, Area, Page, Pen, Place
from forms_tables.printing.pdf import write_pdf

SLOT = "supervisor"

_MARGIN = 2.5 / 2.54 * 72
_MEASURE = WIDTH - 2 * _MARGIN
_TITLE, _BODY, _FIELD = 20, 16, 12
_DIGITS = "〇一二三四五六七八九"
_OWN_NUMBER = re.compile(r"[（(][一二三四五六七八九十]+[）)]\s*")


@dataclass(frozen=True)
class OfficialLetter:
    agency: str
    address: str
    contact: str  # may have several lines
    addressee: str
    issued_on: date | None
    number: str
    subject: str
    paragraphs: Sequence[str]  # the lines after a paragraph's first are its sub-items
    originals: Sequence[str]
    copies: Sequence[str]
    signer_title: str
    file_number: str = ""
    urgency: str = "普通件"
    secrecy: str = ""
    attachments: str = ""
    code: str = ""  # with none, it is a draft
    url: str = ""


def _numeral(number: int) -> str:
    if number >= 100:
        return "".join(_DIGITS[int(digit)] for digit in str(number))
    tens, ones = divmod(number, 10)
    return (_DIGITS[tens] if tens > 1 else "") + ("十" if tens else "") + (_DIGITS[ones] if ones else "")


def _text(label: str, text: str, size: float = _FIELD, indent: float = 0, align: Align = "left") -> Band:
    leading = 1.5 if size >= _BODY else 1.25
    return paragraph(
        text, label=label, size=size, align=align, left=_MARGIN + indent, width=_MEASURE - indent, leading=leading
    )


def _explanation(paragraphs: Sequence[str]) -> Iterator[Band]:
    written = [[line.strip() for line in text.splitlines() if line.strip()] for text in paragraphs if text.strip()]
    if written:
        yield replace(_text("說明：", "", _BODY), with_next=True)
    for number, (first, *items) in enumerate(written, 1):
        yield _text(f"{_numeral(number)}、", first, _BODY, _BODY)
        for position, item in enumerate(items, 1):
            typed = _OWN_NUMBER.match(item)
            yield _text(f"（{_numeral(position)}）", item[typed.end() :] if typed else item, _BODY, 2 * _BODY)


def _bands(letter: OfficialLetter) -> Iterator[Band]:
    yield _text("檔　　號：", letter.file_number, 10, _MEASURE - 160)
    yield _text("保存年限：", "", 10, _MEASURE - 160)
    yield _text("", f"{letter.agency}　函", _TITLE, align="centre")
    yield gap(4)
    yield _text("地址：", letter.address, indent=_MEASURE * 0.46)
    yield _text("" if "：" in letter.contact else "聯絡方式：", letter.contact, indent=_MEASURE * 0.46)
    yield gap(6)
    yield _text("受文者：", letter.addressee, _BODY)
    yield gap(4)
    yield _text("發文日期：", f"中華{roc_long(letter.issued_on).zh}" if letter.issued_on else "")
    yield _text("發文字號：", letter.number)
    yield _text("速別：", letter.urgency)
    yield _text("密等及解密條件或保密期限：", letter.secrecy)
    yield _text("附件：", letter.attachments)
    yield gap(8)
    yield _text("主旨：", letter.subject, _BODY)
    yield from _explanation(letter.paragraphs)
    # A signature must not stand on a page of its own.
    for each in (gap(8), _text("正本：", "、".join(letter.originals)), _text("副本：", "、".join(letter.copies))):
        yield replace(each, with_next=True)
    title = tile(letter.signer_title, _MARGIN, _MEASURE - 210, size=_BODY, align="right", pen=UNRULED)
    yield band([title, Tile(_MARGIN + _MEASURE - 200, 200, pen=UNRULED, places=[Place(SLOT, "signature")])], 70)


def _binding_line(page: Page) -> None:
    x, step = _MARGIN / 2, (HEIGHT - 2 * _MARGIN) / 4
    for part in range(4):
        page.frames.append((Pen(0.2), Area(x, _MARGIN + part * step + 10, 0, step - 20)))
    for part, word in enumerate("裝訂線", 1):
        page.write(word, x, _MARGIN + part * step, 9, "centre")


def render_letter(letter: OfficialLetter) -> Rendered:
    """PDF/A-3b, with one signature box for the slot `supervisor`. Raises `MissingCharacters`."""
    pages = flow(_bands(letter), top=_MARGIN, bottom=HEIGHT - _MARGIN, tall=75)
    for page in pages:
        _binding_line(page)
    if letter.code:
        pages[0].write("正本", _MARGIN, _MARGIN + 8, 14)
    finish(pages, draft=not letter.code, code=letter.code, url=letter.url, left=_MARGIN, width=_MEASURE)
    return write_pdf(pages, title=f"{letter.agency} 函 {letter.number}".strip())
