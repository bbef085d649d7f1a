"""Celery's part: carrying the id of a job row to a worker."""

import logging
import time
from datetime import UTC, datetime

from celery import Celery
from django.conf import settings

from inspections.common.queue import run_job, tick

_TICK = settings.JOB_TICK.total_seconds()

app = Celery("catv_inspect", broker=settings.REDIS_URL or "memory://")
app.conf.update(
    task_default_queue=settings.JOB_QUEUE,
    task_ignore_result=True,
    # A request must not wait for a Redis that is down.
    task_publish_retry=False,
    broker_transport_options={"socket_connect_timeout": 1, "socket_timeout": 3, "max_retries": 0},
    broker_connection_retry_on_startup=True,
    broker_connection_max_retries=None,
    worker_prefetch_multiplier=1,
    worker_enable_remote_control=False,
    # Rows say whose turn it is, so beat keeps nothing on disk, and ticks as soon as it starts.
    beat_scheduler="celery.beat:Scheduler",
    beat_schedule={
        "tick": {
            "task": "catv_inspect.tick",
            "schedule": _TICK,
            "last_run_at": datetime.fromtimestamp(0, UTC),
            "options": {"expires": _TICK},
        }
    },
)

run_job_task = app.task(name="catv_inspect.run_job")(run_job)
tick_task = app.task(name="catv_inspect.tick")(tick)


class Sender:
    """A message that is not sent does no harm: the row is safe, and `tick` sends it again."""

    def __init__(self) -> None:
        self._quiet_until = 0.0

    def send(self, job_id: int) -> bool:
        try:
            run_job_task.delay(job_id)
        except Exception:
            logging.getLogger(__name__).warning("Job %s could not be sent to Redis; it will be sent again", job_id)
            self._quiet_until = time.monotonic() + _TICK
            return False
        self._quiet_until = 0.0
        return True

    def offer(self, job_id: int) -> None:
        """An action that makes fifty jobs waits for a silent Redis once."""
        if time.monotonic() >= self._quiet_until:
            self.send(job_id)


sender = Sender()
