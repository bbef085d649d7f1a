"""The OpenAPI schema, and the page on which to browse it. Both are public."""

import hashlib
import threading
from functools import cache

from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import translation
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import etag, require_safe
from drf_spectacular.generators import SchemaGenerator
from drf_spectacular.renderers import OpenApiJsonRenderer

_making = threading.Lock()


@cache
def _made() -> bytes:
    with translation.override("en"):
        return bytes(OpenApiJsonRenderer().render(SchemaGenerator().get_schema(public=True), "application/json"))


def schema_json() -> bytes:
    """Made once in a process, since it is slow and anyone may ask for it."""
    with _making:
        return _made()


@login_not_required
@csrf_exempt
@require_safe
@etag(lambda _request: hashlib.sha256(schema_json()).hexdigest()[:32])
def schema(request: HttpRequest) -> HttpResponse:
    headers = {"Cache-Control": "public, no-cache", "Content-Language": "en"}
    return HttpResponse(schema_json(), content_type="application/json", headers=headers)


@login_not_required
@csrf_exempt
@require_safe
def docs(request: HttpRequest) -> HttpResponse:
    return render(request, "common/api_docs.html")
