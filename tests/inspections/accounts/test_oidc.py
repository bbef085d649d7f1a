import threading
from datetime import timedelta

import pytest
from django.contrib.auth import get_user
from django.test import Client
from django.urls import reverse
from django.utils import timezone

from inspections.accounts.models import User
from inspections.accounts.services import ask_for_reset, save_account
from inspections.accounts.signing_in.passwords import password_link
from inspections.common.models import Job
from tests.inspections.accounts.doors import add_app, audited, code_from, gets_in, give_code, signed_in
from tests.inspections.accounts.provider import CLIENT_ID, SECRET, Provider
from tests.inspections.accounts.signer import Signer

START = "/accounts/oidc/"


@pytest.fixture
def provider(settings, monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with Provider() as server:
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        settings.OIDC = {"issuer": server.issuer, "client_id": CLIENT_ID, "secret": SECRET, "name": "示範單一登入"}
        yield server
        server.shutdown()


def arrives_as(provider, subject, **claims):
    provider.visit(client := Client(), START, subject, **claims)
    return get_user(client).username


def test_only_an_identity_that_the_owner_linked_signs_in(cast, provider, client):
    save_account(actor=cast.admin, user=cast.officer, email="officer@example.test")
    people = User.objects.count()
    assert not arrives_as(provider, "officer", email=cast.officer.email, email_verified=True)
    provider.visit(signed_in(cast.officer), START, "s1")
    assert "示範單一登入" in client.get(reverse("account_login")).text
    assert provider.visit(client, f"{START}?next=/calendar/", "s1").url == "/calendar/"
    assert get_user(client) == cast.officer and User.objects.count() == people
    assert audited("account.sign_in")[-1].details["how"] == ["oidc"]
    provider.visit(signed_in(cast.supervisor), START, "s1")
    assert arrives_as(provider, "s1") == "officer" and len(audited("account.link_identity")) == 1


def test_a_stale_or_misdirected_answer_signs_nobody_in(cast, provider, client):
    provider.visit(signed_in(cast.officer), START, "s1")
    faults = [{"aud": "other"}, {"iss": "https://other.example"}, {"exp": 1}, {"auth_time": 1}, {"auth_time": None}]
    assert [arrives_as(provider, "s1", **fault) for fault in faults] == [""] * 5
    assert client.get(f"{START}sso/callback/?code=1&state=1").url == reverse("account_login")
    assert len(audited("account.fail")) == 6


def test_the_provider_passes_no_second_factor_lock_or_deactivation(cast, provider, client):
    for user in (cast.officer, cast.supervisor, cast.county):
        provider.visit(signed_in(user), START, user.username)
    secret, _codes = add_app(signed_in(cast.officer))
    for _turn in range(5):
        gets_in("supervisor", "wrong")
    save_account(actor=cast.admin, user=cast.county, is_active=False)
    assert [arrives_as(provider, name) for name in ("officer", "supervisor", "county")] == [""] * 3
    provider.visit(client, START, "officer")
    give_code(client, code_from(secret))
    assert get_user(client) == cast.officer


def test_linking_needs_a_fresh_proof_and_an_admin_can_undo_it(cast, provider, client_for):
    assert client_for(cast.officer).get(START).url.startswith(reverse("account_reauthenticate"))
    provider.visit(client := signed_in(cast.officer), START, "s1")
    signed_in(cast.admin).post(reverse("unlink_identity", args=[cast.officer.pk]))
    assert not arrives_as(provider, "s1") and get_user(client).is_anonymous


def test_a_provider_that_is_down_is_named(cast, provider, client):
    provider.shutdown()
    provider.server_close()
    assert "單一登入服務" in client.get(START, follow=True).text


def take_up_without_a_password(provider, user):
    User.objects.filter(pk=user.pk).update(password="!", email="someone@example.test")
    user.refresh_from_db()
    client, link = Client(), password_link(user)
    provider.visit(client, client.get(link).url + "?provider", "s1")
    assert get_user(client) == user and not Client().get(link, follow=True).context["validlink"]
    return client


def test_an_account_with_no_password_is_not_up_for_taking(cast, provider, client_for):
    client = take_up_without_a_password(provider, cast.engineer)
    assert client_for(cast.chief_engineer).get(reverse("account_link", args=[cast.engineer.pk])).status_code == 403
    ask_for_reset("engineer")
    assert Job.objects.get(name="mail_password_link").arguments["user_id"] != cast.engineer.pk
    client.post(reverse("unlink_identity", args=[cast.engineer.pk]))
    assert arrives_as(provider, "s1") == "engineer"
    assert client.get(reverse("account_change_password")).url == reverse("mfa_index")


@pytest.mark.parametrize("way", ["provider", "code"])
def test_someone_with_no_password_signs_after_a_fresh_proof(cast, licensed_system, provider, time_machine, way):
    signer, client = Signer(cast, licensed_system), take_up_without_a_password(provider, cast.engineer)
    secret, _codes = add_app(client)
    time_machine.move_to(timezone.now() + timedelta(minutes=6))
    confirm = reverse("account_reauthenticate")
    assert f"{confirm}?next={signer.url}" in client.get(signer.url).text
    provider.visit(client, START, "someone else")
    client.post(confirm, {"code": "wrong", "password": "!"})
    assert not signer.signs(client)
    if way == "provider":
        assert provider.visit(client, f"{START}?next={signer.url}", "s1").url == signer.url
    else:
        assert client.post(f"{confirm}?next={signer.url}", {"code": code_from(secret)}).url == signer.url
    assert signer.signs(client)
    assert client.get(reverse("new_token")).url.startswith(confirm)  # the signature used the proof up
