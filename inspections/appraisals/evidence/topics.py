"""The shape of evidence, live or frozen, and the scope from which it is drawn."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import date
from typing import Any, Self

from forms_tables.text import Text
from inspections.accounts.models import User
from inspections.common.periods import Calendar
from inspections.rulebook.shelf import Shelf
from inspections.systems.models import System

MOST_LINES = 100  # of a topic; its summary counts them all


@dataclass(frozen=True)
class Scope:
    """An operator's licensed systems, over the part of the period that has passed, as the regulator sees them."""

    reader: User
    systems: list[System]
    first: date
    last: date
    calendar: Calendar = field(default_factory=Calendar)
    shelf: Shelf = field(default_factory=Shelf)

    def name_of(self, system_id: int) -> str:
        return next(system.name for system in self.systems if system.pk == system_id)

    @property
    def days(self) -> tuple[date, date]:
        return self.first, self.last

    def covers(self, day: date | None) -> bool:
        return day is not None and self.first <= day <= self.last


@dataclass(frozen=True)
class Line:
    text: Text
    system: str
    url: str  # of the record that it was drawn from
    day: date | None = None
    adverse: bool = False

    def to_json(self) -> dict[str, Any]:
        return vars(self) | {"text": self.text.to_json(), "day": self.day and self.day.isoformat()}

    @classmethod
    def from_json(cls, data: dict[str, Any]) -> Self:
        day = data["day"] and date.fromisoformat(data["day"])
        return cls(Text(**data["text"]), data["system"], data["url"], day, data["adverse"])


@dataclass(frozen=True)
class Topic:
    key: str
    title: Text
    summary: Text
    lines: list[Line]
    left_out: int = 0

    @classmethod
    def of(cls, key: str, title: Text, summary: Text, lines: Iterable[Line]) -> Self:
        """Adverse lines come first, so that they are the last to be left out."""
        ordered = sorted(lines, key=lambda line: (not line.adverse, line.day or date.max))
        summary = summary if ordered else Text("期間內沒有紀錄。", "Nothing is on record for the period.")
        return cls(key, title, summary, ordered[:MOST_LINES], len(ordered[MOST_LINES:]))

    def to_json(self) -> dict[str, Any]:
        texts = {"title": self.title.to_json(), "summary": self.summary.to_json()}
        return vars(self) | texts | {"lines": [line.to_json() for line in self.lines]}

    @classmethod
    def from_json(cls, data: dict[str, Any]) -> Self:
        lines = [Line.from_json(line) for line in data["lines"]]
        return cls(data["key"], Text(**data["title"]), Text(**data["summary"]), lines, data["left_out"])
