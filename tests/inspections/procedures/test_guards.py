"""What steps wait for, and that there is always a way on."""

import pytest
from django.core.exceptions import ValidationError
from django.urls import reverse

from catv_inspect.demo.cast import DIGITAL_SYSTEM, LICENSED, MIXED_SYSTEM
from forms_tables.rules.verdicts import Verdict
from inspections.accounts.services import save_account
from inspections.common.errors import Refused
from inspections.documents.booklets import reopen_own_dossier, seal_own_dossier
from inspections.procedures.actions import act, offers
from inspections.procedures.decisions import change_date
from inspections.sheets.assessment import Assessment
from inspections.sheets.rulings import rule_on
from inspections.sheets.services import top_up
from inspections.systems.services import describe_system, revoke_permit
from tests.inspections.procedures.scenes import VISIT, draft_of, hold_channel_19, system_for, undone, waits_for

RECEIPT = "The operator has yet to attach: Fee receipt"


@pytest.mark.parametrize(
    ("kind", "papers", "receipt_first"),
    [
        ("new_system", 3, True),
        ("channel_19", 6, True),
        ("area_completion", 1, False),
        ("to_analog", 2, False),
        ("to_digital", 2, False),
        ("scrambling", 6, False),
        ("channel_20", 2, False),
        ("channel_15_16", 1, False),
        ("topology", 2, False),
        ("chief_engineer", 1, False),
    ],
)
def test_submitting_waits_for_each_attachment(start, cast, kind, papers, receipt_first):
    case = start(kind).case
    with pytest.raises(Refused) as refusal:
        act(actor=cast.chief_engineer, case=case, action="submit")
    owed = [reason for reason in refusal.value.reasons if reason.startswith("Attach: ")]
    assert (len(owed), "Attach: Fee receipt" in owed) == (papers + receipt_first, receipt_first)


@pytest.mark.parametrize(("kind", "action"), [("to_analog", "schedule"), ("channel_15_16", "pass_on_paper")])
def test_a_receipt_that_may_follow_is_due_before_the_visit_or_the_pass(start, kind, action):
    walker = start(kind).walk("submit accept")
    assert waits_for(walker, action) == [RECEIPT]
    walker.attach_papers("decision")
    assert waits_for(walker, action) == []


def test_a_visit_to_unchanged_routes_brings_its_own_fee(start):
    walker = start("topology").walk("submit accept")
    walker.attach_papers("decision", "visit")
    assert waits_for(walker.take("pass_review"), "schedule") == [
        "The operator has yet to attach: Receipt for the visit's fee"
    ]


def test_the_operators_tables_must_be_complete_sealed_and_signed_twice(start, cast):
    walker = start("leakage_report")
    assert "not filled in yet" in waits_for(walker, "submit")[0]
    walker.fill("operator")
    assert waits_for(walker, "submit") == ["Seal the tables, and have the tester and the chief engineer sign them."]
    seal_own_dossier(actor=cast.engineer, dossier=walker.dossier("operator"))
    for title in ("Tester (陳示範)", "Chief engineer (林示範)"):
        assert waits_for(walker, "submit") == [f"Awaiting the signature of: {title}"]
        walker.sign("operator", most=1)
    assert waits_for(walker, "submit") == []


def test_tables_sealed_on_other_facts_are_sealed_again(start, cast):
    walker = start("leakage_report")
    walker.prepare()
    describe_system(actor=cast.engineer, system=walker.case.system, subscribers=90_000)
    assert "facts have changed" in waits_for(walker, "submit")[0]
    reopen_own_dossier(actor=cast.engineer, dossier=walker.dossier("operator"))
    assert walker.take("submit").case.facts["subscribers"] == 90_000


def test_a_table_that_the_officer_requires_must_be_added(start, cast):
    walker = start("leakage_report").take("submit").take("return", tables=["loudness"])
    assert "asked for another table" in waits_for(walker, "submit")[0]
    reopen_own_dossier(actor=cast.engineer, dossier=walker.dossier("operator"))
    top_up(actor=cast.engineer, dossier=walker.dossier("operator"))
    assert {sheet.table for sheet in walker.take("submit").dossier("operator").sheets.all()} == {"2", "loudness"}


def test_an_honest_failing_reading_can_be_submitted_but_not_passed(start, cast):
    walker = start("channel_20")
    walker.fill("operator", fail="2")
    seal_own_dossier(actor=cast.engineer, dossier=walker.dossier("operator"))
    walker.walk("submit accept")
    with pytest.raises(Refused, match="nobody can pass a failing reading"):
        walker.take("pass_on_paper")
    assert walker.take("reject").case.state == "rejected"


