"""Every route, by GET and POST, as everyone, against a new system's case whose visit is under way.

A new route needs a line in ROUTES: the names of what its address points at, and who may open it.
"""

import re
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import date
from itertools import cycle
from types import SimpleNamespace

import pytest
from allauth.mfa.recovery_codes.internal.auth import RecoveryCodes
from allauth.mfa.totp.internal.auth import TOTP
from django.conf import settings
from django.db import connection, transaction
from django.test import Client
from django.test.utils import CaptureQueriesContext
from django.urls import URLResolver, get_resolver, reverse

from catv_inspect.demo.cast import assemble
from catv_inspect.demo.walking import Walker
from inspections.accounts.models import Party, Role, Token
from inspections.accounts.passwords import password_link
from inspections.accounts.services import add_rest_day
from inspections.accounts.signing_in import first_admin_link
from inspections.accounts.tokens import issue_token
from inspections.common.files import store_file
from inspections.common.models import RestDay
from inspections.documents.selectors import live_booklet
from inspections.systems.services import grant_permit
from inspections.transfers.imports import start_upload
from tests.inspections.scenes import neighbour
from tests.inspections.sheets.bench import photograph

CHIEF, OFFICER, SUPERVISOR, COUNTY, ADMIN = {"chief_engineer"}, {"officer"}, {"supervisor"}, {"county"}, {"admin"}
OPERATOR, REGULATOR, RIVALS = {"engineer"} | CHIEF, OFFICER | SUPERVISOR, {"rival", "rival_chief"}
PARTIES = OPERATOR | REGULATOR | COUNTY
INSPECTORS = REGULATOR | COUNTY
STAFF = PARTIES | RIVALS | {"neighbour"}
SIGNED_IN = STAFF | ADMIN
ANYONE = SIGNED_IN | {"stranger"}
# A token's last use, and the count behind a rate limit, are noted even for a request that is then denied.
WRITE = '(INSERT( OR IGNORE)? INTO|DELETE FROM|UPDATE) (?!"accounts_token" SET "last_used_at"|"common_cacheentry")'


@dataclass(frozen=True)
class Route:
    """`args` are attributes of `world`, or else stand for themselves. `gives` is what a GET answers those who may."""

    args: str
    who: set
    gives: str = "page"


