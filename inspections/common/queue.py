"""Jobs: written in the transaction of the action that needs them, leased by whichever worker gets there first.

A job can run twice, when a worker dies or outlives its lease, so each is written to do no harm the second time.
"""

import logging
import traceback
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import timedelta
from typing import Any

from django.conf import settings
from django.db import transaction
from django.db.models import F, QuerySet
from django.utils import timezone

from inspections.common.models import Job

LEASE = timedelta(minutes=5)
RETRY_AFTER = (timedelta(seconds=5), timedelta(minutes=1))
RESEND_AFTER = timedelta(seconds=20)
UNFINISHED = (Job.State.WAITING, Job.State.RUNNING)

logger = logging.getLogger(__name__)


@dataclass(frozen=True)
class Task:
    name: str
    run: Callable[..., None]
    every: timedelta | None = None
    retry_after: Sequence[timedelta] = RETRY_AFTER

    def enqueue(self, subject: str = "", /, **arguments: int) -> None:
        """Asking again for what is already waiting adds nothing."""
        # The lock keeps a worker from starting that job before this transaction's changes can be seen.
        with transaction.atomic():
            same = Job.objects.select_for_update().filter(name=self.name, subject=subject, state=Job.State.WAITING)
            if not any(waiting.arguments == arguments for waiting in same):
                _announce(Job.objects.create(name=self.name, subject=subject, arguments=arguments).pk)


_tasks: dict[str, Task] = {}


def job(
    name: str, *, every: timedelta | None = None, retry_after: Sequence[timedelta] = RETRY_AFTER
) -> Callable[[Callable[..., None]], Task]:
    """Declare a task in an app's `jobs` module. Its name is stored in rows, so it must not change."""
    return lambda run: _tasks.setdefault(name, Task(name, run, every, retry_after))


def _announce(job_id: int) -> None:
    if settings.REDIS_URL:
        transaction.on_commit(lambda: _send(job_id))


def _send(job_id: int) -> bool:
    from inspections.common.broker import run_job_task

    try:
        run_job_task.delay(job_id)
    except Exception:  # the row is safe, and `tick` sends it again
        logger.warning("Job %s could not be sent to Redis; it will be sent again", job_id)
        return False
    return True


def _free() -> QuerySet[Job]:
    return Job.objects.filter(state__in=UNFINISHED, free_at__lte=timezone.now()).order_by("id")


def run_job(job_id: int) -> None:
    """Run a job unless it is finished, not yet due, or leased by another worker."""
    lease = {"state": Job.State.RUNNING, "free_at": timezone.now() + LEASE, "attempts": F("attempts") + 1}
    if not _free().filter(pk=job_id).update(**lease):
        return
    row = Job.objects.get(pk=job_id)
    outcome: dict[str, Any] = {"state": Job.State.DONE, "finished_at": timezone.now(), "error": ""}
    pauses = _tasks[row.name].retry_after if row.name in _tasks else RETRY_AFTER
    try:
        if row.attempts > len(pauses) + 1:
            raise RuntimeError("Its worker stopped each time that it was tried")
        _tasks[row.name].run(**row.arguments)
        outcome["finished_at"] = timezone.now()
    except Exception:
        logger.exception("Job %s (%s) failed", row.pk, row.name)
        outcome |= {"state": Job.State.FAILED, "error": traceback.format_exc()}
        if row.attempts <= len(pauses):
            outcome |= {
                "state": Job.State.WAITING,
                "finished_at": None,
                "free_at": timezone.now() + pauses[row.attempts - 1],
            }
    Job.objects.filter(pk=job_id, attempts=row.attempts).update(**outcome)


def run_due() -> int:
    """Run jobs in this process until none is due, and say how many."""
    count = 0
    while job_id := _free().values_list("pk", flat=True).first():
        run_job(job_id)
        count += 1
    return count


def tick() -> None:
    """Write the repeating jobs whose turn has come, and send again any job that no Celery worker has taken."""
    now = timezone.now()
    for task in _tasks.values():
        if task.every:
            turn = int(now.timestamp() // task.every.total_seconds())
            row, created = Job.objects.get_or_create(slot=f"{task.name}:{turn}", defaults={"name": task.name})
            if created:
                _announce(row.pk)
    if settings.REDIS_URL:
        for job_id in _free().filter(free_at__lte=now - RESEND_AFTER).values_list("pk", flat=True)[:500]:
            if not _send(job_id):
                break


@transaction.atomic
def retry_failed(subject: str) -> list[int]:
    failed = list(Job.objects.filter(subject=subject, state=Job.State.FAILED).values_list("pk", flat=True))
    for job_id in failed:
        Job.objects.filter(pk=job_id).update(state=Job.State.WAITING, attempts=0, free_at=timezone.now())
        _announce(job_id)
    return failed


def progress(subject: str, *, awaited: bool = False) -> str:
    """`failed`, `busy`, or empty when nothing is left to do.

    A page that has read something still `awaited` from a job stays busy, even if that job has ended since.
    """
    states = set(Job.objects.filter(subject=subject).exclude(state=Job.State.DONE).values_list("state", flat=True))
    return "failed" if Job.State.FAILED in states else "busy" if states or awaited else ""
