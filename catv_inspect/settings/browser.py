"""Settings that say what a browser may do with our pages."""

from typing import Any
from urllib.parse import urlsplit

_SELF, _NONE = ["'self'"], ["'none'"]


def content_policy(identity_provider: str) -> dict[str, Any]:
    """No inline script or style, and nothing from another site."""
    # A form's answer can lead on to the provider, which may pass the browser to any host of its own.
    elsewhere = [f"{urlsplit(identity_provider).scheme}:"] if identity_provider else []
    directives = {
        "default-src": _NONE,
        "script-src": _SELF,
        "style-src": _SELF,
        "img-src": [*_SELF, "blob:"],  # a photo that is not sent yet
        "connect-src": _SELF,
        "frame-src": _SELF,
        "worker-src": _SELF,
        "form-action": [*_SELF, *elsewhere],
        "base-uri": _NONE,
        "frame-ancestors": _NONE,
    }
    return {"DIRECTIVES": directives}


def https_only() -> dict[str, Any]:
    return {
        "SESSION_COOKIE_SECURE": True,
        "CSRF_COOKIE_SECURE": True,
        "LANGUAGE_COOKIE_SECURE": True,
        "SECURE_SSL_REDIRECT": True,
        # Health checks come from beside the server, not through the proxy.
        "SECURE_REDIRECT_EXEMPT": [r"^healthz$"],
        "SECURE_HSTS_SECONDS": 365 * 24 * 3600,
        "SECURE_HSTS_INCLUDE_SUBDOMAINS": True,
        "SECURE_HSTS_PRELOAD": True,
    }