ROUTES = {
    "health": Route("", ANYONE, "data"),
    "failed_jobs": Route("", ADMIN),
    "retry_failed_jobs": Route("", ADMIN, "post only"),
    "retry_failed_job": Route("1", ADMIN, "post only"),
    "notifications": Route("", SIGNED_IN),
    # accounts
    "account_login": Route("", ANYONE, "page or redirect"),
    "account_logout": Route("", SIGNED_IN),
    "account_inactive": Route("", ANYONE),
    "account_change_password": Route("", SIGNED_IN),
    "choose_password": Route("uid wrong-token", ANYONE),
    "forgotten_password": Route("", ANYONE),
    "mfa_authenticate": Route("", SIGNED_IN, "page or redirect"),  # and a stranger who has given a right password
    "mfa_login_webauthn": Route("", SIGNED_IN, "page or redirect"),  # and a stranger who has a passkey
    "oidc_start": Route("", set()),  # no provider is configured
    "openid_connect_callback": Route("sso", set()),
    "mfa_index": Route("", SIGNED_IN),
    "account_reauthenticate": Route("", SIGNED_IN),
    "mfa_activate_totp": Route("", SIGNED_IN, "page or redirect"),
    "mfa_deactivate_totp": Route("", {"engineer"}, "page or redirect"),
    "mfa_add_webauthn": Route("", SIGNED_IN, "page or redirect"),
    "mfa_remove_webauthn": Route("1", SIGNED_IN, "page or redirect"),  # asks who you are before it looks
    "mfa_view_recovery_codes": Route("", {"engineer"}, "page or redirect"),
    "mfa_generate_recovery_codes": Route("", SIGNED_IN, "page or redirect"),
    "new_token": Route("", SIGNED_IN, "page or redirect"),
    "revoke_token": Route("token", ADMIN | {"engineer"}, "post only"),
    "account_access": Route("person", ADMIN),
    "unlock_account": Route("person", ADMIN, "post only"),
    "clear_factors": Route("person", ADMIN, "page or redirect"),
    "unlink_identity": Route("person", ADMIN | {"engineer"}, "page or redirect"),
    "first_admin": Route("first_admin_secret", set()),
    "language": Route("", ANYONE, "post only"),
    "organisations": Route("", ADMIN),
    "add_organisation": Route("operator", ADMIN),
    "organisation": Route("company", ADMIN | CHIEF),
    "edit_organisation": Route("company", ADMIN),
    "add_account": Route("company", ADMIN | CHIEF),
    "add_admin": Route("", ADMIN),
    "edit_account": Route("person", ADMIN | CHIEF),
    "account_link": Route("person", ADMIN),
    "rest_days": Route("", ADMIN),
    "remove_rest_day": Route("rest_day", ADMIN, "post only"),
    # the audit log
    "audit": Route("", ADMIN),
    "case_audit": Route("case", SUPERVISOR),
    # rulebook
    "rulebook": Route("", SIGNED_IN),
    "edition": Route("0", SIGNED_IN),
    "new_edition": Route("", SUPERVISOR),
    # systems
    "systems": Route("", STAFF),
    "system": Route("system", PARTIES),
    "add_system": Route("", OPERATOR | RIVALS),
    "edit_system": Route("system", OPERATOR),
    "add_permit": Route("system", SUPERVISOR),
    "revoke_permit": Route("permit", SUPERVISOR),
    # cases
    "inbox": Route("", SIGNED_IN, "page or redirect"),
    "cases": Route("", STAFF),
    "case": Route("case", PARTIES),
    "take_step": Route("case withdraw", CHIEF),
    "edit_answers": Route("case", OPERATOR),
    "case_changes": Route("case", PARTIES),
    "extend_period": Route("case", SUPERVISOR),
    "upload_paper": Route("case other", OPERATOR),
    "attachment": Route("case attachment", PARTIES, "data"),
    "assign": Route("case", SUPERVISOR),
    "recuse": Route("case", REGULATOR),
    "post_message": Route("case", PARTIES),
    "post_note": Route("case", REGULATOR),
    "case_progress": Route("case", PARTIES, "data"),
    "retry_jobs": Route("case", PARTIES, "post only"),
    "choose_procedure": Route("", OPERATOR | RIVALS | REGULATOR, "page or redirect"),
    "choose_procedure_for": Route("system", OPERATOR | REGULATOR, "page or redirect"),
    "start_case": Route("system chief_engineer", OPERATOR),
    "procedures": Route("", SIGNED_IN),
    "procedure": Route("new_system", SIGNED_IN),
    # visits
    "answer_invitation": Route("attendance", COUNTY | OFFICER),
    "hand_over": Route("attendance", COUNTY),
    "record_construction": Route("attendance", COUNTY | OFFICER),
    "calendar": Route("", STAFF),
    "new_calendar_feed": Route("", STAFF, "post only"),
    "calendar_feed": Route("rivals_feed", ANYONE, "data"),
    # sheets
    "dossier": Route("visit_dossier", INSPECTORS),
    "dossier_draft": Route("visit_dossier", INSPECTORS, "printed"),
    "seal_dossier": Route("own_dossier", OPERATOR, "post only"),
    "reopen_dossier": Route("own_dossier", OPERATOR),
    "add_sheet": Route("visit_dossier", OFFICER, "post only"),
    "top_up": Route("visit_dossier", OFFICER, "post only"),
    "rulings": Route("visit_dossier", OFFICER),
    "sheet": Route("visit_sheet", INSPECTORS),
    "pictures": Route("visit_sheet", INSPECTORS, "data"),
    "cells": Route("visit_sheet", INSPECTORS, "data"),
    "export_sheet": Route("visit_sheet csv", INSPECTORS, "data"),
    "export_dossier": Route("visit_dossier csv", INSPECTORS, "data"),
    "add_photo": Route("visit_sheet", OFFICER, "post only"),
    "photo": Route("visit_sheet photo", INSPECTORS, "data"),
    "small_photo": Route("visit_sheet photo", INSPECTORS, "data"),
    "remove_photo": Route("visit_sheet photo", OFFICER, "post only"),
    "offline": Route("", SIGNED_IN),
    "service_worker": Route("", ANYONE, "data"),
    "revisions": Route("own_sheet", OPERATOR),
    "source_file": Route("own_sheet 1", PARTIES, "data"),
    "remove_sheet": Route("visit_sheet", OFFICER, "post only"),
    "restore_sheet": Route("visit_sheet", OFFICER, "post only"),
    # uploads
    "import_sheet": Route("visit_sheet", OFFICER),
    "import_dossier": Route("visit_dossier", OFFICER),
    "upload": Route("upload", OFFICER),
    # documents
    "blank_forms": Route("", SIGNED_IN),
    "blank_form": Route("9", SIGNED_IN, "printed"),
    "document": Route("booklet", PARTIES),
    "document_pdf": Route("booklet", PARTIES, "data"),
    "letter": Route("draft_letter", REGULATOR),
    "letter_preview": Route("draft_letter", REGULATOR, "printed"),
    "edit_letter": Route("draft_letter", REGULATOR),
    "change_date": Route("draft_letter", REGULATOR),
    "discard_letter": Route("draft_letter 1", REGULATOR, "post only"),
    "sign_with_card": Route("booklet", PARTIES, "page or redirect"),
    "revoke_document": Route("booklet", SUPERVISOR),
    "certificates": Route("", SIGNED_IN),
    "revoke_certificate": Route("certificate", CHIEF | ADMIN),
    "revocation_list": Route("authority", ANYONE, "data"),
    "authority_certificate": Route("", ANYONE, "data"),
    "ask_for_code": Route("", ANYONE),
    "verify": Route("code", ANYONE),
    # the API
    "api-schema": Route("", ANYONE, "printed"),
    "api-case-list": Route("", SIGNED_IN, "data"),
    "api-case-detail": Route("case", PARTIES, "data"),
    "api-case-action": Route("case withdraw", CHIEF, "post only"),
    "api-document-list": Route("", SIGNED_IN, "data"),
    "api-document-detail": Route("booklet", PARTIES, "data"),
    "api-document-file": Route("booklet", PARTIES, "data"),
}


