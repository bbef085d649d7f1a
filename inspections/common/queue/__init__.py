"""Jobs: written in the transaction of the action that needs them, leased by whichever worker gets there first.

A job can run twice, when a worker dies or outlives its lease, so each is written to do no harm the second time.
"""

import logging
import threading
import time
import traceback
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from datetime import timedelta
from typing import Any

from django.conf import settings
from django.db import Error, connection, transaction
from django.db.models import F, QuerySet
from django.dispatch import Signal
from django.utils import timezone

from inspections.common.models import Job
from inspections.common.outages import outage_of

LONGEST_RUN = timedelta(minutes=30)  # after which a job is taken to hang, and its lease is left to end
LONGEST_OUTAGE = timedelta(hours=6)  # until which a job that meets one uses up none of its tries
RETRY_AFTER = (timedelta(seconds=5), timedelta(minutes=1))
UNFINISHED = (Job.State.WAITING, Job.State.RUNNING)

logger = logging.getLogger(__name__)

gave_up = Signal()  # with `job`, in the transaction that marks it failed


class WorkerStopped(Exception):
    """Its worker stopped each time that it was tried."""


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
            if not same.filter(arguments=arguments).exists():
                _announce(Job.objects.create(name=self.name, subject=subject, arguments=arguments).pk)


_tasks: dict[str, Task] = {}


def job(
    name: str, *, every: timedelta | None = None, retry_after: Sequence[timedelta] = RETRY_AFTER
) -> Callable[[Callable[..., None]], Task]:
    """Declare a task in an app's `jobs` module. Its name is stored in rows, so it must not change."""
    return lambda run: _tasks.setdefault(name, Task(name, run, every, retry_after))


def _announce(job_id: int) -> None:
    if settings.REDIS_URL:
        from inspections.common.queue.broker import sender

        transaction.on_commit(lambda: sender.offer(job_id))


def _free() -> QuerySet[Job]:
    return Job.objects.filter(state__in=UNFINISHED, free_at__lte=timezone.now()).order_by("id")


def _leased(row: Job) -> QuerySet[Job]:
    """Empty once another worker has taken it over."""
    return Job.objects.filter(pk=row.pk, state=Job.State.RUNNING, attempts=row.attempts)


@contextmanager
def _renewing_lease(row: Job) -> Iterator[None]:
    """The lease can then be short, so that a dead worker's job is soon taken up, and still outlast a long job."""
    ended, limit = threading.Event(), time.monotonic() + LONGEST_RUN.total_seconds()

    def renew() -> None:
        while not ended.wait(settings.JOB_LEASE.total_seconds() / 3) and time.monotonic() < limit:
            with suppress(Error):
                _leased(row).update(free_at=timezone.now() + settings.JOB_LEASE)
            connection.close()

    threading.Thread(target=renew, daemon=True).start()
    try:
        yield
    finally:
        ended.set()


def run_job(job_id: int) -> None:
    """Run a job unless it is finished, not yet due, or leased by another worker."""
    row = _free().filter(pk=job_id).first()
    lease = {"state": Job.State.RUNNING, "free_at": timezone.now() + settings.JOB_LEASE, "attempts": F("attempts") + 1}
    if not (row and _free().filter(pk=job_id, attempts=row.attempts).update(**lease)):
        return
    row.attempts += 1
    pauses = _tasks[row.name].retry_after if row.name in _tasks else RETRY_AFTER
    try:
        if row.attempts > len(pauses) + 1:
            raise WorkerStopped(WorkerStopped.__doc__)
        with _renewing_lease(row):
            _tasks[row.name].run(**row.arguments)
    except Exception as error:
        logger.exception("Job %s (%s) failed", row.pk, row.name)
        _note_failure(row, error, pauses)
    else:
        _leased(row).update(state=Job.State.DONE, finished_at=timezone.now(), error="")


def _note_failure(row: Job, error: Exception, pauses: Sequence[timedelta]) -> None:
    now = timezone.now()
    outcome: dict[str, Any] = {"state": Job.State.WAITING, "error": f"{type(error).__name__}\n{traceback.format_exc()}"}
    if outage_of(error) and now - row.created_at < LONGEST_OUTAGE:
        outcome |= {"free_at": now + settings.JOB_TICK, "attempts": row.attempts - 1}
    elif row.attempts <= len(pauses):
        outcome |= {"free_at": now + pauses[row.attempts - 1]}
    else:
        outcome |= {"state": Job.State.FAILED, "finished_at": now}
    with transaction.atomic():
        if _leased(row).update(**outcome) and outcome["state"] == Job.State.FAILED:
            gave_up.send_robust(Job, job=row)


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
    turns = {
        f"{task.name}:{int(now.timestamp() // task.every.total_seconds())}": task.name
        for task in _tasks.values()
        if task.every
    }
    for slot in sorted(turns.keys() - set(Job.objects.filter(slot__in=turns).values_list("slot", flat=True))):
        row, created = Job.objects.get_or_create(slot=slot, defaults={"name": turns[slot]})
        if created:
            _announce(row.pk)
    if settings.REDIS_URL:
        from inspections.common.queue.broker import sender

        for job_id in _free().filter(free_at__lte=now - settings.JOB_TICK).values_list("pk", flat=True)[:500]:
            if not sender.send(job_id):
                break


def failed_jobs() -> QuerySet[Job]:
    return Job.objects.filter(state=Job.State.FAILED).order_by("-id")


def cause_of(row: Job) -> str:
    """The error's type alone: its message may quote a case."""
    return row.error.partition("\n")[0]


@transaction.atomic
def retry(failed: QuerySet[Job]) -> list[int]:
    ids = sorted(failed.select_for_update().values_list("pk", flat=True))
    for job_id in ids:
        Job.objects.filter(pk=job_id).update(
            state=Job.State.WAITING, attempts=0, free_at=timezone.now(), finished_at=None
        )
        _announce(job_id)
    return ids


def retry_failed(subject: str) -> list[int]:
    return retry(failed_jobs().filter(subject=subject))


def progress(subject: str, *, awaited: bool = False) -> str:
    """`failed`, `busy`, or empty when nothing is left to do.

    A page that has read something still `awaited` from a job stays busy, even if that job has ended since.
    """
    states = set(Job.objects.filter(subject=subject).exclude(state=Job.State.DONE).values_list("state", flat=True))
    return "failed" if Job.State.FAILED in states else "busy" if states or awaited else ""
