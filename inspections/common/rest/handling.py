"""Turning what a view raises into the API's error format."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

from django.conf import settings
from django.core.exceptions import NON_FIELD_ERRORS, RequestDataTooBig, SuspiciousOperation, ValidationError
from rest_framework import exceptions
from rest_framework.response import Response
from rest_framework.views import exception_handler

from inspections.common.errors import Refused
from inspections.common.rest.errors import TooLarge, error_body

_DJANGOS_404 = re.compile(r"No \w+ matches the given query\.")


def _flattened(detail: Any, path: tuple[str, ...] = ()) -> Iterator[tuple[str, str]]:
    if isinstance(detail, Mapping):
        for name, inner in detail.items():
            yield from _flattened(inner, path if name in (NON_FIELD_ERRORS, "non_field_errors") else (*path, str(name)))
    elif isinstance(detail, list):
        for index, inner in enumerate(detail):
            yield from _flattened(inner, (*path, str(index)) if isinstance(inner, Mapping | list) else path)
    else:
        yield ".".join(path), str(detail)


def _invalid(detail: Any) -> Response:
    fields: dict[str, list[str]] = {}
    for name, message in _flattened(detail):
        fields.setdefault(name, []).append(message)
    reasons = fields.pop("", [])
    return Response(error_body(400, " ".join(reasons), reasons, fields), status=400)


def handle_error(error: Exception, context: dict[str, Any]) -> Response | None:
    if isinstance(error, Refused):
        return Response(error_body(409, " ".join(error.reasons), error.reasons), status=409)
    if isinstance(error, ValidationError):
        return _invalid(ValidationError(error.update_error_dict({})).message_dict)
    if isinstance(error, exceptions.ValidationError):
        return _invalid(error.detail)
    if isinstance(error, RequestDataTooBig):
        error = TooLarge(settings.DATA_UPLOAD_MAX_MEMORY_SIZE)
    elif isinstance(error, SuspiciousOperation):
        error = exceptions.ParseError()
    response = exception_handler(error, context)
    if response is not None:
        detail = str(response.data.get("detail", "")) if isinstance(response.data, Mapping) else ""
        is_ours = response.status_code not in (406, 429) and not _DJANGOS_404.fullmatch(detail)
        response.data = error_body(response.status_code, detail if is_ours else "")
    return response