@pytest.fixture(scope="module")
def world(django_db_setup, django_db_blocker):
    """Made once, in a transaction that is rolled back after the last test here."""
    with django_db_blocker.unblock():
        atomic = transaction.atomic()
        atomic.__enter__()
    try:
        with django_db_blocker.unblock():
            made = _make_world()
        yield made
    finally:
        with django_db_blocker.unblock():
            transaction.set_rollback(True)
            atomic.__exit__(None, None, None)


def _make_world():
    cast = assemble()
    people = vars(cast) | {
        "neighbour": neighbour(cast),
        "rival_chief": cast.hire("rival_chief", "周示範", Role.CHIEF_ENGINEER, cast.rival.organisation),
    }
    system = cast.add_system("不外流系統（虛構）")
    walker = Walker.start(cast, system, "new_system").walk("submit accept")
    case = walker.take("schedule", issue=False).take("start_visit", issue=False).case
    own, visit = walker.dossier(Party.OPERATOR), walker.dossier(Party.REGULATOR)
    own_sheet, booklet = own.sheets.get(table="2"), live_booklet(own)
    own_sheet.revisions.filter(version=1).update(source=store_file("洩漏.csv", b"1"))
    add_rest_day(actor=cast.admin, day=date(2024, 7, 24), reason="颱風")
    permit = grant_permit(actor=cast.supervisor, system=system, channel=15, starts_on=date(2020, 1, 1), reference="1")
    TOTP.activate(cast.engineer, "A" * 32)
    RecoveryCodes.activate(cast.engineer)
    return SimpleNamespace(
        client=Client(),
        keys={name: _keys_of(user) for name, user in people.items()},
        private=[system.name, system.headend_address, system.permit_number, system.test_points[0]["location"]],
        number=case.number,
        company=system.operator_id,
        person=cast.engineer.pk,
        token=cast.engineer.tokens.get().pk,
        uid=password_link(cast.engineer).split("/")[-3],
        first_admin_secret=first_admin_link().split("/")[-2],
        rest_day=RestDay.objects.get().pk,
        system=system.pk,
        permit=permit.pk,
        case=case.pk,
        attachment=case.attachments.first().pk,
        attendance=case.visits.get().attendances.get().pk,
        rivals_feed=issue_token(user=cast.rival, use=Token.Use.CALENDAR),
        own_dossier=own.pk,
        own_sheet=own_sheet.pk,
        visit_dossier=visit.pk,
        visit_sheet=visit.sheets.get(table="2").pk,
        photo=photograph(cast.officer, visit.sheets.get(table="2")).pk,
        upload=start_upload(actor=cast.officer, target=visit, name="洩漏.csv", content=b"1").pk,
        booklet=booklet.pk,
        code=booklet.code,
        certificate=cast.chief_engineer.keys.get().pk,
        authority=cast.chief_engineer.keys.get().issuer_id,
        draft_letter=case.letters.get().pk,
    )


