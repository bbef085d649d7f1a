"""The classes that endpoints are made from. The package's docstring has an example."""

import hashlib
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import cached_property, partial
from operator import attrgetter
from typing import Any, ClassVar, TypeVar, cast

from django import forms
from django.core.exceptions import ValidationError
from django.db import models, transaction
from django.http import Http404, HttpResponseBase, HttpResponseNotModified
from django.utils.cache import patch_vary_headers
from django.utils.http import parse_etags
from django.utils.translation import gettext
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import generics, mixins, viewsets
from rest_framework.permissions import SAFE_METHODS
from rest_framework.renderers import JSONRenderer
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.routers import SimpleRouter

from forms_tables.exporting.writing import FORMATS
from inspections.common.lists import Listing
from inspections.common.pages import AnyForm
from inspections.common.rest import repeats
from inspections.common.rest.bodies import valid_form
from inspections.common.rest.errors import Problem
from inspections.common.rest.filters import Filters
from inspections.common.rest.parsing import check_storable

Row = TypeVar("Row", bound=models.Model)
Method = TypeVar("Method", bound=Callable[..., Any])

SPREADSHEETS = [one.media_type.partition(";")[0] for one in FORMATS.values()]


def _etag_of(response: HttpResponseBase) -> str:
    """A view may set its own. Otherwise it stands for the JSON."""
    if "ETag" in response or not isinstance(response, Response) or response.data is None:
        return response.get("ETag", "")
    return f'"{hashlib.sha256(JSONRenderer().render(response.data)).hexdigest()[:32]}"'


def _tags(header: str) -> set[str]:
    """A proxy that compresses marks a tag as weak; it still stands for the same JSON."""
    return {tag.removeprefix("W/") for tag in parse_etags(header)}


