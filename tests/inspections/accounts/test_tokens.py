from datetime import timedelta

import pytest
from django.test import Client
from django.urls import reverse

from catv_inspect.demo.cast import PASSWORD
from inspections.accounts.tokens import issue_token
from tests.inspections.accounts.doors import api_status, audited, signed_in
from tests.inspections.accounts.signer import Signer


def test_a_token_is_shown_once_then_listed_with_its_last_use_until_it_expires(cast, time_machine):
    time_machine.move_to(1_800_000_000, tick=False)
    client = signed_in(cast.officer)
    made = client.post(reverse("new_token"), {"name": "<b>報表</b>", "days": 30})
    secret, listed = made.context["secret"], client.get(reverse("mfa_index")).text
    assert secret in made.text and "no-store" in made["Cache-Control"] and secret not in listed
    assert "&lt;b&gt;報表" in listed and "Never used" in listed and "Expires 116/02/14" in listed
    assert api_status(secret) == 200 and "Last used 116/01/15 16:00" in client.get(reverse("mfa_index")).text
    time_machine.shift(timedelta(days=30))
    assert api_status(secret) == 401


def test_a_browser_left_open_makes_no_token(cast, client_for):
    asked = client_for(cast.officer).post(reverse("new_token"), {"name": "報表", "days": 30})
    assert asked.url.startswith(reverse("account_reauthenticate")) and not cast.officer.tokens.exists()


@pytest.mark.parametrize("who", ["officer", "admin"])
def test_its_owner_or_an_admin_revokes_one_token(cast, client_for, who):
    secrets = [issue_token(user=cast.officer) for _turn in range(2)]
    client_for(getattr(cast, who)).post(reverse("revoke_token", args=[cast.officer.tokens.earliest("id").pk]))
    assert [api_status(secret) for secret in secrets] == [401, 200]
    assert [entry.actor.username for entry in audited("token.revoke")] == [who]


def test_a_token_opens_no_page_and_cannot_sign_even_with_the_password(cast, licensed_system):
    signer, secret = Signer(cast, licensed_system), issue_token(user=cast.engineer)
    client = Client(headers={"Authorization": f"Bearer {secret}"})
    assert client.get("/api/v1/cases/").status_code == 200
    answers = [client.get(url) for url in ("/", signer.url, reverse("account_reauthenticate"), reverse("new_token"))]
    assert all(answer.url.startswith("/accounts/login/") for answer in answers)
    assert not signer.signs(client, password=PASSWORD)
    assert signer.signs(signed_in(cast.engineer), password=PASSWORD)
