"""Fixtures for tests that need the database. The people and systems are the demo's."""

import os
import subprocess
import sys
import time
from urllib.parse import urlsplit

import pytest
from django.conf import settings
from django.db import connection
from django.db.backends.base.operations import BaseDatabaseOperations
from django.test import Client
from django.utils import translation

from catv_inspect.demo.cast import DIGITAL_SYSTEM, LICENSED, MIXED_SYSTEM, assemble
from forms_tables import places
from forms_tables.printing.boxes import Box, Rendered
from inspections.common.models import Job
from inspections.common.queue import UNFINISHED, run_due
from tests import triggers


@pytest.fixture(autouse=True, scope="session")
def _flushable_audit_log():
    """Tests that commit end by emptying every table, which the audit log refuses."""
    with pytest.MonkeyPatch.context() as patch:
        flush = triggers.lifted()(BaseDatabaseOperations.execute_sql_flush)
        patch.setattr(BaseDatabaseOperations, "execute_sql_flush", flush)
        yield


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """So that `-m database` chooses the tests that can tell PostgreSQL from SQLite."""
    for item in items:
        if {"django_db_setup", "db", "transactional_db"} & set(item.fixturenames) or item.get_closest_marker(
            "django_db"
        ):
            item.add_marker("database")


@pytest.fixture(autouse=True)
def _fresh_request_state():
    """A request leaves its language active."""
    yield
    translation.deactivate()


@pytest.fixture(autouse=True)
def _no_stray_worker(request):
    """A Celery worker outlives the test that started it. One that commits, and asked for none, sends it no jobs."""
    if "transactional_db" in request.fixturenames and "celery_worker_process" not in request.fixturenames:
        request.getfixturevalue("settings").REDIS_URL = ""


@pytest.fixture
def english():
    with translation.override("en"):
        yield


@pytest.fixture
def plain_paper(monkeypatch):
    """Typesetting and cryptography are most of a walk's time. test_walks.py and test_letters.py keep them."""
    slots = ["tester", "chief", "inspector", "supervisor", *(f"county_{code}" for code in places.counties())]
    blank = Rendered(b"%PDF", 1, tuple(Box(slot, "signature", 0, (0, 0, 200, 70)) for slot in slots))
    monkeypatch.setattr("forms_tables.printing.render.render_booklet", lambda *_, **__: blank)
    monkeypatch.setattr("forms_tables.printing.letters.render_letter", lambda *_, **__: blank)
    monkeypatch.setattr("forms_tables.printing.stamps.render_stamp", lambda *_, **__: b"")
    monkeypatch.setattr("inspections.documents.pades.place_fields", lambda pdf, *_, **__: pdf)
    monkeypatch.setattr("inspections.documents.pades.sign", lambda pdf, *, slot, **__: pdf + slot.encode())


@pytest.fixture
def cast(db):
    return assemble()


@pytest.fixture
def system(cast):
    """All digital, and still to be licensed."""
    return cast.add_system("測試系統（虛構）")


@pytest.fixture
def licensed_system(cast):
    return cast.add_system("營運系統（虛構）", DIGITAL_SYSTEM | LICENSED)


@pytest.fixture
def mixed_system(cast):
    return cast.add_system("混合系統（虛構）", MIXED_SYSTEM)


@pytest.fixture
def client_for(db):
    """A signed-in client that reads English."""

    def sign_in(user):
        client = Client()
        client.force_login(user)
        client.cookies[settings.LANGUAGE_COOKIE_NAME] = "en"
        return client

    return sign_in


@pytest.fixture(scope="session")
def celery_worker_process(django_db_setup):
    """With REDIS_URL, a real Celery worker on the test database and a queue of its own."""
    if not settings.REDIS_URL:
        yield None
        return
    database = urlsplit(os.environ["DATABASE_URL"])._replace(path=f"/{connection.settings_dict['NAME']}")
    environment = os.environ | {"DATABASE_URL": database.geturl(), "DJANGO_SETTINGS_MODULE": "catv_inspect.settings"}
    command = [sys.executable, "-m", "celery", "--quiet", "-A", "catv_inspect.celery", "worker", "--pool", "solo"]
    process = subprocess.Popen(command, env=environment)
    yield process
    process.terminate()
    process.wait(30)


@pytest.fixture
def settle(transactional_db, celery_worker_process):
    """A function that returns when no job is left. Ask for it before `cast`: its test commits, for a worker to see."""

    def wait():
        if celery_worker_process is None:
            run_due()
        patience = time.monotonic() + 120
        while Job.objects.filter(state__in=UNFINISHED).exists():
            assert not Job.objects.exclude(error="").exists(), Job.objects.exclude(error="")[0].error
            assert time.monotonic() < patience, "No worker took the jobs"
            time.sleep(0.03)

    yield wait
    wait()
