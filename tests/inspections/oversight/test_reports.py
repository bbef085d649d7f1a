"""The caseload and the map."""

import pytest

from inspections.accounts.models import Token
from inspections.accounts.tokens import issue_token
from tests.inspections.oversight.records import case_at, measured
from tests.inspections.scenes import ZHUBEI, errors, taipei


@pytest.fixture
def api(client, time_machine):
    time_machine.move_to(taipei("2026-06-10 10:00"), tick=False)

    def get(user, address):
        token = issue_token(user=user, use=Token.Use.API)
        return client.get(f"/api/v1/{address}", headers={"Authorization": f"Bearer {token}"}).json()

    return get


def test_the_caseload_counts_the_regulators_own_days_beside_calendar_days(api, cast, system, client_for):
    elsewhere = cast.add_system("鄰縣系統（虛構）", townships=[ZHUBEI])
    for state, submitted, moved, more in [
        ("approved", "2026-02-19 23:00", "2026-03-01 00:00", {"officer": cast.officer}),
        ("rejected", "2026-02-19 07:00", "2026-03-31 23:59", {"officer": cast.officer, "days_stopped": 25}),
        ("approved", "2026-01-01", "2026-04-01 00:00", {}),
        ("withdrawn", "2025-01-01", "2026-03-05", {}),
        ("withdrawn", "", "2026-03-05", {}),
        ("draft", "", "", {}),
        ("submitted", "2026-04-09", "", {}),
        ("submitted", "2026-04-09", "", {"days_stopped": 1}),
        ("returned", "2026-01-01", "", {"stopped_on": "2026-01-02"}),
    ]:
        case_at(cast, system, "to_analog", state, submitted, moved, **more)
    case_at(cast, elsewhere, "self_inspection", "filed", "2026-03-02", "2026-03-03")
    march = "?since=115/3/1&until=2026-03-31"
    found = api(cast.supervisor, f"caseload/{march}")
    assert list(found["kinds"][0].values())[2:] == [3, 1, 1, 2, 1, 12.5, 15, 25, 40]
    assert [(one["key"], one["decided"]) for one in found["officers"]] == [(str(cast.officer.pk), 2), (None, 1)]
    assert (found["total"]["median_days"], api(cast.county, f"caseload/{march}")["total"]["decided"]) == (10, 2)
    browser = client_for(cast.officer)
    assert ">12.5<" in browser.get(f"/oversight/caseload/{march}").text
    assert b"12.5" in b"".join(browser.get(f"/oversight/caseload/{march}&officers-export=csv").streaming_content)
    assert list(errors(browser.get("/oversight/caseload/?since=115/4/1&until=115/3/1"))) == ["until"]
    assert list(errors(browser.get("/oversight/caseload/?until=115/2/30"))) == ["until"]


def test_the_map_counts_what_is_released_and_invents_no_position(api, cast, client_for):
    system = cast.add_system("跨縣系統（虛構）", townships=["10018010", ZHUBEI])
    point = {"table": "3", "row": None, "location": "竹北市文興路1號"}
    measured(
        cast,
        system,
        {"latitude": 24.80, "longitude": 120.97, "location": "<b>路口", "level": "31.5"},
        {"latitude": 24.83, "longitude": 121.02, "verdict": "pass"},
        {"latitude": 35.0, "longitude": 139.0, "location": "新竹市光復路"},
        {},
        {"row": None, "location": ""},
        {"tested_on": "2025-06-10"},
        point,
        point | {"table": "4"},
        point | {"location": "竹北市文興路2號", "verdict": "tolerated"},
        point | {"location": "", "table": "6"},
    )
    measured(cast, system, {"location": "未送出"}, point | {"location": "未送出"}, released=False)

    def counted(user, query=""):
        rows = api(user, f"map/counties/{query}")["results"]
        return {row["county"]: [row["leaks"], row["failed_leaks"], row["failed_points"]] for row in rows}

    expected = {"10018": [2, 2, 0], "10004": [1, 0, 1], "unknown": [1, 1, 0]}
    assert (counted(cast.officer), counted(cast.engineer), counted(cast.rival)) == (expected, expected, {})
    assert counted(cast.officer, "?since=114/6/10&county=unknown") == {"unknown": [2, 2, 0]}
    assert [one["tables"] for one in api(cast.county, "map/points/")["results"]] == [["3", "4"]]
    assert [one["level"] for one in api(cast.county, "map/leaks/?county=10004")["results"]] == [""]

    browser = client_for(cast.officer)
    page = browser.get("/oversight/map/")
    assert (page.context["picture"]["unplaced"], page.context["picture"]["outside"]) == (1, 1)
    assert (page.text.count('class="mark '), "<b>" in page.text, "未送出" in page.text) == (2, False, False)
    assert browser.get("/oversight/map/?county=10018").text.count('class="mark ') == 1
    assert b"31.5" in b"".join(browser.get("/oversight/map/?leaks-export=csv").streaming_content)
    assert list(errors(browser.get("/oversight/map/?county=1"))) == ["county"]
