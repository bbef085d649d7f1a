import pytest
from django.test import Client

from catv_inspect.demo.applications import form_for
from inspections.accounts.tokens import issue_token
from inspections.procedures.actions import find_step
from tests.inspections.procedures.scenes import other_county, undone

CASES = "/api/v1/cases/"


def api(user):
    return Client(headers={"Authorization": f"Bearer {issue_token(user=user)}", "Accept-Language": "en"})


def take(client, case, action, body=None):
    return client.post(f"{CASES}{case.pk}/actions/{action}/", {} if body is None else body, "application/json")


def listed(user, query=""):
    return [case["kind"] for case in api(user).get(CASES + query).json()["results"]]


def test_the_list_is_narrowed_to_the_caller_and_filtered(start, cast):
    draft = start("to_analog").case
    start("topology").take("submit")
    start("spot_check")
    assert listed(cast.engineer) == ["topology", "to_analog"]
    assert listed(cast.officer) == ["spot_check", "topology"]
    assert listed(cast.county) == ["topology"]
    assert listed(cast.rival) == listed(other_county(cast)) == listed(cast.admin) == []
    assert listed(cast.engineer, "?state=draft") == listed(cast.engineer, "?kind=to_analog") == ["to_analog"]
    assert listed(cast.engineer, "?kind=to_analog&state=submitted") == []
    assert "state" in api(cast.engineer).get(f"{CASES}?state=lost").json()["fields"]
    assert api(cast.officer).get(f"{CASES}{draft.pk}/").status_code == 404
    assert Client().get(CASES).status_code == 401


def test_a_case_lists_what_the_caller_can_do_and_what_the_rest_waits_for(start, cast):
    case = start("scrambling").walk("submit accept").case
    officer, supervisor, chief, engineer = (
        api(user).get(f"{CASES}{case.pk}/").json()
        for user in (cast.officer, cast.supervisor, cast.chief_engineer, cast.engineer)
    )
    assert (officer["number"], officer["state"]) == ("115-00001", "desk_review")
    assert set(officer["actions"]) == set(supervisor["actions"]) == {"pass_review", "fail_review", "return"}
    assert (set(officer["blocked"]), set(supervisor["blocked"])) == ({"pass_on_paper"}, {"pass_on_paper", "reject"})
    assert (chief["actions"], chief["blocked"], engineer["actions"]) == (["withdraw"], {}, [])


def test_an_action_moves_the_case_or_says_why_not(start, cast):
    case, officer = start("scrambling").walk("submit accept").case, api(cast.officer)
    for client, action, body, status in [
        (api(cast.rival), "withdraw", {}, 404),
        (api(cast.engineer), "withdraw", {}, 403),
        (officer, "fly", {}, 404),
        (officer, "accept", {}, 409),
        (officer, "pass_on_paper", {}, 409),
        (api(cast.supervisor), "reject", {"reason": "不符"}, 409),
        (officer, "return", [], 400),
        (officer, "return", "{", 400),
    ]:
        response = take(client, case, action, body)
        assert (response.status_code, bool(response.json()["detail"])) == (status, True), action
    assert set(take(officer, case, "return", {"due_on": "115/2/30"}).json()["fields"]) == {"reason", "due_on"}
    assert case.events.last().action == "accept"
    moved = take(officer, case, "return", {"reason": "不清", "due_on": "2026-03-20", "items": ["paper:audio"]}).json()
    assert (moved["state"], moved["due_on"], moved["actions"]) == ("returned", "2026-03-20", [])


@pytest.mark.parametrize(("path", "action"), [("submit", "return"), ("submit accept", "schedule")])
def test_a_value_of_the_wrong_shape_is_refused_by_its_field(start, cast, path, action):
    walker, officer = start("to_analog").walk(path), api(cast.officer)
    walker.get_ready_for(action)
    case = walker.case
    for name in find_step(case, action).form(case).fields:
        for value in ({"a": 1}, [[1]], "x" * 3000):
            with undone():
                response = take(officer, case, action, form_for(action, case) | {name: value})
                assert (response.status_code, list(response.json().get("fields", ()))) == (400, [name]), value
