"""The books as lists. A page shows an entry in a few columns; a spreadsheet has one for each field."""

from collections.abc import Iterator, Sequence
from functools import partial

import django_filters
from django.db.models import F, Q
from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from forms_tables.text import Text, join
from inspections.books import display
from inspections.books.kinds import BOOKS, FIELDS, KINDS, MOMENTS, Book, Kind
from inspections.books.models import Entry, EntryQuerySet
from inspections.books.times import minutes_of
from inspections.common.components import tag
from inspections.common.forms import DaysInOrder
from inspections.common.lists import Column, DayFilter, Listing, WordsFilter

# Where kinds that name a field differently share a spreadsheet.
_SHARED_NAMES = {
    "started_at": Text("開始或發生時間", "Began"),
    "ended_at": Text("結束、修復或復電時間", "Ended"),
    "people": Text("人員", "People"),
    "subject": Text("地點或設備", "Place or equipment"),
    "details": Text("內容", "Details"),
    "remedy": Text("處理情形", "What was done"),
}
_SHOWN = {
    "open": (_("Not over yet"), lambda entries: entries.still_open()),
    "unsigned": (
        pgettext_lazy("books", "To be signed off"),
        lambda entries: entries.exclude(signed_version=F("version")),
    ),
    "changed": (_("Corrected or struck out"), lambda entries: entries.filter(Q(corrected=True) | Q(struck=True))),
}


class EntryFilter(django_filters.FilterSet):
    since = DayFilter("started_at", "gte", label=pgettext_lazy("books", "From"))
    until = DayFilter("started_at", "lte", label=pgettext_lazy("books", "Until"))
    words = WordsFilter(label=_("Containing"), method="containing")
    show = django_filters.ChoiceFilter(
        label=pgettext_lazy("books", "Show"),
        choices=[(key, label) for key, (label, _narrow) in _SHOWN.items()],
        empty_label=_("All"),
        method="only",
    )

    class Meta:
        form = DaysInOrder

    def containing(self, entries: EntryQuerySet, name: str, text: str) -> EntryQuerySet:
        fields = ("subject", "details", "remedy", "people")
        return entries.filter(Q(*((f"{field}__icontains", text) for field in fields), _connector=Q.OR))

    def only(self, entries: EntryQuerySet, name: str, key: str) -> EntryQuerySet:
        narrowed: EntryQuerySet = _SHOWN[key][1](entries)
        return narrowed


class LogFilter(EntryFilter):
    kind = django_filters.ChoiceFilter(
        label=pgettext_lazy("books", "Item"),
        choices=[(kind.key, kind.name) for kind in BOOKS["log"].kinds],
        empty_label=_("All"),
    )


def _content(entry: Entry) -> SafeString:
    text = format_html_join("", '<span class="line">{}</span>', ((line,) for line in display.lines(entry)))
    return format_html("<s>{}</s>", text) if entry.struck else text


def _outcome(entry: Entry) -> object:
    tone = "fail" if entry.is_open else entry.result
    return tag(display.outcome(entry), tone) if tone else display.outcome(entry)


def _standing(entry: Entry) -> SafeString:
    tags = [*(tag(mark, "review") for mark in display.marks(entry)), tag(entry.standing.label, entry.standing.tone)]
    return format_html_join(" ", "{}", ((one,) for one in tags))


def _minutes(entry: Entry) -> int | None:
    return None if entry.span is None else minutes_of(entry.span)


def _columns(kinds: Sequence[Kind]) -> Iterator[Column]:
    sole = kinds[0] if len(kinds) == 1 else None
    yield Column(
        sole.fields["started_at"] if sole else _("Time"), display.when, link=True, sort="started_at", only="page"
    )
    if not sole:
        yield Column(pgettext_lazy("books", "Item"), "declaration.name", sort="kind")
    yield Column(_SHARED_NAMES["details"], "details", html=_content, only="page")
    if sole and sole.span_name:
        span = F("ended_at") - F("started_at")
        yield Column(sole.span_name, "result", html=_outcome, sort=span, key="span", only="page", labelled=True)
    elif not sole or "result" in sole.fields:
        yield Column(sole.fields["result"] if sole else _("Result or duration"), "result", html=_outcome, only="page")
    yield Column(sole.fields["people"] if sole else _SHARED_NAMES["people"], "people", sort="people", only="page")
    for name in sole.fields if sole else FIELDS:
        if labels := [kind.fields[name] for kind in kinds if name in kind.fields]:
            label = labels[0] if sole else _SHARED_NAMES.get(name, labels[0])
            if name in MOMENTS:
                yield Column(label, name, with_time=not (sole and sole.dated), only="export")
            else:
                yield Column(label, partial(display.value_of, name=name), only="export")
    if any(kind.span_name for kind in kinds):
        yield Column(_("Duration (minutes)"), _minutes, only="export")
    yield Column(_("Sign-off"), "standing.label", html=_standing)
    yield Column(_("Remarks"), lambda entry: join(display.marks(entry)), only="export")


def _listing(book: Book) -> Listing:
    return Listing(
        book.name,
        list(_columns(book.kinds)),
        filters=LogFilter if len(book.kinds) > 1 else EntryFilter,
        in_view=2,
        order="-started_at",
        empty=_("There are no entries yet."),
    )


LISTINGS = {key: _listing(book) for key, book in BOOKS.items()}
MONTH = Listing(
    _("Log and record books"),
    list(_columns(list(KINDS.values()))),
    order="started_at",
    size=200,
    empty=_("There are no entries yet."),
)
