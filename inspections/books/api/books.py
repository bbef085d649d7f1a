from functools import cached_property, partial
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.http import Http404, HttpResponseBase
from django.utils.translation import gettext
from django_filters import ChoiceFilter
from rest_framework.decorators import action
from rest_framework.generics import get_object_or_404
from rest_framework.request import Request
from rest_framework.response import Response

from inspections.accounts.models import OPERATOR_STAFF, Role
from inspections.books import printing, selectors, services
from inspections.books.access import read_entries
from inspections.books.api.serializers import BookMonthSerializer, BookSerializer, EntrySerializer
from inspections.books.forms import EntryForm, SignOffForm, StrikeForm, initial_of
from inspections.books.kinds import BOOKS, FAULT, GENERATOR, KINDS, LEAKAGE, POWER_CUT, Book, Kind
from inspections.books.lists import LISTINGS, MONTH, EntryFilter
from inspections.books.models import Entry, EntryQuerySet
from inspections.books.times import parse_month
from inspections.books.views.entries import send_certificate
from inspections.common.files import send_pdf
from inspections.common.forms import DaysInOrder, PeriodForm
from inspections.common.lists import Listing, WordsFilter
from inspections.common.rest.bodies import takes
from inspections.common.rest.filters import FilterSet, FlagFilter
from inspections.common.rest.views import ReadOnly, Resource, gives_file, lists
from inspections.systems.models import System
from inspections.systems.selectors import visible_systems


class OfASystem(Resource[Any]):
    @cached_property
    def system(self) -> System:
        return get_object_or_404(visible_systems(self.user), pk=self.kwargs["system"])

    @cached_property
    def entries(self) -> EntryQuerySet:
        return read_entries(self.user, self.system, f"api {self.request.path}")

    def require(self, *roles: str) -> System:
        system = self.system  # another's is not found, whatever the role
        self.user.require(*roles)
        return system


def _new_entry_form(kind: Kind, **options: Any) -> EntryForm:
    form = EntryForm(kind, **options)
    form.fields["kind"] = forms.ChoiceField(choices=[(key, key) for key in KINDS])
    return form


def _of_any_kind(form: EntryForm) -> EntryForm:
    """For the schema: every field that some kind takes."""
    for kind in (GENERATOR, LEAKAGE, POWER_CUT, FAULT):
        form.fields.update(EntryForm(kind).fields)
    for name, field in form.fields.items():
        field.required, field.label, field.help_text = name in ("kind", "started_at"), None, ""
    return form


class EntryApiFilter(FilterSet, EntryFilter):
    words = show = None  # type: ignore[assignment]
    q = WordsFilter(method="containing")
    book = ChoiceFilter(choices=[(key, key) for key in BOOKS], method="of_book")
    kind = ChoiceFilter(choices=[(key, key) for key in KINDS])
    is_open = FlagFilter(method="open_or_not")

    class Meta:
        model = Entry
        form = DaysInOrder
        fields = ["struck", "corrected"]

    def of_book(self, entries: EntryQuerySet, name: str, key: str) -> EntryQuerySet:
        return entries.of(BOOKS[key])

    def open_or_not(self, entries: EntryQuerySet, name: str, wanted: bool) -> EntryQuerySet:
        return entries.still_open() if wanted else entries.exclude(pk__in=entries.still_open())


