from io import BytesIO

import pytest
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTFont
from pypdf import PdfReader
from weasyprint.urls import FatalURLFetchingError

from forms_tables.printing import fonts
from forms_tables.printing.fonts import MissingCharacters, missing_characters
from forms_tables.printing.pdf import OwnAssets
from forms_tables.printing.render import render_booklet
from forms_tables.printing.stamps import render_stamp
from forms_tables.printing.wrapping import wrap
from tests.forms_tables.printing.samples import booklet, entry, texts

RARE = "\U0002000b"


@pytest.fixture(autouse=True)
def only_the_bundled_font(monkeypatch):
    monkeypatch.setattr(fonts, "KAI_FOLDER", "")
    monkeypatch.delenv("CATV_FONT_DIR", raising=False)
    fonts.installed.cache_clear()
    yield
    fonts.installed.cache_clear()


def write_font(path, characters):
    """Each character is a triangle."""
    pen = TTGlyphPen(None)
    pen.moveTo((0, 0))
    pen.lineTo((500, 800))
    pen.lineTo((1000, 0))
    pen.closePath()
    glyphs = {".notdef": TTGlyphPen(None).glyph(), "space": TTGlyphPen(None).glyph()}
    glyphs |= dict.fromkeys((f"u{ord(char):X}" for char in characters), pen.glyph())
    builder = FontBuilder(1024)
    builder.setupGlyphOrder(list(glyphs))
    builder.setupCharacterMap({32: "space"} | {ord(char): f"u{ord(char):X}" for char in characters})
    builder.setupGlyf(glyphs)
    builder.setupHorizontalMetrics(dict.fromkeys(glyphs, (1024, 0)))
    builder.setupHorizontalHeader(ascent=820, descent=-204)
    builder.setupNameTable({"familyName": path.stem, "styleName": "Regular"})
    builder.setupOS2()
    builder.setupPost()
    builder.save(path)


def embedded(pdf):
    found = []
    for font in PdfReader(BytesIO(pdf)).pages[0]["/Resources"]["/Font"].values():
        descriptor = font["/DescendantFonts"][0]["/FontDescriptor"]
        found.append(TTFont(BytesIO((descriptor.get("/FontFile2") or descriptor["/FontFile3"]).get_data())))
    return found


def characters(pdf):
    return sorted("".join(map(chr, font.getBestCmap())).strip() for font in embedded(pdf))


def test_rare_name_characters_print_with_the_bundled_font():
    pdf = render_stamp(["堃峯喆"], 80, 20)
    assert texts(pdf) == ["堃峯喆"]
    assert characters(pdf) == ["喆堃峯"]


def test_glyph_numbers_are_the_fonts_own_character_ids():
    (font,) = embedded(render_stamp(["堃A"], 80, 20))
    assert font["CFF "].cff.topDictIndex[0].charset == [".notdef", "cid00001", "cid00002", "cid00003"]


def test_characters_with_no_shape_are_not_missing():
    assert missing_characters("王\t小\r\n明\u3000\u200b\ufe0f\U000e0100\x00") == ""
    assert missing_characters(f"王{RARE}😀{RARE}") == f"{RARE}😀"


def test_every_missing_character_is_named():
    with pytest.raises(MissingCharacters) as caught:
        render_booklet(booklet(entry("6", company=f"{RARE}公司"), details=[("系統", "😀")]))
    assert caught.value.characters == f"😀{RARE}"
    assert f"「😀」（U+1F600）、「{RARE}」（U+2000B）" in caught.value.message.zh
    assert "U+2000B" in caught.value.message.en


def test_kai_sets_the_chinese_that_it_has_and_other_fonts_only_fill_gaps(tmp_path, monkeypatch):
    write_font(tmp_path / "TW-Kai-98_1.ttf", "王A")
    write_font(tmp_path / "Another.ttf", f"明{RARE}")
    (tmp_path / "Broken.ttf").write_bytes(b"not a font")
    monkeypatch.setenv("CATV_FONT_DIR", str(tmp_path))
    pdf = render_stamp([f"王{RARE}明A"], 80, 20)
    assert characters(pdf) == ["A明", "王", RARE]
    assert texts(pdf) == [f"王{RARE}明A"]


def test_signs_that_are_also_emoji_come_from_our_own_font():
    assert characters(render_stamp(["⚽🈶♥©"], 80, 20)) == ["©♥⚽🈶"]


@pytest.mark.parametrize(
    ("text", "lines"),
    [
        ("甲乙丙丁。戊", ["甲乙丙", "丁。戊"]),
        ("甲乙丙（丁）", ["甲乙丙", "（丁）"]),
        ("甲乙丙12.5", ["甲乙丙", "12.5"]),
        ("0000000000", ["0000000", "000"]),
        ("甲\n\n乙", ["甲", "", "乙"]),
    ],
)
def test_lines_break_between_words_and_keep_their_punctuation(text, lines):
    assert wrap(text, 4, fonts.installed()) == lines


def test_the_fetcher_serves_only_what_it_was_given(tmp_path):
    (tmp_path / "other.txt").write_text("not an asset")
    fetcher = OwnAssets({"asset:font": b"data"})
    assert fetcher.fetch("asset:font").read() == b"data"
    with pytest.raises(FatalURLFetchingError):
        fetcher.fetch((tmp_path / "other.txt").as_uri())
