"""What every endpoint has, tried on systems and rest days."""

import csv
from datetime import timedelta

import pytest
from django.db import OperationalError
from django.test import Client
from django.utils import timezone
from rest_framework.exceptions import ValidationError

from inspections.common.jobs import drop_kept_answers
from inspections.common.models import KeptAnswer, RestDay
from inspections.common.rest import throttling
from inspections.common.rest.handling import handle_error
from inspections.common.rest.parsing import MOST_JSON_BYTES
from inspections.systems.models import System
from tests.api.calling import Caller

UNSTORABLE = r'{"name": "a\u0000", "x": [{"y": "\ud800"}], "\udc00": 1}'
TYPHOON = {"day": "113/7/24", "reason": "颱風"}


def test_every_failure_has_one_format(cast, system, monkeypatch):
    call, here = Caller(cast.engineer), f"systems/{system.pk}/"
    failures = [
        (call("get", "nowhere/"), 404, []),
        (call("post", "nowhere/"), 404, []),
        (call("get", f"cases/{2**64}/history/"), 404, []),
        (Client().get("/api/v1/me/"), 401, []),
        (call("get", "rest-days/"), 403, []),
        (call("delete", here), 405, []),
        *((Client().generic(method, "/api/v1/me/"), 401, []) for method in ("QUERY", "ASKED")),
        *((call.client.generic(method, "/api/v1/systems/"), 405, []) for method in ("QUERY", "ASKED", "LIST")),
        (call("post", "schema/"), 405, []),
        (call("get", here, Accept="text/html"), 406, []),
        (call("patch", here, " " * (MOST_JSON_BYTES + 1)), 413, []),
        (call.client.generic("POST", "/api/v1/systems/", CONTENT_LENGTH=str(2**30)), 413, []),
        (call("patch", here, "<a/>", content_type="text/xml"), 415, []),
        *((call("patch", here, body), 400, []) for body in ("{", "[]", '{"a": NaN}', b"\xff", "[" * 10**5)),
        (call("patch", here, UNSTORABLE), 400, ["name", "x.0.y", "\ufffd"]),
        (call("patch", here, {"version": 2**63}), 400, ["version"]),
        (call("patch", here, {"nmae": "甲"}), 400, ["nmae"]),
        (call("patch", here, {"fm": "no", "townships": "1", "version": [1]}), 400, ["version", "townships", "fm"]),
        (call("get", f"{here}?page=2"), 400, ["page"]),
        (call("patch", f"{here}?phone=1", {}), 400, ["phone"]),
        *(
            (call("get", f"{rows}?since=115/3/2&until=115/3/1"), 400, ["until"])
            for rows in ("cases/", "visits/", "documents/", f"{here}entries/", f"{here}books/", f"{here}trends/notes/")
        ),
        *(
            (call("get", f"systems/?{name}={value}"), 400, [name])
            for name, value in [
                ("q", "%00"), ("operator", 2**64), ("on_record", "maybe"), ("ordering", "phone"), ("page", "x"),
                ("page_size", 0), ("sort", "name"), ("export", "pdf"), ("operator", ""), ("q", "a&q=b"),
            ]
        ),
    ]  # fmt: skip
    for error, status in [(KeyError("private"), 500), (OperationalError("private"), 503)]:

        def fail(user, error=error):
            raise error

        monkeypatch.setattr("inspections.systems.api.systems.visible_systems", fail)
        failures.append((call("get", here), status, []))
    for response, status, fields in failures:
        body = response.json()
        assert (response.status_code, list(body["fields"])) == (status, fields), body
        assert list(body) == ["code", "detail", "reasons", "fields"] and body["detail"] and "private" not in str(body)
    assert call("post", "systems").status_code == 308


def test_nested_errors_are_named_by_their_path():
    error = ValidationError({"rows": [{}, {"level": ["low"], "non_field_errors": ["odd"]}], "__all__": ["whole"]})
    body = handle_error(error, {}).data
    assert (body["fields"], body["reasons"]) == ({"rows.1.level": ["low"], "rows.1": ["odd"]}, ["whole"])


def test_lists_are_paged_filtered_and_ordered(cast):
    for name, subscribers in [("a", 2), ("b", 3), ("c", 1)]:
        cast.add_system(name, subscribers=subscribers)
    call = Caller(cast.officer)
    assert call.rows("systems/?ordering=-subscribers", "name") == ["b", "a", "c"]
    assert call.rows("systems/?ordering=subscribers&page_size=2&page=2", "name") == ["b"]
    assert call.rows("systems/?q=B&on_record=false", "name") == ["b"]
    assert call.rows("procedures/?page_size=2&page=2", "code") == call.rows("procedures/", "code")[2:4]
    RestDay.objects.bulk_create(RestDay(day=timezone.localdate() + timedelta(days=n)) for n in range(201))
    page = Caller(cast.admin).get("rest-days/?page_size=1000")
    assert (page["count"], len(page["results"]), bool(page["next"])) == (201, 200, True)


