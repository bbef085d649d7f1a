from datetime import timedelta

import pytest
from django.contrib.auth import get_user
from django.test import Client
from django.urls import reverse

from catv_inspect.demo.cast import PASSWORD
from inspections.accounts.models import Token, User
from inspections.accounts.services import create_first_admin, save_account
from inspections.accounts.signing_in.adapter import first_admin_link
from inspections.accounts.signing_in.passwords import password_link
from inspections.accounts.tokens import issue_token
from inspections.common.errors import Refused
from inspections.common.models import AuditEntry
from tests.inspections.accounts.doors import GOOD, api_status, sign_in
from tests.inspections.scenes import errors

FIRST = {"name": "管示範", "username": "Keeper", "password": GOOD, "again": GOOD}


def test_the_first_admins_link_works_once(db, client):
    link, spare = first_admin_link(), first_admin_link()
    assert client.post(link, FIRST).url == "/organisations/"
    assert (get_user(client).username, get_user(client).role) == ("keeper", "admin")
    assert [Client().post(used, FIRST).status_code for used in (link, spare)] == [404, 404]
    with pytest.raises(Refused):
        create_first_admin(username="second", name="次示範", password=GOOD)


def test_the_first_admins_link_cannot_be_altered_and_lasts_a_day(db, client, time_machine):
    time_machine.move_to(1_800_000_000, tick=False)
    link = first_admin_link()
    assert client.get(link.replace("/first/", "/first/0")).status_code == 404
    time_machine.shift(timedelta(hours=23))
    assert client.get(link).status_code == 200
    time_machine.shift(timedelta(hours=2))
    assert client.get(link).status_code == 404


@pytest.mark.parametrize(
    ("typed", "field"),
    [({"password": "short"}, "password"), ({"again": "another phrase"}, "again"), ({"username": "管理"}, "username")],
)
def test_the_first_admins_slips_are_named(db, client, typed, field):
    assert list(errors(client.post(first_admin_link(), FIRST | typed))) == [field]
    assert not User.objects.exists()


def test_signing_in_and_out(cast, client):
    assert client.get("/calendar/").url == "/accounts/login/?next=/calendar/"
    assert sign_in(client, " Officer ", next="/calendar/").url == "/calendar/"
    assert get_user(client) == cast.officer
    assert AuditEntry.objects.get(action="account.sign_in").actor == cast.officer
    client.post(reverse("account_logout"))
    assert get_user(client).is_anonymous


def test_signing_in_leads_to_no_other_site(cast, client):
    assert sign_in(client, "officer", next="https://elsewhere.example/").url == "/"


def test_a_wrong_password_and_an_unknown_name_look_alike(cast, client):
    assert errors(sign_in(client, "officer", "wrong")) == errors(sign_in(client, "nobody")) != {}


def test_deactivation_ends_sessions_and_links(cast, client, client_for):
    signed_in = client_for(cast.officer)
    link = password_link(cast.officer)
    assert client.get(link, follow=True).context["validlink"]
    save_account(actor=cast.admin, user=cast.officer, is_active=False)
    assert signed_in.get("/").url.startswith("/accounts/login/")
    assert not client.get(link, follow=True).context["validlink"]
    sign_in(client, "officer")
    assert get_user(client).is_anonymous


def test_a_password_link_lasts_a_week(cast, client, time_machine):
    time_machine.move_to(1_800_000_000, tick=False)
    link = password_link(cast.officer)
    time_machine.shift(timedelta(days=6))
    assert client.get(link, follow=True).context["validlink"]
    time_machine.shift(timedelta(days=2))
    assert not client.get(link, follow=True).context["validlink"]


def test_changing_a_password_needs_the_old_one_and_ends_other_sessions(cast, client_for):
    here, elsewhere = client_for(cast.officer), client_for(cast.officer)
    url, typed = reverse("account_change_password"), {"password1": GOOD, "password2": GOOD}
    assert list(errors(here.post(url, typed | {"oldpassword": "wrong"}))) == ["oldpassword"]
    here.post(url, typed | {"oldpassword": PASSWORD})
    assert (here.get("/").status_code, elsewhere.get("/").status_code) == (200, 302)
    assert AuditEntry.objects.get(action="account.change_password").actor == cast.officer
    assert sign_in(Client(), "officer", GOOD).status_code == 302


def test_pages_are_chinese_until_english_is_chosen_and_the_account_remembers(cast, client):
    sign_in(client, "officer")
    assert client.get("/", headers={"Accept-Language": "en"})["Content-Language"] == "zh-hant"
    client.post(reverse("language"), {"language": "en"})
    phone = Client()
    sign_in(phone, "officer")
    assert [one.get("/")["Content-Language"] for one in (client, phone)] == ["en", "en"]


def test_api_tokens_stand_side_by_side_for_a_year(cast, time_machine):
    time_machine.move_to(1_800_000_000, tick=False)
    first, second = issue_token(user=cast.officer), issue_token(user=cast.officer)
    assert first not in str([*Token.objects.values(), *AuditEntry.objects.values()])
    assert [api_status(token) for token in (first, second, first[:-1], "")] == [200, 200, 401, 401]
    time_machine.shift(timedelta(days=365))
    assert api_status(first) == 401


def test_a_token_serves_only_its_own_use(cast, client):
    assert api_status(issue_token(user=cast.officer, use=Token.Use.CALENDAR)) == 401
    assert client.get(reverse("calendar_feed", args=[issue_token(user=cast.officer)])).status_code == 404


def test_deactivation_revokes_tokens_for_good(cast):
    token = issue_token(user=cast.officer)
    for active in (False, True):
        save_account(actor=cast.admin, user=cast.officer, is_active=active)
        assert api_status(token) == 401
