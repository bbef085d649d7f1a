from datetime import timedelta

import pytest
from django.core.management import CommandError, call_command
from django.db import OperationalError
from django.utils import timezone

from inspections.common import queue
from inspections.common.models import Job
from inspections.common.queue.pulse import MISSED_TICKS, expect_workers, pulse
from inspections.documents.authority.keys import authority


@pytest.fixture
def patience(db, settings, monkeypatch, time_machine):
    monkeypatch.setattr(queue, "_tasks", {pulse.name: pulse})
    settings.REDIS_URL = ""
    time_machine.move_to(timezone.now(), tick=False)
    return MISSED_TICKS * settings.JOB_TICK + timedelta(seconds=1)


@pytest.fixture
def health(client):
    def ask(about):
        response = client.get("/healthz")
        return response.status_code, response.json()["status"], response.json()[about]

    return ask


def test_workers_are_awaited_then_missed_then_seen_then_missed_again(health, client, patience, time_machine):
    expect_workers()
    assert health("worker") == (200, "ok", "starting")
    for _turn in range(3):
        time_machine.shift(patience)
        assert health("worker") == (503, "degraded", "down")
        assert client.get("/healthz?web").status_code == 200
        queue.tick()
        assert health("worker") == (503, "degraded", "down")
        with pytest.raises(CommandError, match="workers are down"):
            call_command("pulse")
        queue.run_due()
        assert call_command("pulse") == "ok"
        assert health("worker") == (200, "ok", "ok")
    assert Job.objects.count() == 1
    time_machine.shift(patience)
    expect_workers()
    assert health("worker") == (200, "ok", "starting")


def test_a_worker_that_is_busy_is_not_down(health, patience, time_machine):
    expect_workers()
    time_machine.shift(patience)
    Job.objects.create(name="long", state="running", free_at=timezone.now() + patience)
    assert (health("worker"), health("jobs_waiting")[2]) == ((200, "ok", "ok"), 1)
    time_machine.shift(patience)
    assert health("worker") == (503, "degraded", "down")


def test_a_key_that_cannot_be_unlocked_is_told(db, health, settings):
    authority()
    assert health("signing") == (200, "ok", True)
    settings.SIGNING_SECRET = "another"
    assert health("signing") == (503, "degraded", False)


def test_a_lost_database_is_told(db, health, monkeypatch):
    def lost(**conditions):
        raise OperationalError

    monkeypatch.setattr(Job.objects, "filter", lost)
    assert health("database") == (503, "down", False)
