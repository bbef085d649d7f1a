from collections.abc import Callable
from contextlib import suppress
from ipaddress import ip_address

from django.conf import settings
from django.http import HttpRequest, HttpResponseBase
from django.shortcuts import render
from django.utils import translation

Handler = Callable[[HttpRequest], HttpResponseBase]


def find_client_address(handle: Handler) -> Handler:
    """Each proxy of ours adds the address that it heard from. Anything before those is the client's own claim."""

    def middleware(request: HttpRequest) -> HttpResponseBase:
        if settings.PROXIES:
            with suppress(IndexError, ValueError):
                heard = request.META.get("HTTP_X_FORWARDED_FOR", "").split(",")[-settings.PROXIES]
                request.META["REMOTE_ADDR"] = str(ip_address(heard.strip()))
        return handle(request)

    return middleware


def choose_language(handle: Handler) -> Handler:
    """Chinese unless the reader has chosen English. A browser's own preference is often not its user's."""

    def middleware(request: HttpRequest) -> HttpResponseBase:
        chosen = request.COOKIES.get(settings.LANGUAGE_COOKIE_NAME) or getattr(request.user, "language", "")
        if request.path.startswith("/api/") and request.path != "/api/v1/docs/":
            chosen = request.headers.get("Accept-Language", "")[:2]
        language = "en" if chosen == "en" else settings.LANGUAGE_CODE
        translation.activate(language)
        response = handle(request)
        response.headers.setdefault("Content-Language", language)
        return response

    return middleware


def refuse_huge_requests(handle: Handler) -> Handler:
    """By the stated length, before any of the body is read."""

    def middleware(request: HttpRequest) -> HttpResponseBase:
        length = request.META.get("CONTENT_LENGTH") or ""
        if str(length).isdecimal() and int(length) > settings.MOST_UPLOAD_BYTES + 2**20:
            return render(request, "413.html", {"most": settings.MOST_UPLOAD_BYTES}, status=413)
        return handle(request)

    return middleware
