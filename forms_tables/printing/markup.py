"""Pages as the HTML that WeasyPrint sets fastest.

Its time goes by the number of boxes, so a row of cells becomes one line of text with measured gaps, and evenly spaced
lines become one paragraph.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from html import escape

from forms_tables.printing.fonts import Fonts
from forms_tables.printing.page import Page, Run

STYLE = """
@page { margin: 0 }
body { margin: 0 }
section { position: relative; height: 1px; break-before: page }
section[title] { bookmark-level: 1; bookmark-label: attr(title) }
div { position: absolute; white-space: pre; width: 1px }
.watermark { left: 0; top: 340px; width: 100%; font-size: 150px; line-height: 1; text-align: center; color: #dcdcdc;
             transform: rotate(-35deg) }
"""

# The subset fonts lack these spaces, so HarfBuzz draws each as a plain space of its standard width, in any font.
_SIXTEENTHS = {"\u2003": 16, "\u2002": 8, "\u2005": 4, "\u200a": 1}
_WORD_SPACE = "\u2005"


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
    return escape("".join(parts), quote=False).replace(" ", _WORD_SPACE)


def _evenly_spaced(middles: list[float]) -> Iterator[list[float]]:
    group: list[float] = []
    for middle in middles:
        if len(group) > 1 and abs(middle - group[-1] - (group[1] - group[0])) > 0.011:
            yield group
            group = []
        group.append(middle)
    yield group


def _paragraphs(page: Page, fonts: Fonts) -> Iterator[tuple[float, str]]:
    sizes: dict[float, dict[float, list[Run]]] = defaultdict(lambda: defaultdict(list))
    for run in page.runs:
        if run.text.strip():
            sizes[run.size][round(run.middle, 2)].append(run)
    for size, lines in sizes.items():
        for middles in _evenly_spaced(sorted(lines)):
            pitch = (middles[-1] - middles[0]) / (len(middles) - 1) if len(middles) > 1 else size
            left = min(run.left for middle in middles for run in lines[middle])
            text = "\n".join(_line(lines[middle], left, fonts) for middle in middles)
            style = f"left:{left:.2f}px;top:{middles[0] - pitch / 2:.2f}px;font-size:{size}px;line-height:{pitch:.3f}px"
            yield middles[0], f'<div style="{style}">{text}</div>'


def markup(pages: Sequence[Page], title: str, fonts: Fonts) -> str:
    """One CSS pixel stands for a point."""
    parts = [f'<html lang="zh-Hant-TW"><title>{escape(title)}</title><body>']
    for page in pages:
        parts.append(f'<section title="{escape(page.bookmark)}">' if page.bookmark else "<section>")
        if page.watermark:
            parts.append(f'<div class="watermark">{escape(page.watermark)}</div>')
        parts += [paragraph for _, paragraph in sorted(_paragraphs(page, fonts))]
        parts.append("</section>")
    return "".join(parts)
