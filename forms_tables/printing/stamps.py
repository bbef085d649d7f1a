"""What a signature or name box shows once it is signed."""

from collections.abc import Sequence
from functools import lru_cache

from forms_tables.printing.fonts import Fonts, installed, printable
from forms_tables.printing.page import Page
from forms_tables.printing.pdf import write_pdf
from forms_tables.printing.wrapping import wrap

_LARGEST, _LEADING, _MARGIN = 14.0, 1.25, 1.0
_WRAP_BELOW = 8.0  # a line is kept whole until that would take smaller type than this


def render_stamp(lines: Sequence[str], width: float, height: float) -> bytes:
    """A one-page PDF of that size in points, with the lines centred and as large as fits."""
    return _stamp(tuple(lines), width, height, installed())


@lru_cache(maxsize=64)  # a person's name is the same on every document that they sign
def _stamp(lines: tuple[str, ...], width: float, height: float, fonts: Fonts) -> bytes:
    across, down = width - 2 * _MARGIN, height - 2 * _MARGIN
    if not (across > 0 and down > 0):
        raise ValueError(f"A stamp of {width} by {height} points has no room for text.")
    text = printable("\n".join(lines))
    widest = max(map(fonts.width, text.split("\n"))) or 1
    size = min(_LARGEST, max(across / widest, _WRAP_BELOW), across, down / _LEADING / (text.count("\n") + 1))
    while len(broken := wrap(text, across / size, fonts)) * size * _LEADING > down + 1e-6:
        size *= 0.95
    page = Page(width, height)
    for number, line in enumerate(broken):
        page.write(line, width / 2, height / 2 + (number - (len(broken) - 1) / 2) * size * _LEADING, size, "centre")
    return write_pdf([page], archival=False).pdf
