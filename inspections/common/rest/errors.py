"""One shape for every error of the API: `{"code", "detail", "reasons", "fields"}`."""

from collections.abc import Mapping, Sequence
from typing import Any

from django.http import JsonResponse
from django.utils.translation import gettext_lazy as _
from rest_framework import exceptions, serializers

# By status: the code for programs, and what is said when nothing more is known.
PROBLEMS = {
    400: ("invalid", _("Some values cannot be accepted.")),
    401: ("unauthenticated", _("This token is unknown, expired or revoked.")),
    403: ("forbidden", _("Your account's role may not do this.")),
    404: ("not_found", _("There is nothing at this address, or it is not yours to see.")),
    405: ("wrong_method", _("This address does not take this method.")),
    406: ("not_acceptable", _("This address answers in JSON, which the Accept header rules out.")),
    409: ("refused", _("This cannot be done as things stand.")),
    412: ("stale", _("The record has changed since you read it. Read it again, and compare.")),
    413: ("too_large", _("The request is too large.")),
    415: ("wrong_media_type", _("Send JSON, or multipart/form-data for a file.")),
    422: ("key_reused", _("This Idempotency-Key was used for a different request.")),
    428: ("match_required", _("To replace a record, send its ETag in If-Match, or * to overwrite whatever is there.")),
    429: ("throttled", _("Too many requests. Try again after Retry-After seconds.")),
    500: ("server_error", _("Something went wrong on our side.")),
    503: ("unavailable", _("The database or the file store cannot be used just now. Try again shortly.")),
}


class Problem(exceptions.APIException):
    def __init__(self, status: int, detail: object = "") -> None:
        self.status_code = status
        super().__init__(str(detail or PROBLEMS[status][1]))


class TooLarge(Problem):
    def __init__(self, most_bytes: int) -> None:
        super().__init__(413, _("The body may be at most %(most)s MB.") % {"most": f"{most_bytes / 2**20:g}"})


class ErrorSerializer(serializers.Serializer[Any]):
    code = serializers.CharField(help_text="For programs. Each status has its own.")
    detail = serializers.CharField(help_text="For people, in the language of Accept-Language.")
    reasons = serializers.ListField(
        child=serializers.CharField(), help_text="What a refused action waits for, or what is wrong with the whole."
    )

    def get_fields(self) -> dict[str, Any]:
        by_field = serializers.DictField(
            child=serializers.ListField(child=serializers.CharField()),
            help_text="What is wrong with each value. A nested one is named by its path, such as `rows.0.level`.",
        )
        return {**super().get_fields(), "fields": by_field}


def error_body(
    status: int, detail: object = "", reasons: Sequence[str] = (), fields: Mapping[str, list[str]] | None = None
) -> dict[str, Any]:
    code, usual = PROBLEMS.get(status) or PROBLEMS[400 if status < 500 else 500]
    return {"code": code, "detail": str(detail or usual), "reasons": list(reasons), "fields": fields or {}}


def error_response(status: int, detail: object = "", headers: dict[str, str] | None = None) -> JsonResponse:
    """For a failure outside a view."""
    body = error_body(status, detail)
    return JsonResponse(body, status=status, headers=headers, json_dumps_params={"ensure_ascii": False})
