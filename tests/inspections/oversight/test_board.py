import csv
import io
from datetime import date

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from inspections.accounts.models import Token
from inspections.accounts.tokens import issue_token
from inspections.cases.models import Recusal
from inspections.documents.models import Letter
from inspections.documents.selectors import awaiting_signature, slot_for
from inspections.oversight.jobs import send_reminders
from inspections.procedures.duties.standing import standing_duties
from inspections.systems.models import Permit, System
from inspections.visits.models import Visit
from tests.inspections.oversight.records import case_at, document_of
from tests.inspections.scenes import ZHUBEI, colleague, neighbour, taipei, told


@pytest.fixture(autouse=True)
def _today(time_machine):
    time_machine.move_to(taipei("2026-06-10 10:00"), tick=False)


def licensed(cast, name="營運系統（虛構）", **facts):
    system = cast.add_system(name, permit_kind="licence", **facts)
    System.objects.filter(pk=system.pk).update(created_at=taipei("2020-01-01"))
    return system


def duty(system, key):
    return next((one for one in standing_duties(system) if one.key.split("-")[0] == key), None)


def permit(system, channel, starts_on, ends_on):
    return Permit.objects.create(system=system, channel=channel, starts_on=starts_on, ends_on=ends_on, reference="1")


def test_only_a_report_that_stands_counts_and_by_its_day_in_taipei(cast):
    system = licensed(cast)
    filed = case_at(cast, system, "self_inspection", "filed", "2025-06-03 07:00")
    for state, submitted in [("draft", ""), ("withdrawn", "2026-05-01"), ("rejected", "2026-05-02")]:
        case_at(cast, system, "self_inspection", state, submitted)
    case_at(cast, system, "leakage_report", "submitted", "2025-07-01")
    inspection, survey = duty(system, "self_inspection"), duty(system, "survey")
    assert (inspection.status, inspection.last_done, inspection.due.day) == (
        "overdue",
        date(2025, 6, 3),
        date(2026, 6, 3),
    )
    assert str(inspection.evidence) == filed.get_absolute_url()
    assert (survey.status, survey.due.day) == ("due_soon", date(2026, 7, 1))


def test_half_yearly_surveys_run_from_the_start_of_unbroken_use(cast):
    system = licensed(cast)
    case_at(cast, system, "leakage_report", "filed", "2025-10-01")
    old = permit(system, 15, "2024-11-01", "2025-10-31")
    permit(system, 15, "2026-02-03", "2027-02-02")
    assert duty(system, "survey").due.day == date(2026, 8, 3)
    Permit.objects.filter(pk=old.pk).update(ends_on="2026-02-02")
    assert duty(system, "survey").due.day == date(2026, 4, 1)


@pytest.mark.parametrize("ending", ["ends_on", "revoked_on"])
def test_a_half_yearly_survey_that_was_missed_is_still_owed_when_the_use_ends(cast, ending):
    system = licensed(cast)
    case_at(cast, system, "leakage_report", "filed", "2025-10-01")
    permit(system, 15, "2025-09-01", "2026-08-31")
    Permit.objects.update(**{ending: "2026-04-30"})
    assert (duty(system, "survey").status, duty(system, "survey").due.day) == ("overdue", date(2026, 4, 1))
    Permit.objects.update(**{ending: "2026-03-30"})
    assert (duty(system, "survey").status, duty(system, "survey").due.day) == ("met", date(2026, 10, 1))


def test_a_permit_that_is_revoked_from_a_later_day_holds_until_then(cast):
    system = licensed(cast)
    System.objects.update(analog=[16])
    permit(system, 16, "2026-01-01", "2026-12-31")
    Permit.objects.update(revoked_on="2026-11-01")
    assert [one.key for one in standing_duties(system) if one.status == "lacking"] == []


