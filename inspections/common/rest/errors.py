"""One shape for every error of the API: `{"detail", "reasons", "fields"}`."""

from typing import Any

from django.core.exceptions import ValidationError
from django.utils.translation import gettext
from rest_framework import exceptions, serializers
from rest_framework.response import Response
from rest_framework.views import exception_handler

from inspections.common.errors import Refused


class ErrorSerializer(serializers.Serializer[Any]):
    detail = serializers.CharField()
    reasons = serializers.ListField(child=serializers.CharField(), help_text="What a blocked action waits for.")

    def get_fields(self) -> dict[str, Any]:
        by_field = serializers.DictField(child=serializers.ListField(child=serializers.CharField()))
        return {**super().get_fields(), "fields": by_field}


def handle_error(error: Exception, context: dict[str, Any]) -> Response | None:
    if isinstance(error, Refused):
        return Response({"detail": " ".join(error.reasons), "reasons": error.reasons, "fields": {}}, status=409)
    if isinstance(error, ValidationError):
        error = exceptions.ValidationError(ValidationError(error.update_error_dict({})).message_dict)
    response = exception_handler(error, context)
    if response is not None:
        invalid = isinstance(error, exceptions.ValidationError)
        detail = gettext("Some values cannot be accepted.") if invalid else response.data["detail"]
        response.data = {"detail": detail, "reasons": [], "fields": response.data if invalid else {}}
    return response