def _keys_of(user):
    client = Client()
    client.force_login(user)
    return {"session": client.session.session_key, "token": issue_token(user=user)}


def _names(patterns):
    for pattern in patterns:
        yield from _names(pattern.url_patterns) if isinstance(pattern, URLResolver) else [pattern.name]


@contextmanager
def _undone():
    with transaction.atomic():
        yield
        transaction.set_rollback(True)


@pytest.fixture
def ask(world, db):
    """One request, which leaves no trace. Its response has `wrote`: the statements that changed something."""

    client = world.client

    def send(person, method, name, language="en"):
        url = reverse(name, args=[getattr(world, arg, arg) for arg in ROUTES[name].args.split()])
        keys, headers = world.keys.get(person, {}), {"Accept-Language": language}
        client.cookies.clear()
        client.cookies[settings.LANGUAGE_COOKIE_NAME] = language
        if keys:
            client.cookies[settings.SESSION_COOKIE_NAME] = keys["session"]
            headers["Authorization"] = f"Bearer {keys['token']}"
        with _undone(), CaptureQueriesContext(connection) as queries:
            response = getattr(client, method)(url, headers=headers)
            response.body = response.getvalue().decode(errors="replace")
        response.wrote = [query["sql"] for query in queries if re.match(WRITE, query["sql"])]
        return response

    return send


def is_denied(response):
    return response.status_code in (401, 403, 404) or response.get("Location", "").startswith("/accounts/login/")


def test_every_route_is_listed(db):
    names = list(_names(get_resolver().url_patterns))
    assert set(names) == set(ROUTES), "Give each route a name, and a line in ROUTES"
    assert len(names) == len(ROUTES), "Two routes share a name"


@pytest.mark.parametrize("name", ROUTES)
@pytest.mark.same_queries  # as the next test
def test_everyone_else_is_denied(ask, world, name):
    for person in sorted(ANYONE - ROUTES[name].who):
        responses = [ask(person, method, name) for method in ("get", "post")]
        answered = [response for response in responses if response.status_code != 405]
        assert answered and all(map(is_denied, answered)), (person, responses)
        assert [response.wrote for response in responses] == [[], []], person
        if person not in PARTIES:
            assert not [word for word in (*world.private, world.number) for one in responses if word in one.body]


@pytest.mark.parametrize("name", ROUTES)
def test_those_who_may_get_it_in_both_languages(ask, world, name):
    route = ROUTES[name]
    people = sorted(route.who)
    if route.who >= SIGNED_IN and route.gives != "data":
        people = ["admin", "officer", "rival", *(route.who - SIGNED_IN)]
    # The languages take turns, and someone who is alone has both. Printing is slow, and the same for everyone.
    turns = list(zip(people if people[1:] else people * 2, cycle(("zh-hant", "en")), strict=False))
    for person, language in turns[:1] if route.gives == "printed" else turns:
        response = ask(person, "post" if route.gives == "post only" else "get", name, language)
        allowed = (200, 302) if route.gives in ("post only", "page or redirect") else (200,)
        assert response.status_code in allowed and not is_denied(response), (person, response)
        if route.gives.startswith("page") and response.status_code == 200:
            assert f'<html lang="{language[:2]}' in response.body and "<h1" in response.body
        if person not in PARTIES:
            # The public checker names the case to whoever holds the document's code.
            private = world.private[1:] if name == "verify" else [*world.private, world.number]
            assert not [word for word in private if word in response.body], person
    for person in people[-1:]:
        if route.gives == "post only":
            assert ask(person, "get", name).status_code == 405
        else:
            assert ask(person, "post", name).status_code < 500  # with nothing filled in
