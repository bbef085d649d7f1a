"""A sheet laid out to be read."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from django.utils.translation import gettext as _

from forms_tables.rules.limits import Limit
from forms_tables.rules.rulebook import Rulebook
from forms_tables.rules.verdicts import Finding, Judgement, worst
from forms_tables.tables.numbers import Several
from forms_tables.tables.schema import Cells, Field, Table
from forms_tables.tables.values import Choice, Day, Words
from forms_tables.text import Text
from inspections.accounts.models import User
from inspections.sheets.access import may_download_source
from inspections.sheets.assessment import Assessment, Standing
from inspections.sheets.models import Revision


def style_of(field: Field) -> str:
    kind = field.kind
    if isinstance(kind, Words):
        return "lines" if kind.lines else "words"
    return "choice" if isinstance(kind, Choice) else "day" if isinstance(kind, Day | Several) else "number"


def heading_of(field: Field, book: Rulebook) -> tuple[str, str]:
    """Its limits with its unit, and their allowances."""
    limits = [book[limit] for limit in ([field.limit] if field.limit else field.one_of)]
    bounds = " / ".join(dict.fromkeys(filter(None, (limit.describe() for limit in limits))))
    allowances = " / ".join(dict.fromkeys(limit.describe_allowance() or _("None") for limit in limits))
    has_allowance = bounds and any(limit.allowance for limit in limits)
    return f"{bounds} {field.unit}".strip(), f"{_('Allowance')} {allowances}" if has_allowance else ""


def varying_limits(table: Table, book: Rulebook) -> list[Limit]:
    """Those that a heading can only list, because the row decides which applies."""
    return [book[limit] for limit in dict.fromkeys(limit for column in table.columns for limit in column.one_of)]


def facts_of(finding: Finding) -> str:
    """Its value, limit, allowance and article, and any ruling."""
    parts = [f"{_('Value')} {finding.value}"] if finding.value else []
    if finding.limit:
        parts += [f"{_('Limit')} {finding.limit}", f"{_('Allowance')} {finding.allowance or _('None')}"]
    parts.append(str(finding.source))
    if ruling := finding.ruling:
        parts.append(_("Ruled by %(officer)s: %(reason)s") % {"officer": ruling.officer, "reason": ruling.reason})
    return " · ".join(filter(None, parts))


def _explained(findings: Iterable[Finding]) -> list[tuple[Finding, str]]:
    return [(finding, facts_of(finding)) for finding in findings]


@dataclass
class Cell:
    field: Field
    text: str
    findings: list[tuple[Finding, str]]
    original: str  # as typed, where its unit was converted
    derived: object

    @property
    def style(self) -> str:
        return style_of(self.field)

    @property
    def tone(self) -> str:
        return worst(finding.verdict for finding, _facts in self.findings).value if self.findings else ""


def _cells(
    fields: Iterable[Field], stored: Cells, findings: Sequence[Finding], derived: Mapping[str, Any]
) -> list[Cell]:
    return [
        Cell(
            field,
            str(field.kind.show(stored[field.key])) if field.key in stored else "",
            _explained(finding for finding in findings if finding.field == field.key),
            stored.get("as_typed", {}).get(field.key, ""),
            derived.get(field.key) or "",
        )
        for field in fields
    ]


def table_of(standing: Standing, assessment: Assessment, numbers: Iterable[int]) -> dict[str, Any]:
    """The header, and the rows with these numbers."""
    table, header, rows = standing.sheet.declaration, standing.content["header"], standing.content["rows"]
    used = {key for row in rows for key in row}
    columns = [column for column in table.columns if not column.seldom or column.key in used]
    judgement, by_row = standing.judgement, defaultdict(list)
    for finding in judgement.findings if judgement else ():
        by_row[finding.row].append(finding)
    derived = judgement.derived if judgement else {}
    boxes = [box for box in table.header if not box.set_by_case or box.key in header]
    return {
        "header": _cells(boxes, header, by_row[None], {}),
        "columns": [(column, *heading_of(column, assessment.basis.book)) for column in columns],
        "lines": [
            (n, _cells(columns, rows[n - 1], by_row[n], derived.get(n, {})), _explained(by_row[n])) for n in numbers
        ],
    }


def notes_of(read: Revision | None, judgement: Judgement | None) -> list[Text]:
    return [*(Text(**note) for note in (read.notes if read else ())), *(judgement.notes if judgement else ())]


def summary_of(user: User, standing: Standing, assessment: Assessment) -> dict[str, Any]:
    """What is said of the sheet as a whole."""
    sheet, judgement, book = standing.sheet, standing.judgement, assessment.basis.book
    table = sheet.declaration
    revision = sheet.revisions.filter(version__lte=sheet.version).select_related("author").first()
    read = sheet.last_saved_whole()
    return {
        "sheet": sheet,
        "standing": standing,
        "revision": revision,
        "read": read,
        "offers_source": bool(read and may_download_source(user, read)),
        "notes": notes_of(read, judgement),
        "figures": [(one.label, judgement.figures.get(one.key), book[one.limit]) for one in table.figures]
        if judgement
        else [],
        "findings": _explained(
            finding
            for finding in (judgement.findings if judgement else ())
            if finding.row is None and finding.field not in table.header_by_key
        ),
    }
