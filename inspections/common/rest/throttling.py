"""A limit on each account's requests in a minute.

A write for every request would make readers queue for SQLite's one lock. So each process counts by itself, and adds
to the shared count once in a batch. An account can therefore overshoot by a batch for each process.
"""

import threading
import time
from collections import Counter
from typing import Any, ClassVar

from django.conf import settings
from django.db import transaction
from rest_framework.throttling import BaseThrottle

from inspections.common.models import ApiUse

_BATCHES = 20


@transaction.atomic
def _report(user_id: int, minute: int, requests: int) -> int:
    use, _new = ApiUse.objects.select_for_update().get_or_create(user_id=user_id, defaults={"minute": minute})
    if use.minute < minute:
        use.minute, use.requests = minute, 0
    use.requests += requests
    use.save()
    return use.requests


class Tally:
    """What one process knows of one minute."""

    def __init__(self, minute: int) -> None:
        self.minute = minute
        self._lock = threading.Lock()
        self._reported: Counter[int] = Counter()
        self._unreported: Counter[int] = Counter()

    def admits(self, user_id: int, most: int) -> bool:
        with self._lock:
            if self._reported[user_id] + self._unreported[user_id] >= most:
                return False
            self._unreported[user_id] += 1
            if self._unreported[user_id] < most // _BATCHES:
                return True
            batch = self._unreported.pop(user_id)
            self._reported[user_id] += batch
        total = _report(user_id, self.minute, batch)
        with self._lock:
            self._reported[user_id] = max(total, self._reported[user_id])
        return total <= most


class ByAccount(BaseThrottle):
    tally: ClassVar[Tally] = Tally(0)

    def allow_request(self, request: Any, view: Any) -> bool:
        if ByAccount.tally.minute != (minute := int(time.time() // 60)):
            ByAccount.tally = Tally(minute)
        most = settings.API_REQUESTS_A_MINUTE
        return not (most and request.user.is_authenticated) or ByAccount.tally.admits(request.user.pk, most)

    def wait(self) -> float:
        return 60 - time.time() % 60
