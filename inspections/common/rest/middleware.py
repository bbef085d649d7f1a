from django.conf import settings
from django.http import HttpRequest, HttpResponseBase

from inspections.common.middleware import Handler
from inspections.common.rest.errors import TooLarge, error_response


def answer_in_json(handle: Handler) -> Handler:
    """Under /api/, what fails before it reaches a view has the API's error format too."""

    def middleware(request: HttpRequest) -> HttpResponseBase:
        response = handle(request)
        status = response.status_code
        if not request.path.startswith("/api/"):
            return response
        if status == 301 and request.method not in ("GET", "HEAD"):
            response.status_code = 308  # for a missing slash: after a 301 a client would drop the body, and GET
        if status < 400 or response.get("Content-Type") == "application/json":
            return response
        detail = TooLarge(settings.MOST_UPLOAD_BYTES).detail if status == 413 else ""
        return error_response(
            status, detail, {name: response[name] for name in ("Allow", "Retry-After") if name in response}
        )

    return middleware
