"""One stack for all these tests, and one small installation on SQLite. Each test leaves them running."""

import shutil
import tempfile
from pathlib import Path

import pytest
from django.conf import settings

from tests.faults.office import Office, health, using
from tests.faults.processes import Process, free_port, until
from tests.faults.stack import SITE, Stack, environment


@pytest.fixture(scope="session")
def folder():
    """Not under pytest's own, which PostgreSQL's user cannot enter."""
    made = Path(tempfile.mkdtemp(prefix="catv-faults-"))
    yield made
    shutil.rmtree(made)


@pytest.fixture(autouse=True)
def _show_logs(folder, django_db_blocker):
    """pytest shows what is printed here when a test fails."""
    before = {log: log.stat().st_size for log in folder.glob("*.log")}
    with django_db_blocker.unblock():
        yield
    for log in folder.glob("*.log"):
        print(f"--- {log.name}\n{log.read_bytes()[before.get(log, 0) :][-4000:].decode(errors='replace')}")


@pytest.fixture(scope="session")
def cluster(folder):
    """The stack, of which only PostgreSQL need be running."""
    stack = Stack(folder)
    try:
        stack.create()
        yield stack
    finally:
        stack.stop()


@pytest.fixture(scope="session")
def _stack(cluster, django_db_blocker):
    cluster.start("redis", "web")
    until(lambda: health(cluster.port) or cluster.web.running.poll())
    cluster.start("worker", "beat")
    with django_db_blocker.unblock(), using(cluster.database_url):
        cluster.office = Office.open(cluster.port)
    return cluster


@pytest.fixture
def stack(_stack):
    _stack.start(*_stack.processes)
    until(lambda: health(_stack.port).get("worker") == "ok")
    with using(_stack.database_url):
        yield _stack


@pytest.fixture(scope="module")
def _single(folder, django_db_blocker):
    port = free_port()
    command = ["catv-inspect", "serve", "--port", str(port)]
    single = Process(command, folder / "single.log", env=environment(CATV_SITE_URL=SITE, CATV_PROXIES="1")).start()
    single.database_url = f"sqlite:///{settings.DATA_DIR}/catv.sqlite3"
    try:
        until(lambda: health(port) or single.running.poll())
        with django_db_blocker.unblock(), using(single.database_url):
            single.office = Office.open(port)
        yield single
    finally:
        single.stop()


@pytest.fixture
def single(_single):
    """`catv-inspect serve` with nothing else: SQLite and the built-in worker."""
    with using(_single.database_url):
        yield _single
