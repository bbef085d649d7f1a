"""The main pages take at most 15 queries, the session's and the user's among them, however many rows there are."""

from datetime import timedelta
from random import Random

import pytest
from allauth.mfa.models import Authenticator
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from catv_inspect.demo.cast import MIXED_SYSTEM
from catv_inspect.demo.walking import Walker
from inspections.accounts.models import Organisation, Party, Role
from inspections.cases.models import Case
from inspections.cases.services import post_message
from inspections.common.lists.sorting import in_order, leading
from inspections.common.models import RestDay
from inspections.documents.booklets import reopen_own_dossier, seal_own_dossier
from inspections.documents.models import Letter
from inspections.procedures.lists import CASES, listed_cases
from inspections.search.finding import KINDS, Search
from inspections.trends.models import Place
from tests.inspections.scenes import walked

MOST = 15
ROLES = ("engineer", "officer", "supervisor", "county")
LISTS = ["/", "/cases/", "/cases/?q=虛構&sort=-system&county=10018", "/oversight/"] + [
    f"/search/?q={text}" for text in ("虛構", "示範 系統", "115-99999")
]


@pytest.fixture
def count(cast, client_for, plain_paper, monkeypatch):
    """At its dearest: a second factor is required, and each request is the one that writes to the session."""
    monkeypatch.setattr("inspections.accounts.signing_in.middleware._NOTE_EVERY_SECONDS", 0)
    Organisation.objects.update(requires_second_factor=True)
    RestDay.objects.create(day=timezone.localdate() - timedelta(days=1), reason="颱風")
    clients = {role: client_for(getattr(cast, role)) for role in ROLES}
    for role in ROLES:
        Authenticator.objects.create(user=getattr(cast, role), type="totp", data={})

    def counts(*addresses):
        found = {}
        for role, client in clients.items():
            for address in addresses:
                with CaptureQueriesContext(connection) as queries:
                    status = client.get(address, headers={"Accept": "text/html"}).status_code
                if status != 404:
                    assert status == 200
                    found[role, address] = sum("SAVEPOINT" not in query["sql"] for query in queries)
        return found

    return counts


def over(counts):
    assert counts
    return {asked: queries for asked, queries in counts.items() if queries > MOST}


def test_the_lists_on_few_rows_and_on_more(cast, count):
    def add(number):
        system = cast.add_system(f"第{number}系統（虛構）", MIXED_SYSTEM)
        walked(cast, system, "submit", "leakage_report")
        walked(cast, system, "submit return", "scrambling_notice")
        walked(cast, system, "submit accept", "topology")
        walked(cast, system, "open schedule", "spot_check")

    add(0)
    few = count(*LISTS)
    add(1)
    assert over(few) == {}
    assert count(*LISTS) == few


def test_a_number_that_names_nothing_and_is_in_every_kind_of_record(cast, count):
    number, operator = "1150000000", cast.engineer.organisation
    Organisation.objects.filter(pk=operator.pk).update(address=number)
    system = cast.add_system(number, MIXED_SYSTEM)
    walked(cast, system, "submit return submit", "leakage_report")
    Place.objects.update(folded=number)
    Letter.objects.update(folded=number)
    counts = count(f"/search/?q={number}")
    assert over(counts) == {}
    assert len(Search(cast.officer, number).groups()) == len(KINDS)


def test_a_case_at_every_stage_as_its_parts_grow(cast, licensed_system, count):
    walker = Walker.start(cast, licensed_system, "channel_19")

    def check():
        assert (walker.refresh().state, over(count(walker.case.get_absolute_url()))) == (walker.case.state, {})

    check()
    path = "submit return submit accept pass_review schedule start_visit conclude record_fail reapply schedule"
    for action in f"{path} start_visit conclude record_pass approve".split():
        walker.take(action, fail="visit" if walker.case.round == 1 else "")
        post_message(actor=cast.officer, case=walker.case, text=action, internal=False)
        check()


def test_a_case_whose_tables_are_open_sealed_and_half_signed(cast, mixed_system, count):
    walker = walked(cast, mixed_system, "submit return", "leakage_report")
    page = walker.case.get_absolute_url()
    reopen_own_dossier(actor=cast.engineer, dossier=walker.dossier(Party.OPERATOR))
    assert over(count(page)) == {}
    seal_own_dossier(actor=cast.engineer, dossier=walker.dossier(Party.OPERATOR))
    walker.sign(Party.OPERATOR, most=1)
    assert over(count(page)) == {}


@pytest.mark.parametrize("descending", [False, True])
def test_the_rows_that_spare_a_full_sort_begin_as_the_full_sort_does(cast, descending):
    random = Random(0)
    systems = [cast.add_system(f"{name}（虛構）") for name in "乙甲丙"]
    namesake = cast.hire("namesake", cast.officer.name, Role.OFFICER, cast.officer.organisation)
    officers = [None, cast.officer, cast.supervisor, namesake]
    moments = [None, *(timezone.now() - timedelta(days=days) for days in range(3))]
    Case.objects.bulk_create(
        Case(
            number=number,
            kind="spot_check",
            owner=Party.REGULATOR,
            opened_by=cast.officer,
            system=random.choice(systems),
            officer=random.choice(officers),
            submitted_at=random.choice(moments),
        )
        for number in range(30)
    )
    for column in (column for column in CASES.columns if column.key):
        rows = in_order(listed_cases(cast.supervisor), column, descending=descending)
        for most in (1, 4, 12, 27, 40):
            assert list(leading(rows, column, most, descending=descending)[:most]) == list(rows[:most])
