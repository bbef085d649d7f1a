"""What a browser needs to open sheets with no connection."""

import hashlib
import json
from functools import cache
from pathlib import Path

from django.conf import settings
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe


@cache
def _static_files() -> dict[str, str]:
    """Their addresses, and a digest that makes browsers fetch them again when any changes."""
    root = Path(settings.STATICFILES_DIRS[0])
    files = sorted(file for file in root.rglob("*") if file.suffix in (".js", ".css", ".svg"))
    return {
        "files": json.dumps([f"{settings.STATIC_URL}{file.relative_to(root).as_posix()}" for file in files]),
        "digest": hashlib.sha256(b"".join(file.read_bytes() for file in files)).hexdigest()[:16],
    }


@login_not_required
@never_cache
@require_safe
def service_worker(request: HttpRequest) -> HttpResponse:
    return render(request, "sheets/service_worker.js", _static_files(), content_type="text/javascript")


@require_safe
def shelf(request: HttpRequest) -> HttpResponse:
    """Shown in place of any page that is not kept on the device."""
    return render(request, "sheets/offline.html")