def test_a_restricted_channel_needs_a_permit_and_only_its_own_renewal_counts(cast):
    system = licensed(cast)
    System.objects.update(analog=[16, 20])
    permit(system, 16, "2024-07-01", "2025-06-30")
    assert [one.key for one in standing_duties(system) if one.status == "lacking"] == ["permit-16"]
    permit(system, 16, "2025-07-01", "2026-06-30")
    case_at(cast, system, "channel_15_16", "submitted", "2026-05-01", answers={"channels": [15]})
    case_at(cast, system, "channel_20", "submitted", "2026-05-01")
    case_at(cast, system, "channel_15_16", "draft", answers={"channels": [16]})
    assert (duty(system, "permit"), duty(system, "renewal").status) == (None, "overdue")
    renewing = case_at(cast, system, "channel_15_16", "submitted", "2026-05-02", answers={"channels": [15, 16]})
    renewal = duty(system, "renewal")
    assert (renewal.status, renewal.due, str(renewal.evidence)) == ("pending", None, renewing.get_absolute_url())


def test_the_chief_engineer_is_vacant_applied_for_or_approved(cast):
    system = licensed(cast, chief_engineer="")
    case_at(cast, system, "chief_engineer", "draft")
    assert duty(system, "chief_engineer").status == "lacking"
    send_reminders.run()
    send_reminders.run()
    assert [len(told(user, "vacant")) for user in (cast.engineer, cast.supervisor, cast.rival)] == [1, 1, 0]
    case = case_at(cast, system, "chief_engineer", "submitted", "2026-03-01", "2026-04-01", answers={"name": "陳"})
    assert duty(system, "chief_engineer").status == "pending"
    type(case).objects.filter(pk=case.pk).update(state="approved")
    for name, standing in [("陳", ("met", date(2026, 4, 1))), ("林", ("unrecorded", None))]:
        System.objects.update(chief_engineer=name)
        found = duty(system, "chief_engineer")
        assert (found.status, found.last_done) == standing


def test_an_old_calibration_is_advice_and_never_overdue(cast):
    system = licensed(cast)
    assert duty(system, "calibration").status == "unrecorded"
    system.instruments.create(model="retired", retired_on="2026-01-01")
    system.instruments.create(model="fresh").calibrations.create(calibrated_on="2026-06-01")
    stale = system.instruments.create(model="stale")
    assert (duty(system, "calibration").status, duty(system, "calibration").last_done) == ("advice", None)
    stale.calibrations.create(calibrated_on="2025-06-09")
    stale.calibrations.create(calibrated_on="2026-06-09", withdrawn=True)
    found = duty(system, "calibration")
    assert (found.status, found.due, found.in_breach, found.last_done) == ("advice", None, False, date(2025, 6, 9))
    send_reminders.run()
    assert [len(told(user, "calibration")) for user in (cast.engineer, cast.supervisor)] == [1, 0]
    stale.calibrations.create(calibrated_on="2025-06-10")
    assert duty(system, "calibration").status == "met"


def test_the_board_puts_the_longest_overdue_first_and_shows_each_party_its_own(cast, client_for, client):
    for name, day, more in [
        ("A", "2026-05-01", {}),
        ("B", "2025-05-01", {}),
        ("<C>", "2024-05-01", {"townships": [ZHUBEI]}),
    ]:
        case_at(cast, licensed(cast, name, chief_engineer="<i>", **more), "self_inspection", "filed", day)

    def names(user, query=""):
        return [line.system.name for line in client_for(user).get(f"/oversight/{query}").context["list"].rows]

    assert names(cast.officer) == names(cast.engineer) == ["<C>", "B", "A"]
    assert (names(cast.county), names(neighbour(cast)), names(cast.rival)) == (["B", "A"], ["<C>"], [])
    assert names(cast.officer, "?duty=survey&status=overdue&county=10018") == ["B"]
    assert names(cast.officer, "?sort=-survey") == ["A", "B", "<C>"]
    regulators, operators = (client_for(user).get("/oversight/").text for user in (cast.officer, cast.engineer))
    assert ("See to it" in regulators, "See to it" in operators, "<i>" in regulators) == (False, True, False)
    file = b"".join(client_for(cast.officer).get("/oversight/?export=csv&q=b").streaming_content)
    (row,) = csv.DictReader(io.StringIO(file.decode("utf-8-sig")))
    assert (row["Self-inspection"], row["Self-inspection Last done"]) == ("Overdue", "114/05/01")

    bearer = {"Authorization": f"Bearer {issue_token(user=cast.county, use=Token.Use.API)}"}
    (line,) = client.get("/api/v1/board/?status=overdue", headers=bearer).json()["results"]
    assert [(one["status"], one["due_on"]) for one in line["duties"]][1:3] == [
        ("overdue", "2026-05-04"),
        ("unrecorded", None),
    ]
    deadlines = client.get("/api/v1/deadlines/?until=115/12/31", headers=bearer).json()["results"]
    assert [(one["system"], one["case"], one["overdue"]) for one in deadlines] == [(line["system"], None, True)] * 2


