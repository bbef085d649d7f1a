"""What an approval or a filing changes, and what the next case starts from."""

from datetime import date

import pytest
from django.core.exceptions import ValidationError
from django.urls import reverse

from catv_inspect.demo.cast import MIXED_SYSTEM
from inspections.common.errors import Refused
from inspections.procedures.changes import changed_since_submission
from inspections.procedures.duties.standing import standing_duties
from inspections.procedures.stretches.permits import PermitForm
from inspections.sheets.assessment import Assessment
from inspections.systems.services import describe_system, revoke_permit
from tests.inspections.procedures.scenes import VISIT, system_for, undone

PAPER = "submit accept pass_on_paper approve"


def test_the_licence_puts_on_record_what_was_inspected(start, cast, go_to):
    walker = start("new_system").walk(f"submit accept {VISIT} record_pass")
    with undone():
        go_to("2026-05-04 11:59")  # two months on is a Saturday
        assert walker.take("apply_for_licence").case.remarks() == []
    go_to("2026-05-04 12:00")
    assert walker.take("apply_for_licence").case.remarks() == [
        ("Applied late for the licence", "It was due by ROC 115/05/04, noon.")
    ]

    describe_system(actor=cast.engineer, system=walker.case.system, analog=[2, 3], subscribers=9500)
    assert "Analog" in str(changed_since_submission(walker.refresh())[0][1])
    for typed in ({"met_on": "115/3/1"}, {"met_on": "115/5/5"}, {"licence_ends_on": "115/5/3"}):
        with pytest.raises(ValidationError) as error:
            walker.take("approve", **typed)
        assert error.value.error_dict.keys() == typed.keys()
    system = walker.take("approve", licence_number="虛構營字第9號", licence_ends_on="124/5/3").case.system
    assert (system.licensed, system.permit_number, system.on_record) == (True, "虛構營字第9號", True)
    assert (system.licensed_on, system.permit_ends_on) == (date(2026, 5, 4), date(2035, 5, 3))
    assert (system.analog, system.subscribers) == ([], 9500)


def test_line_up_changes_apply_on_approval_and_do_not_undo_each_other(start, cast):
    system = system_for(cast, "to_digital", MIXED_SYSTEM)
    digital = start("to_digital", system, channels="2-3,130", bandwidth=860).walk("submit accept pass_on_paper")
    analog = start("to_analog", system, channels="34").walk(f"submit accept {VISIT} record_pass")
    assert analog.case.system.facts() == system.facts()
    digital.take("approve")
    after = analog.take("approve").case.system
    assert (after.analog, after.processed, after.bandwidth) == ([*range(4, 12), 34], [4, 5], 860)
    assert after.digital == [2, 3, *range(23, 34), 130]


@pytest.mark.parametrize(("kind", "path"), [("scrambling", PAPER), ("scrambling_notice", "submit acknowledge")])
def test_scrambled_programmes_are_updated(start, kind, path):
    assert start(kind, programmes="301-302").walk(path).case.system.scrambled == [301, 302]


@pytest.mark.parametrize("path", ["submit accept pass_on_paper reject", "submit accept pass_on_paper withdraw"])
def test_a_case_that_ends_otherwise_changes_nothing(start, licensed_system, path):
    after = start("scrambling", licensed_system).walk(path).case.system
    assert (after.facts(), after.on_record) == (licensed_system.facts(), False)


def test_a_new_areas_points_are_measured_and_join_the_systems(start, licensed_system):
    walker = start("area_completion", licensed_system, end_points="望溪路9號").walk(f"submit accept {VISIT}")
    places = {sheet.header["location"] for sheet in walker.dossier("regulator").sheets.filter(table="12")}
    assert "望溪路9號" in places
    assert places.isdisjoint(point["location"] for point in licensed_system.test_points)
    points = walker.walk("record_pass approve").case.system.test_points
    assert points == [*licensed_system.test_points, {"location": "望溪路9號", "end_of_line": True}]


