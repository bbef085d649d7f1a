"""The kinds of value that a cell holds: how each is read as typed, stored as JSON, used in a rule and shown."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date, datetime
from decimal import Decimal
from typing import Any

from forms_tables.dates import parse_date, roc_short
from forms_tables.places import fold
from forms_tables.text import Text, join

_BLANKS = {"", "-", "--", "---", "—", "——", "–", "/", "n/a", "na"}
# Control characters, lone surrogates and invisible marks: PostgreSQL or a PDF refuses some, and none can be seen.
_INVISIBLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u200b-\u200f\u202a-\u202e\u2060\ufeff\ud800-\udfff]")


class Unreadable(ValueError):
    def __init__(self, cause: Text) -> None:
        super().__init__(cause.en)
        self.cause = cause


def visible(text: str) -> str:
    return text if text.isprintable() else _INVISIBLE.sub("", text)


def tidy(raw: object) -> str:
    """A cell as half-width text. A spreadsheet's number is read at 15 significant digits, as it is shown there."""
    if isinstance(raw, float):
        raw = f"{raw:.15g}"
    return visible(unicodedata.normalize("NFKC", str(raw))).strip()


class Kind:
    def is_blank(self, raw: object) -> bool:
        return raw is None or (isinstance(raw, str) and not raw[-1:].isdigit() and tidy(raw).lower() in _BLANKS)

    def read(self, raw: object) -> Any:
        """The stored form of a value that is not blank. Raises `Unreadable`."""
        raise NotImplementedError

    def load(self, stored: Any) -> Any:
        """The stored form as rules use it."""
        return stored

    def show(self, stored: Any) -> Text:
        """The stored form for people; `read` gives it back."""
        return Text.of(stored)


@dataclass(frozen=True)
class Words(Kind):
    longest: int = 200
    lines: bool = False

    def is_blank(self, raw: object) -> bool:
        return raw is None or (isinstance(raw, str) and not tidy(raw))

    def read(self, raw: object) -> str:
        if isinstance(raw, bool | list | dict):
            raise Unreadable(Text("應為文字", "should be text"))
        text = visible(raw) if isinstance(raw, str) else tidy(raw)
        text = "\n".join(text.strip().splitlines()) if self.lines else " ".join(text.split())
        if len(text) > self.longest:
            raise Unreadable(Text("超過 {n} 個字", "is longer than {n} characters").format(n=self.longest))
        return text


@dataclass(frozen=True)
class Day(Kind):
    def read(self, raw: object) -> str:
        day = parse_date(
            (raw.date() if isinstance(raw, datetime) else raw).isoformat() if isinstance(raw, date) else tidy(raw)
        )
        if day is None:
            raise Unreadable(
                Text("不是可辨識的日期，請寫成 115/3/2 或 2026/3/2", "is not a date: write 115/3/2 or 2026/3/2")
            )
        return day.isoformat()

    def load(self, stored: str) -> date:
        return date.fromisoformat(stored)

    def show(self, stored: str) -> Text:
        return Text.of(roc_short(self.load(stored)))


@dataclass(frozen=True)
class Choice(Kind):
    options: Mapping[Any, Text]
    aliases: Mapping[Any, tuple[str, ...]] = field(default_factory=dict)

    def is_blank(self, raw: object) -> bool:
        return super().is_blank(raw) and (raw is None or self._find(raw) is None)

    def _find(self, raw: object) -> Any:
        typed = fold(tidy(raw.normalize() if isinstance(raw, Decimal) else raw)).removesuffix(".0")
        for value, label in self.options.items():
            if typed in {fold(str(name)) for name in (value, label.zh, label.en, *self.aliases.get(value, ()))}:
                return value
        return None

    def read(self, raw: object) -> Any:
        value = self._find(raw)
        if value is None:
            names = join(self.options.values())
            raise Unreadable(Text("應為下列之一：{names}", "should be one of: {names}").format(names=names))
        return value

    def show(self, stored: Any) -> Text:
        return self.options[stored]


YES, NO = Text("是", "Yes"), Text("否", "No")
YES_WORDS = ("y", "true", "1", "是", "有", "v", "✓", "✔", "■", "☑")
NO_WORDS = ("n", "false", "0", "否", "無", "✗")


def yes_no(yes: Text = YES, no: Text = NO) -> Choice:
    """A boolean under the form's own words. 合格 is not one of the usual ones: in some columns, no passes."""
    return Choice({True: yes, False: no}, {True: ("yes", *YES_WORDS), False: ("no", *NO_WORDS)})


YES_NO = yes_no()
SOUND = yes_no(Text("合格", "Pass"), Text("不合格", "Fail"))
