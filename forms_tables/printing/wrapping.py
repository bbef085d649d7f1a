"""Breaking text into lines."""

import re

from forms_tables.printing.fonts import Fonts

_OPENERS = "（「『【〝(\\["
_CLOSERS = "，。、；：！？）」』】〞﹔﹕％)\\],.;:"
# A Latin word or number, or one other character, with the punctuation that may not be parted from it.
_UNBREAKABLE = re.compile(f"[{_OPENERS}]*(?:[!-'*-Z^-~\u00a1-\u03ff]+|.)[{_CLOSERS}]* *")
_ROUNDING = 1e-6


def wrap(text: str, ems: float, fonts: Fonts) -> list[str]:
    """Lines no wider than `ems`, from text that has been through `printable`."""
    ems += _ROUNDING
    lines = []
    for paragraph in text.split("\n"):
        if fonts.width(paragraph) <= ems:
            lines.append(paragraph)
            continue
        line, used = "", 0.0
        for word in _UNBREAKABLE.findall(paragraph):
            for piece in (word,) if fonts.width(word.rstrip()) <= ems else word:
                if line and used + fonts.width(piece.rstrip()) > ems:
                    lines.append(line.rstrip())
                    line, used = "", 0.0
                line += piece
                used += fonts.width(piece)
        lines.append(line.rstrip())
    return lines
