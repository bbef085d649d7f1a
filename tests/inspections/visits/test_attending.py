from datetime import date

import pytest
from django.core.exceptions import PermissionDenied
from django.urls import reverse

from inspections.accounts.models import Party
from inspections.common.errors import Refused
from inspections.documents.selectors import awaiting_signature, live_booklet
from inspections.visits.models import Attendance, Visit
from inspections.visits.services import answer_invitation, hand_over, record_construction
from tests.inspections.scenes import colleague, errors, taipei, told

SCRAMBLING = {"kind": "scrambling", "path": "submit accept pass_review", "digital": False}
EQUIPMENT_ONLY = {"kind": "topology", "path": "submit accept pass_review"}


def part_of(official):
    return Attendance.objects.get(county=official.county)


@pytest.fixture
def post(client_for):
    def send(user, route, county=None, **typed):
        return client_for(user).post(reverse(route, args=[part_of(county or user).pk]), typed)

    return send


def test_each_county_served_is_invited_and_told(cast, other_county, schedule):
    schedule()
    assert [part_of(official).reply for official in (cast.county, other_county)] == ["awaited"] * 2
    assert [len(told(user, "07:30")) for user in (cast.county, other_county, cast.engineer, cast.rival)] == [1, 1, 1, 0]


@pytest.mark.parametrize(
    ("route", "invited"),
    [
        ({"kind": "channel_19", "path": "submit accept pass_review"}, 0),
        ({"kind": "spot_check", "path": "open"}, 0),
        ({"kind": "spot_check", "path": "open", "typed": {"invite_counties": True}}, 2),
    ],
)
def test_some_visits_invite_no_county(schedule, route, invited):
    schedule(**route)
    assert Attendance.objects.count() == invited


def test_a_county_confirms_for_itself_and_names_its_own_official(cast, other_county, schedule, post):
    schedule()
    deputy = colleague(cast, cast.county)
    assert list(errors(post(cast.county, "answer_invitation", reply="confirmed", official=other_county.pk))) == [
        "official"
    ]
    assert post(other_county, "answer_invitation", cast.county, reply="absent").status_code == 404
    with pytest.raises(PermissionDenied):
        answer_invitation(actor=other_county, attendance=part_of(cast.county), reply="absent")
    post(cast.county, "answer_invitation", reply="confirmed", official=deputy.pk)
    assert (part_of(deputy).reply, part_of(deputy).official) == ("confirmed", deputy)
    assert [len(told(user, "Will attend")) for user in (cast.officer, deputy)] == [1, 1]
    assert part_of(other_county).reply == "awaited"


@pytest.mark.parametrize(
    "typed",
    [
        {"reply": "other_day"},
        {"reply": "other_day", "proposed_on": "115/3/1"},
        {"reply": "confirmed", "proposed_on": "115/3/12"},
    ],
)
def test_a_proposed_day_goes_with_asking_for_one_and_lies_ahead(cast, schedule, post, typed):
    schedule()
    assert list(errors(post(cast.county, "answer_invitation", **typed))) == ["proposed_on"]


def test_another_day_is_asked_for_and_only_a_new_time_needs_new_replies(cast, other_county, schedule, post, client_for):
    walker = schedule()
    post(other_county, "answer_invitation", reply="confirmed")
    post(cast.county, "answer_invitation", reply="other_day", proposed_on="115/3/12", note="議會備詢")
    assert part_of(cast.county).proposed_on == date(2026, 3, 12)
    assert "Asks for another day" in cast.officer.notifications.get(urgent=True).text.en
    assert "115/03/12" in client_for(cast.county).get(reverse("answer_invitation", args=[part_of(cast.county).pk])).text
    walker.take("reschedule", issue=False, day="115/3/10", time="07:30", place="側門")
    assert part_of(other_county).reply == "confirmed"
    walker.take("reschedule", issue=False, day="115/3/12")
    assert list(Attendance.objects.values_list("reply", "proposed_on", "note")) == [("awaited", None, "")] * 2


