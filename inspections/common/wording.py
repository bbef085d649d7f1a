"""Translated wording that is stored, or printed in an official document."""

from typing import Literal

from django.utils import translation

from forms_tables.text import Text


def in_both(template: object, /, **values: object) -> Text:
    """Fill a lazily translated `%(name)s` template in each language."""
    filled = []
    for language in ("zh-hant", "en"):
        with translation.override(language):
            filled.append(
                str(template) % {key: str(value) for key, value in values.items()} if values else str(template)
            )
    return Text(*filled)


def chinese(wording: object) -> str:
    return in_both(wording).zh


def one_line(typed: str) -> str:
    """Someone's own words, to stand inside a sentence of a letter."""
    return "；".join(line.strip().rstrip("。；") for line in typed.splitlines() if line.strip())


def reading_language() -> Literal["zh", "en"]:
    return "en" if translation.get_language() == "en" else "zh"
