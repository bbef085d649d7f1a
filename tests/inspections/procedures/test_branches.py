"""The branches that answers choose, and second rounds."""

import pytest

from catv_inspect.demo.cast import MIXED_SYSTEM
from inspections.common.errors import Refused
from inspections.procedures.progress import stages
from inspections.procedures.starting import change_answers
from inspections.sheets.assessment import Assessment
from inspections.visits.selectors import attendances
from inspections.visits.services import record_construction
from tests.inspections.procedures.scenes import VISIT, draft_of, hold_channel_19, system_for, waits_for

pytestmark = pytest.mark.same_queries  # as test_walks.py


def tables(dossier):
    return set(dossier.sheets.values_list("table", flat=True))


@pytest.mark.parametrize(
    ("kind", "answers", "intake", "measured", "fails_in", "county"),
    [
        ("area_completion", {}, "submit accept", {"14", "12", "iptv"}, "14", "absent"),
        ("to_analog", {}, "submit accept", {"11"}, "11", "absent"),
        ("to_digital", {"topology_changes": True}, "submit accept", {"12"}, "12", "absent"),
        ("scrambling", {"digital": False}, "submit accept pass_review", {"10"}, "10", "confirmed"),
        ("channel_19", {}, "submit accept pass_review", {"13"}, "13", None),
        ("topology", {"routes": "rerouted"}, "submit accept pass_review", set(), "visit", "confirmed"),
        (
            "topology",
            {"routes": "fewer_nodes"},
            "submit accept pass_review",
            {"3", "4", "5", "6", "7", "12", "fm", "iptv"},
            "3",
            "confirmed",
        ),
        ("spot_check", {"tables": ["8"]}, "open", {"8", "ingress"}, "ingress", None),
    ],
)
def test_after_a_failed_visit_only_the_failed_sheet_is_measured_again(
    start, cast, kind, answers, intake, measured, fails_in, county
):
    walker = start(kind, system_for(cast, kind, MIXED_SYSTEM), **answers)
    first = walker.walk(f"{intake} {VISIT} record_fail", fail=fails_in).dossier("regulator")
    assert tables(first) == {"visit", *measured}
    assert [one.reply for one in attendances(walker.case)] == ([county] if county else [])

    second = walker.walk("reapply schedule").dossier("regulator")
    assert sorted(sheet.table for sheet in second.sheets.all()) == sorted({"visit", fails_in})
    assert second.carried.count() == first.sheets.count() - second.sheets.count()
    case = walker.walk(f"start_visit conclude record_pass {'close' if kind == 'spot_check' else 'approve'}").case
    assert (case.state, case.round) == ("filed" if kind == "spot_check" else "approved", 2)
    assert [dossier.verdict == "fail" for dossier in case.dossiers.all()] == [True, False]


@pytest.mark.parametrize(
    ("kind", "answers", "on_paper"),
    [
        ("scrambling", {"digital": True}, True),
        ("scrambling", {"digital": False}, False),
        ("channel_19", {"change_of_method": True}, True),
        ("channel_19", {"change_of_method": False}, False),
        ("topology", {"routes": "unchanged"}, True),
        ("topology", {"routes": "rerouted"}, False),
        ("topology", {"routes": "fewer_nodes"}, False),
        ("to_digital", {"topology_changes": False}, True),
    ],
)
def test_the_answers_say_whether_a_case_can_pass_on_paper(start, cast, licensed_system, kind, answers, on_paper):
    hold_channel_19(cast, licensed_system)
    walker = start(kind, licensed_system, **answers).walk("submit accept")
    assert ("On site" not in [stage.label for stage in stages(walker.case)]) == on_paper
    if on_paper:
        assert walker.take("pass_on_paper").case.state == "passed"
    else:
        with pytest.raises(Refused, match="can pass without a visit"):
            walker.take("pass_on_paper")


