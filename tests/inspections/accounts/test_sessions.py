from datetime import timedelta

import pytest
from django.contrib.auth import get_user
from django.urls import reverse

from catv_inspect import settings as product
from inspections.accounts.services import save_account
from tests.inspections.accounts.doors import audited, signed_in

PAGE, SCRIPT = {"Accept": "text/html,*/*"}, {"Accept": "*/*"}


@pytest.mark.parametrize(
    ("method", "name", "headers", "stays"),
    [("get", "rulebook", PAGE, True), ("post", "language", SCRIPT, True), ("get", "rulebook", SCRIPT, False)],
)
def test_half_an_hour_with_nothing_but_polling_signs_out(cast, settings, time_machine, method, name, headers, stays):
    settings.IDLE_MINUTES = product.IDLE_MINUTES
    time_machine.move_to(1_800_000_000, tick=False)
    client = signed_in(cast.officer)
    time_machine.shift(timedelta(minutes=29))
    getattr(client, method)(reverse(name), headers=headers)
    assert get_user(client) == cast.officer
    time_machine.shift(timedelta(minutes=1))
    assert client.get("/cases/", headers=PAGE).get("Location") == (None if stays else "/accounts/login/?next=/cases/")
    assert [entry.details for entry in audited("account.sign_out")] == ([] if stays else [{"idle": True}])


def test_signing_out_is_audited(cast):
    signed_in(cast.officer).post(reverse("account_logout"))
    assert [entry.actor for entry in audited("account.sign_out")] == [cast.officer]


def test_a_session_does_not_come_back_with_its_account(cast):
    client = signed_in(cast.officer)
    for active in (False, True):
        save_account(actor=cast.admin, user=cast.officer, is_active=active)
    assert get_user(client).is_anonymous