def test_an_engineer_becomes_the_chief(start, cast):
    system = start("chief_engineer", name="陳示範", account="engineer").walk(PAPER).case.system
    cast.engineer.refresh_from_db()
    assert (system.chief_engineer, cast.engineer.role) == ("陳示範", "chief_engineer")


def test_another_companys_account_cannot_be_named_as_chief(start):
    with pytest.raises(ValidationError, match="rival"):
        start("chief_engineer", account="rival")


def duties(system):
    return {duty.key.split("-")[0]: duty for duty in standing_duties(system) if duty.due}


def test_a_permit_runs_a_year_and_its_renewal_starts_prefilled_and_follows_on(
    start, cast, go_to, licensed_system, client_for
):
    case = start("channel_15_16", licensed_system, channels=[16], reason="頻道不足").walk(PAPER).case
    permit = licensed_system.permits.get()
    assert (permit.channel, permit.starts_on, permit.ends_on) == (16, date(2026, 3, 2), date(2027, 3, 1))
    assert permit.reference == case.letters.get().number
    assert duties(licensed_system)["survey"].due.day == date(2026, 9, 2)

    go_to("2027-01-20 09:00")
    renewal = duties(licensed_system)["renewal"]
    assert (renewal.due.day, renewal.status) == (date(2027, 2, 1), "due_soon")
    assert client_for(cast.engineer).get(str(renewal.action)).context["form"].initial == case.answers
    walker = start("channel_15_16", licensed_system, channels=[16]).walk("submit accept pass_on_paper")
    assert "renewal" not in duties(licensed_system)
    assert PermitForm(walker.case).initial == {"starts_on": date(2027, 3, 2)}
    walker.take("approve", starts_on="116/3/2")

    for moment, statuses in [("03-01 23:59", ["future", "in_force"]), ("03-02 00:00", ["in_force", "expired"])]:
        go_to(f"2027-{moment}")
        assert [one.status for one in licensed_system.permits.all()] == statuses


def test_a_revoked_permit_is_not_renewed_and_a_new_one_starts_at_once(start, cast, go_to, licensed_system, client_for):
    start("channel_15_16", licensed_system, channels=[15]).walk(PAPER)
    go_to("2026-06-01 09:00")
    revoke_permit(
        actor=cast.supervisor, permit=licensed_system.permits.get(), revoked_on=date(2026, 6, 1), reason="洩漏超量"
    )
    assert (licensed_system.permits.get().status, "renewal" in duties(licensed_system)) == ("revoked", False)
    case = start("channel_15_16", licensed_system, channels=[15]).walk("submit accept pass_on_paper").case
    form = client_for(cast.officer).get(reverse("take_step", args=[case.pk, "approve"])).context["form"]
    assert form.initial == {"starts_on": date(2026, 6, 1)}


def test_a_self_inspection_starts_from_last_years_points_and_instruments_with_no_reading(start, go_to, licensed_system):
    last = start("self_inspection", licensed_system).walk("submit acknowledge").dossier("operator")
    go_to("2027-02-01 09:00")
    assert duties(licensed_system)["self_inspection"].due.day == date(2027, 3, 2)
    this = start("self_inspection", licensed_system).dossier("operator")

    def kept(dossier):
        points = [sheet.header["location"] for sheet in dossier.sheets.filter(table="12")]
        grounds = [row["location"] for row in dossier.sheets.get(table="8").rows]
        return points, grounds, [row["model"] for row in dossier.sheets.get(table="9").rows]

    assert kept(this) == kept(last)
    assert all(kept(this))
    cells = {key for sheet in this.sheets.all() for row in (sheet.header, *sheet.rows) for key in row}
    assert cells.isdisjoint({"tested_on", "level", "mer", "ber", "resistance", "answer"})
    assert Assessment(this).verdict == "incomplete"


def test_a_system_still_being_built_keeps_its_line_up_open_after_an_approval(start, cast):
    system = start("extension").walk("submit accept pass_on_paper approve").case.system
    assert describe_system(actor=cast.engineer, system=system, digital=[30, 31]).digital == [30, 31]
    with pytest.raises(Refused, match="on record"):
        describe_system(actor=cast.engineer, system=system, permit_ends_on=None)
