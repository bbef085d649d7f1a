"""Casework from end to end through the API."""

from datetime import timedelta

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from catv_inspect.demo.applications import answers_for, form_for
from catv_inspect.demo.walking import Walker
from inspections.procedures.machine import all_procedures
from tests.api.calling import Caller

pytestmark = pytest.mark.usefixtures("plain_paper")


def upload(call, case, paper, **headers):
    body = {"file": SimpleUploadedFile("圖.pdf", b"%PDF"), **({"pages": "1"} if paper["pages"] else {})}
    return call.client.post(f"/api/v1/{case}papers/{paper['key']}/upload/", body, headers=headers)


def test_an_application_is_made_returned_and_made_again(cast, licensed_system):
    chief, officer, supervisor = map(Caller, (cast.chief_engineer, cast.officer, cast.supervisor))
    new = {"system": licensed_system.pk, "kind": "scrambling"}
    assert "answers.make" in chief.post("cases/", new, 400)["fields"]
    assert list(Caller(cast.rival).post("cases/", new, 400)["fields"]) == ["system"]
    started = chief.post("cases/", new | {"answers": answers_for("scrambling", licensed_system)}, 201)
    case, answers = f"cases/{started['id']}/", started["answers"]
    assert (answers["programmes"], list(started["blocked"])) == ([201, 202, 203, 204], ["submit"])
    for paper in chief.rows(f"{case}papers/", "paper"):
        sent = [upload(chief, case, paper, Idempotency_Key=paper["key"]).json() for _ in range(2)]
        assert [one["version"] for one in sent] == [1, 1]
    assert officer("get", f"{case}attachments/").status_code == 404
    assert chief("post", f"{case}actions/submit/", If_Match='"old"').status_code == 412
    assert chief("post", f"{case}actions/submit/", If_Match=chief("get", case)["ETag"]).json()["state"] == "submitted"
    assert officer.client.get(sent[0]["file"], headers={"Accept": "application/pdf"}).getvalue() == b"%PDF"
    assert chief("patch", f"{case}answers/", {"model": "B"}).status_code == 409

    assert supervisor.post(f"{case}assign/", {"officer": cast.officer.pk})["officer"]["id"] == cast.officer.pk
    assert supervisor.post(f"{case}extend/", {"reason": "案情複雜"}, 201)["purpose"] == "delay"
    officer.post(f"{case}messages/", {"text": "內部", "internal": True}, 201)
    officer.post(f"{case}messages/", {"text": "公開"}, 201)
    chief.post(f"{case}messages/", {"text": "偷記", "internal": True}, 403)
    assert (chief.rows(f"{case}messages/", "text"), chief.rows(f"{case}messages/?internal=true", "id")) == (
        ["公開"],
        [],
    )
    offers = {offer["name"]: offer["body"] for offer in officer.get(f"{case}actions/")["results"]}
    assert "answers" in offers["return"]["properties"]["items"]["items"]["enum"]
    officer.post(f"{case}actions/return/", {"reason": "型號有誤", "items": ["answers"]})

    (draft,) = officer.get("letters/?draft=true&purpose=return")["results"]
    letter, day = f"letters/{draft['id']}/", str(timezone.localdate() + timedelta(days=40))
    edited = officer("patch", letter, {"enclosures": "附件一"}).json()
    assert edited == draft | {"enclosures": "附件一", "version": 2}
    assert officer("patch", letter, {"enclosures": "", "version": 1}).status_code == 409
    assert officer.post(f"{letter}date/", {"due_on": day})["subject"] != draft["subject"]
    assert (chief.get(case)["due_on"], chief.rows("letters/", "id")) == (day, [])
    officer.post(f"{letter}discard/", status=409)

    assert chief("patch", f"{case}answers/", {"model": "B"}).json() == answers | {"model": "B"}
    chief.client.post(f"/api/v1/{case}actions/submit/")
    assert [(row["old"], row["new"]) for row in officer.get(f"{case}changes/")["results"]] == [("CAS-100", "B")]
    officer.post(f"{letter}discard/", status=204)
    officer.post(f"{case}actions/accept/")
    assert "不符" in officer.post(f"{case}decisions/reject/", {"reason": "不符"}, 201)["body"]
    assert officer.get(case)["state"] == "desk_review"
    cast.hire("second", "林示範", "officer", cast.officer.organisation)
    assert officer.post(f"{case}recuse/", {"user": cast.officer.pk, "reason": "親屬"})["actions"] == []
    latest = [call.rows(f"{case}history/?ordering=-id", "action")[0] for call in (chief, officer)]
    assert latest == ["accept", "recuse"]
    unread = chief.rows("notifications/?unread=true", "id")
    chief.post(f"notifications/{unread[0]}/read/")
    assert chief.rows("notifications/?unread=true", "id") == unread[1:]