class EntryViewSet(OfASystem, ReadOnly[Entry]):
    """The entries of a system's log and record books (art. 41). The regulator reads them while it is inspecting."""

    queryset = Entry.objects.none()
    serializer_class = EntrySerializer
    filterset_class = EntryApiFilter
    ordering_fields = ["id", "started_at", "entered_at"]
    locked_through = "system"

    def visible(self) -> EntryQuerySet:
        return self.entries.select_related("author").prefetch_related("changes__author")

    def listing(self) -> Listing:
        return LISTINGS.get(self.request.query_params.get("book", ""), MONTH)

    @takes(lambda: _of_any_kind(_new_entry_form(FAULT)), "NewEntry", responses={201: EntrySerializer})
    def create(self, request: Request, system: int) -> Response:
        """Make an entry. The system's `books/` say which fields each kind takes."""
        own, kind = self.require(*OPERATOR_STAFF), KINDS.get(str(self.body.get("kind")))
        if kind is None:
            raise ValidationError({"kind": gettext("Give one of: %(kinds)s.") % {"kinds": ", ".join(KINDS)}})
        values = self.valid(partial(_new_entry_form, kind)).cleaned_data
        return self.answer(services.add_entry(actor=self.user, system=own, **values), status=201)

    @takes(lambda: _of_any_kind(EntryForm(FAULT, initial={"version": 1, "reason": ""})), "EntryCorrection")
    def partial_update(self, request: Request, system: int, pk: int) -> Response:
        """Correct it, or end it by giving `ended_at`. The old text is kept."""
        self.require(*OPERATOR_STAFF)
        entry = self.get_object()
        services.refuse_unless_changeable(entry)
        form = self.valid(partial(EntryForm, entry.declaration, initial=initial_of(entry) | {"reason": ""}))
        return self.answer(services.change_entry(actor=self.user, entry=entry, **form.cleaned_data))

    @takes(StrikeForm, "StrikeEntry")
    @action(detail=True, methods=["post"])
    def strike(self, request: Request, system: int, pk: int) -> Response:
        """Strike it out. It stays in its book, and counts in no figure."""
        self.require(*OPERATOR_STAFF)
        entry = self.get_object()
        return self.answer(services.strike_entry(actor=self.user, entry=entry, **self.valid(StrikeForm).cleaned_data))

    @gives_file()
    @action(detail=True)
    def certificate(self, request: Request, system: int, pk: int) -> HttpResponseBase:
        """That of the calibration which it records."""
        return send_certificate(self.user, self.get_object())


class BookViewSet(OfASystem):
    """A system's log and seven record books, for a period."""

    serializer_class = BookSerializer
    query_form = PeriodForm
    lookup_url_kwarg, lookup_value_converter = "book", "slug"

    def _summary(self, book: Book) -> dict[str, Any]:
        within = self.entries.of(book).between(self.asked["since"], self.asked["until"])
        repairs = selectors.repairs(within) if book.key == "faults" else None
        return {"book": book, "entries": within.count(), "repairs": repairs}

    @lists(BookSerializer)
    def list(self, request: Request, system: int) -> Response:
        return self.paged([self._summary(book) for book in BOOKS.values()])

    def retrieve(self, request: Request, system: int, book: str) -> Response:
        if book not in BOOKS:
            raise Http404
        return Response(BookSerializer(self._summary(BOOKS[book])).data)

    @gives_file("application/pdf")
    @action(detail=True)
    def pdf(self, request: Request, system: int, book: str) -> HttpResponseBase:
        """The book in Chinese, with its corrections and sign-offs. The book `all` is the eight of them."""
        if book not in (*BOOKS, printing.ALL):
            raise Http404
        return send_pdf(*printing.print_books(actor=self.user, system=self.system, book=book, **self.asked))


class MonthViewSet(OfASystem):
    """The months of a system's books, each with its sign-offs."""

    serializer_class = BookMonthSerializer
    lookup_url_kwarg, lookup_value_converter = "month", "slug"

    def lock(self) -> None:
        System.objects.select_for_update().get(pk=self.system.pk)

    def _month(self) -> selectors.Month:
        if (first_day := parse_month(self.kwargs["month"])) is None:
            raise Http404
        return selectors.one_month(self.system, self.entries, first_day)

    @lists(BookMonthSerializer)
    def list(self, request: Request, system: int) -> Response:
        return self.paged([*selectors.months(self.system, self.entries).values()])

    def retrieve(self, request: Request, system: int, month: str) -> Response:
        return Response(BookMonthSerializer(self._month()).data)

    @takes(SignOffForm, "SignOffMonth")
    @action(detail=True, methods=["post"], url_path="sign-off")
    def sign_off(self, request: Request, system: int, month: str) -> Response:
        """The chief engineer signs off the month as it stood when its `digest` was read."""
        own, first_day = self.require(Role.CHIEF_ENGINEER), self._month().first_day
        services.sign_off(actor=self.user, system=own, month=first_day, **self.valid(SignOffForm).cleaned_data)
        return self.retrieve(request, system, month)
