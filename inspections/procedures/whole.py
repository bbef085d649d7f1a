"""A case with all that its page reads, in a fixed number of queries."""

from django.db.models import Value
from django.http import Http404

from inspections.accounts.models import User
from inspections.cases.access import visible_cases
from inspections.common.periods import Calendar
from inspections.common.related import with_related
from inspections.documents.models import Document
from inspections.documents.selectors import documents_seen
from inspections.procedures.machine import Procedure, procedure_of
from inspections.rulebook.shelf import Shelf
from inspections.sheets.access import dossiers_seen
from inspections.sheets.assessment import Assessment

_PARTS = (
    "system__operator", "system__permits", "officer", "renews", "recusals", "events__actor", "attachments__file",
    "messages__author__organisation", "visits__inspector", "visits__attendances__official", "dossiers__booklets",
    "dossiers__edition", "documents__slots", "letters__deliveries",
)  # fmt: skip


def whole_case(user: User, pk: int) -> Procedure:
    """Only for reading. It holds the parts that the user may not see too, since steps wait for those."""
    found = with_related(visible_cases(user).select_related(None).filter(pk=pk), *_PARTS)
    if not found:
        raise Http404
    case = procedure_of(found[0])
    case.shelf, case.calendar = Shelf(), Calendar()
    return case


def seen_in(user: User, case: Procedure) -> tuple[list[Assessment], list[Document]]:
    """Its dossiers and its documents that the user sees."""
    dossiers = case.dossiers.filter(dossiers_seen(user)).order_by().values_list(Value("dossier"), "pk")
    documents = case.documents.filter(documents_seen(user)).order_by().values_list(Value("document"), "pk")
    seen = set(dossiers.union(documents, all=True))
    for dossier in case.dossiers.all():
        vars(dossier)["assessment"] = Assessment(dossier)
    return (
        [vars(dossier)["assessment"] for dossier in case.dossiers.all() if ("dossier", dossier.pk) in seen],
        [document for document in case.documents.all() if ("document", document.pk) in seen],
    )
