"""Faults in the production set-up. Nothing acknowledged is lost, nothing happens twice, and work resumes by itself."""

import signal
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest
from django.conf import settings
from django.db import connection
from django.utils import timezone

from inspections.accounts.models import Party
from inspections.common.models import File, Job
from tests.faults.office import ask, health, holding, paper, printing_of
from tests.faults.processes import children_of, family_of, full_disk, kill, until
from tests.faults.stack import LEASE


def test_every_service_passes_its_health_check_and_plain_http_is_sent_on(stack):
    assert [name for name in ("web", "worker", "postgres", "redis") if not stack.healthy(name)] == []
    assert stack.services["beat"]["healthcheck"] == stack.services["worker"]["healthcheck"]
    assert ask(stack.port, "/verify/").status == 200
    assert ask(stack.port, "/verify/", headers={"X-Forwarded-Proto": "http"}).status == 301


def test_a_slow_render_keeps_its_lease_and_a_killed_one_is_done_again(stack):
    office, walker = stack.office, stack.office.report()
    # A render stores its file last, inside the transaction that announces it.
    with holding(File._meta.db_table) as someone_waits:
        booklet = office.seal(walker)
        until(someone_waits)
        long_after = timezone.now() + timedelta(seconds=2 * LEASE)
        until(lambda: printing_of(booklet).free_at > long_after)
        assert printing_of(booklet).attempts == 1
        stack.worker.stop()
    assert printing_of(booklet).state == Job.State.RUNNING
    until(lambda: health(stack.port)["worker"] == "down")
    stack.start("worker")
    office.assert_printed_once(booklet)
    assert printing_of(booklet).attempts == 2


def test_a_web_process_killed_mid_action_leaves_none_of_it(stack):
    office, walker = stack.office, stack.office.report()
    walker.attach_papers("submit")
    office.assert_printed_once(office.seal(walker))
    walker.sign(Party.OPERATOR)
    chief, case = office.session_of(office.cast.chief_engineer), walker.refresh()
    events = case.events.count()

    def submit():
        return chief("take_step", case.pk, "submit", post={})

    # The step has numbered the case and saved its new state by the time that it tells anyone.
    with ThreadPoolExecutor() as pool, holding("common_notification") as someone_waits:
        answer = pool.submit(submit)
        until(someone_waits)
        [gunicorn] = children_of(stack.web.pid)
        kill(children_of(gunicorn))
        with pytest.raises(ConnectionError):
            answer.result()
    assert (walker.refresh().state, walker.case.number, case.events.count()) == ("draft", case.number, events)
    assert submit().status == 302
    submit()
    assert (walker.refresh().state, case.events.filter(action="submit").count()) == ("submitted", 1)


def test_work_is_taken_while_redis_is_stopped_and_done_when_it_is_back(stack):
    office, walker = stack.office, stack.office.report()
    stack.redis.stop()
    booklet = office.seal(walker)
    until(lambda: health(stack.port)["worker"] == "down")
    assert (ask(stack.port, "/healthz").status, stack.healthy("web")) == (503, True)
    assert printing_of(booklet).state == Job.State.WAITING
    stack.start("redis")
    office.assert_printed_once(booklet)
    until(lambda: health(stack.port)["status"] == "ok")


def test_postgresql_crashes_mid_render_and_comes_back(stack):
    office, walker = stack.office, stack.office.report()
    engineer, worker = office.session_of(office.cast.engineer), family_of(stack.worker.pid)
    with holding(File._meta.db_table) as someone_waits:
        booklet = office.seal(walker)
        until(someone_waits)
        stack.postgres.stop(signal.SIGQUIT)
    connection.close()
    page = engineer("case", walker.case.pk)
    assert (page.status, page.headers["Retry-After"], "無法使用資料庫" in page.body.decode()) == (503, "10", True)
    api = ask(stack.port, "/api/v1/cases/", headers={"Authorization": "Bearer any"})
    assert (api.status, api.headers["Content-Type"]) == (503, "application/json")
    assert (health(stack.port), stack.healthy("web")) == ({"status": "down", "database": False}, False)
    stack.start("postgres")
    assert engineer("case", walker.case.pk).status == 200
    office.assert_printed_once(booklet)
    assert family_of(stack.worker.pid) == worker


def test_a_full_disk_refuses_an_upload_and_delays_a_render(stack):
    office, walker = stack.office, stack.office.report()
    engineer, case, content = office.session_of(office.cast.engineer), walker.case, b"x" * 20_000
    stored = set(settings.MEDIA_ROOT.glob("??/*"))
    with full_disk(stack.web, stack.worker):
        # Django spools the larger one to a temporary file before any view sees it.
        for upload in (content, content * 200):
            refused = engineer("upload_paper", case.pk, "other", post=paper(upload))
            assert (refused.status, "儲存空間可能已滿" in refused.body.decode()) == (503, True)
        booklet = office.seal(walker)
        until(lambda: "File too large" in printing_of(booklet).error)
        assert not case.attachments.exists()
        assert set(settings.MEDIA_ROOT.glob("??/[!.]*")) <= stored
    office.assert_printed_once(booklet)
    assert engineer("upload_paper", case.pk, "other", post=paper(content)).status == 302
    assert engineer("attachment", case.pk, case.attachments.get().pk).body == content