class Endpoint(generics.GenericAPIView[Row]):
    query_form: ClassVar[type[forms.Form] | None] = None
    locked_through: ClassVar[str] = ""
    put_needs_match: ClassVar[bool] = True

    @property
    def user(self) -> Any:
        return self.request.user

    @property
    def body(self) -> Mapping[str, Any]:
        """`JsonParser` has refused anything but an object."""
        return cast(Mapping[str, Any], self.request.data)

    def visible(self) -> Any:
        """The rows that the caller may see."""
        raise NotImplementedError

    def get_queryset(self) -> Any:
        return self.queryset if getattr(self, "swagger_fake_view", False) else self.visible()

    def get_object(self) -> Row:
        """Filters are for lists: they do not hide a record."""
        named = self.kwargs[self.lookup_url_kwarg or self.lookup_field]
        return generics.get_object_or_404(self.get_queryset(), **{self.lookup_field: named})

    @cached_property
    def query(self) -> Any:
        """The query string in `query_form`."""
        assert self.query_form
        form = self.query_form(data=self.request.query_params)
        if not form.is_valid():
            raise ValidationError(form.errors.as_data())
        return form

    @property
    def asked(self) -> dict[str, Any]:
        return self.query.cleaned_data

    def valid(self, make_form: Callable[..., AnyForm]) -> AnyForm:
        """The body in a form, made as for `form_page`. What a GET gives may be sent back: the surplus is ignored."""
        request, is_edit = self.request, self.request.method in ("PUT", "PATCH")
        ignored = self.get_serializer().fields if is_edit and self.serializer_class else ()  # type: ignore[attr-defined]
        return valid_form(make_form, self.body, request.FILES, partial=request.method == "PATCH", ignored=ignored)

    def answer(self, record: models.Model, status: int = 200) -> Response:
        """The record as a GET would now give it."""
        fresh = self.get_queryset().filter(pk=record.pk).first()
        return Response(self.get_serializer(fresh or record).data, status=status)

    def paged(self, rows: Any, serializer: Any = None, **more: object) -> Response:
        page, context = self.paginate_queryset(rows), {**self.get_serializer_context(), **more}
        many: Any = serializer or self.get_serializer_class()
        return self.get_paginated_response(many(page, many=True, context=context).data)

    def lock(self) -> None:
        """Take the lock that the service will take, so that nothing changes between If-Match and the write."""
        if self.queryset is not None and (self.lookup_url_kwarg or self.lookup_field) in self.kwargs:
            record = self.get_object()
            row = (attrgetter(self.locked_through)(record) if self.locked_through else None) or record
            type(row)._base_manager.select_for_update(no_key=True).filter(pk=row.pk).first()

    @property
    def _handler(self) -> Any:
        """A request may name any method, and must not reach another attribute by it."""
        method = str(self.request.method).lower()
        return getattr(self, method, None) if method in self.http_method_names else None

    def perform_content_negotiation(self, request: Request, force: bool = False) -> Any:
        is_file = hasattr(self._handler, "gives_file") or "export" in request.query_params
        return super().perform_content_negotiation(request, force or is_file)

    @property
    def is_main_list(self) -> bool:
        """Whether this is the list to which the view's filters, orders and export apply."""
        action = getattr(self, "action", None)
        return action == "list" if action else isinstance(self, Lists)

    def parameters(self) -> set[str]:
        """What the query string of a GET may hold."""
        names = set(self.query_form.base_fields if self.query_form else ())
        if self.is_main_list or hasattr(getattr(self, "get", None), "lists"):
            names |= {"page", "page_size"}
        if self.is_main_list:
            filters = Filters().get_filterset_class(self, self.queryset)
            names |= set(filters.base_filters if filters else ())
            names |= {"ordering"} if getattr(self, "ordering_fields", ()) else set()
            names |= {"export"} if getattr(self, "listing", None) else set()
        return names

    def _check_parameters(self, request: Request) -> None:
        """A misspelt or empty filter would otherwise give the whole list."""
        known = self.parameters() if request.method in SAFE_METHODS else set()
        if unknown := [name for name in request.query_params if name not in known][:20]:
            message = gettext("There is no such parameter. This address takes: %(names)s.")
            raise ValidationError(dict.fromkeys(unknown, message % {"names": ", ".join(sorted(known)) or "—"}))
        sent = request.query_params.lists()
        if unclear := [name for name, values in sent if values[1:] or not (values[0].strip() or name == "q")]:
            raise ValidationError(dict.fromkeys(unclear, gettext("Give one value, or leave the parameter out.")))

    def initial(self, request: Request, *args: Any, **kwargs: Any) -> None:
        super().initial(request, *args, **kwargs)
        try:
            check_storable(kwargs)
        except ValidationError:
            raise Http404 from None
        check_storable(request.query_params)
        if self._handler is None:
            return
        if request.query_params:
            self._check_parameters(request)
        if request.method not in SAFE_METHODS:
            setattr(self, str(request.method).lower(), partial(self._write, self._handler))

    def _write(self, handler: Callable[..., HttpResponseBase], request: Request, **kwargs: Any) -> HttpResponseBase:
        check_storable(self.body)  # reads the whole body, before any lock is held
        match, has_key = request.headers.get("If-Match"), repeats.HEADER in request.headers
        if match is None and request.method == "PUT" and self.put_needs_match:
            raise Problem(428)
        checks = match is not None and match.strip() != "*"
        locks = checks or request.method == "PATCH"  # which writes back what it has read of the other fields
        if not (locks or has_key):
            return handler(request, **kwargs)

        def write() -> HttpResponseBase:
            if locks:
                self.lock()
            if checks and _tags(match or "").isdisjoint(self._current_etags()):
                raise Problem(412)
            return handler(request, **kwargs)

        asked = repeats.fingerprint(request) if has_key else ""
        with transaction.atomic():
            response = repeats.once(request, asked, write) if has_key else write()
            if response.status_code >= 400:
                transaction.set_rollback(True)
            return response

    def _current_etags(self) -> Iterator[str]:
        """Of a GET of this address, and of the record that it belongs to."""
        action, lookup = getattr(self, "action", None), self.lookup_url_kwarg or self.lookup_field
        reads = {getattr(self, "action_map", {}).get("get", "get"): self.kwargs}
        if lookup in self.kwargs:
            names = list(self.kwargs)
            reads.setdefault("retrieve", {name: self.kwargs[name] for name in names[: names.index(lookup) + 1]})
        for name, kwargs in reads.items():
            if read := getattr(self, name, None):
                self.action, etag = name, ""
                with suppress(Http404):
                    etag = _etag_of(read(self.request, **kwargs))
                self.action = action
                yield etag

    def finalize_response(self, request: Request, response: Any, *args: Any, **kwargs: Any) -> Any:
        if response.status_code in (200, 201) and (etag := _etag_of(response)):
            if request.method in SAFE_METHODS and _tags(request.headers.get("If-None-Match", "")) & {etag, "*"}:
                response = HttpResponseNotModified()
            response["ETag"] = etag
        response.headers.setdefault("Cache-Control", "private, no-cache")
        patch_vary_headers(response, ["Authorization", "Accept-Language"])
        return super().finalize_response(request, response, *args, **kwargs)


