"""Databases, queues and servers that a benchmark makes for itself, and drops."""

import os
import re
import secrets
import subprocess
import sys
import time
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import urlsplit

import django
import psycopg
import redis
from django.core.management import call_command

COMMAND = [sys.executable, "-m", "catv_inspect"]


def _postgresql() -> str:
    return os.environ.get("DATABASE_URL") or "postgres://postgres@127.0.0.1/postgres"


def _execute(statement: str) -> None:
    try:
        with psycopg.connect(_postgresql(), autocommit=True, connect_timeout=5) as link:
            link.execute(statement)
    except psycopg.Error as error:
        raise SystemExit(
            f"This benchmark needs PostgreSQL. Set DATABASE_URL, with a role that may create databases: {error}"
        ) from None


def name_in(url: str) -> str:
    return urlsplit(url).path.lstrip("/")


@contextmanager
def database(like: str = "") -> Iterator[str]:
    """The URL of a new one, on the server of DATABASE_URL: empty, or a copy of the one at `like`."""
    name = f"catv_bench_{secrets.token_hex(4)}"
    _execute(f"CREATE DATABASE {name} TEMPLATE {name_in(like) or 'template0'}")
    try:
        yield urlsplit(_postgresql())._replace(path=f"/{name}").geturl()
    finally:
        _execute(f"DROP DATABASE {name} WITH (FORCE)")


@contextmanager
def queue() -> Iterator[dict[str, str]]:
    """The variables that name a new one, on the server of REDIS_URL."""
    url, name = os.environ.get("REDIS_URL") or "redis://127.0.0.1:6379/0", f"catv_bench_{secrets.token_hex(4)}"
    try:
        link = redis.Redis.from_url(url, socket_connect_timeout=5)
        link.ping()
    except (redis.RedisError, ValueError) as error:
        raise SystemExit(f"This benchmark needs Redis. Set REDIS_URL: {error}") from None
    try:
        yield {"REDIS_URL": url, "CATV_JOB_QUEUE": name}
    finally:
        link.delete(name, *link.scan_iter(f"_kombu.*.{name}"))


def open_site(folder: Path, url: str) -> None:
    """Set this process up on an installation of its own, whatever the environment names. With no URL, on SQLite."""
    for name in [name for name in os.environ if name.startswith("CATV_") or name in ("EMAIL_URL", "REDIS_URL")]:
        del os.environ[name]
    os.environ.update(CATV_DATA_DIR=str(folder), DATABASE_URL=url, DJANGO_SETTINGS_MODULE="catv_inspect.settings")
    django.setup()


def install(folder: Path, url: str) -> None:
    open_site(folder, url)
    call_command("migrate", verbosity=0)


@contextmanager
def serving(log: Path, variables: Mapping[str, str]) -> Iterator[int]:
    """The port of `catv-inspect serve` on this process's installation. What it complains of goes to `log`."""
    with log.open("w") as errors, log.with_suffix(".out").open("w+") as said:
        command = [*COMMAND, "serve", "--port", "0"]
        server = subprocess.Popen(command, env={**os.environ, **variables}, stdout=said, stderr=errors)
        try:
            while not (address := re.search(r"http://127\.0\.0\.1:(\d+)/", Path(said.name).read_text())):
                if server.poll() is not None:
                    raise SystemExit(f"The server did not start:\n{log.read_text()}")
                time.sleep(0.1)
            yield int(address[1])
        finally:
            server.terminate()
            server.wait()
