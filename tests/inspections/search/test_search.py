"""Search and the lists of cases, systems and documents, on one set of records."""

from itertools import count
from types import SimpleNamespace
from unittest.mock import patch

import pytest
from django.db import connection, transaction
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from catv_inspect.demo.cast import assemble
from inspections.accounts.tokens import issue_token
from inspections.cases.access import visible_cases
from inspections.cases.models import Case
from inspections.common.lists import paging
from inspections.documents.letters import edit_letter
from inspections.procedures.stretches.intake import hand_in
from inspections.search import finding
from inspections.search.finding import KINDS, Search
from inspections.sheets.models import Dossier
from inspections.systems.models import System
from inspections.trends.models import IndexedDossier, Place
from tests.inspections.scenes import neighbour, taipei

pytestmark = pytest.mark.django_db
NUMBER, CODE = "通傳基礎字第1150000042號", "ABCD-EFGH-2345"
_serials = count(1000)


def add_case(system, by, number=None, **more):
    fields = {"kind": "to_analog", "state": "approved", "submitted_at": taipei("2026-03-02 23:59")} | more
    number = number or f"114-{next(_serials):05}"
    return Case.objects.create(number=number, system=system, opened_by=by, owner=by.party, **fields)


def add_document(case, kind, code=None, **more):
    code, wording = code or f"code-{next(_serials)}", {"zh": "文件", "en": "Paper"}
    return case.documents.create(kind=kind, code=code, wording=wording, status="current", released=True, **more)


def add_letter(case, by, subject, number=None, code=None):
    document = add_document(case, "letter", code, party="regulator") if number else None
    return case.letters.create(purpose="approval", drafted_by=by, subject=subject, number=number, document=document)


def add_place(case, location):
    dossier = case.dossiers.create(party="operator", round=1, released=True, sealed_at=case.created_at)
    IndexedDossier.objects.create(dossier=dossier, sealed_at=dossier.sealed_at, scheme=1)
    add_document(case, "booklet", party="operator", dossier=dossier)
    owners = {"system": case.system, "case": case, "dossier": dossier, "sheet": dossier.sheets.create(table="2")}
    day = case.created_at.date()
    return Place.objects.create(**owners, table="2", tested_on=day, location=location, folded=location, verdict="pass")


@pytest.fixture(scope="module")
def world(django_db_setup, django_db_blocker):
    with django_db_blocker.unblock(), transaction.atomic():
        cast = assemble()
        system = cast.add_system("海風台灣ＴＶ系統")
        points = [{"location": "望溪路100%巷", "end_of_line": True}]
        System.objects.update(
            headend_address="星光路１２號", permit_number="營字第777號", chief_engineer="歐陽修", test_points=points
        )
        case = add_case(system, cast.engineer, "115-00123", officer=cast.officer)
        made = SimpleNamespace(
            **vars(cast),
            neighbour=neighbour(cast),
            system=system,
            case=case,
            draft=add_case(system, cast.engineer, "115-00124", state="draft", submitted_at=None),
            spot=add_case(system, cast.officer, "115-00125", kind="spot_check", state="draft", submitted_at=None),
            letter=add_letter(case, cast.officer, "准予變更頭端，請查照。", NUMBER, CODE),
            unsigned=add_letter(case, cast.officer, f"擬撤銷{NUMBER}"),
            place=add_place(case, "臺中市青禾街9號"),
        )
        with django_db_blocker.block():
            yield made
        transaction.set_rollback(True)


def found(user, text):
    """By kind, the ids. A common word is looked for another way than a rare one, and the two must agree."""
    search = Search(user, text)
    whole = {kind: ids for kind in KINDS if (ids := [row.pk for row in search.rows(kind)])}
    with patch.object(finding, "RARE", 0):
        counts = {group.kind: group.count for group in search.groups()}
    assert counts == {kind: len(ids) for kind, ids in whole.items()}
    return whole


@pytest.mark.parametrize("text", ["風臺", "灣tv", "光路12", "７７７", "陽修", "新竹市", "hsinchu", "100%", "海風 溪路"])
def test_a_system_is_found_by_a_piece_of_any_of_its_texts(world, text):
    assert found(world.officer, text)["systems"] == [world.system.pk]