@pytest.mark.parametrize(
    ("fail", "right", "wrong", "why"),
    [("13", "record_fail", "record_pass", "nobody can pass"), ("", "record_pass", "record_fail", "found no failure")],
)
def test_a_visit_is_recorded_as_it_was_measured_once_all_have_signed(start, fail, right, wrong, why):
    walker = start("channel_19").walk("submit accept pass_review schedule start_visit").take("conclude", fail=fail)
    walker.sign("regulator", most=1)
    assert waits_for(walker, right) == ["Awaiting the signature of: Supervisor (張示範)"]
    with pytest.raises(Refused, match=why):
        walker.take(wrong)
    assert waits_for(walker, right) == []


def test_a_finding_for_review_holds_up_the_visit_and_a_ruling_can_fail_it(start, cast):
    walker = start("spot_check", system_for(cast, "spot_check", MIXED_SYSTEM), complaint=False, tables=["3"])
    walker.walk("open schedule start_visit").fill("regulator")
    dossier = walker.dossier("regulator")
    findings = [(standing.sheet.pk, finding.key) for standing, finding in Assessment(dossier).to_rule_on()]
    with pytest.raises(Refused, match=f"await a ruling: {len(findings)}"):
        act(actor=cast.officer, case=walker.case, action="conclude")
    rule_on(actor=cast.officer, dossier=dossier, findings=findings[:1], verdict=Verdict.FAIL, reason="畫面有斜紋")
    with pytest.raises(Refused, match="nobody can pass"):
        walker.walk("conclude record_pass")
    assert "畫面有斜紋" in draft_of(walker.take("record_fail", issue=False)).body


def test_a_county_that_has_signed_can_no_longer_send_the_tables_back(start, cast):
    walker = start("topology").walk(f"submit accept pass_review {VISIT}")
    assert [offer.step.name for offer in offers(cast.county, walker.case)] == ["reopen"]
    walker.sign("regulator", most=2)
    assert offers(cast.county, walker.case) == []
    with pytest.raises(Refused, match="yet to sign"):
        act(actor=cast.county, case=walker.case, action="reopen", data={"reason": "改變心意"})


def test_a_booklet_reserved_for_an_inspector_who_has_left_can_be_concluded_by_another(start, cast):
    walker = start("channel_19").walk(f"submit accept pass_review {VISIT}")
    successor = cast.hire("successor", "王示範", "officer", cast.officer.organisation)
    save_account(actor=cast.admin, user=cast.officer, is_active=False)
    act(actor=successor, case=walker.case, action="reopen", data={"reason": "查驗人員離職"})
    act(actor=successor, case=walker.case, action="conclude")
    walker.sign("regulator")
    assert act(actor=successor, case=walker.case, action="record_pass").state == "passed"
    assert [booklet.status for booklet in walker.dossier("regulator").booklets.all()] == ["superseded", "current"]


@pytest.mark.parametrize("action", ["return", "fail_review"])
def test_rejecting_waits_for_the_date_which_a_saturday_moves_to_monday_noon(start, go_to, action):
    walker = start("scrambling").walk("submit accept").take(action, due_on="115/3/14")
    go_to("2026-03-16 11:59")
    with pytest.raises(Refused, match="has until ROC 115/03/16, noon"):
        walker.take("reject")
    go_to("2026-03-16 12:00")
    assert walker.take("reject").case.state == "rejected"


def test_nobody_is_rejected_over_a_date_that_had_passed_before_they_were_sent_it(start, cast, go_to):
    walker = start("scrambling").take("submit").take("return", due_on="115/3/10", issue=False)
    go_to("2026-03-11 09:00")
    assert waits_for(walker, "reject") == ["The letter that sets the date has not been issued."]
    with pytest.raises(Refused, match="already passed"):
        walker.issue_letters()
    change_date(actor=cast.officer, letter=draft_of(walker), version=1, due_on=walker.case.due_on.replace(day=25))
    assert "請於民國115年3月25日前補正" in draft_of(walker).subject
    walker.issue_letters()
    assert waits_for(walker, "reject") == ["The operator has until ROC 115/03/25."]


@pytest.fixture
def neighbour(cast):
    return cast.add_system("對手系統（虛構）", DIGITAL_SYSTEM | LICENSED, by=cast.rival)


@pytest.fixture
def changing_method(start, cast, licensed_system):
    hold_channel_19(cast, licensed_system, "144", "tagger")
    return start("channel_19", licensed_system, change_of_method=True).walk("submit accept pass_on_paper")


def test_a_neighbours_leak_signal_blocks_approval_until_another_frequency_is_assigned(cast, neighbour, changing_method):
    hold_channel_19(cast, neighbour, "138.0")
    assert "already uses 138.0 MHz" in changing_method.case.remarks()[0][1]
    with pytest.raises(ValidationError, match="already uses"):
        changing_method.take("approve")
    permits = changing_method.take("approve", leak_frequency="144").case.system.permits.all()
    assert [(permit.leak_frequency, permit.leak_method, permit.status) for permit in permits] == [
        ("144", "generator", "in_force"),
        ("144", "tagger", "expired"),
    ]