def busy(cast, name):
    """A system with something in every part of every inbox."""
    system = licensed(cast, name, chief_engineer="")
    permit(system, 15, "2025-07-01", "2026-06-30")
    system.instruments.create(model="meter")
    for state in ("submitted", "to_schedule", "to_schedule", "scheduled", "signing", "passed", "approved"):
        case = case_at(cast, system, "to_analog", state, "2026-01-05", facts=system.facts())
        Letter.objects.create(case=case, purpose="delay", drafted_by=cast.officer)
        if state == "scheduled":
            visit = Visit.objects.create(case=case, round=1, scheduled_at=taipei("2026-07-01"), inspector=cast.officer)
            visit.attendances.create(county=cast.county.county)
        if state == "signing":
            document_of(case, "signing", "regulator").slots.create(box="inspector")
    return system


def test_the_queries_do_not_grow_with_the_rows_and_a_long_inbox_says_so(cast, client_for, client):
    system = busy(cast, "0")
    clients = {name: client_for(getattr(cast, name)) for name in ("engineer", "officer", "supervisor", "county")}

    def queries(client, url):
        with CaptureQueriesContext(connection) as made:
            assert client.get(url).status_code == 200
        return len(made)

    def counts():
        urls = ("/", "/oversight/", system.get_absolute_url())
        return {name: [queries(client, url) for url in urls] for name, client in clients.items()}

    few = counts()
    for number in range(1, 6):
        busy(cast, str(number))
    assert (
        counts()
        == few
        == {"engineer": [12, 7, 11], "officer": [9, 7, 11], "supervisor": [11, 7, 11], "county": [7, 7, 11]}
    )
    page = clients["supervisor"].get("/").text
    assert "1 to 25 of 72, the oldest first." in page and "The first 10 of 54." in page
    assert clients["supervisor"].get("/deadlines/").context["page"].paginator.count == 54
    bearer = {"Authorization": f"Bearer {issue_token(user=cast.supervisor, use=Token.Use.API)}"}
    assert client.get("/api/v1/inbox/", headers=bearer).json()["count"] == 72


def test_whose_turn_it_is_to_sign_is_the_same_by_query_as_one_by_one(cast):
    system, seconds = (
        licensed(cast),
        [colleague(cast, getattr(cast, name), f"{name}2") for name in ("officer", "county")],
    )
    case = case_at(cast, system, "new_system", "signing", "2026-01-05")
    visit = Visit.objects.create(case=case, round=1, scheduled_at=taipei("2026-06-01"), inspector=cast.officer)
    visit.attendances.create(county=cast.county.county, official=cast.county)
    documents = []
    for replacing in (False, True):
        for box, more in [
            ("tester", {}),
            ("inspector", {"reserved_for": cast.officer}),
            ("county", {"county": "10018"}),
        ]:
            revoked = document_of(case, "revoked") if replacing else None
            documents.append(document_of(case, "signing", released=True, replaces=revoked))
            documents[-1].slots.create(box=box, **more)
            documents[-1].slots.create(box="chief" if box == "tester" else "supervisor")

    def turns():
        users = [cast.engineer, cast.chief_engineer, cast.officer, cast.supervisor, cast.county, *seconds]
        found = [awaiting_signature(user) for user in users]
        assert found == [[one for one in documents if slot_for(user, one)] for user in users]
        return [len(own) for own in found]

    assert turns() == [2, 0, 2, 0, 2, 0, 1]
    colleague(cast, cast.chief_engineer)
    Recusal.objects.create(case=case, user=cast.officer)
    documents[0].slots.filter(box="tester").update(signer=cast.chief_engineer)
    documents[2].slots.filter(box="county").update(signer=cast.county)
    assert turns() == [1, 1, 0, 1, 1, 1, 1]
