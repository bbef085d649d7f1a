"""A sheet's own page: to fill in for whoever may, and to read for everyone else."""

from collections import defaultdict
from typing import Any

from django.http import HttpResponse
from django.shortcuts import render
from django.utils.safestring import mark_safe
from django.views.decorators.cache import never_cache
from django.views.decorators.csrf import ensure_csrf_cookie
from django.views.decorators.http import require_safe

from forms_tables.methods import methods_for
from forms_tables.pictures import has_pictures
from forms_tables.rules.channels import as_ranges
from forms_tables.rules.verdicts import Verdict
from forms_tables.tables.coverage import Plan
from forms_tables.tables.registry import all_tables
from forms_tables.tables.schema import Table
from forms_tables.text import Text, join
from inspections.accounts.models import Party
from inspections.common.pages import Request, page_of
from inspections.common.queue import progress
from inspections.common.wording import reading_language
from inspections.sheets.access import in_its_stage, may_edit
from inspections.sheets.assessment import Assessment, Standing
from inspections.sheets.display import summary_of, table_of, varying_limits
from inspections.sheets.jobs import assess
from inspections.sheets.models import Sheet
from inspections.sheets.photos import listed_photos
from inspections.sheets.revising import too_many_rows
from inspections.sheets.views.entry_state import layout_of, may_type
from inspections.sheets.views.pictures import drawn
from inspections.sheets.views.sheets import get_sheet

PAGE_ROWS = 200
MOST_FLAGGED = 30


@require_safe
@never_cache
@ensure_csrf_cookie
def sheet(request: Request, pk: int) -> HttpResponse:
    found, user = get_sheet(request, pk), request.user
    dossier, table = found.dossier, found.declaration
    assessment = Assessment(dossier)
    standing = assessment.standing_now(found)
    context: dict[str, Any] = {
        "case": dossier.case,
        "dossier": dossier,
        "sheet": found,
        "table": table,
        "editable": may_edit(user, dossier) and not found.removed,
        "methods": [(method, mark_safe(method.svg(reading_language()))) for method in methods_for(table.id)],
    }
    if may_type(user, found):
        context |= {
            "layout": layout_of(user, standing, assessment),
            "owed": _owed(table, assessment.basis.plan) if dossier.case.sampled else [],
            "limits": varying_limits(table, assessment.basis.book),
            "following": _following(found),
            "pictures": drawn(standing, assessment) if has_pictures(table) else None,
        }
        return render(request, "sheets/entry.html", context)
    page = page_of(request, range(1, len(found.rows) + 1), PAGE_ROWS)
    context |= summary_of(user, standing, assessment) | table_of(standing, assessment, page)
    context |= {
        "page": page,
        "pictures": drawn(standing, assessment),
        "photos": listed_photos(found),
        "progress": "" if standing.judgement else _judging(found),
        "locked": dossier.sealed_at and in_its_stage(dossier) and user.party == dossier.party == Party.OPERATOR,
        "flagged": _flagged_rows(standing),
        "too_long": too_many_rows(),
        "labels": {field.key: str(field.label) for field in (*table.header, *table.columns)},
    }
    return render(request, "sheets/reading.html", context)


def _flagged_rows(standing: Standing) -> list[tuple[int, int]]:
    """The first rows that fail or await a ruling, each with its page."""
    findings = standing.judgement.findings if standing.judgement else ()
    rows = sorted({one.row for one in findings if one.row and one.verdict in (Verdict.FAIL, Verdict.REVIEW)})
    return [(row, (row - 1) // PAGE_ROWS + 1) for row in rows[:MOST_FLAGGED]]


def _judging(sheet: Sheet) -> str:
    assess(sheet.dossier)
    return progress(sheet.dossier.case.subject, awaited=not sheet.removed)


def _following(current: Sheet) -> Sheet | None:
    own = current.dossier.sheets.filter(removed=False).defer("rows", "row_ids")
    order = list(all_tables())
    ordered = sorted(own, key=lambda one: (order.index(one.table), one.pk))
    return next(iter(ordered[ordered.index(current) + 1 :]), None)


def _owed(table: Table, plan: Plan) -> list[tuple[Text, str]]:
    """Columns that are owed for the same channels, together."""
    groups = defaultdict(list)
    for key, channels in table.coverage.owed(table, plan).items():
        if channels:
            groups[as_ranges(channels)].append(table.columns_by_key[key].label)
    return [(join(labels), channels) for channels, labels in groups.items()]
