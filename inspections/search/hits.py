"""What is said of each thing that is found."""

from dataclasses import dataclass, field
from datetime import date

from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext

from forms_tables.tables.registry import get_table
from inspections.accounts.models import Organisation
from inspections.cases.models import Case
from inspections.documents.models import Document, Letter, Purpose
from inspections.systems.matching import Line
from inspections.systems.models import System
from inspections.trends.models import Place


@dataclass(frozen=True)
class Hit:
    kind: str
    id: int
    title: str
    page: str
    details: list[str] = field(default_factory=list)
    day: date | None = None
    state: object = ""
    tone: str = "plain"

    @property
    def detail(self) -> str:
        return " · ".join(filter(None, self.details))


def of_operator(operator: Organisation) -> Hit:
    page = f"{reverse('systems')}?operator={operator.pk}"
    return Hit("operators", operator.pk, operator.name, page, [operator.tax_id, operator.address])


def of_system(system: System, found_in: list[Line]) -> Hit:
    said = (system.name, system.operator.name)
    why = [
        gettext("%(label)s: %(text)s") % {"label": label, "text": text} for label, text in found_in if text not in said
    ]
    return Hit("systems", system.pk, system.name, system.get_absolute_url(), [system.operator.name, *why])


def of_case(case: Case) -> Hit:
    details, day = [case.system.name, case.system.operator.name], timezone.localdate(case.moved_at)
    return Hit("cases", case.pk, str(case), case.get_absolute_url(), details, day, case.get_state_display(), case.tone)


def of_letter(letter: Letter) -> Hit:
    document, title = letter.document, f"{letter.number or ''} {Purpose(letter.purpose).label}".strip()
    details = [letter.subject, letter.case.system.name]
    if document is None:
        return Hit("letters", letter.pk, title, letter.get_absolute_url(), details, state=gettext("Draft"))
    state = "" if document.status == Document.Status.CURRENT else document.get_status_display()
    return Hit(
        "letters", letter.pk, title, document.get_absolute_url(), details, letter.issued_on, state, document.tone
    )


def of_document(document: Document) -> Hit:
    return Hit("documents", document.pk, f"{document.code} {document}", document.get_absolute_url())


def of_place(place: Place) -> Hit:
    details, verdict = [place.system.name, str(get_table(place.table).label)], place.shown_verdict
    page = place.get_absolute_url()
    return Hit("places", place.pk, place.location, page, details, place.tested_on, verdict.label, place.verdict)
