import pytest
from django.core.exceptions import PermissionDenied
from django.urls import reverse

from inspections.common.errors import Refused
from inspections.documents.letters import discard_letter
from inspections.procedures.clocks import case_deadlines
from inspections.procedures.decisions import extend_period
from tests.inspections.procedures.scenes import draft_of, undone, waits_for


def running(walker):
    return {(one.key.split(":")[0], one.party): one.due.day.isoformat() for one in case_deadlines(walker.refresh())}


@pytest.mark.parametrize(
    ("submitted", "due"),
    [
        ("2026-03-11 23:59", "2026-05-11"),
        ("2026-03-12 00:00", "2026-05-12"),  # still the 11th in UTC
        ("2026-04-30 09:00", "2026-06-30"),
        ("2025-12-17 09:00", "2026-02-23"),  # Lunar New Year
    ],
)
def test_the_regulator_has_two_months_from_submission(start, go_to, submitted, due):
    walker = start("topology")
    assert running(walker) == {}
    go_to(submitted)
    assert running(walker.take("submit")) == {("decision", "regulator"): due}


def test_the_clock_stops_while_the_case_is_with_the_operator(start, go_to):
    walker = start("scrambling").take("submit")
    go_to("2026-03-09 09:00")
    assert running(walker.take("return")) == {("returned", "operator"): "2026-03-23"}
    go_to("2026-03-19 09:00")
    assert running(walker.walk("submit accept")) == {("decision", "regulator"): "2026-05-12"}
    assert running(walker.take("fail_review")) == {("remedy", "operator"): "2026-04-20"}
    go_to("2026-03-26 09:00")
    assert running(walker.take("reapply")) == {("decision", "regulator"): "2026-05-19"}
    assert running(walker.walk("pass_on_paper approve")) == {}


@pytest.mark.parametrize(("kind", "action"), [("scrambling_notice", "submit"), ("spot_check", "open")])
def test_no_decision_is_owed_on_a_filing_or_a_spot_check(start, kind, action):
    assert running(start(kind).take(action)) == {}


def test_a_supervisor_extends_the_period_once_with_a_notice_that_must_go_out(start, cast):
    walker = start("topology").take("submit")
    with pytest.raises(PermissionDenied):
        extend_period(actor=cast.officer, case=walker.case, reason="案情複雜")
    extend_period(actor=cast.supervisor, case=walker.case, reason="案情複雜")
    assert running(walker) == {("decision", "regulator"): "2026-07-02"}
    with pytest.raises(Refused, match="only once"):
        extend_period(actor=cast.supervisor, case=walker.case, reason="仍然複雜")
    letter = draft_of(walker.take("accept", issue=False))
    assert "處理期間延長至民國115年7月2日" in letter.subject
    with pytest.raises(Refused, match="has to go out"):
        discard_letter(actor=cast.officer, letter=letter, version=1)


def test_a_period_that_is_stopped_or_has_run_out_cannot_be_extended(start, cast, go_to):
    late, stopped = start("topology").take("submit"), start("topology").walk("submit return")
    go_to("2026-05-04 12:00")
    for walker, why in ((late, "already run out"), (stopped, "not running")):
        with pytest.raises(Refused, match=why):
            extend_period(actor=cast.supervisor, case=walker.case, reason="案情複雜")


def test_a_case_whose_fee_never_comes_is_returned_and_then_rejected(start, cast, go_to, client_for):
    walker = start("to_analog").walk("submit accept")
    client = client_for(cast.officer)
    assert "clock runs while the receipt is awaited" in client.get(walker.case.get_absolute_url()).text
    offered = client.get(reverse("take_step", args=[walker.case.pk, "return"])).context["form"].initial
    assert offered == {"items": ["paper:receipt"], "reason": "尚未檢附審查費繳費收據"}
    walker.take("return", issue=False, **offered)
    assert "新臺幣21,000元" in draft_of(walker).body
    walker.issue_letters()
    assert running(walker) == {("returned", "operator"): "2026-03-16"}
    assert waits_for(walker, "submit") == ["Attach: Fee receipt"]
    with undone():
        walker.attach_papers("decision")
        assert walker.walk("submit accept schedule").case.state == "scheduled"
    go_to("2026-03-17 09:00")
    assert walker.take("reject").case.state == "rejected"
