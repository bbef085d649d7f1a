"""Wording in both languages.

Declarations carry their Chinese and English side by side: the official forms print the Chinese whatever the reader's
language, and a stored finding must read in either long after it was made.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass


def _chinese() -> str:
    return "zh"


_current: Callable[[], str] = _chinese


def follow_language(source: Callable[[], str]) -> None:
    """Name the function that says which language `str(text)` gives: any code that starts with `en`, or Chinese."""
    global _current
    _current = source


@dataclass(frozen=True, slots=True)
class Text:
    zh: str
    en: str

    def __str__(self) -> str:
        return self.en if _current().startswith("en") else self.zh

    def __bool__(self) -> bool:
        return bool(self.zh or self.en)

    def format(self, **values: object) -> Text:
        """Fill `{name}` in both languages; a value that is itself a Text gives its matching language."""
        return Text(
            self.zh.format(**{key: value.zh if isinstance(value, Text) else value for key, value in values.items()}),
            self.en.format(**{key: value.en if isinstance(value, Text) else value for key, value in values.items()}),
        )

    def to_json(self) -> dict[str, str]:
        return {"zh": self.zh, "en": self.en}

    @classmethod
    def of(cls, value: object) -> Text:
        """A value that reads the same in both languages, or a Text as it is."""
        return value if isinstance(value, Text) else cls(str(value), str(value))


BLANK = Text("", "")


def join(items: Iterable[object], separator: Text = Text("、", ", ")) -> Text:
    texts = [Text.of(item) for item in items]
    return Text(separator.zh.join(text.zh for text in texts), separator.en.join(text.en for text in texts))
