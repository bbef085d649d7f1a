"""Every route, by GET and POST, as everyone, against a new system's case whose visit is under way.

A new route needs a line in the ROUTES of a file in routes/: the names of what its address points at, and who may
open it. Such a file may also have `furnish(cast, system, case)`, which makes records and gives their ids by name.
"""

import re
from contextlib import contextmanager
from datetime import date
from importlib import import_module
from itertools import cycle
from pathlib import Path
from types import SimpleNamespace

import pytest
from allauth.mfa.recovery_codes.internal.auth import RecoveryCodes
from allauth.mfa.totp.internal.auth import TOTP
from django.conf import settings
from django.db import connection, transaction
from django.test import Client
from django.test.utils import CaptureQueriesContext
from django.urls import URLResolver, get_resolver, resolve, reverse

from catv_inspect.demo.cast import assemble
from catv_inspect.demo.walking import Walker
from inspections.accounts.models import Party, Role, Token
from inspections.accounts.services import add_rest_day
from inspections.accounts.signing_in.adapter import first_admin_link
from inspections.accounts.signing_in.passwords import password_link
from inspections.accounts.tokens import issue_token
from inspections.common.files import store_file
from inspections.common.models import RestDay
from inspections.documents.selectors import live_booklet
from inspections.systems.services import grant_permit
from inspections.transfers.imports import start_upload
from tests.access.people import ANYONE, PARTIES, SIGNED_IN
from tests.inspections.scenes import neighbour
from tests.inspections.sheets.bench import photograph

# A token's last use, and the count behind a rate limit, are noted even for a request that is then denied.
WRITE = '(INSERT( OR IGNORE)? INTO|DELETE FROM|UPDATE) (?!"accounts_token" SET "last_used_at"|"common_cacheentry")'


FEATURES = [
    import_module(f"tests.access.routes.{file.stem}") for file in sorted(Path(__file__).parent.glob("routes/*.py"))
]
ROUTES = {name: route for feature in FEATURES for name, route in feature.ROUTES.items()}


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
    furnished = [feature.furnish(cast, system, case) for feature in FEATURES if hasattr(feature, "furnish")]
    return SimpleNamespace(
        **{name: value for records in furnished for name, value in records.items()},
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


def _address(world, name):
    return reverse(name, args=[getattr(world, arg, arg) for arg in ROUTES[name].args.split()])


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
        url = _address(world, name)
        keys, headers = world.keys.get(person, {}), {"Accept-Language": language}
        client.cookies.clear()
        client.cookies[settings.LANGUAGE_COOKIE_NAME] = language
        if keys:
            client.cookies[settings.SESSION_COOKIE_NAME] = keys["session"]
            headers["Authorization"] = f"Bearer {keys['token']}"
        if method == "put":
            headers["If-Match"] = "*"
        with _undone(), CaptureQueriesContext(connection) as queries:
            response = getattr(client, method)(url, headers=headers)
            response.body = response.getvalue().decode(errors="replace")
        response.wrote = [query["sql"] for query in queries if re.match(WRITE, query["sql"])]
        return response

    return send


def _more_methods(world, name):
    view = resolve(_address(world, name)).func
    taken = getattr(view, "actions", None) or dir(getattr(view, "cls", None))
    return [method for method in ("put", "patch", "delete") if method in taken]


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
        responses = [ask(person, method, name) for method in ("get", "post", *_more_methods(world, name))]
        answered = [response for response in responses if response.status_code != 405]
        assert answered and all(map(is_denied, answered)), (person, responses)
        assert not any(response.wrote for response in responses), person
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
        if name.startswith("api-") and route.gives == "post only":
            allowed = (200, 201, 202, 204, 400, 409)  # where a page would show its form again, or say why not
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