@pytest.mark.parametrize(
    ("text", "kind", "record"),
    [
        ("0123", "cases", "case"),
        ("５－００１２３", "cases", "case"),
        ("5—00123", "cases", "case"),
        ("風台 123 類比", "cases", "case"),
        ("頭端 查照", "letters", "letter"),
        ("基礎 ００４２ 准", "letters", "letter"),
        ("海風 更頭端", "letters", "letter"),
        ("台中市青", "places", "place"),
        ("禾街9 海風", "places", "place"),
    ],
)
def test_the_rest_are_found_by_every_word(world, text, kind, record):
    assert found(world.engineer, text)[kind] == [getattr(world, record).pk]
    assert not found(world.engineer, f"{text} 鯨")


@pytest.mark.parametrize("text", ["_", "%%", "海_", "青%9", "\\", "\0", "海\0風", "'", "號准", "12號營", "查照頭端"])
def test_no_character_is_special_and_a_word_does_not_span_fields(world, text):
    assert not found(world.officer, text)


def test_nobody_finds_what_they_may_not_see(world):
    case, draft, spot = world.case.pk, world.draft.pk, world.spot.pk
    seen = {who: found(getattr(world, who), "115") for who in ("engineer", "officer", "county")}
    assert seen == {
        "engineer": {"cases": [draft, case], "letters": [world.letter.pk]},
        "officer": {"cases": [spot, case], "letters": [world.unsigned.pk, world.letter.pk]},
        "county": {"cases": [case]},  # the letter was not copied to it
    }
    for text in ("115", "海風", "青禾街9", world.system.operator.name):
        assert found(world.officer, text) and not found(world.rival, text) and not found(world.neighbour, text)
    Dossier.objects.update(released=False)
    assert "places" not in found(world.officer, "青禾街9")


def test_edits_are_found_at_once(world):
    System.objects.update(name="山嵐系統")
    assert set(found(world.officer, "山嵐")) == {"systems", "cases"} and not found(world.officer, "海風")
    edit_letter(actor=world.officer, letter=world.unsigned, version=1, subject="改為駁回", body="理由")
    assert found(world.officer, "駁回") == {"letters": [world.unsigned.pk]} and not found(world.officer, "撤銷")


def test_a_county_keeps_the_cases_of_a_system_that_has_left_it(world):
    case = Case.objects.get(pk=world.draft.pk)
    hand_in(world.engineer, case)
    case.save()
    world.system.served.all().delete()
    assert list(visible_cases(world.county)) == [case]
    assert found(world.county, "海風") == {"cases": [case.pk]}


def test_a_whole_number_or_code_opens_its_record_for_those_who_see_it(world, client_for):
    document = world.letter.document.get_absolute_url()
    officer, rival = client_for(world.officer), client_for(world.rival)
    pages = dict.fromkeys(["115-00123", "１１５－００１２３", "11500123"], world.case.get_absolute_url())
    letter = [NUMBER, "通傳基礎 字第 １１５ 0000042 號", "1150000042", "第1150000042號", "通傳基礎1150000042"]
    for text, page in (pages | dict.fromkeys([*letter, CODE, "abcd efgh 2345"], document)).items():
        assert officer.get("/search/", {"q": text}).get("Location") == page, text
    for client, text in ((officer, "115-00124"), (officer, "別處字第1150000042號"), (rival, NUMBER), (rival, CODE)):
        assert "Nothing was found" in client.get("/search/", {"q": text}).text


def test_the_page_marks_matches_and_names_bad_input(world, client_for):
    client = client_for(world.engineer)
    assert "星<mark>光路１２</mark>號" in client.get("/search/", {"q": "光路12"}).text
    assert "<mark>青禾</mark>" in client.get("/search/", {"q": "青禾", "kind": "places"}).text
    assert NUMBER in client.get("/search/", {"q": "頭端", "kind": "letters", "export": "csv"}).getvalue().decode()
    long = client.get("/search/", {"q": "<長>" * 40}).text
    assert "at most 10 words" in long and "&lt;長&gt;" * 40 in long
    assert "not one of the available choices" in client.get("/search/", {"q": "海", "kind": "people"}).text


def test_the_api_gives_the_same(world, client):
    headers = {"Authorization": f"Bearer {issue_token(user=world.engineer)}"}
    body = client.get(reverse("api-search"), {"q": "115-00123"}, headers=headers).json()
    assert body["exact"]["id"] == world.case.pk and body["groups"][0]["hits"] == [body["exact"]]
    page = client.get(reverse("api-search-hits", args=["letters"]), {"q": "115"}, headers=headers).json()
    assert [hit["id"] for hit in page["results"]] == [world.letter.pk]
    assert client.get(reverse("api-search"), {"q": "長" * 101}, headers=headers).status_code == 400