def test_a_county_takes_part_in_a_visit(cast, licensed_system):
    walker = Walker.start(cast, licensed_system, "scrambling").walk("submit accept pass_review schedule")
    county, officer, chief = map(Caller, (cast.county, cast.officer, cast.chief_engineer))
    colleague = cast.hire("colleague", "林示範", "county", cast.county.organisation)
    assert county.rows("people/", "id") == [cast.county.pk, colleague.pk]
    (visit,) = county.get(f"visits/?since={form_for('schedule', walker.case)['day']}")["results"]
    here = f"attendances/{visit['attendances'][0]['id']}/"
    assert list(county.post(f"{here}reply/", {"reply": "absent"}, 400)["fields"]) == ["reply"]
    assert county.post(f"{here}reply/", {"reply": "confirmed", "official": cast.county.pk})["reply"] == "confirmed"
    assert county.post(f"{here}hand-over/", {"official": colleague.pk})["official"]["name"] == "林示範"
    officer.post(f"cases/{walker.case.pk}/actions/start_visit/")
    assert county.post(f"{here}construction/", {"sound": False, "note": "纜線下垂"})["construction_sound"] is False
    assert "纜線下垂" in str(officer.get("visits/"))
    assert "纜線下垂" not in str([chief.get(one) for one in ("visits/", here, f"cases/{walker.case.pk}/history/")])

    (letter,) = chief.get("letters/")["results"]
    assert (letter["subject"], letter["deliveries"][0]["opened_at"]) == ("", None)
    assert chief.client.get(letter["file"]).getvalue().startswith(b"%PDF")
    assert officer.get(f"letters/{letter['id']}/")["deliveries"][0]["opened_at"]
    revoked = Caller(cast.supervisor).post(f"documents/{letter['document']}/revoke/", {"reason": "誤植"})
    assert (revoked["status"], revoked["revoked_for"]) == ("revoked", "誤植")


def test_facts_on_record_permits_and_editions_are_the_regulators(cast, licensed_system):
    type(licensed_system).objects.update(on_record=True)
    engineer, supervisor, here = Caller(cast.engineer), Caller(cast.supervisor), f"systems/{licensed_system.pk}/"
    assert engineer("patch", here, {"bandwidth": 1000}).status_code == 409
    assert engineer("patch", here, {"subscribers": 7}).json()["subscribers"] == 7
    assert supervisor("patch", here, {"bandwidth": 1000}).json()["bandwidth"] == 1000
    permit = supervisor.post(f"{here}permits/", {"channel": 15, "reference": "1", "starts_on": "109/1/1"}, 201)
    today = str(timezone.localdate())
    supervisor.post(f"permits/{permit['id']}/revoke/", {"reason": "干擾", "revoked_on": today})
    assert engineer.rows(f"permits/?system={licensed_system.pk}", "status") == ["revoked"]

    before = engineer.get("rulebook/")["rules"]
    rule = next(rule for rule in before if "allowance" in rule["values"])
    edition = {"name": "新版", "effective_on": today, "reason": "修正", f"{rule['key']}:allowance": "0.25"}
    supervisor.post("editions/publish/", edition, 201)
    changed = [one for one in engineer.get("rulebook/")["rules"] if one not in before]
    assert changed == [rule | {"values": rule["values"] | {"allowance": "0.25"}}]
    assert engineer.get("rulebook/?on=2020-01-01")["rules"] == before


def test_every_procedure_describes_its_steps(cast):
    call = Caller(cast.engineer)
    kinds = {code: call.get(f"procedures/{code}/") for code in all_procedures()}
    steps = {step["name"]: step for step in kinds["scrambling"]["steps"]}
    assert (steps["schedule"]["body"]["required"], steps["approve"]["decides"]) == (["day"], True)
    assert {"due_on", "items"} <= set(steps["return"]["body"]["properties"])
    assert "make" in kinds["scrambling"]["questions"]["required"]


def test_the_list_of_cases_asks_no_more_for_more_rows(cast, licensed_system):
    """Except that the guards of the caller's own steps are asked for each case that has any."""
    call, counts = Caller(cast.supervisor), []
    for _ in range(3):
        Walker.start(cast, licensed_system, "scrambling").take("submit")
        with CaptureQueriesContext(connection) as queries:
            actions = call.rows("cases/", "actions")
        counts.append(len(queries))
    assert (counts[1], actions) == (counts[2], [["accept", "return"]] * 3)
