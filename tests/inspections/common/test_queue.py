import errno
from datetime import timedelta

import pytest
from django import conf
from django.db import transaction
from django.utils import timezone

from inspections.common import queue
from inspections.common.jobs import KEPT_DONE, drop_finished_jobs
from inspections.common.models import Job
from inspections.common.queue import LONGEST_OUTAGE, broker, job, progress, retry_failed, run_due, run_job, tick
from tests.inspections.scenes import taipei

SECOND = timedelta(seconds=1)
LEASE, RESEND_AFTER = conf.settings.JOB_LEASE, conf.settings.JOB_TICK


class Killed(BaseException):
    """Stands for a worker's death: nothing catches it, and nothing more is written."""


def die():
    raise Killed


@pytest.fixture(autouse=True)
def _only_these_tasks(db, monkeypatch, settings, time_machine):
    monkeypatch.setattr(queue, "_tasks", {})
    settings.REDIS_URL = ""
    time_machine.move_to(taipei("2026-03-02 10:00"), tick=False)


@pytest.fixture
def ran():
    return []


@pytest.fixture
def note(ran):
    return job("note")(lambda number: ran.append(number))


@pytest.fixture
def sent(settings, monkeypatch):
    """The ids handed to Celery."""
    ids = []
    settings.REDIS_URL = "memory://"
    monkeypatch.setattr(broker.run_job_task, "delay", ids.append)
    monkeypatch.setattr(broker, "sender", broker.Sender())
    return ids


def test_jobs_run_once_and_in_order(note, ran):
    for number in (1, 2, 1):
        note.enqueue("case:1", number=number)
    assert (progress("case:1"), progress("case:2")) == ("busy", "")
    assert run_due() == 2
    run_job(Job.objects.earliest("id").pk)  # a message that is delivered twice
    assert (ran, progress("case:1")) == ([1, 2], "")


def test_an_action_that_rolls_back_leaves_no_job(note, sent, django_capture_on_commit_callbacks):
    with django_capture_on_commit_callbacks(execute=True), pytest.raises(ZeroDivisionError), transaction.atomic():
        note.enqueue(number=1)
        raise ZeroDivisionError
    assert (Job.objects.count(), sent) == (0, [])


def test_celery_hears_only_after_the_commit(note, sent, django_capture_on_commit_callbacks):
    with django_capture_on_commit_callbacks(execute=True):
        note.enqueue(number=1)
        assert sent == []
    assert sent == [Job.objects.get().pk]


def test_asking_while_a_job_runs_adds_another(ran):
    def run():
        ran.append(1)
        if len(ran) == 1:
            task.enqueue()

    task = job("again")(run)
    task.enqueue()
    assert run_due() == 2


def test_a_dead_workers_job_is_taken_when_its_lease_ends(ran, time_machine):
    turns = iter([die, lambda: ran.append("second")])
    job("fragile")(lambda: next(turns)()).enqueue()
    with pytest.raises(Killed):
        run_due()
    time_machine.shift(LEASE - SECOND)
    assert run_due() == 0
    time_machine.shift(SECOND)
    assert (run_due(), ran) == (1, ["second"])
    assert Job.objects.values_list("state", "attempts").get() == ("done", 2)


def test_a_worker_that_outlived_its_lease_cannot_undo_the_outcome(time_machine):
    def slow():
        time_machine.shift(LEASE)
        assert run_due() == 1
        raise OSError("too late")

    turns = iter([slow, lambda: None])
    job("slow")(lambda: next(turns)()).enqueue()
    run_due()
    assert Job.objects.values_list("state", "attempts", "error").get() == ("done", 2, "")


def test_a_job_that_kills_every_worker_is_given_up(time_machine):
    job("deadly")(die).enqueue("case:1")
    for _attempt in range(3):
        with pytest.raises(Killed):
            run_due()
        time_machine.shift(LEASE)
    run_due()
    assert progress("case:1") == "failed"
    assert "worker stopped" in Job.objects.get().error


def test_a_failing_job_waits_longer_each_time_then_fails_and_can_be_retried(note, ran, time_machine):
    divisors = [1, 0, 0, 0]
    job("divide")(lambda: 1 / divisors.pop()).enqueue("case:1")
    note.enqueue(number=7)
    assert (run_due(), ran) == (2, [7])
    for pause in (5, 60):
        time_machine.shift(pause - 1)
        assert (run_due(), progress("case:1")) == (0, "busy")
        time_machine.shift(1)
        assert run_due() == 1
    assert progress("case:1") == "failed"
    assert "ZeroDivisionError" in Job.objects.get(name="divide").error
    retry_failed("case:1")
    assert (run_due(), progress("case:1")) == (1, "")


def test_a_row_of_an_unknown_task_does_not_stop_the_worker(note, ran):
    Job.objects.create(name="gone")
    note.enqueue(number=1)
    run_due()
    assert ran == [1]
    assert "gone" in Job.objects.get(name="gone").error


def test_a_job_outlives_a_broker_that_is_down(
    note, sent, monkeypatch, time_machine, django_capture_on_commit_callbacks
):
    def refuse(job_id):
        raise ConnectionError

    with monkeypatch.context() as patch, django_capture_on_commit_callbacks(execute=True):
        patch.setattr(broker.run_job_task, "delay", refuse)
        note.enqueue(number=1)
    tick()
    assert sent == []
    time_machine.shift(RESEND_AFTER)
    tick()
    assert sent == [Job.objects.get().pk]


def test_a_running_job_is_sent_again_only_after_its_lease(sent, time_machine):
    job("deadly")(die).enqueue()
    with pytest.raises(Killed):
        run_due()
    time_machine.shift(LEASE)
    tick()
    assert sent == []
    time_machine.shift(RESEND_AFTER)
    tick()
    assert sent == [Job.objects.get().pk]


def test_a_repeating_job_runs_once_a_turn(ran, time_machine):
    job("hourly", every=timedelta(hours=1))(lambda: ran.append(1))
    for minutes, runs in ((0, 1), (59, 1), (1, 2), (300, 3)):
        time_machine.shift(timedelta(minutes=minutes))
        tick()
        run_due()
        assert len(ran) == runs


def test_a_full_disk_uses_up_no_tries_until_it_has_lasted_too_long(time_machine):
    def write():
        raise OSError(errno.ENOSPC, "No space left on device")

    job("write")(write).enqueue("case:1")
    for _turn in range(5):
        assert (run_due(), progress("case:1")) == (1, "busy")
        time_machine.shift(RESEND_AFTER)
    for _turn in range(3):
        time_machine.shift(LONGEST_OUTAGE)
        assert run_due() == 1
    assert progress("case:1") == "failed"


def test_many_jobs_wait_for_a_silent_broker_once(note, sent, monkeypatch, django_capture_on_commit_callbacks):
    def refuse(job_id):
        sent.append(job_id)
        raise TimeoutError

    monkeypatch.setattr(broker.run_job_task, "delay", refuse)
    with django_capture_on_commit_callbacks(execute=True):
        for number in range(3):
            note.enqueue(number=number)
    assert (len(sent), Job.objects.count()) == (1, 3)


def test_only_jobs_that_are_long_done_are_dropped(time_machine):
    for state in Job.State:
        Job.objects.create(name="old", state=state, finished_at=timezone.now())
    time_machine.shift(KEPT_DONE + SECOND)
    Job.objects.create(name="new", state="done", finished_at=timezone.now())
    drop_finished_jobs.run()
    left = {("old", "waiting"), ("old", "running"), ("old", "failed"), ("new", "done")}
    assert set(Job.objects.values_list("name", "state")) == left
