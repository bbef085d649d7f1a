"""A font as the PDF objects that draw its glyphs and say which characters they are."""

import hashlib
from string import ascii_uppercase

import pydyf
import uharfbuzz as hb

from forms_tables.printing.fonts import ASCENT

_CMAP = """/CIDInit /ProcSet findresource begin 12 dict begin begincmap
/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
/CMapName /Adobe-Identity-UCS def /CMapType 2 def
1 begincodespacerange <0000> <ffff> endcodespacerange
{}
endcmap CMapName currentdict /CMap defineresource pop end end"""
_MOST_IN_BLOCK = 100  # the limit of the CMap format
_SYMBOLIC = 4


def _add_stream(pdf: pydyf.PDF, data: bytes, **entries: object) -> bytes:
    stream = pydyf.Stream([data], entries)
    pdf.add_object(stream)
    return stream.reference


def _add(pdf: pydyf.PDF, **entries: object) -> bytes:
    dictionary = pydyf.Dictionary(entries)
    pdf.add_object(dictionary)
    return dictionary.reference


class Subset:
    """A font cut down to some characters, no two of which share a glyph."""

    def __init__(self, data: bytes, characters: str) -> None:
        self._data, self._face = data, hb.Face(data)
        self._font = hb.Font(self._face)
        self.glyphs: dict[str, int] = {char: self._font.get_nominal_glyph(ord(char)) for char in characters}

    def width(self, glyph: int) -> float:
        """In thousandths of an em."""
        return round(self._font.get_glyph_h_advance(glyph) * 1000 / self._face.upem, 2)

    def _name(self) -> str:
        # Tagged by content: a stamp is later merged into a booklet, and viewers confuse two fonts of one name.
        tag = "".join(ascii_uppercase[byte % 26] for byte in hashlib.sha256(self._data).digest()[:6])
        own = self._face.get_name(hb.OTNameIdPredefined.POSTSCRIPT_NAME) or "Font"
        return f"/{tag}+{''.join(char for char in own if char.isascii() and (char.isalnum() or char == '-'))}"

    def _to_unicode(self) -> bytes:
        pairs = [f"<{glyph:04x}> <{char.encode('utf-16-be').hex()}>" for char, glyph in self.glyphs.items()]
        blocks = [pairs[start : start + _MOST_IN_BLOCK] for start in range(0, len(pairs), _MOST_IN_BLOCK)]
        lines = [line for block in blocks for line in (f"{len(block)} beginbfchar", *block, "endbfchar")]
        return _CMAP.format("\n".join(lines)).encode()

    def embed(self, pdf: pydyf.PDF) -> bytes:
        """The reference of a font whose codes are its glyph numbers."""
        name, ascent = self._name(), round(ASCENT * 1000)
        widths = [self.width(glyph) for glyph in range(self._face.glyph_count)]
        if "glyf" in self._face.table_tags:
            kind = {"Subtype": "/CIDFontType2", "CIDToGIDMap": "/Identity"}
            file = {"FontFile2": _add_stream(pdf, self._data, Length1=len(self._data))}
        else:
            kind = {"Subtype": "/CIDFontType0"}
            file = {"FontFile3": _add_stream(pdf, self._data, Subtype="/OpenType")}
        descriptor = _add(
            pdf,
            Type="/FontDescriptor",
            FontName=name,
            Flags=_SYMBOLIC,
            FontBBox=pydyf.Array([0, ascent - 1000, max(widths), ascent]),
            ItalicAngle=0,
            Ascent=ascent,
            Descent=ascent - 1000,
            CapHeight=ascent,
            StemV=80,
            **file,
        )
        glyphs = _add(
            pdf,
            Type="/Font",
            BaseFont=name,
            CIDSystemInfo="<< /Registry (Adobe) /Ordering (Identity) /Supplement 0 >>",
            W=f"[0 [{' '.join(f'{width:g}' for width in widths)}]]",
            FontDescriptor=descriptor,
            **kind,
        )
        return _add(
            pdf,
            Type="/Font",
            Subtype="/Type0",
            BaseFont=name,
            Encoding="/Identity-H",
            DescendantFonts=pydyf.Array([glyphs]),
            ToUnicode=_add_stream(pdf, self._to_unicode()),
        )
