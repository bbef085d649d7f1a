"""What there is to print."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from forms_tables.rules.rulebook import BASE, Rulebook
from forms_tables.rules.verdicts import Judgement, Verdict
from forms_tables.tables.coverage import Gap, Plan


@dataclass(frozen=True)
class Signer:
    slot: str
    title: str  # under their box on the signature page, such as 工程主管 or 臺北市政府會驗人員
    signs_as: Literal["tester", "head", "county"]  # which box of a form takes their name: 測試人員, 主管 or 會驗人員


@dataclass(frozen=True)
class Entry:
    sheet: Mapping[str, Any]
    judgement: Judgement | None  # None for a blank form
    carried_from: int | None = None  # the earlier round in which it passed: it counts, and is not printed again


@dataclass(frozen=True, kw_only=True)
class Booklet:
    title: str
    entries: Sequence[Entry]
    details: Sequence[tuple[str, str]] = ()  # labelled lines for the page of results, such as the case number
    book: Rulebook = BASE
    plan: Plan | None = None
    gaps: Sequence[Gap] = ()
    verdict: Verdict = Verdict.PASS  # of what no sheet holds, such as a county's construction check
    signers: Sequence[Signer] = ()  # with none, it is a draft
    by_regulator: bool = False  # whether its head is the regulator's; a county signer implies it
    code: str = ""  # with `url`, where anyone can check the document
    url: str = ""
    readings: bytes = b""  # JSON to attach
