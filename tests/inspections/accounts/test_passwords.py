import re
from datetime import timedelta

import pytest
from django.contrib.auth import get_user
from django.core.management import call_command
from django.test import Client
from django.urls import reverse

from catv_inspect.demo.cast import PASSWORD
from inspections.accounts.jobs import mail_password_link
from inspections.accounts.models import User
from inspections.accounts.services import save_account
from inspections.accounts.signing_in.passwords import password_link
from inspections.common.errors import Refused
from inspections.common.models import Job
from tests.inspections.accounts.doors import (
    GOOD,
    add_app,
    audited,
    choose_password,
    code_from,
    gets_in,
    give_code,
    signed_in,
)
from tests.inspections.scenes import errors


@pytest.fixture
def post(cast, settings, mailoutbox):
    """Turns mail on, and gives a function that delivers what waits."""
    settings.SENDS_EMAIL = True
    save_account(actor=cast.admin, user=cast.officer, email="officer@example.test")

    def deliver():
        mailoutbox.clear()
        for job in Job.objects.filter(name="mail_password_link"):
            mail_password_link.run(**job.arguments)
            job.delete()
        return [(*mail.to, re.search(r"http\S+", mail.body)[0]) for mail in mailoutbox]

    return deliver


def by_changing(user, old, new):
    client = Client()
    client.force_login(user)
    return client.post(reverse("account_change_password"), {"oldpassword": old, "password1": new, "password2": new})


def by_link(user, old, new):
    return choose_password(Client(), password_link(user), new)


@pytest.mark.parametrize("way", [by_changing, by_link])
def test_the_last_three_passwords_cannot_be_used_again(cast, settings, way):
    settings.ACCOUNT_RATE_LIMITS = False
    present, taken = PASSWORD, []
    for letter in "aababcabcda":
        cast.officer.refresh_from_db()
        taken.append(way(cast.officer, present, f"{GOOD} {letter}").status_code == 302)
        present = f"{GOOD} {letter}" if taken[-1] else present
    assert "".join("+" if one else "-" for one in taken) == "+-+--+---++"
    assert gets_in("officer", f"{GOOD} a")


def test_the_rule_against_reuse_confirms_no_guess(cast):
    by_changing(cast.officer, PASSWORD, GOOD)
    cast.officer.refresh_from_db()
    assert list(errors(by_changing(cast.officer, "", GOOD))) == ["oldpassword"]


def test_an_invitation_is_mailed_and_not_shown(cast, post, client_for, client):
    chief, url = client_for(cast.chief_engineer), reverse("add_account", args=[cast.engineer.organisation_id])
    person = {"name": "新示範", "username": "new", "email": "new@example.test", "role": "engineer"}
    pages = [chief.post(url, person, follow=True)]
    [(to, link)] = post()
    again = reverse("account_link", args=[User.objects.get(username="new").pk])
    pages += [chief.get(again), chief.post(again, follow=True)]
    assert to == "new@example.test" and len(post()) == 1
    assert not [page for page in pages if "/password/choose/" in page.text]
    choose_password(client, link, GOOD)
    assert get_user(client).username == "new"
    assert not Client().get(link, follow=True).context["validlink"]


def ask_for_reset(name):
    page = Client().post(reverse("forgotten_password"), {"username": name}, follow=True)
    return page.redirect_chain, [str(message) for message in page.context["messages"]]


def test_a_reset_tells_nothing_and_mails_only_who_may_use_it(cast, post):
    save_account(actor=cast.admin, user=cast.county, email="gone@example.test", is_active=False)
    answers = [ask_for_reset(name) for name in ("Officer", "nobody", "supervisor", "county")]
    assert answers == [answers[0]] * 4 and len(audited("account.ask_reset")) == 4
    assert [to for to, _link in post()] == ["officer@example.test"]
    assert ask_for_reset("officer") == answers[0] and post() == []  # too soon after the last


def test_a_reset_link_lasts_an_hour(cast, post, time_machine):
    time_machine.move_to(1_800_000_000, tick=False)
    ask_for_reset("officer")
    [(_to, link)] = post()
    for minutes, is_good in ((59, True), (2, False)):
        time_machine.shift(timedelta(minutes=minutes))
        assert Client().get(link, follow=True).context["validlink"] == is_good


def test_a_reset_still_asks_for_the_second_factor(cast, post, client):
    secret, _codes = add_app(signed_in(cast.officer))
    ask_for_reset("officer")
    assert choose_password(client, post()[0][1], GOOD).url == reverse("mfa_authenticate")
    assert get_user(client).is_anonymous
    give_code(client, code_from(secret))
    assert get_user(client) == cast.officer


def test_a_chief_engineer_cannot_redirect_a_colleagues_reset(cast):
    with pytest.raises(Refused):
        save_account(actor=cast.chief_engineer, user=cast.engineer, email="chief@example.test")


def test_the_command_line_lets_the_last_admin_back_in(cast, client):
    add_app(signed_in(cast.admin))
    choose_password(client, call_command("recover_account", "admin"), GOOD)
    assert get_user(client) == cast.admin and audited("account.recover")
