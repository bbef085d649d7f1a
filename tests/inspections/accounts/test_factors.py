import json
from datetime import timedelta

import pytest
from allauth.mfa.models import Authenticator
from django.contrib.auth import get_user
from django.contrib.sessions.models import Session
from django.test import Client
from django.urls import reverse
from django.utils import timezone

from catv_inspect.demo.cast import PASSWORD
from inspections.accounts.services import save_account, save_organisation
from inspections.accounts.signing_in.factors import clear_factors
from inspections.accounts.tokens import issue_token
from inspections.common.errors import Refused
from tests.inspections.accounts.doors import (
    add_app,
    api_status,
    audited,
    code_from,
    gets_in,
    give_code,
    sign_in,
    signed_in,
)
from tests.inspections.scenes import errors


def gets_in_with(code):
    sign_in(client := Client(), "officer")
    give_code(client, code)
    return get_user(client).is_authenticated


def test_each_code_of_either_kind_signs_in_once(cast):
    client = signed_in(cast.officer)
    secret, codes = add_app(client)
    assert not gets_in("officer")
    tried = ["wrong", *[code_from(secret)] * 2, *[codes[0]] * 2]
    assert [gets_in_with(code) for code in tried] == [False, True, False, True, False]
    assert audited("account.sign_in")[-1].details["how"] == ["password", "recovery_codes"]
    assert "Unused: 9" in client.get(reverse("mfa_index")).text
    assert codes[1] not in client.get(reverse("mfa_view_recovery_codes")).text


def test_secrets_are_encrypted_under_the_signing_secret(cast, settings):
    secret, codes = add_app(signed_in(cast.officer))
    kept = str([*Authenticator.objects.values(), *(session.get_decoded() for session in Session.objects.all())])
    assert secret not in kept and codes[0] not in kept
    settings.SIGNING_SECRET = "another"
    assert not gets_in_with(code_from(secret)) and not gets_in_with(codes[0])
    assert signed_in(cast.admin).get(reverse("account_access", args=[cast.officer.pk])).status_code == 200


def test_changes_need_a_fresh_proof_and_are_audited(cast, time_machine, django_capture_on_commit_callbacks):
    client, remove = signed_in(cast.officer), reverse("mfa_deactivate_totp")
    with django_capture_on_commit_callbacks(execute=True):
        _secret, old = add_app(client)
        new = client.post(reverse("mfa_generate_recovery_codes"), follow=True).context["unused_codes"]
    assert (gets_in_with(old[0]), gets_in_with(new[0])) == (False, True)
    time_machine.move_to(timezone.now() + timedelta(minutes=6))
    asking = client.post(remove).url
    assert asking.startswith(reverse("account_reauthenticate")) and not gets_in("officer")
    assert client.post(asking, {"password": PASSWORD}).url == remove
    client.post(remove)
    assert gets_in("officer")
    assert [len(audited(f"factor.{change}")) for change in ("add", "renew", "remove")] == [2, 1, 2]


@pytest.mark.parametrize("who", ["officer", "admin"])
def test_someone_who_must_have_a_factor_reaches_nothing_else_without_one(cast, settings, who):
    user = getattr(cast, who)
    client, token = signed_in(user), issue_token(user=user)
    if user.organisation:
        save_organisation(actor=cast.admin, organisation=user.organisation, requires_second_factor=True)
    else:
        settings.ADMINS_NEED_SECOND_FACTOR = True
    for name in ("rulebook", "new_token", "account_change_password"):
        assert client.get(reverse(name)).url == client.post(reverse(name)).url == reverse("mfa_index")
    assert api_status(token) == 401 and "needs a second factor" in client.get(reverse("mfa_index")).text
    assert signed_in(cast.engineer).get(reverse("rulebook")).status_code == 200
    add_app(client)
    assert client.get(reverse("rulebook")).status_code == api_status(token) == 200


def test_an_admin_clears_a_lost_factor_which_signs_its_device_out(cast):
    add_app(lost := signed_in(cast.officer))
    signed_in(cast.admin).post(reverse("clear_factors", args=[cast.officer.pk]))
    assert get_user(lost).is_anonymous and gets_in("officer")
    assert audited("factor.clear")[0].actor == cast.admin
    with pytest.raises(Refused):
        clear_factors(actor=cast.admin, user=cast.admin)


def test_deactivation_stops_a_sign_in_that_is_half_done(cast, client):
    secret, _codes = add_app(signed_in(cast.officer))
    sign_in(client, "officer")
    save_account(actor=cast.admin, user=cast.officer, is_active=False)
    give_code(client, code_from(secret))
    assert "_auth_user_id" not in client.session


def test_what_is_no_passkey_is_refused_in_words(cast):
    member = signed_in(cast.officer)
    for sent in ("text", [1], 7, {"response": 1}, {"id": "a", "rawId": "a", "response": {"userHandle": "MQ"}}):
        posted = {"credential": json.dumps(sent)}
        assert errors(member.post(reverse("mfa_add_webauthn"), posted))
        assert Client().post(reverse("mfa_login_webauthn"), posted).url == reverse("account_login")
    assert len(audited("account.fail")) == 5 and gets_in("officer")
