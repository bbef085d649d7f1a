"""Who sees a case, who looks after it, and what the parties say to each other."""

import pytest
from django.core.exceptions import PermissionDenied
from django.urls import reverse
from django.utils import translation

from inspections.cases.access import handlers, visible_cases
from inspections.cases.services import assign, post_message, recuse
from inspections.common.errors import Refused
from inspections.common.models import AuditEntry, Job
from inspections.procedures.actions import act
from inspections.systems.services import describe_system
from tests.inspections.scenes import ZHUBEI, colleague, errors, neighbour, told, walked


@pytest.fixture
def walker(cast, licensed_system):
    return walked(cast, licensed_system, "submit")


def viewers(cast):
    return {name for name, user in vars(cast).items() if visible_cases(user).exists()}


def test_a_draft_is_the_operators_alone_even_once_withdrawn(cast, licensed_system):
    draft = walked(cast, licensed_system)
    assert viewers(cast) == {"engineer", "chief_engineer"}
    draft.take("withdraw")
    assert viewers(cast) == {"engineer", "chief_engineer"}
    assert told(cast.officer) == told(cast.supervisor) == []


def test_a_spot_check_is_the_regulators_alone_until_it_is_opened(cast, licensed_system):
    check = walked(cast, licensed_system, kind="spot_check")
    post_message(actor=cast.officer, case=check.case, text="申訴人：某甲", internal=True)
    assert (viewers(cast), told(cast.engineer)) == ({"officer", "supervisor"}, [])
    check.take("open")
    assert viewers(cast) == {"engineer", "chief_engineer", "officer", "supervisor", "county"}


def test_a_county_sees_the_cases_of_its_own_systems(cast, walker):
    other = neighbour(cast)
    both = walked(cast, cast.add_system("跨縣系統", permit_kind="licence", townships=["10018010", ZHUBEI]), "submit")
    assert list(visible_cases(cast.county)) == [both.case, walker.case]
    assert list(visible_cases(other)) == [both.case]


def test_editing_the_area_after_submission_does_not_shake_off_a_county(cast, walker):
    describe_system(actor=cast.engineer, system=walker.case.system, townships=[ZHUBEI])
    walker.take("accept").take("schedule", issue=False)
    assert list(visible_cases(cast.county)) == [walker.case]
    assert walker.case.visits.get().attendances.get().county == cast.county.county


def test_a_supervisor_assigns_and_reassigns_and_both_officers_hear(cast, walker, client_for):
    second, client = colleague(cast, cast.officer), client_for(cast.supervisor)
    url = reverse("assign", args=[walker.case.pk])
    assert handlers(walker.case) == [cast.officer, cast.supervisor, second]
    for officer in (cast.officer, cast.officer, second):
        client.post(url, {"officer": officer.pk})
    assert handlers(walker.refresh()) == [second]
    assert [len(told(user, "Assigned to")) for user in (cast.officer, second)] == [2, 1]
    with translation.override("en"):
        latest = second.notifications.get()
        assert (latest.headline, latest.about) == (f"Assigned to {second}", f"{walker.case} · {walker.case.system}")
    assert AuditEntry.objects.filter(action="case.assign", actor=cast.supervisor).count() == 2
    assert list(errors(client.post(url, {"officer": cast.engineer.pk}))) == ["officer"]


def test_only_a_supervisor_assigns_and_only_an_open_case(cast, walker):
    with pytest.raises(PermissionDenied):
        assign(actor=cast.officer, case=walker.case, officer=cast.officer)
    walker.take("withdraw")
    with pytest.raises(Refused):
        assign(actor=cast.supervisor, case=walker.case, officer=cast.officer)


def test_a_recused_officer_reads_but_never_acts(cast, walker, client_for):
    second, client, case = colleague(cast, cast.officer), client_for(cast.officer), walker.case
    assign(actor=cast.supervisor, case=case, officer=cast.officer)
    client.post(reverse("recuse", args=[case.pk]), {"user": cast.officer.pk, "reason": "配偶任職該公司"})
    assert handlers(walker.refresh()) == [cast.supervisor, second]
    assert "配偶任職" in client.get(case.get_absolute_url()).text
    assert "配偶任職" not in client_for(cast.engineer).get(case.get_absolute_url()).text
    assert len(told(cast.supervisor, "is recused")) == 1
    with pytest.raises(PermissionDenied):
        act(actor=cast.officer, case=case, action="accept")
    with pytest.raises(PermissionDenied):
        post_message(actor=cast.officer, case=case, text="意見", internal=True)
    with pytest.raises(Refused):
        assign(actor=cast.supervisor, case=case, officer=cast.officer)
    assert act(actor=second, case=case, action="accept").officer == second


def test_an_officer_recuses_nobody_else_and_the_last_of_a_role_stays(cast, walker):
    second = colleague(cast, cast.officer)
    with pytest.raises(PermissionDenied):
        recuse(actor=cast.officer, case=walker.case, user=second, reason="親屬")
    recuse(actor=cast.supervisor, case=walker.case, user=second, reason="親屬")
    for user in (cast.officer, cast.supervisor, second):
        with pytest.raises(Refused):
            recuse(actor=cast.supervisor, case=walker.case, user=user, reason="親屬")


def test_messages_reach_every_party_and_notes_only_the_regulator(cast, walker, client_for):
    case, officer = walker.case, client_for(cast.officer)
    officer.post(reverse("post_message", args=[case.pk]), {"text": "<b>請補型錄</b>"})
    officer.post(reverse("post_note", args=[case.pk]), {"text": "內部意見"})
    for user, reads_notes in ((cast.engineer, False), (cast.county, False), (cast.supervisor, True)):
        page = client_for(user).get(case.get_absolute_url()).text
        assert "&lt;b&gt;請補型錄" in page
        assert ("內部意見" in page) is bool(told(user, "internal note")) is reads_notes
    assert [len(told(user, "A message")) for user in (cast.engineer, cast.officer, cast.rival)] == [1, 0, 0]
    with pytest.raises(PermissionDenied):
        post_message(actor=cast.engineer, case=case, text="備註", internal=True)


def test_a_county_hears_of_messages_once_it_is_invited(cast, walker):
    post_message(actor=cast.engineer, case=walker.case, text="請問進度")
    assert told(cast.county, "A message") == []
    walker.take("accept").take("schedule", issue=False)
    post_message(actor=cast.engineer, case=walker.case, text="請由側門進入")
    assert len(told(cast.county, "A message")) == 1


def test_a_draft_takes_no_message(cast, licensed_system):
    with pytest.raises(Refused):
        post_message(actor=cast.engineer, case=walked(cast, licensed_system).case, text="請問")


def test_a_failed_job_is_shown_and_tried_again_on_the_record(cast, walker, client_for):
    client, poll = client_for(cast.engineer), reverse("case_progress", args=[walker.case.pk])
    assert client.get(poll)["HX-Trigger"] == "jobs-done"
    failed = Job.objects.create(name="any", subject=walker.case.subject, state="failed", attempts=3)
    assert "Try again" in client.get(poll).text
    client.post(reverse("retry_jobs", args=[walker.case.pk]))
    assert "Working on it" in client.get(poll).text
    assert AuditEntry.objects.get(action="case.retry_jobs", actor=cast.engineer).details == {"jobs": [failed.pk]}
