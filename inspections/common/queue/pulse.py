"""Knowing that jobs get done, by sending one that does nothing else through the queue at every tick."""

from django.conf import settings
from django.utils import timezone

from inspections.common.models import Job
from inspections.common.queue import UNFINISHED, job

MISSED_TICKS = 4


@job("pulse", every=settings.JOB_TICK)
def pulse() -> None:
    old = timezone.now() - MISSED_TICKS * settings.JOB_TICK
    Job.objects.filter(name=pulse.name, state=Job.State.DONE, finished_at__lt=old).delete()


def expect_workers() -> None:
    """As the service starts: workers have a few ticks in which to answer."""
    Job.objects.filter(name=pulse.name, slot=None, state=Job.State.WAITING).delete()
    Job.objects.create(name=pulse.name)


def worker_state() -> str:
    """`ok`, `starting` or `down`."""
    now = timezone.now()
    lately = now - MISSED_TICKS * settings.JOB_TICK
    pulses, done = Job.objects.filter(name=pulse.name), Job.objects.filter(state=Job.State.DONE, finished_at__gt=lately)
    if done.filter(name=pulse.name).exists():
        return "ok"
    # The pulse waits its turn behind a long job, or a long line of them.
    if Job.objects.filter(state=Job.State.RUNNING, free_at__gt=now).exists() or (
        done.exists() and Job.objects.filter(state__in=UNFINISHED, free_at__lte=now).exists()
    ):
        return "ok"
    return "starting" if not pulses.exists() or pulses.filter(slot=None, created_at__gt=lately).exists() else "down"
