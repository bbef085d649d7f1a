"""Checking that each sheet holds what the audit log last recorded of it."""

from collections.abc import Iterator

from django.db.models import CharField, OuterRef, Subquery, Value
from django.db.models.functions import Cast, Concat

from inspections.common import audit
from inspections.common.audit.examining import Problem, problem
from inspections.common.models import AuditEntry
from inspections.sheets.models import Sheet


def examine_sheets() -> Iterator[Problem]:
    """In one query, so that a sheet saved meanwhile is read with its own entry."""
    subject = Concat(Value("sheet:"), Cast(OuterRef("pk"), CharField()))
    latest = AuditEntry.objects.filter(subject=subject, action__in=["sheet.save", "sheet.edit"]).order_by("-pk")[:1]
    sheets = Sheet.objects.annotate(entry=Subquery(latest.values("pk")), logged=Subquery(latest.values("details")))
    for sheet in sheets.iterator(20):
        if sheet.entry is None:
            if sheet.version:
                yield problem("record_unlogged", row=audit.subject_of(sheet))
        elif not audit.matches(sheet, sheet.logged):
            yield problem("record_changed", row=audit.subject_of(sheet), entry=sheet.entry)