def test_queries_do_not_grow_with_rows_and_counts_stop(world, client_for, monkeypatch):
    monkeypatch.setattr(paging, "MOST_COUNTED", 26)
    for _row in range(27):
        case = add_case(world.system, world.engineer, officer=world.officer)
        add_letter(case, world.officer, "海風", f"字第{case.number}號").deliveries.create(county=world.county.county)
        add_place(case, "海風路")
    for user, rare in ((world.engineer, 2000), (world.county, 3), (world.officer, 3)):
        monkeypatch.setattr(finding, "RARE", rare)
        client = client_for(user)
        for address, most, says in (
            ("/search/?q=海風", 14, ["Over 20 in all"] * 3),
            ("/cases/?q=海風", 11, ["Over 26 in all"]),
            ("/documents/", 8, ["Over 50 in all"]),
        ):
            with CaptureQueriesContext(connection) as queries:
                text = client.get(address).text
            assert len(queries) <= most and text.count(says[0]) == len(says), address
    last = client.get("/cases/?page=40").context["list"].page
    assert (last.number, last.count, last.exact, len(last.rows)) == (2, 29, True, 4)


def listed(client, route="cases", **query):
    return [row.pk for row in client.get(reverse(route), query).context["list"].page.rows]


def test_cases_filter_and_sort(world, client_for):
    client, case, spot = client_for(world.officer), world.case.pk, world.spot.pk
    for query, expected in (
        ({"q": "風臺 0125"}, [spot]),
        ({"q": "\0"}, []),
        ({"status": "open"}, [spot]),
        ({"status": "closed", "county": world.county.county, "system": world.system.pk}, [case]),
        ({"officer": world.officer.pk, "operator": world.system.operator_id}, [case]),
        ({"county": world.neighbour.county}, []),
        ({"since": "115/3/2", "until": "１１５/３/２"}, [case]),
        ({"until": "115/3/1"}, []),
        ({"since": "2026-03-03"}, []),
        ({"sort": "submitted"}, [case, spot]),
        ({"sort": "-submitted"}, [case, spot]),
    ):
        assert listed(client, **query) == expected, query


def test_a_bad_filter_is_named_and_the_choices_tell_of_no_one_else(world, client_for):
    client = client_for(world.rival)
    bad = {
        "system": world.system.pk,
        "operator": "9" * 30,
        "officer": world.officer.pk,
        "state": "\0",
        "since": "115/2/30",
    }
    response = client.get(reverse("cases"), bad | {"export": "csv"})
    assert response.status_code == 400 and set(response.context["list"].form.errors) == set(bad)
    assert not [name for name in ("海風", world.officer.name, world.system.operator.name) if name in response.text]
    assert "before the first" in client.get(reverse("cases"), {"since": "115/3/2", "until": "115/3/1"}).text


def test_the_other_lists_filter_and_export(world, client_for):
    officer, admin, document = client_for(world.officer), client_for(world.admin), world.letter.document_id
    assert listed(officer, "systems", q="光路12") == [world.system.pk] and not listed(officer, "systems", q="鯨")
    assert listed(officer, "documents", q="頭端 0123") == listed(officer, "documents", q=CODE.lower()) == [document]
    assert document not in listed(client_for(world.county), "documents")
    assert listed(admin, "organisations", q="竹縣", party="county") == [world.neighbour.organisation_id]
    assert (
        listed(admin, "audit", action="organisation.create")
        != listed(admin, "audit")
        != listed(admin, "audit", until="100/1/1")
    )
    for client, address, holds in (
        (officer, "/documents/?export=csv", f'"{NUMBER}","准予變更頭端，請查照。"'),
        (officer, "/systems/?export=csv", "星光路１２號"),
        (officer, f"{world.system.get_absolute_url()}?cases-export=csv&cases-status=closed", "115-00123"),
        (admin, f"{reverse('organisations')}?export=csv", "新竹縣政府"),
        (admin, f"{reverse('audit')}?export=csv&sort=actor", "鄰示範"),
    ):
        assert holds in client.get(address).getvalue().decode(), address
