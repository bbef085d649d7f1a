"""Verdicts, findings and the result of judging a sheet."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from enum import StrEnum
from functools import lru_cache
from typing import Any

from forms_tables.text import BLANK, Text


class Verdict(StrEnum):
    """From best to worst."""

    PASS = "pass"
    TOLERATED = "tolerated"
    REVIEW = "review"
    INCOMPLETE = "incomplete"
    FAIL = "fail"

    @property
    def rank(self) -> int:
        return _RANKS[self]

    @property
    def label(self) -> Text:
        return _LABELS[self]

    @property
    def acceptable(self) -> bool:
        return self in (Verdict.PASS, Verdict.TOLERATED)


_RANKS = {verdict: rank for rank, verdict in enumerate(Verdict)}
_LABELS = {
    Verdict.PASS: Text("合格", "Pass"),
    Verdict.TOLERATED: Text("合格（容許）", "Pass (tolerated)"),
    Verdict.REVIEW: Text("待判定", "To be ruled on"),
    Verdict.INCOMPLETE: Text("資料不全", "Incomplete"),
    Verdict.FAIL: Text("不合格", "Fail"),
}


def worst(verdicts: Iterable[Verdict]) -> Verdict:
    return max(verdicts, key=_RANKS.__getitem__, default=Verdict.PASS)


@dataclass(frozen=True)
class Ruling:
    """An officer's decision on a `review` finding."""

    verdict: Verdict
    reason: str
    officer: str


@dataclass(frozen=True)
class Finding:
    row: int | None  # from 1; None for the whole sheet
    field: str
    verdict: Verdict
    message: Text
    source: Text
    value: Text = BLANK
    limit: Text = BLANK
    allowance: Text = BLANK
    subject: str = ""  # what the row is about, such as its channel: unlike `row`, it survives a reordering
    ruling: Ruling | None = None

    @property
    def key(self) -> str:
        """What a ruling is attached to. It holds the value, so a changed reading needs a new ruling."""
        return f"{self.subject}|{self.field}|{self.value.en}"

    def to_json(self) -> dict[str, Any]:
        texts = {name: getattr(self, name).to_json() for name in _TEXT_PARTS if getattr(self, name)}
        return {"row": self.row, "field": self.field, "verdict": self.verdict.value, "subject": self.subject, **texts}

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> Finding:
        message, source, value, limit, allowance = [
            _text(part["zh"], part["en"]) if (part := data.get(name)) else BLANK
            for name in ("message", "source", "value", "limit", "allowance")
        ]
        verdict = Verdict(data["verdict"])
        return cls(data["row"], data["field"], verdict, message, source, value, limit, allowance, data["subject"])

    def public(self) -> dict[str, Any]:
        """The published shape, in the reader's language."""
        texts = {name: str(getattr(self, name)) or None for name in _TEXT_PARTS}
        return {"row": self.row, "field": self.field, "verdict": self.verdict.value, **texts}


_TEXT_PARTS = ("value", "limit", "allowance", "source", "message")
_text = lru_cache(maxsize=4096)(Text)  # a dossier of blank sheets has thousands of findings, in a few wordings


@dataclass(frozen=True)
class Judgement:
    findings: tuple[Finding, ...] = ()
    figures: Mapping[str, str | None] = field(default_factory=dict)
    notes: tuple[Text, ...] = ()
    derived: Mapping[int, Mapping[str, Any]] = field(default_factory=dict)  # worked-out cells, by row number

    @property
    def verdict(self) -> Verdict:
        return worst(finding.verdict for finding in self.findings)

    def count(self, verdict: Verdict) -> int:
        return sum(finding.verdict is verdict for finding in self.findings)

    def ruled(self, rulings: Mapping[str, Ruling]) -> Judgement:
        """The same, with each ruled `review` finding taking its ruling's verdict. No other finding can be overruled."""
        findings = tuple(
            replace(finding, verdict=ruling.verdict, ruling=ruling)
            if finding.verdict is Verdict.REVIEW and (ruling := rulings.get(finding.key))
            else finding
            for finding in self.findings
        )
        return replace(self, findings=findings)

    def to_json(self) -> dict[str, Any]:
        """What the rules found; rulings are stored by whoever makes them."""
        return {
            "findings": [finding.to_json() for finding in self.findings],
            "figures": dict(self.figures),
            "notes": [note.to_json() for note in self.notes],
            "derived": {str(row): dict(cells) for row, cells in self.derived.items()},
        }

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> Judgement:
        return cls(
            tuple(Finding.from_json(finding) for finding in data["findings"]),
            data["figures"],
            tuple(Text(**note) for note in data["notes"]),
            {int(row): cells for row, cells in data["derived"].items()},
        )
