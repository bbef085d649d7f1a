"""The list of the booklets and issued letters that one may see."""

from typing import Any

import django_filters
from django.db.models import F, Q, QuerySet
from django.utils.translation import gettext_lazy as _

from inspections.cases.access import systems_of_cases
from inspections.cases.matching import matching_cases, systems_named
from inspections.cases.models import Case
from inspections.common.forms import DaysInOrder
from inspections.common.lists import Column, DayFilter, Listing, OneOfFilter, RecordFilter, WordsFilter
from inspections.common.substrings import HoldsByIndex, words_of
from inspections.documents.issuing import as_code
from inspections.documents.models import Document, DocumentKind, Letter


class DocumentsFilter(django_filters.FilterSet):
    q = WordsFilter(label=_("Number, code, subject or case"), method="with_words")
    kind = OneOfFilter(
        label=_("Kind of document"), choices=[(DocumentKind.BOOKLET, _("Booklet")), (DocumentKind.LETTER, _("Letter"))]
    )
    status = OneOfFilter(label=_("State"), choices=Document.Status.choices)
    system = RecordFilter("case__system", label=_("System"), among=systems_of_cases)
    since = DayFilter("created_at", "gte", label=_("From this day"))
    until = DayFilter("created_at", "lte", label=_("To this day"))

    class Meta:
        form = DaysInOrder

    def with_words(self, documents: QuerySet[Document], _name: str, text: str) -> Any:
        for word, systems in systems_named(self.request.user, words_of(text)).items():
            letters = Letter.objects.filter(HoldsByIndex(F("folded"), word)).values("document")
            cases = matching_cases(Case.objects.all(), {word: systems})
            documents = documents.filter(Q(pk__in=letters) | Q(case__in=cases) | Q(code=as_code(word)))
        return documents


def _of_letter(name: str) -> Any:
    return lambda document: getattr(document.letter, name) if hasattr(document, "letter") else ""


DOCUMENTS = Listing(
    _("Documents"),
    [
        Column(_("Document"), "title", link=True, note=_of_letter("number")),
        Column(_("Letter number"), _of_letter("number"), only="export"),
        Column(_("Subject"), _of_letter("subject"), only="export"),
        Column(_("Case"), "case.title", link="case.get_absolute_url", note="case.number", sort="case_id", key="case"),
        Column(_("Case number"), "case.number", only="export"),
        Column(_("System"), "case.system.name", sort=True, key="system"),
        Column(_("State"), "get_status_display", tone="tone", sort="status"),
        Column(_("Date"), "created_at", sort="pk", key="date"),
        Column(_("Version"), "version", only="export"),
        Column(_("Code"), "code", only="export"),
    ],
    filters=DocumentsFilter,
    in_view=3,
    order="-date",
    empty=_("There are no documents yet. Sealed booklets and issued letters appear here."),
)