class Resource(viewsets.ViewSetMixin, Endpoint[Row]):
    lookup_value_converter = "int"


class Lists(Endpoint[Row]):
    # The page's `Listing`, or a method that gives it. With one, `?export=` gives the rows as a spreadsheet.
    listing: Any = None

    def completed(self, rows: list[Any]) -> Sequence[Any]:
        """Turns the rows of one page into what the serializer reads."""
        return rows

    def list(self, request: Request, **address: Any) -> HttpResponseBase:
        rows = self.filter_queryset(self.get_queryset())
        if (extension := request.query_params.get("export")) is None:
            page = self.completed(self.paginate_queryset(rows) or [])
            return self.get_paginated_response(self.get_serializer(page, many=True).data)
        if extension not in FORMATS:
            raise ValidationError({"export": gettext("A list is exported as xlsx, ods or csv.")})
        listing: Listing = self.listing() if callable(self.listing) else self.listing
        return listing.export(rows, extension)


class ListEndpoint(Lists[Row]):
    """A list at an address of its own, for `path()`."""

    def get(self, request: Request, **address: Any) -> HttpResponseBase:
        return self.list(request, **address)


class ListResource(Resource[Row], Lists[Row]):
    pass


class ReadOnly(mixins.RetrieveModelMixin, ListResource[Row]):
    pass


def gives_file(*media_types: str, **more: Any) -> Callable[[Method], Method]:
    """For a method that answers with a file, whatever the Accept header says."""

    def mark(method: Method) -> Method:
        method.gives_file = True  # type: ignore[attr-defined]
        kinds = media_types or ("application/octet-stream",)
        return extend_schema(responses={(200, kind): OpenApiTypes.BINARY for kind in kinds}, **more)(method)

    return mark


def lists(serializer: Any, **more: Any) -> Callable[[Method], Method]:
    """For a method that answers with `paged`, and to which the view's own filters do not apply."""

    def mark(method: Method) -> Method:
        method.lists = True  # type: ignore[attr-defined]
        return extend_schema(responses=serializer(many=True), **{"filters": False, **more})(method)

    return mark


def routes(*resources: tuple[str, Any, str]) -> list[Any]:
    """Each is an address, a `Resource`, and the start of its routes' names."""
    router = SimpleRouter(use_regex_path=False)
    for prefix, resource, name in resources:
        router.register(prefix, resource, basename=name)
    return list(router.urls)


def actions_of(*resources: tuple[str, Any, str]) -> list[Any]:
    """For an app that adds actions to another's records. It reads those for If-Match, but does not route to them."""
    return [route for route in routes(*resources) if not route.name.endswith("-detail")]
