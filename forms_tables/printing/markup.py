"""Pages as the HTML that WeasyPrint sets fastest.

Its time goes by the number of boxes, so a row of cells becomes one line of text with measured gaps, and evenly spaced
lines become one paragraph.
"""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from html import escape
from itertools import groupby
from operator import itemgetter

from forms_tables.printing.fonts import Fonts
from forms_tables.printing.page import Page, Run

STYLE = """
@page { margin: 0 }
body { margin: 0 }
section { position: relative; height: 1px; break-before: page }
section[title] { bookmark-level: 1; bookmark-label: attr(title) }
div { position: absolute; white-space: pre; width: 1px }
.watermark { left: 0; top: 340px; width: 100%; font-size: 150px; line-height: 1; text-align: center;
             color: rgb(0 0 0 / 11%); transform: rotate(-35deg) }
"""

# The subset fonts lack these spaces, so HarfBuzz draws each as a plain space of its standard width, in any font.
_SIXTEENTHS = {"\u2003": 16, "\u2002": 8, "\u2005": 4, "\u200a": 1}
_WORD_SPACE = "\u2005"
# Pango takes an emoji from a system font, which would be embedded whole, unless this selector asks for plain text.
_EMOJI, _AS_TEXT = re.compile("[\u231a-\u23f3\u25fd\u25fe\u2600-\u27bf\u2b1b-\u2b55\U0001f000-\U0001faff]"), "\ufe0e"


@cache
def _gap(sixteenths: int) -> str:
    spaces = ""
    for space, width in _SIXTEENTHS.items():
        count, sixteenths = divmod(sixteenths, width)
        spaces += space * count
    return spaces


def _line(runs: list[Run], left: float, fonts: Fonts) -> str:
    parts = []
    for run in sorted(runs):
        sixteenths = max(0, round((run.left - left) * 16 / run.size))
        parts += [_gap(sixteenths), run.text]
        left += (sixteenths / 16 + fonts.width(run.text)) * run.size
    text = _EMOJI.sub(rf"\g<0>{_AS_TEXT}", "".join(parts))
    return escape(text, quote=False).replace(" ", _WORD_SPACE)


def _evenly_spaced(middles: list[float], bottom: float) -> Iterator[list[float]]:
    """A line is as tall as the spacing; one that reached past `bottom` would be moved to the next page."""
    group: list[float] = []
    for middle in middles:
        pitch = middle - group[-1] if group else 0
        uneven = len(group) > 1 and abs(pitch - (group[1] - group[0])) > 0.011
        if group and (uneven or middle + pitch / 2 > bottom - 0.5):
            yield group
            group = []
        group.append(middle)
    yield group


def _paragraphs(page: Page, fonts: Fonts) -> Iterator[str]:
    """From the top down, which is the order in which text is searched and copied."""
    lines: dict[tuple[float, float], list[Run]] = defaultdict(list)
    for run in page.runs:
        if run.text.strip():
            lines[round(run.middle, 2), run.size].append(run)
    for size, alike in groupby(sorted(lines), key=itemgetter(1)):
        for middles in _evenly_spaced([middle for middle, _ in alike], page.height):
            pitch = (middles[-1] - middles[0]) / (len(middles) - 1) if len(middles) > 1 else size
            left = min(run.left for middle in middles for run in lines[middle, size])
            text = "\n".join(_line(lines[middle, size], left, fonts) for middle in middles)
            style = f"left:{left:.2f}px;top:{middles[0] - pitch / 2:.2f}px;font-size:{size}px;line-height:{pitch:.3f}px"
            yield f'<div style="{style}">{text}</div>'


def markup(pages: Sequence[Page], title: str, fonts: Fonts) -> str:
    """One CSS pixel stands for a point."""
    parts = [f'<html lang="zh-Hant-TW"><title>{escape(title)}</title><body>']
    for page in pages:
        parts.append(f'<section title="{escape(page.bookmark)}">' if page.bookmark else "<section>")
        if page.watermark:
            parts.append(f'<div class="watermark">{escape(page.watermark)}</div>')
        parts += _paragraphs(page, fonts)
        parts.append("</section>")
    return "".join(parts)
