"""A page of a sheet as cells to show or type in, and those cells read back from a posted form."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from django.http import QueryDict

from forms_tables.rules.limits import Limit
from forms_tables.rules.rulebook import Rulebook
from forms_tables.rules.verdicts import Finding, Judgement, worst
from forms_tables.tables.normalising import Problem
from forms_tables.tables.numbers import Several
from forms_tables.tables.registry import get_table
from forms_tables.tables.schema import Field, Need
from forms_tables.tables.values import Choice, Day, Words
from forms_tables.text import Text

PAGE_ROWS = 200
SPARE_ROWS = 3


@dataclass
class Cell:
    field: Field
    name: str
    value: str  # for a choice, the option's key
    text: str  # for reading
    findings: list[Finding]
    problems: list[Text]
    original: str = ""  # as typed, where its unit was converted
    derived: str = ""

    @property
    def required(self) -> bool:
        return self.field.need in (Need.REQUIRED, Need.TO_SEAL)

    @property
    def options(self) -> list[tuple[str, Text]]:
        kind = self.field.kind
        return [(str(key), label) for key, label in kind.options.items()] if isinstance(kind, Choice) else []

    @property
    def style(self) -> str:
        kind = self.field.kind
        if isinstance(kind, Words):
            return "lines" if kind.lines else "words"
        return "choice" if isinstance(kind, Choice) else "day" if isinstance(kind, Day | Several) else "number"

    @property
    def tone(self) -> str:
        return (
            "error"
            if self.problems
            else worst(finding.verdict for finding in self.findings).value
            if self.findings
            else ""
        )


@dataclass
class Line:
    number: int
    cells: list[Cell]
    findings: list[Finding]
    problems: list[Problem]


@dataclass
class Column:
    field: Field
    limit: Limit | None

    @property
    def required(self) -> bool:
        return self.field.need in (Need.REQUIRED, Need.TO_SEAL)


class EntryPage:
    """With `posted`, its cells hold what was typed, so that a refusal loses nothing."""

    def __init__(
        self, content: Mapping[str, Any], *, page: int = 1, all_columns: bool = False, posted: QueryDict | None = None
    ) -> None:
        self.content, self.posted = content, posted
        self.table = get_table(content["table"])
        self.pages = max(1, -(-len(content["rows"]) // PAGE_ROWS))
        self.page = min(max(page, 1), self.pages)
        self.start = (self.page - 1) * PAGE_ROWS
        self.stored_rows = content["rows"][self.start : self.start + PAGE_ROWS]
        used = {key for row in content["rows"] for key in row} | {
            name.partition("-")[2] for name in posted or () if name[:1] == "r"
        }
        self.fields = [
            column for column in self.table.columns if all_columns or not column.seldom or column.key in used
        ]

    @property
    def hides_columns(self) -> bool:
        return len(self.fields) < len(self.table.columns)

    @cached_property
    def _posted_rows(self) -> int:
        numbers = (re.match(r"r([0-9]{1,3})-", name) for name in self.posted or ())
        return max((int(match[1]) + 1 for match in numbers if match), default=0)

    def typed(self) -> tuple[dict[str, Any], list[dict[str, Any]]]:
        """The whole sheet's header and rows, with this page as posted."""
        header = self._read("h", self.table.header, self.content["header"])
        rows = [
            self._read(f"r{index}", self.table.columns, self._stored(index))
            for index in range(max(self._posted_rows, len(self.stored_rows)))
        ]
        everything = self.content["rows"]
        return header, [*everything[: self.start], *rows, *everything[self.start + len(self.stored_rows) :]]

    def _stored(self, index: int) -> Mapping[str, Any]:
        return self.stored_rows[index] if index < len(self.stored_rows) else {}

    def _read(self, prefix: str, fields: Iterable[Field], stored: Mapping[str, Any]) -> dict[str, Any]:
        posted = self.posted or QueryDict()
        if posted.get(f"{prefix}-delete"):
            return {}
        return {
            **stored,
            **{field.key: posted[name] for field in fields if (name := f"{prefix}-{field.key}") in posted},
        }

    def _cell(
        self,
        field: Field,
        prefix: str,
        stored: Mapping[str, Any],
        findings: Sequence[Finding],
        problems: Sequence[Problem],
    ) -> Cell:
        name, has = f"{prefix}-{field.key}", field.key in stored
        text = str(field.kind.show(stored[field.key])) if has else ""
        value = str(stored[field.key]) if has and isinstance(field.kind, Choice) else text
        return Cell(
            field,
            name,
            str(self.posted.get(name, value)) if self.posted else value,
            text,
            [finding for finding in findings if finding.field == field.key],
            [problem.cause for problem in problems if field.key in problem.keys],
            stored.get("as_typed", {}).get(field.key, ""),
        )

    def header(self, judgement: Judgement | None, problems: Sequence[Problem] = ()) -> list[Cell]:
        findings = [finding for finding in (judgement.findings if judgement else ()) if finding.row is None]
        own = [problem for problem in problems if problem.row is None]
        boxes = [box for box in self.table.header if not box.set_by_case or box.key in self.content["header"]]
        return [self._cell(box, "h", self.content["header"], findings, own) for box in boxes]

    def columns(self, book: Rulebook) -> list[Column]:
        return [Column(field, field.limit and book[field.limit]) for field in self.fields]

    def lines(
        self, judgement: Judgement | None, problems: Sequence[Problem] = (), *, spare: bool = False
    ) -> list[Line]:
        by_row = defaultdict(list)
        for finding in judgement.findings if judgement else ():
            by_row[finding.row].append(finding)
        count = len(self.stored_rows) + (SPARE_ROWS if spare and self.page == self.pages else 0)
        lines = []
        for index in range(max(count, self._posted_rows) if self.fields else 0):
            number = self.start + index + 1
            own = [problem for problem in problems if problem.row == number]
            cells = [self._cell(field, f"r{index}", self._stored(index), by_row[number], own) for field in self.fields]
            derived = judgement.derived.get(number, {}) if judgement else {}
            for cell in cells:
                cell.derived = "" if cell.text else str(derived.get(cell.field.key) or "")
            lines.append(Line(number, cells, by_row[number], own))
        return lines
