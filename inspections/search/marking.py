"""Showing where in a text the words were found."""

import unicodedata
from collections.abc import Iterator, Sequence
from itertools import groupby

from django.utils.html import format_html_join
from django.utils.safestring import SafeString

from forms_tables.places import fold


def _letters(text: str) -> Iterator[str]:
    """Each character with the accents that follow it, which fold together."""
    start = 0
    for at in range(1, len(text)):
        if not unicodedata.combining(unicodedata.normalize("NFKD", text[at])[0]):
            yield text[start:at]
            start = at
    yield text[start:]


def marked(text: str, words: Sequence[str]) -> SafeString:
    """The text as it was typed, escaped, with each stretch that folds to one of the words in <mark>."""
    letters = list(_letters(text))
    pieces = [fold(letter) for letter in letters]
    folded, sources = "".join(pieces), [n for n, piece in enumerate(pieces) for _character in piece]
    found: set[int] = set()
    for word in words:
        at = folded.find(word)
        while at >= 0:
            found.update(range(sources[at], sources[at + len(word) - 1] + 1))
            at = folded.find(word, at + 1)
    runs = groupby(enumerate(letters), lambda pair: pair[0] in found)
    opening, closing = SafeString("<mark>"), SafeString("</mark>")
    return format_html_join(
        "",
        "{}{}{}",
        ((opening if hit else "", "".join(one for _n, one in run), closing if hit else "") for hit, run in runs),
    )
