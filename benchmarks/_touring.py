"""Asking for the main pages in every role, in two databases by turns."""

import gc
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from math import ceil
from typing import Any
from urllib.parse import urlencode

from django.db import connection, connections
from django.shortcuts import render
from django.test import Client
from django.urls import path, reverse

from benchmarks._nation import Nation
from benchmarks._site import name_in
from benchmarks.measuring import seconds
from catv_inspect import urls as routes
from inspections.accounts.models import User
from inspections.cases.access import visible_cases
from inspections.procedures.lists import CASES

ROLES = ("officer", "supervisor", "engineer", "county")
LEAST_TIMED = 50  # requests for each page, role and database
_FILTERS = [{"q": "洩漏"}, {"q": "第7系統"}, {"status": "open"}, {"kind": "channel_19"}, {"page": 20}]
# Common and rare words, several at once, and what may be a case's number, a letter's or a document's code.
_SEARCHED = ["示範", "中山路", "第7系統 洩漏", "青禾街17號", "查無此字", "115", "1150000999", "115000099999"]


@dataclass
class Visits:
    """One role's, to one page."""

    role: str
    queries: int = 0  # the most that a request made
    bare: list[float] = field(default_factory=list)
    seconds: dict[int, dict[str, list[float]]] = field(default_factory=dict)  # by number of cases, then address


def addresses(nation: Nation, user: User) -> dict[str, list[str]]:
    def each(route: str, queries: list[Any]) -> list[str]:
        return [f"{reverse(route)}?{urlencode(query)}" for query in queries]

    sorts = [{"sort": f"{sign}{column.key}"} for column in CASES.columns if column.key for sign in ("", "-")]
    cases = visible_cases(user).order_by("pk")
    # One at each stage, from the longest walk that passes it.
    stages = {(case.state, case.round): case for case in cases.filter(pk__in=nation.ordinary)}
    return {
        "inbox": [reverse("inbox")],
        "case list": each("cases", [*sorts, *_FILTERS]),
        "search": each("search", [{"q": text} for text in _SEARCHED]),
        "case page": [case.get_absolute_url() for case in stages.values()],
        "case page with 27 sheets a dossier": [case.get_absolute_url() for case in cases.filter(pk__in=nation.large)],
        "board": [reverse("board")],
    }


class Tourist:
    """Signed in to each database."""

    def __init__(self, user: User, links: Mapping[int, Any]) -> None:
        self.links, self.clients = links, {}
        for cases, link in links.items():
            connections["default"] = link
            self.clients[cases] = Client(headers={"Host": "localhost", "Accept": "text/html"})
            self.clients[cases].force_login(user)

    def ask(self, cases: int, address: str) -> tuple[float, int]:
        """The seconds and the queries that it took."""
        queries = []

        def count(execute: Any, sql: str, *rest: Any) -> Any:
            queries.append(sql)
            return execute(sql, *rest)

        def get() -> None:
            if (status := self.clients[cases].get(address).status_code) != 200:
                raise SystemExit(f"{address} answered {status}")

        connections["default"] = self.links[cases]
        with connection.execute_wrapper(count):
            return seconds(get), len(queries)

    def visit(self, role: str, wanted: list[str]) -> Visits:
        """The first request for each address is counted, and not timed."""
        visits = Visits(role, seconds={cases: defaultdict(list) for cases in self.links})
        for turn in range(1 + max(2, ceil(LEAST_TIMED / len(wanted)))):
            for address in wanted:
                for cases in self.links:
                    taken, queries = self.ask(cases, address)
                    visits.queries = max(visits.queries, queries)
                    visits.seconds[cases][address] += [taken] if turn else []
                visits.bare += [self.ask(cases, "/bare/")[0]] if turn else []
        return visits


def tour(nation: Nation, urls: Mapping[int, str]) -> Iterator[tuple[str, list[Visits]]]:
    routes.urlpatterns.append(path("bare/", lambda request: render(request, "base.html")))
    links = {cases: connection.copy() for cases in urls}
    for cases, url in urls.items():
        links[cases].settings_dict["NAME"] = name_in(url)
    users = {role: getattr(nation.cast, role) for role in ROLES}
    tourists = {role: Tourist(user, links) for role, user in users.items()}
    pages = {role: addresses(nation, user) for role, user in users.items()}
    gc.freeze()  # as the server does
    for page in pages[ROLES[0]]:
        yield page, [tourists[role].visit(role, pages[role][page]) for role in ROLES]