def test_a_list_is_exported_as_it_is_filtered_and_ordered(cast, monkeypatch):
    for name, subscribers in [("甲一", 2), ("甲二", 3), ("乙", 1)]:
        cast.add_system(name, subscribers=subscribers)
    call, address = Caller(cast.officer), "systems/?q=甲&ordering=-subscribers&page_size=1&export=csv"
    lines = call("get", address, Accept="text/csv").getvalue().decode("utf-8-sig").splitlines()
    assert [row[0] for row in csv.reader(lines)] == ["System", "甲二", "甲一"]
    assert "甲" not in Caller(cast.rival)("get", address).getvalue().decode()
    monkeypatch.setattr("inspections.common.lists.listing.MOST_EXPORTED", 1)
    assert call("get", address).json()["code"] == "refused"


def test_a_stale_write_is_refused(cast, system):
    call, here = Caller(cast.engineer), f"systems/{system.pk}/"
    read = call("get", here)
    assert call("get", here, If_None_Match=read["ETag"]).status_code == 304
    assert call("put", here, read.json()).status_code == 428
    written = call("put", here, read.json() | {"phone": "03-1"}, If_Match=read["ETag"])
    assert written.json() == read.json() | {"phone": "03-1", "version": system.version + 1}
    assert call("patch", here, {"phone": "03-2"}, If_Match=read["ETag"]).status_code == 412
    assert call("get", here, If_None_Match=read["ETag"]).json()["phone"] == "03-1"
    patched = call("patch", here, '{"aerial_km": 1.50}', If_Match=f"W/{written['ETag']}").json()
    assert patched == written.json() | {"aerial_km": "1.50", "version": system.version + 2}


def test_a_repeated_write_gets_its_first_answer(cast, time_machine):
    call, key = Caller(cast.admin), {"Idempotency_Key": "k"}
    assert call("post", "rest-days/", {}, **key).status_code == 400  # which leaves the key unused
    first, again = (call("post", "rest-days/", TYPHOON, **key) for _ in range(2))
    assert (again.status_code, again.content, again["ETag"]) == (201, first.content, first["ETag"])
    assert ("Idempotent-Replayed" in first, again["Idempotent-Replayed"], RestDay.objects.count()) == (False, "true", 1)
    other = TYPHOON | {"day": "113/7/25"}
    assert call("post", "rest-days/", other, **key).status_code == 422
    assert call("post", "rest-days/", other, Idempotency_Key="a b").status_code == 400
    assert Caller(cast.officer)("post", "rest-days/", TYPHOON, **key).status_code == 403
    time_machine.move_to(timezone.now() + timedelta(hours=25))
    assert call("post", "rest-days/", other, **key).json()["day"] == "2024-07-25"
    time_machine.shift(timedelta(hours=25))
    drop_kept_answers.run()
    assert not KeptAnswer.objects.exists()


def test_a_write_whose_answer_cannot_be_kept_is_undone(cast, system, monkeypatch):
    monkeypatch.setattr("inspections.common.rest.repeats.JSONRenderer", None)
    response = Caller(cast.engineer)("patch", f"systems/{system.pk}/", {"phone": "03-1"}, Idempotency_Key="k")
    assert (response.status_code, System.objects.get().phone) == (500, system.phone)


@pytest.fixture
def limit(settings, time_machine, monkeypatch):
    time_machine.move_to(timezone.now().replace(second=45, microsecond=0), tick=False)
    monkeypatch.setattr(throttling.ByAccount, "tally", throttling.Tally(0))
    settings.API_REQUESTS_A_MINUTE = 3


def test_an_account_is_throttled_until_the_next_minute(cast, limit, time_machine):
    first, second = Caller(cast.engineer), Caller(cast.engineer)
    responses = [call("get", "me/") for call in (first, second, first, second, Caller(cast.officer))]
    assert [response.status_code for response in responses] == [200, 200, 200, 429, 200]
    assert (responses[3]["Retry-After"], responses[3].json()["code"]) == ("15", "throttled")
    time_machine.shift(15)
    assert first.get("me/")["username"] == "engineer"


def test_processes_share_the_limit_and_seldom_write(cast, django_assert_num_queries):
    processes, user = [throttling.Tally(1), throttling.Tally(1)], cast.engineer.pk
    with django_assert_num_queries(0):
        admitted = sum(processes[0].admits(user, 200) for _ in range(9))
    admitted += sum(process.admits(user, 200) for _ in range(200) for process in processes)
    assert 200 <= admitted <= 220
