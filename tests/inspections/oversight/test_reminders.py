from collections import Counter
from datetime import date

import pytest
from django.core.management import call_command

from inspections.accounts.models import User
from inspections.accounts.services import add_rest_day
from inspections.cases.models import Case
from inspections.cases.services import assign, recuse
from inspections.common.management.commands import worker
from inspections.common.models import Notification
from inspections.common.queue import broker
from inspections.oversight.jobs import send_reminders
from inspections.systems.services import grant_permit
from tests.inspections.scenes import colleague, taipei, walked

OPERATOR = {"engineer": 1, "chief_engineer": 1}


@pytest.fixture
def sweep(time_machine):
    """Sweep twice at a moment, and count by account those newly told of one clock. Tests start on 3 March 2025."""
    time_machine.move_to(taipei("2025-03-03 10:00"))

    def at(moment, clock):
        time_machine.move_to(taipei(moment), tick=False)
        known = list(Notification.objects.values_list("pk", flat=True))
        send_reminders.run()
        send_reminders.run()
        fresh = Notification.objects.exclude(pk__in=known).filter(once__contains=f":{clock}")
        return Counter(one.user.username + "!" * one.urgent for one in fresh)

    return at


def overdue(*names):
    return {f"{name}!": 1 for name in names}


@pytest.fixture
def walker(sweep, cast):
    """Submitted on 3 March, so the decision is due on Saturday 3 May: Monday 5 May at noon."""
    found = walked(cast, cast.add_system("營運系統（虛構）", permit_kind="licence"), "submit")
    assign(actor=cast.supervisor, case=found.case, officer=cast.officer)
    return found


def test_the_decision_is_called_once_ahead_and_once_when_overdue(sweep, cast, walker):
    recuse(actor=cast.supervisor, case=walker.case, user=colleague(cast, cast.supervisor), reason="親屬")
    assert sweep("2025-04-27 23:59", "decision") == {}
    assert sweep("2025-04-28 00:00", "decision") == {"officer": 1}
    assert sweep("2025-05-05 11:59", "decision") == {}
    assert sweep("2025-05-05 12:00", "decision") == overdue("officer", "supervisor")
    assert sweep("2025-06-01 12:00", "decision") == {}
    latest = cast.officer.notifications.first()
    assert "114年5月5日中午12時" in latest.text.zh and latest.url == walker.case.get_absolute_url()


def test_a_deadline_that_a_typhoon_moves_is_announced_afresh(sweep, cast, walker):
    assert sweep("2025-05-04 10:00", "decision") == {"officer": 1}
    add_rest_day(actor=cast.admin, day=date(2025, 5, 5), reason="颱風")
    assert sweep("2025-05-05 13:00", "decision") == {"officer": 1}


def test_a_correction_is_the_operators_clock_and_stops_the_regulators(sweep, walker):
    walker.take("return", issue=False, due_on="114/3/20")
    assert sweep("2025-03-12 10:00", "returned") == {}
    assert sweep("2025-03-13 10:00", "returned") == OPERATOR
    assert sweep("2025-03-21 00:00", "returned") == overdue(*OPERATOR, "officer")
    assert sweep("2025-06-01 10:00", "decision") == {}


def test_a_remedy_is_called_for(sweep, cast, mixed_system):
    walked(cast, mixed_system, "submit accept", "channel_19").take("fail_review", issue=False, due_on="114/4/10")
    assert sweep("2025-04-03 10:00", "remedy") == OPERATOR
    assert sweep("2025-04-11 00:00", "remedy") == overdue(*OPERATOR, "officer")


def test_applying_for_the_licence_is_called_for(sweep, cast, system):
    walked(cast, system, kind="new_system")
    # Set down at the state, since the way there takes two signed booklets.
    today = taipei("2025-03-05 10:00")
    Case.objects.update(state="passed", passed_on=today, stopped_on=today, submitted_at=today, officer=cast.officer)
    assert sweep("2025-04-28 10:00", "licence") == OPERATOR
    assert sweep("2025-05-06 00:00", "licence") == overdue(*OPERATOR, "officer")


def test_a_closed_case_is_not_called_for(sweep, walker):
    walker.take("withdraw")
    assert sweep("2025-06-01 10:00", "decision") == {}


@pytest.mark.parametrize(
    ("clock", "facts", "channel", "first_call", "late"),
    [
        ("self_inspection", {"permit_kind": "licence"}, None, "2026-02-01", "2026-03-04"),
        ("survey", {"permit_kind": "licence"}, None, "2026-02-01", "2026-03-04"),
        ("survey", {"permit_kind": "licence"}, 15, "2025-08-04", "2025-09-04"),
        ("renewal", {"permit_kind": "licence"}, 20, "2026-01-03", "2026-02-03"),
        ("build", {"permit_ends_on": date(2025, 7, 31)}, None, "2025-07-01", "2025-08-01"),
    ],
)
def test_a_systems_duties_are_called_for(sweep, cast, clock, facts, channel, first_call, late):
    system = cast.add_system("系統（虛構）", **facts)
    if channel:
        year = {"starts_on": date(2025, 3, 3), "ends_on": date(2026, 3, 2)}
        grant_permit(actor=cast.supervisor, system=system, channel=channel, reference="虛構字第1號", **year)
    eve = date.fromordinal(date.fromisoformat(first_call).toordinal() - 1)
    assert sweep(f"{eve} 23:59", clock) == {}
    assert sweep(f"{first_call} 00:00", clock) == OPERATOR
    assert sweep(f"{late} 00:00", clock) == overdue(*OPERATOR, "supervisor")


@pytest.fixture
def due_for_mail(walker, settings, time_machine):
    settings.SENDS_EMAIL = True
    User.objects.filter(username="officer").update(email="officer@example.test")
    time_machine.move_to(taipei("2025-05-01 10:00"))


def test_the_built_in_worker_reminds_and_mails(due_for_mail, settings, monkeypatch, mailoutbox):
    def stop(seconds):
        raise KeyboardInterrupt

    settings.REDIS_URL = ""
    monkeypatch.setattr(worker.time, "sleep", stop)
    with pytest.raises(KeyboardInterrupt):
        call_command("worker")
    assert [mail.to for mail in mailoutbox] == [["officer@example.test"]]


def test_beat_reminds_and_mails(due_for_mail, settings, monkeypatch, mailoutbox, django_capture_on_commit_callbacks):
    settings.REDIS_URL = "memory://"
    monkeypatch.setattr(broker.run_job_task, "delay", broker.run_job_task.run)
    with django_capture_on_commit_callbacks(execute=True):
        for entry in broker.app.conf.beat_schedule.values():
            broker.app.tasks[entry["task"]].run()
    assert [mail.to for mail in mailoutbox] == [["officer@example.test"]]
