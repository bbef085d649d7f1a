import fcntl
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django.conf import settings
from django.core.management.commands import migrate
from django.db import connections

LOCK = int.from_bytes(b"catv")


@contextmanager
def _alone(alias: str) -> Iterator[None]:
    """Either lock goes with its process, should that die."""
    connection = connections[alias]
    if connection.vendor != "postgresql":
        with (settings.DATA_DIR / "migrate.lock").open("w") as lock:
            fcntl.flock(lock, fcntl.LOCK_EX)
            yield
        return
    holder = connection.copy()
    try:
        holder.cursor().execute("SELECT pg_advisory_lock(%s)", [LOCK])
        yield
    finally:
        holder.close()


class Command(migrate.Command):
    """Django's own, but hosts that start together take turns."""

    def handle(self, *args: Any, **options: Any) -> None:
        with _alone(options["database"]):
            super().handle(*args, **options)
