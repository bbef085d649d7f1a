"""A limit on how often one address may ask for the pages that need no sign-in."""

import math
from collections.abc import Callable
from contextlib import suppress
from functools import wraps
from ipaddress import IPv6Address, ip_address, ip_network
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from rest_framework.throttling import SimpleRateThrottle


class _ByAddress(SimpleRateThrottle):
    rate = "30/minute"

    def get_cache_key(self, request: Any, view: Any) -> str:
        """Never by a forwarding header, which the caller writes. One IPv6 subscriber has a whole /64."""
        caller = request.META.get("REMOTE_ADDR", "")
        with suppress(ValueError):
            if isinstance(address := ip_address(caller), IPv6Address):
                caller = address.ipv4_mapped or ip_network((int(address), 64), strict=False)
        return f"public:{caller}"


def rate_limited(view: Callable[..., HttpResponse]) -> Callable[..., HttpResponse]:
    @wraps(view)
    def limited(request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        throttle: Any = _ByAddress()
        if throttle.allow_request(request, None):
            return view(request, *args, **kwargs)
        response = render(request, "429.html", status=429)
        response["Retry-After"] = math.ceil(throttle.wait() or 60)
        return response

    return limited