def test_a_county_that_must_attend_cannot_stay_away(cast, schedule, post):
    walker = schedule(**SCRAMBLING)
    assert list(errors(post(cast.county, "answer_invitation", reply="absent"))) == ["reply"]
    walker.take("start_visit", issue=False)
    for typed in ({"reply": "absent"}, {"reply": "other_day", "proposed_on": date(2026, 3, 12)}):
        with pytest.raises(Refused):
            answer_invitation(actor=cast.officer, attendance=part_of(cast.county), **typed)


def test_a_silent_county_is_recorded_as_absent_and_has_no_box(cast, other_county, schedule, post):
    walker = schedule("spot_check", "open", {"invite_counties": True}, complaint=False)
    post(cast.officer, "answer_invitation", other_county, reply="confirmed", note="來電")
    walker.take("start_visit", issue=False).take("conclude", issue=False)
    assert [part_of(official).reply for official in (cast.county, other_county)] == ["absent", "confirmed"]
    assert [slot.county for slot in live_booklet(walker.dossier(Party.REGULATOR)).slots.all()] == ["", "10004", ""]
    with pytest.raises(Refused):
        answer_invitation(actor=cast.county, attendance=part_of(cast.county), reply="confirmed")
    with pytest.raises(Refused):
        hand_over(actor=cast.county, attendance=part_of(cast.county), official=cast.county)


def test_a_substitute_signs_instead_until_the_county_has_signed(cast, other_county, schedule, post):
    walker, deputy = schedule(**EQUIPMENT_ONLY), colleague(cast, cast.county)
    post(cast.county, "answer_invitation", reply="confirmed", official=cast.county.pk)
    walker.take("start_visit", issue=False).take("conclude", issue=False).sign(Party.REGULATOR, most=1)
    assert [len(awaiting_signature(user)) for user in (cast.county, deputy)] == [1, 0]
    assert list(errors(post(cast.county, "hand_over", official=other_county.pk))) == ["official"]
    post(cast.county, "hand_over", official=deputy.pk)
    assert [len(awaiting_signature(user)) for user in (cast.county, deputy)] == [0, 1]
    assert len(told(deputy, "handed over")) == 1
    walker.sign(Party.REGULATOR, most=1)
    assert "already signed" in errors(post(deputy, "hand_over", official=cast.county.pk))["__all__"]


def test_the_construction_check_is_made_on_site_and_kept_from_the_operator(cast, schedule, post, client_for):
    walker = schedule()
    with pytest.raises(Refused):
        record_construction(actor=cast.county, attendance=part_of(cast.county), sound=True)
    walker.take("start_visit", issue=False)
    assert "Say what was wrong" in errors(post(cast.county, "record_construction", sound="False"))["__all__"]
    post(cast.county, "record_construction", sound="False", note="纜線垂落")
    part = part_of(cast.county)
    assert (part.construction_sound, part.reply, part.official) == (False, "confirmed", cast.county)
    for user, reads in ((cast.officer, True), (cast.county, True), (cast.engineer, False)):
        assert ("纜線垂落" in client_for(user).get(walker.case.get_absolute_url()).text) is reads
    assert "cannot be recorded as absent" in errors(post(cast.county, "answer_invitation", reply="absent"))["__all__"]


def test_a_visit_held_on_another_day_is_dated_by_its_real_start(schedule, time_machine):
    walker = schedule()
    assert Visit.objects.get().when.zh.endswith("115年3月10日 07:30")
    time_machine.move_to(taipei("2026-03-04 14:05"), tick=False)
    walker.take("start_visit", issue=False)
    visit = Visit.objects.get()
    assert visit.when.zh.endswith("115年3月4日 14:05")
    assert (visit.starts_at, visit.scheduled_at) == (taipei("2026-03-04 14:05"), taipei("2026-03-10 07:30"))
