"""Idempotency keys: a write that is sent again gets its first answer, and is not done again."""

import hashlib
import json
import re
from collections.abc import Callable
from datetime import timedelta
from typing import Any

from django.core.exceptions import ValidationError
from django.core.files.uploadedfile import UploadedFile
from django.http import HttpResponseBase
from django.utils import timezone
from django.utils.datastructures import MultiValueDict
from django.utils.translation import gettext
from rest_framework.renderers import JSONRenderer
from rest_framework.request import Request
from rest_framework.response import Response

from inspections.common.models import KeptAnswer
from inspections.common.rest.errors import Problem

HEADER = "Idempotency-Key"
KEY_PATTERN = "^[!-~]{1,200}$"
KEPT_FOR = timedelta(hours=24)


def _file_digest(file: UploadedFile) -> list[object]:
    digest = hashlib.sha256()
    for chunk in file.chunks():
        digest.update(chunk)
    file.seek(0)
    return [file.name, digest.hexdigest()]


def fingerprint(request: Request) -> str:
    """Of what was parsed, since a client picks a new multipart boundary each time."""
    body: Any = dict(request.data.lists()) if isinstance(request.data, MultiValueDict) else request.data
    said = json.dumps([request.method, request.get_full_path(), body], sort_keys=True, default=_file_digest)
    return hashlib.sha256(said.encode()).hexdigest()


def drop_expired(**which: object) -> None:
    KeptAnswer.objects.filter(created_at__lt=timezone.now() - KEPT_FOR, **which).delete()


def once(request: Request, asked: str, write: Callable[[], HttpResponseBase]) -> HttpResponseBase:
    """Call it in a transaction. The key is claimed first, so a repeat that comes meanwhile waits for the outcome."""
    key = request.headers[HEADER]
    if not re.fullmatch(KEY_PATTERN, key):
        raise ValidationError({HEADER: gettext("Give 1 to 200 ASCII characters with no spaces, such as a UUID.")})
    whose = {"user_id": request.user.pk, "key": key}
    drop_expired(**whose)
    kept, is_new = KeptAnswer.objects.get_or_create(**whose, defaults={"request": asked})
    if kept.request != asked:
        raise Problem(422)
    if not is_new:
        body = json.loads(kept.body) if kept.body else None
        return Response(body, status=kept.status, headers={**kept.headers, "Idempotent-Replayed": "true"})
    response = write()
    if isinstance(response, Response):
        kept.status, kept.body = response.status_code, JSONRenderer().render(response.data).decode()
        kept.headers = {name: response[name] for name in ("Location", "ETag") if name in response}
        kept.save()
    else:  # a file made to order, which changes nothing
        kept.delete()
    return response
