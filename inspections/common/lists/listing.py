"""A list's declaration, and that list as one request asks for it."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from functools import cached_property, partial
from typing import Any

from django import forms
from django.http import HttpRequest, HttpResponseBase
from django.shortcuts import render
from django.utils.translation import gettext, gettext_lazy

from forms_tables.exporting.writing import FORMATS
from inspections.common.errors import Refused
from inspections.common.lists.columns import Column
from inspections.common.lists.exports import spreadsheet
from inspections.common.lists.filters import FilterForm
from inspections.common.lists.paging import Page, count_up_to, page_from
from inspections.common.lists.sorting import in_order, leading

MOST_EXPORTED = 10_000
_FORMAT_NAMES = {"xlsx": "Excel", "ods": "ODS", "csv": "CSV"}


@dataclass(frozen=True)
class Listing:
    name: object
    columns: Sequence[Column]
    _: KW_ONLY
    filters: Any = None  # a FilterSet or a FilterForm
    in_view: int = 4  # how many of the filters are always shown; the rest unfold
    order: str = ""
    size: int = 50
    vast: bool = False  # whether a page is worth one more query, to spare sorting all the rows
    empty: object = gettext_lazy("There is nothing here yet.")
    # Turns the rows of a page or an export into what the columns read, with a fixed number of queries.
    prepare: Callable[[list[Any]], Sequence[Any]] = list

    def bind(self, request: HttpRequest, rows: Any, *, prefix: str = "") -> "BoundList":
        return BoundList(self, request, rows, prefix)

    def respond(
        self, request: HttpRequest, rows: Any, template: str, context: Mapping[str, Any] | None = None
    ) -> HttpResponseBase:
        return respond(request, template, {**(context or {}), "list": self.bind(request, rows)})

    def export(self, rows: Any, extension: str) -> HttpResponseBase:
        if count_up_to(rows, MOST_EXPORTED) > MOST_EXPORTED:
            refusal = gettext("An export holds at most %(most)s rows. Filter the list, and export it in parts.")
            raise Refused(refusal % {"most": f"{MOST_EXPORTED:,}"})
        columns = [column for column in self.columns if column.only != "page"]
        return spreadsheet(self.name, columns, self.prepare(list(rows)), extension)


def respond(request: HttpRequest, template: str, context: Mapping[str, Any]) -> HttpResponseBase:
    """The export that is asked of one of the context's lists, or else the page, which says why if there is none."""
    asked = [one for one in context.values() if isinstance(one, BoundList) and one.asked("export")]
    if asked and (file := asked[0].export()):
        return file
    return render(request, template, context, status=400 if asked else 200)


class BoundList:
    def __init__(self, listing: Listing, request: HttpRequest, rows: Any, prefix: str) -> None:
        self.listing, self.request, self.prefix = listing, request, prefix
        self.columns = [column for column in listing.columns if column.only != "export"]
        self.problems: list[str] = []
        self.form: forms.BaseForm | None = None
        self.order = self.asked("sort") or listing.order
        self.rows = self._sorted(self._filtered(rows))

    def parameter(self, name: str) -> str:
        return f"{self.prefix}-{name}" if self.prefix else name

    def asked(self, name: str) -> str:
        return self.request.GET.get(self.parameter(name), "")

    def _filtered(self, rows: Any) -> Any:
        if self.listing.filters is None:
            return rows
        options = {"request": self.request, "prefix": self.prefix or None}
        if issubclass(self.listing.filters, FilterForm):
            form = self.form = self.listing.filters(self.request.GET, **options)
            return form.narrow(rows) if form.is_valid() else []
        chosen = self.listing.filters(self.request.GET, rows, **options)
        self.form = chosen.form
        return chosen.qs if chosen.is_valid() else []

    def _sorted(self, rows: Any) -> Any:
        sortable = {column.key: column for column in self.listing.columns if column.key}
        if self.asked("sort") and self.order.removeprefix("-") not in sortable:
            self.problems.append(gettext("This list cannot be sorted by “%(name)s”.") % {"name": self.order[:40]})
            self.order = self.listing.order
        if not self.order:
            return rows
        return in_order(rows, sortable[self.order.removeprefix("-")], descending=self.order.startswith("-"))

    def export(self) -> HttpResponseBase | None:
        extension = self.asked("export")
        if extension not in FORMATS:
            self.problems.append(gettext("A list is exported as xlsx, ods or csv."))
        if self.problems or self.is_misfiltered:
            return None
        try:
            return self.listing.export(self.rows, extension)
        except Refused as refusal:
            self.problems += refusal.reasons
            return None

    # The rest is for components/list.html.

    @cached_property
    def page(self) -> Page:
        narrow = None
        if self.listing.vast and self.order and not self.is_misfiltered:
            column = next(one for one in self.listing.columns if one.key == self.order.removeprefix("-"))
            narrow = partial(leading, self.rows, column, descending=self.order.startswith("-"))
        return page_from(self.rows, self.asked("page"), self.listing.size, narrow)

    def lines(self) -> list[list[str]]:
        return [[column.cell(row) for column in self.columns] for row in self.listing.prepare(self.page.rows)]

    @property
    def is_misfiltered(self) -> bool:
        return bool(self.form and self.form.errors)

    @cached_property
    def fields(self) -> list[forms.BoundField]:
        return list(self.form.visible_fields()) if self.form else []

    def fields_in_view(self) -> list[forms.BoundField]:
        return self.fields[: self.listing.in_view]

    def folded_fields(self) -> list[forms.BoundField]:
        return self.fields[self.listing.in_view :]

    def is_filtered(self) -> bool:
        return any(self.request.GET.get(field.html_name) for field in self.fields)

    def is_unfolded(self) -> bool:
        return any(self.request.GET.get(field.html_name) for field in self.folded_fields())

    def _address(self, *dropped: str, **changes: object) -> str:
        query = self.request.GET.copy()
        for name in (*dropped, self.parameter("page"), self.parameter("export")):
            query.pop(name, None)
        for name, value in changes.items():
            query[self.parameter(name)] = str(value)
        anchor = f"#{self.parameter('list')}" if self.prefix and "export" not in changes else ""
        return f"?{query.urlencode()}{anchor}"

    def unfiltered(self) -> str:
        return self._address(*(field.html_name for field in self.fields))

    def carried(self) -> list[tuple[str, str]]:
        """What the filters' form must send besides its fields."""
        own = {self.parameter("page"), self.parameter("export"), *(field.html_name for field in self.fields)}
        return [(name, value) for name, values in self.request.GET.lists() if name not in own for value in values]

    def headings(self) -> Iterator[tuple[Column, str, str]]:
        """Each column, the address that sorts by it, and how it is sorted now."""
        for column in self.columns:
            now = {column.key: "ascending", f"-{column.key}": "descending"}.get(self.order, "") if column.key else ""
            address = self._address(sort=f"-{column.key}" if now == "ascending" else column.key) if column.key else ""
            yield column, address, now

    def is_sortable(self) -> bool:
        return any(column.key for column in self.columns)

    def previous(self) -> str:
        return self._address(page=self.page.number - 1) if self.page.number > 1 else ""

    def next(self) -> str:
        return self._address(page=self.page.number + 1) if self.page.has_next else ""

    def exports(self) -> list[tuple[str, str]]:
        return [(name, self._address(export=extension)) for extension, name in _FORMAT_NAMES.items()]

    def export_limit(self) -> str:
        """Stated where the list may be longer."""
        return f"{MOST_EXPORTED:,}" if not self.page.exact or self.page.count > MOST_EXPORTED else ""

    def anchor(self) -> str:
        return self.parameter("list")
