"""Every route, by GET and POST, as everyone, against a new system's case whose visit is under way.

A new route needs a line in the ROUTES of a file in routes/: the names of what its address points at, and who may
open it. Such a file may also have `furnish(cast, system, case)`, which makes records and gives their ids by name.
"""

import re
from contextlib import contextmanager
from itertools import cycle

import pytest
from django.conf import settings
from django.db import connection, transaction
from django.test.utils import CaptureQueriesContext
from django.urls import URLResolver, get_resolver, resolve

from tests.access.people import ANYONE, PARTIES, SIGNED_IN
from tests.access.world import ROUTES, address, make_world

# A token's last use, and the count behind a rate limit, are noted even for a request that is then denied.
WRITE = '(INSERT( OR IGNORE)? INTO|DELETE FROM|UPDATE) (?!"accounts_token" SET "last_used_at"|"common_cacheentry")'


@pytest.fixture(scope="module")
def world(django_db_setup, django_db_blocker):
    """Made once, in a transaction that is rolled back after the last test here."""
    with django_db_blocker.unblock():
        atomic = transaction.atomic()
        atomic.__enter__()
    try:
        with django_db_blocker.unblock():
            made = make_world()
        yield made
    finally:
        with django_db_blocker.unblock():
            transaction.set_rollback(True)
            atomic.__exit__(None, None, None)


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
        url = address(world, name)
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
    view = resolve(address(world, name)).func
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
            private = world.private[1:] if name in ("verify", "api-verify-detail") else [*world.private, world.number]
            assert not [word for word in private if word in response.body], person
    for person in people[-1:]:
        if route.gives == "post only":
            assert ask(person, "get", name).status_code == 405
        else:
            assert ask(person, "post", name).status_code < 500  # with nothing filled in
