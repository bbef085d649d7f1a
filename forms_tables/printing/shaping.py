"""Text that takes more than a glyph a character, which WeasyPrint sets: combining marks, and right-to-left scripts."""

import hashlib
import unicodedata
from collections.abc import Iterable
from html import escape
from io import BytesIO

from fontTools.ttLib import TTFont

from forms_tables.printing.fonts import ASCENT, Fonts
from forms_tables.printing.page import Run

_WORD_SPACE = "\u2005"  # the subset fonts lack it, so HarfBuzz makes it a quarter of an em in any of them
# Pango takes an emoji from a system font, which would be embedded whole, unless this selector asks for plain text.
_AS_TEXT = "\ufe0e"


def needs_shaping(char: str) -> bool:
    joins = unicodedata.category(char).startswith("M") or "\u1100" <= char <= "\u11ff"  # the parts of a Hangul syllable
    return joins or unicodedata.bidirectional(char) in ("R", "AL", "AN")


def _levelled(subset: bytes) -> bytes:
    """With one height for every font, a line that mixes them stands where its neighbours do."""
    font = TTFont(BytesIO(subset), recalcBBoxes=False, recalcTimestamp=False)
    em = font["head"].unitsPerEm
    ascent = round(ASCENT * em)
    font["hhea"].ascent, font["hhea"].descent, font["hhea"].lineGap = ascent, ascent - em, 0
    if "OS/2" in font:
        font["OS/2"].sTypoAscender, font["OS/2"].sTypoDescender, font["OS/2"].sTypoLineGap = ascent, ascent - em, 0
    output = BytesIO()
    font.save(output)
    return output.getvalue()


def families(runs: Iterable[Run], fonts: Fonts) -> dict[str, bytes]:
    """The fonts for these runs, named by content, as `Subset` explains."""
    shares = fonts.shares(dict.fromkeys(char for run in runs for char in run.text if char != " "))
    subsets = [_levelled(typeface.subset(share)) for typeface, share in shares.items()]
    return {f"f{hashlib.sha256(font).hexdigest()[:12]}": font for font in subsets}


def markup(run: Run) -> str:
    """One CSS pixel stands for a point."""
    text = "".join(char + _AS_TEXT * (unicodedata.category(char) == "So") for char in run.text)
    style = f"left:{run.left:.2f}px;top:{run.middle - run.size / 2:.2f}px;font-size:{run.size}px"
    return f'<div style="{style}">{escape(text).replace(" ", _WORD_SPACE)}</div>'
