"""The ways in, as a person takes them."""

import time

from allauth.mfa.totp.internal.auth import format_hotp_value, hotp_value
from django.contrib.auth import get_user
from django.test import Client
from django.urls import reverse

from catv_inspect.demo.cast import PASSWORD
from inspections.common.models import AuditEntry

GOOD = "a long fictional phrase"


def sign_in(client, username, password=PASSWORD, **more):
    return client.post(reverse("account_login"), {"login": username, "password": password, **more})


def signed_in(user):
    """Through the form, and so freshly proved."""
    client = Client()
    client.cookies["django_language"] = "en"
    sign_in(client, user.username)
    assert get_user(client) == user
    return client


def gets_in(username, password=PASSWORD):
    sign_in(client := Client(), username, password)
    return get_user(client).is_authenticated


def code_from(secret):
    return format_hotp_value(hotp_value(secret, int(time.time()) // 30))


def add_app(client):
    """Gives the app's secret and the recovery codes."""
    secret = client.get(reverse("mfa_activate_totp")).context["form"].secret
    shown = client.post(reverse("mfa_activate_totp"), {"code": code_from(secret)}, follow=True)
    return secret, shown.context["unused_codes"]


def give_code(client, code):
    return client.post(reverse("mfa_authenticate"), {"code": code})


def choose_password(client, link, password):
    return client.post(client.get(link).url, {"new_password1": password, "new_password2": password})


def api_status(token):
    return Client().get("/api/v1/cases/", headers={"Authorization": f"Bearer {token}"}).status_code


def audited(action):
    return list(AuditEntry.objects.filter(action=action).order_by("id"))
