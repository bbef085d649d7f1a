"""Celery's part: carrying the id of a job row to a worker."""

from celery import Celery
from django.conf import settings

from inspections.common.queue import run_job, tick

app = Celery("catv_inspect", broker=settings.REDIS_URL or "memory://")
app.conf.update(
    task_default_queue=settings.JOB_QUEUE,
    task_ignore_result=True,
    # A request must not wait for a Redis that is down.
    task_publish_retry=False,
    broker_transport_options={"socket_connect_timeout": 1, "max_retries": 0},
    broker_connection_retry_on_startup=True,
    broker_connection_max_retries=None,
    worker_prefetch_multiplier=1,
    worker_enable_remote_control=False,
    beat_schedule={"tick": {"task": "catv_inspect.tick", "schedule": 15, "options": {"expires": 15}}},
    beat_schedule_filename=str(settings.DATA_DIR / "beat-schedule"),
)

run_job_task = app.task(name="catv_inspect.run_job")(run_job)
tick_task = app.task(name="catv_inspect.tick")(tick)