def test_another_method_another_area_or_a_revoked_permit_is_no_clash(cast, neighbour, changing_method):
    far = cast.add_system("遠方系統（虛構）", by=cast.rival, townships=["10018030"], service_area="遠方區（虛構）")
    hold_channel_19(cast, far)
    old = hold_channel_19(cast, neighbour)
    revoke_permit(actor=cast.supervisor, permit=old, revoked_on=old.starts_on, reason="停用")
    hold_channel_19(cast, neighbour, method="tagger")
    assert changing_method.take("approve").case.state == "approved"


def test_a_clash_that_arises_before_the_signature_issues_nothing(cast, neighbour, changing_method):
    changing_method.take("approve", issue=False)
    hold_channel_19(cast, neighbour)
    with pytest.raises(Refused, match="already uses"):
        changing_method.issue_letters()
    case = changing_method.refresh()
    assert (case.state, draft_of(changing_method).number, case.documents.count()) == ("passed", None, 0)


def test_a_change_of_method_needs_a_permit_to_change(start):
    with pytest.raises(ValidationError, match="no permit for channel 19"):
        start("channel_19", change_of_method=True)


@pytest.mark.parametrize(
    ("moment", "in_time"),
    [("2026-04-14 23:59", False), ("2026-04-15 00:00", True), ("2026-06-15 23:59", True), ("2026-06-16 00:00", False)],
)
def test_an_extension_is_filed_in_the_last_two_months(start, cast, go_to, system, moment, in_time):
    system = describe_system(actor=cast.engineer, system=system, permit_ends_on="2026-06-15")
    system.refresh_from_db()
    walker = start("extension", system)
    go_to(moment)
    assert (waits_for(walker, "submit") == []) == in_time


def test_an_extension_may_be_corrected_late_is_capped_and_is_granted_once(start, cast, go_to):
    system = system_for(cast, "extension")  # its permit ends on 31 March
    for until in ("115/3/31", "115/10/1"):
        with pytest.raises(ValidationError, match="no later than ROC 115/09/30"):
            start("extension", system, until=until)
    walker = start("extension", system, until="115/9/30").walk("submit return")
    with pytest.raises(Refused, match="already has such a case open"):
        start("extension", system)
    go_to("2026-04-08 09:00")
    system = walker.walk("submit accept pass_on_paper approve").case.system
    assert system.permit_ends_on.isoformat() == "2026-09-30"
    with pytest.raises(Refused, match="only once"):
        start("extension", system)


@pytest.mark.parametrize("kind", ["new_system", "extension"])
def test_a_licensed_system_cannot_ask_for_what_comes_before_a_licence(start, licensed_system, kind):
    with pytest.raises(Refused, match="already has its licence"):
        start(kind, licensed_system)


@pytest.mark.parametrize(
    ("answers", "why"),
    [
        ({"channels": "23"}, "already carried"),
        ({"bandwidth": 750}, "already has 750 MHz"),
        ({"channels": "130"}, "above this bandwidth"),
    ],
)
def test_a_line_up_that_cannot_be_is_refused_with_the_cause(start, answers, why):
    with pytest.raises(ValidationError, match=why):
        start("to_digital", **answers)


def test_an_officer_rules_on_the_operators_own_findings_before_they_are_filed(start, cast, client_for):
    walker = start("self_inspection", cast.add_system("類比系統（虛構）", MIXED_SYSTEM)).take("submit")
    dossier = walker.dossier("operator")
    signed = dossier.booklets.get().file.sha256
    findings = [(standing.sheet.pk, finding.key) for standing, finding in Assessment(dossier).to_rule_on()]

    def rule(some, verdict):
        rule_on(actor=cast.officer, dossier=dossier, findings=some, verdict=verdict, reason="畫面有斜紋")
        return walker.dossier("operator").verdict

    page, link = dossier.get_absolute_url(), reverse("rulings", args=[dossier.pk])
    assert [link in client_for(who).get(page).text for who in (cast.officer, cast.engineer)] == [True, False]
    assert rule(findings[1:], Verdict.PASS) == "review"
    assert waits_for(walker, "acknowledge") == ["The operator's tables have findings that await an officer's ruling."]
    assert rule(findings[:1], Verdict.FAIL) == "fail"
    assert dossier.places.filter(verdict="fail").count() == 1
    assert "Ruled on findings (1): Fail" in client_for(cast.engineer).get(walker.case.get_absolute_url()).text
    assert (rule(findings[:1], Verdict.PASS), waits_for(walker, "acknowledge")) == ("pass", [])
    assert dossier.booklets.get().file.sha256 == signed
    for action in ("return", "acknowledge"):
        with undone():
            assert walker.take(action).case.officer == cast.officer
            with pytest.raises(Refused, match="cannot be ruled on at this stage"):
                rule(findings, Verdict.FAIL)
