"""Text has to land where the layout put it, since the rules and boxes are drawn there."""

import re
from io import BytesIO

import pytest
from pypdf import PdfReader
from pypdf.generic import ContentStream

from forms_tables.printing.fonts import ASCENT, installed
from forms_tables.printing.page import HEIGHT, Area, Page, Place
from forms_tables.printing.pdf import write_pdf
from forms_tables.printing.render import lay_out
from forms_tables.printing.shaping import needs_shaping
from forms_tables.printing.stamps import render_stamp
from forms_tables.tables.registry import all_tables
from tests.forms_tables.printing.samples import SEALED, booklet, entry, texts, words


def glyph_origins(pdf):
    """Where each glyph but a space starts, from the top left, by following the page's text operators."""
    reader = PdfReader(BytesIO(pdf))
    page, found = reader.pages[0], []
    for operands, operator in ContentStream(page.get_contents(), reader, "bytes").operations:
        if operator == b"Tm":
            x, y = operands[4], page.mediabox.height - operands[5]
        elif operator == b"Tf":
            first, widths = page["/Resources"]["/Font"][operands[0]]["/DescendantFonts"][0]["/W"]
            size = operands[1]
        elif operator == b"TJ":
            for part in operands[0]:
                if not isinstance(part, bytes):
                    x -= part * size / 1000
                    continue
                for glyph in (int.from_bytes(part[n : n + 2]) for n in range(0, len(part), 2)):
                    found += [(x, y)] if glyph != 1 else []
                    x += widths[glyph - first] * size / 1000
    return sorted(found, key=lambda origin: (round(origin[1]), origin[0]))


def test_text_lands_where_it_was_placed():
    page = Page()
    spots = [(40 + 53.7 * n + y % 7, y) for y in (*range(50, 500, 18), 520, 531, 700) for n in range(10)]
    for number, (x, y) in enumerate(spots):
        page.write("查7"[number % 2], x, y, 10)
    expected = [pytest.approx((x, y + 10 * (ASCENT - 0.5)), abs=0.01) for x, y in spots]
    assert glyph_origins(write_pdf([page]).pdf) == expected


def test_a_line_is_as_wide_as_the_layout_measured_it():
    page, text = Page(), " W 查  i7 "
    page.write(text, 50, 100, 12)
    lefts = [50 + 12 * installed().width(text[:n]) for n, char in enumerate(text) if char != " "]
    assert [x for x, _ in glyph_origins(write_pdf([page]).pdf)] == pytest.approx(lefts, abs=0.01)


def test_characters_that_share_a_glyph_are_each_copied_as_typed():
    text = "\u2f00\u4e00\u5140\ufa0c"
    assert texts(render_stamp([text], 80, 20)) == [text]


def test_only_a_line_with_combining_marks_is_shaped_and_it_stays_on_its_page():
    pages = [Page(bookmark="甲"), Page(), Page(bookmark="丙")]
    for page, text in zip(pages, ["甲", "m\u0304<b>⚽", "丙"], strict=True):
        page.write("頁", 50, 50, 10)
        page.write(text, 50, 100, 10)
    pdf = write_pdf(pages).pdf
    reader = PdfReader(BytesIO(pdf))
    assert texts(pdf) == ["頁甲", "頁m\u0304<b>⚽", "頁丙"]
    fonts = [set(re.findall(rb"/(\w+) [\d.]+ Tf", page.get_contents().get_data())) for page in reader.pages]
    assert list(map(len, fonts)) == [1, 2, 1]  # WeasyPrint's copy of our font, and none of the system's
    assert [(mark.title, reader.get_destination_page_number(mark)) for mark in reader.outline] == [("甲", 0), ("丙", 2)]


def test_marks_right_to_left_letters_and_hangul_parts_need_shaping():
    assert [char for char in "王A7▲µ한\u0301\u05d0\u0645\u1112" if not needs_shaping(char)] == list("王A7▲µ한")


def test_a_document_takes_nothing_from_the_one_before():
    first = write_pdf([Page()]).pdf
    write_pdf([Page(bookmark="甲", watermark="草稿")], title="乙", readings=b"{}")
    assert write_pdf([Page()]).pdf == first


def test_boxes_are_measured_from_the_bottom_left():
    page = Page(places=[(Place("tester", "name"), Area(10, 20, 30, 40))])
    (box,) = write_pdf([Page(), page]).boxes
    assert (box.page, box.rect) == (1, pytest.approx((10, HEIGHT - 60, 40, HEIGHT - 20)))


@pytest.mark.parametrize("lines", [["王小明"], ["歐陽淑芬", "不同意見：" + "接地不良" * 60], []])
def test_a_stamp_is_one_page_of_its_size_that_holds_every_word(lines):
    pdf = render_stamp(lines, 200, 60)
    assert texts(pdf) == ["".join(lines)]
    assert list(PdfReader(BytesIO(pdf)).pages[0].mediabox) == pytest.approx([0, 0, 200, 60])
    assert all(0 <= x < 200 and 0 < y <= 60 for x, y in glyph_origins(pdf))


def test_a_stamp_needs_some_room():
    with pytest.raises(ValueError, match="no room"):
        render_stamp(["王"], 0, 20)


def test_lines_far_apart_stay_on_their_page():
    page = Page()
    page.write("上", 50, 100, 10)
    page.write("下", 50, 760, 10)
    assert texts(write_pdf([page, Page()]).pdf) == ["上下", ""]


def test_each_page_of_every_table_holds_just_what_was_laid_out_on_it():
    pages = lay_out(booklet(*(entry(table_id, 3) for table_id in all_tables()), **SEALED))
    assert [sorted(text) for text in texts(write_pdf(pages).pdf)] == [sorted(words(page)) for page in pages]