def test_a_topology_that_changes_after_a_failed_review_must_be_visited(start, cast):
    walker = start("to_digital").walk("submit accept fail_review")
    change_answers(actor=cast.engineer, case=walker.case, answers=walker.case.answers | {"topology_changes": True})
    assert (walker.take("reapply").case.state, walker.case.round) == ("desk_review", 2)
    assert "Only a change that keeps the topology can pass without a visit." in waits_for(walker, "pass_on_paper")
    assert walker.walk(f"pass_review {VISIT} record_pass approve").case.state == "approved"


def test_a_failed_visit_is_not_got_round_by_a_return_and_a_pass_on_paper(start):
    walker = start("to_digital").walk(f"submit accept pass_review {VISIT} record_fail", fail="12")
    walker.walk("reapply return submit accept")
    assert waits_for(walker, "pass_on_paper") == ["A visit has found a failure, so only another visit can pass it."]
    assert "On site" in [stage.label for stage in stages(walker.case)]


def test_a_passed_sheet_is_measured_again_if_a_changed_application_asks_more_of_it(start, cast):
    walker = start("to_analog", system_for(cast, "to_analog", MIXED_SYSTEM), channels="40")
    walker.walk(f"submit accept {VISIT} record_fail reapply return")
    change_answers(actor=cast.engineer, case=walker.case, answers={"channels": "40-70"})
    second = walker.walk("submit accept schedule start_visit").dossier("regulator")
    assert [one.gaps for one in Assessment(second).standings if one.carried_from and one.gaps] == []
    assert walker.walk("conclude record_pass").case.state == "passed"


def test_answers_cannot_change_after_a_failed_visit(start, cast):
    case = start("to_analog").walk(f"submit accept {VISIT} record_fail").case
    with pytest.raises(Refused, match="cannot be changed"):
        change_answers(actor=cast.engineer, case=case, answers={"channels": "2"})


@pytest.mark.parametrize(
    ("kind", "answers", "fees"),
    [
        ("new_system", {}, [150_000]),
        ("area_completion", {}, []),
        ("to_analog", {}, [21_000]),
        ("to_analog", {"bandwidth": 860}, [35_000]),
        ("to_digital", {}, [21_000]),
        ("to_digital", {"bandwidth": 860}, [35_000]),
        ("scrambling", {}, [14_000]),
        ("channel_19", {}, [12_000]),
        ("channel_20", {}, [3_000]),
        ("channel_15_16", {"channels": [16]}, [3_000]),
        ("channel_15_16", {"channels": [15, 16]}, [6_000]),
        ("topology", {"routes": "unchanged"}, [3_000]),
        ("topology", {"routes": "rerouted"}, [3_000, 38_000]),
    ],
)
def test_the_answers_set_the_fee(start, kind, answers, fees):
    assert [amount for _label, amount in start(kind, **answers).case.fees()] == fees


def test_a_spot_check_owes_no_sampling_counts(start):
    walker = start("spot_check", complaint=False, tables=["12"]).walk(f"open {VISIT}")
    dossier = walker.dossier("regulator")
    assert ([sheet.table for sheet in dossier.sheets.order_by("table")], dossier.verdict) == (["12", "visit"], "pass")


def test_unsound_construction_fails_a_visit_and_what_was_not_measured_is_still_owed(start, cast):
    walker = start("new_system").walk("submit accept schedule start_visit")
    assert "Hsinchu City's construction check is not recorded." in waits_for(walker, "conclude")
    record_construction(actor=cast.county, attendance=attendances(walker.case)[0], sound=False, note="纜線垂落")
    first = walker.dossier("regulator")
    unmeasured = first.sheets.filter(table="12")
    unmeasured.update(removed=True)
    walker.take("conclude").get_ready_for("record_pass")
    assert waits_for(walker, "record_pass") == ["The visit found a failure, and nobody can pass a failing reading."]
    assert "新竹市政府網路施工查驗：纜線垂落。" in draft_of(walker.take("record_fail", issue=False)).body

    second = walker.walk("reapply schedule start_visit").dossier("regulator")
    assert (tables(second), second.sheets.count()) == ({"visit", "12"}, unmeasured.count() + 1)
    assert Assessment(second).verdict == "incomplete"
    assert "Hsinchu City's construction check is not recorded." in waits_for(walker, "conclude")
