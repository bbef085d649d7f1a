from datetime import timedelta

import pytest
from axes.models import AccessAttempt
from django.contrib.auth import get_user
from django.core.cache import cache
from django.core.exceptions import ValidationError
from django.http import HttpRequest
from django.test import Client
from django.urls import reverse

from catv_inspect.demo.cast import PASSWORD
from inspections.accounts.forms import ProofForm
from inspections.accounts.signing_in import locks
from inspections.accounts.signing_in.passwords import password_link
from inspections.common.models import AuditEntry
from tests.inspections.accounts.doors import (
    GOOD,
    add_app,
    audited,
    choose_password,
    code_from,
    gets_in,
    give_code,
    sign_in,
    signed_in,
)
from tests.inspections.scenes import errors


def fail(name, times):
    """Each from another address and browser."""
    clients = [Client(REMOTE_ADDR=f"192.0.2.{turn}", HTTP_USER_AGENT=str(turn)) for turn in range(times)]
    return [errors(sign_in(client, name, "a wrong guess")) for client in clients]


def test_the_lock_lasts_fifteen_minutes_from_the_fifth_failure(cast, time_machine):
    time_machine.move_to(1_800_000_000, tick=False)
    fail("officer", 4)
    time_machine.shift(timedelta(minutes=10))
    fail("OFFICER", 1)
    cache.clear()
    time_machine.shift(timedelta(minutes=14, seconds=59))
    assert (gets_in("officer"), gets_in("supervisor")) == (False, True)
    time_machine.shift(timedelta(seconds=2))
    assert gets_in("officer")
    assert [entry.subject for entry in audited("account.lock")] == [f"user:{cast.officer.pk}"]
    assert [entry.details["how"] for entry in audited("account.fail")] == ["password"] * 5 + ["locked"]


def test_signing_in_starts_the_count_again(cast):
    for _round in range(2):
        fail("officer", 4)
        assert gets_in("officer")


def test_an_unknown_name_locks_alike_and_nothing_typed_is_logged(cast):
    answers = fail("officer", 6)
    assert answers == fail("nobody", 6) and answers[3] != answers[4] == answers[5]
    assert "nobody" not in str(list(AuditEntry.objects.values()))
    assert "guess" not in str([*AuditEntry.objects.values(), *AccessAttempt.objects.values()])


def test_every_place_that_takes_a_password_shares_the_count(cast, client_for, rf):
    client, request = client_for(cast.officer), rf.post("/")
    request.user = cast.officer
    fail("officer", 2)
    client.post(reverse("account_change_password"), {"oldpassword": "wrong"})
    client.post(reverse("account_reauthenticate"), {"password": "wrong"})
    assert not locks.is_locked("officer")
    assert not ProofForm(request, data={"password": "wrong"}).is_valid()
    assert not ProofForm(request, data={"password": PASSWORD}).is_valid()
    assert not gets_in("officer")


def test_the_right_password_buys_no_more_tries_at_the_code(cast):
    secret, _codes = add_app(signed_in(cast.officer))
    for _turn in range(5):
        sign_in(client := Client(), "officer")
        give_code(client, "wrong")
    assert errors(give_code(client, code_from(secret)))
    assert get_user(client).is_anonymous and locks.is_locked("officer")


def test_a_right_answer_overtaken_by_the_fifth_failure_is_refused(cast):
    with pytest.raises(ValidationError):
        locks.attempt(HttpRequest(), "officer", "password", lambda: fail("officer", 5))


def test_a_password_link_does_not_lift_the_lock_but_an_admin_does(cast, client, client_for):
    fail("officer", 5)
    choose_password(client, password_link(cast.officer), GOOD)
    assert get_user(client).is_anonymous
    admin, unlock = client_for(cast.admin), reverse("unlock_account", args=[cast.officer.pk])
    assert unlock in admin.get(reverse("account_access", args=[cast.officer.pk])).text
    assert unlock not in admin.post(unlock, follow=True).text
    assert gets_in("officer", GOOD) and audited("account.unlock")[0].actor == cast.admin
