"""Plain text as PDF operators: one glyph a character, each after the last."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from itertools import groupby
from math import cos, radians, sin

import pydyf

from forms_tables.printing.embedding import Subset
from forms_tables.printing.fonts import ASCENT, SPACE, Fonts
from forms_tables.printing.page import Page, Run

STATES = {"Faint": "<< /ca 0.11 >>"}  # the graphics states that the operators name

_BASELINE = ASCENT - 0.5  # of an em, below the middle of a line
_WATERMARK_SIZE, _WATERMARK_MIDDLE, _WATERMARK_SLANT = 150, 415, radians(35)


def _subsets(characters: Iterable[str], fonts: Fonts) -> Iterable[Subset]:
    """A glyph is copied as one character only, so a second character that looks the same goes in a second font."""
    for typeface, share in fonts.shares(characters).items():
        uses, layers = Counter[int](), defaultdict[int, str](str)
        for char in share:
            glyph = typeface.glyph(char)
            layers[uses[glyph]] += char
            uses[glyph] += 1
        yield from (Subset(typeface.subset(layer), layer) for layer in layers.values())


class Lettering:
    """For one document, of these characters."""

    def __init__(self, characters: Iterable[str], fonts: Fonts) -> None:
        self._fonts = fonts
        self._subsets = {f"F{number}": subset for number, subset in enumerate(_subsets(characters, fonts))}
        self._font_of = {char: name for name, subset in self._subsets.items() for char in subset.glyphs}
        self._codes = {
            ord(char): f"{glyph:04x}" + (f">{subset.width(glyph) - SPACE * 1000:g}<" if char == " " else "")
            for subset in self._subsets.values()
            for char, glyph in subset.glyphs.items()
        }
        self._shown: dict[tuple[str, float], str] = {}

    def _show(self, text: str, size: float) -> str:
        if (text, size) not in self._shown:
            self._shown[text, size] = " ".join(
                f"/{name} {size:.3f} Tf[<{''.join(part).translate(self._codes)}>]TJ".replace("<>", "")
                for name, part in groupby(text, self._font_of.__getitem__)
            )
        return self._shown[text, size]

    def _watermark(self, page: Page) -> str:
        across, up = cos(_WATERMARK_SLANT), sin(_WATERMARK_SLANT)
        x, y = page.width / 2, page.height - _WATERMARK_MIDDLE
        turned = f"{across:.5f} {up:.5f} {-up:.5f} {across:.5f} {x:.2f} {y:.2f}"
        start = f"{-self._fonts.width(page.watermark) * _WATERMARK_SIZE / 2:.2f} {-_BASELINE * _WATERMARK_SIZE:.2f}"
        return f"q /Faint gs {turned} cm BT {start} Td {self._show(page.watermark, _WATERMARK_SIZE)} ET Q"

    def operators(self, page: Page, runs: Iterable[Run]) -> bytes:
        """From the top down, which is the order in which text is searched and copied."""
        lines = [
            f"1 0 0 1 {left:.2f} {page.height - middle - _BASELINE * size:.2f} Tm{self._show(text, size)}"
            for left, middle, size, text in sorted(runs, key=lambda run: (round(run.middle * 100), run.left))
        ]
        return "\n".join([self._watermark(page) if page.watermark else "", "BT", *lines, "ET\n"]).encode()

    def embed(self, pdf: pydyf.PDF) -> dict[str, bytes]:
        """The fonts, by the names that the operators use."""
        return {name: subset.embed(pdf) for name, subset in self._subsets.items()}
