'''What every endpoint under /api/v1/ stands on. An app's `api.py` (or `api/`) with `urlpatterns` is included there.

    from inspections.common.rest.bodies import takes
    from inspections.common.rest.filters import FilterSet
    from inspections.common.rest.views import ReadOnly, gives_file, routes

    class PermitViewSet(ReadOnly[Permit]):  # `ListResource` only lists, `Resource` does neither
        """Permits. Docstrings are published in the schema."""

        queryset = Permit.objects.none()  # names the model for the schema
        serializer_class = PermitSerializer
        filterset_class = PermitFilter  # a `FilterSet`; or `filterset_fields`; or `query_form`, read as `self.asked`
        ordering_fields = ["id", "starts_on"]
        listing = PERMITS  # the page's, for `?export=`
        locked_through = "system"  # the row that the services lock, if it is not the record's own

        def visible(self) -> QuerySet[Permit]:  # or a list, which is paged and ordered alike
            return Permit.objects.filter(system__in=visible_systems(self.user))

        @takes(RevocationForm)  # the page's form, or a function that makes one; `responses=` as for extend_schema
        @action(detail=True, methods=["post"])
        def revoke(self, request: Request, pk: int) -> Response:
            permit = self.get_object()
            revoke_permit(actor=self.user, permit=permit, **self.valid(RevocationForm).cleaned_data)
            return self.answer(permit)  # read afresh; `status=201` for a new one

        @gives_file("application/pdf")
        @action(detail=True)
        def file(self, request: Request, pk: int) -> HttpResponseBase: ...

    urlpatterns = routes(("permits", PermitViewSet, "api-permit"))  # api-permit-list, -detail, -revoke, -file

`Endpoint` and `ListEndpoint` are plain views, for `path()`.
Addresses are written as for `path()`: `"cases/<int:case>/letters"`, `url_path="actions/<str:name>"`.
`self.paged(rows, Serializer)` answers with a page of any queryset or list; mark such a method `@lists(Serializer)`.

With no more code an endpoint has:

- Errors in one format. Raise `Refused` (409), either `ValidationError` (400), `PermissionDenied` or `Http404`.
- A body that is an object, free of NUL, lone surrogates and huge integers. A JSON number with a fraction or an
  exponent arrives as the string that was typed.
- A 400 for a query parameter that it does not take.
- `ETag` and 304. `If-Match` is compared, under the lock, with a GET of the same address or of the record.
  PUT is refused without it (428) unless the view sets `put_needs_match = False`; `If-Match: *` overwrites.
- `Idempotency-Key` on every write, and a rate limit for each account.
- All of these in the schema, which is OpenAPI 3.1.
'''
