from datetime import timedelta
from smtplib import SMTPException

import pytest
from django.utils import timezone

from forms_tables.text import Text
from inspections.accounts.models import User
from inspections.common import jobs
from inspections.common.models import Job
from inspections.common.notifications import notify
from inspections.common.queue import run_due
from tests.inspections.scenes import told

NEWS = Text("案件已受理", "The case is accepted")


@pytest.fixture
def readers(cast, settings):
    """With a mail server: one who reads Chinese, one who reads English, and one with no address."""
    settings.SENDS_EMAIL = True
    User.objects.filter(username="engineer").update(email="engineer@example.test")
    User.objects.filter(username="officer").update(email="officer@example.test", language="en")
    return list(User.objects.filter(username__in=["engineer", "officer", "county"]))


def test_mail_goes_by_a_job_in_each_readers_language(readers, mailoutbox):
    notify([*readers, *readers], NEWS, "/cases/1/")
    assert mailoutbox == []
    run_due()
    assert [(mail.to, mail.subject) for mail in mailoutbox] == [
        (["engineer@example.test"], "案件已受理"),
        (["officer@example.test"], "The case is accepted"),
    ]
    assert "http://127.0.0.1:8000/cases/1/" in mailoutbox[0].body
    assert [told(reader) for reader in readers] == [["The case is accepted"]] * 3


def test_with_no_mail_server_the_app_alone_tells(readers, settings):
    settings.SENDS_EMAIL = False
    notify(readers, NEWS, "/")
    assert told(readers[0]) == ["The case is accepted"]
    assert not Job.objects.exists()


def test_nobody_is_told_or_mailed_twice(readers, mailoutbox):
    for _turn in range(2):
        notify(readers[:1], NEWS, "/", once="matter")
        run_due()
    jobs.mail_notification.run(readers[0].notifications.get().pk)
    assert len(mailoutbox) == 1


def test_a_line_break_adds_no_header(readers, mailoutbox):
    notify(readers[:1], Text.of("{system}\nBcc: other@example.test"), "/")
    run_due()
    assert (mailoutbox[0].subject, mailoutbox[0].bcc) == ("{system} · Bcc: other@example.test", [])


def test_mail_outlasts_a_server_that_is_down_for_a_weekend(readers, mailoutbox, monkeypatch, time_machine):
    def down(*arguments):
        raise SMTPException

    notify(readers[:1], NEWS, "/")
    monday = timezone.now() + timedelta(hours=64)
    with monkeypatch.context() as patch:
        patch.setattr(jobs, "send_mail", down)
        while timezone.now() < monday:
            assert run_due() == 1
            time_machine.move_to(Job.objects.get().free_at)
    run_due()
    assert len(mailoutbox) == 1


def test_someone_who_has_left_gets_no_waiting_mail(readers, mailoutbox):
    notify(readers[:1], NEWS, "/")
    User.objects.update(is_active=False)
    assert (run_due(), mailoutbox) == (1, [])


def test_the_page_shows_ones_own_as_text_and_marks_those_shown_as_read(cast, client_for):
    notify([cast.rival], Text.of("for the rival"), "/")
    for number in range(51):
        notify([cast.engineer], Text.of(f"<b>news {number}</b>"), "/")
    client = client_for(cast.engineer)
    page = client.get("/notifications/").text
    assert "&lt;b&gt;news 50" in page and "for the rival" not in page
    assert page.count(">New<") == 50
    assert cast.engineer.notifications.get(read_at=None).text.en == "<b>news 0</b>"
    assert ">New<" not in client.get("/notifications/").text
