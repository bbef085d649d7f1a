import logging
import time

from django.conf import settings
from django.core.management.base import BaseCommand
from django.db import Error, connection

from inspections.common.queue import run_due, tick

POLL_SECONDS = 0.15


class Command(BaseCommand):
    help = "Run jobs from their rows, for an installation with no Redis."
    requires_system_checks = []

    def handle(self, *args: object, **options: object) -> None:
        next_tick = 0.0
        while True:
            try:
                if time.monotonic() >= next_tick:
                    tick()
                    next_tick = time.monotonic() + settings.JOB_TICK.total_seconds()
                run_due()
            except Error:
                logging.getLogger(__name__).exception("The worker cannot use the database")
                connection.close()
                time.sleep(2)
            time.sleep(POLL_SECONDS)
