from datetime import date

import pytest

from inspections.accounts.services import save_account
from inspections.cases.services import assign, recuse
from inspections.oversight.inbox import Inbox
from inspections.visits.models import Attendance
from inspections.visits.services import answer_invitation
from tests.inspections.scenes import colleague, taipei, walked

pytestmark = pytest.mark.usefixtures("english")


def labels(user):
    return [str(waiting.label) for waiting in Inbox(user).waiting()]


def inboxes(cast):
    """Of those for whom something waits."""
    return {name: found for name, user in vars(cast).items() if user.party and (found := labels(user))}


def test_a_case_waits_for_whoever_can_move_it(cast, licensed_system):
    walker = walked(cast, licensed_system)
    assert inboxes(cast) == {"engineer": ["Prepare for: Submit"], "chief_engineer": ["Submit"]}
    walker.take("submit")
    assert inboxes(cast) == {"officer": ["Accept"], "supervisor": ["Assign the case"]}
    walker.take("accept")
    receipt = ["Attach: Fee receipt"]
    assert inboxes(cast) == {"engineer": receipt, "chief_engineer": receipt, "officer": ["Schedule the visit"]}
    walker.take("schedule", issue=False)
    waiting = inboxes(cast)
    assert waiting.pop("county")[0].startswith("Reply to the invitation")
    assert waiting.pop("supervisor")[0].startswith("Sign: ")
    assert waiting == {"officer": ["Start the visit"]}
    walker.take("withdraw", issue=False)
    assert inboxes(cast) == {}


def test_a_decision_is_drafted_by_the_officer_and_then_waits_for_the_supervisor(cast, licensed_system):
    walker = walked(cast, licensed_system, "submit accept", "to_digital")
    assert labels(cast.officer) == ["Review the papers"]
    walker.take("pass_on_paper")
    assert inboxes(cast) == {"officer": ["Prepare for: Approve"], "supervisor": ["Approve"]}
    walker.take("approve", issue=False)
    assert list(inboxes(cast)) == ["supervisor"]
    assert Inbox(cast.supervisor).waiting()[0].url == walker.case.letters.get().get_absolute_url()


def test_a_notice_waits_for_the_county_alone(cast, mixed_system):
    walked(cast, mixed_system, "submit", "scrambling_notice")
    assert inboxes(cast) == {"county": ["Acknowledge and file"]}


def test_a_request_for_another_day_waits_for_the_officer(cast, licensed_system):
    walked(cast, licensed_system, "submit accept schedule")
    part = Attendance.objects.get()
    answer_invitation(actor=cast.county, attendance=part, reply="other_day", proposed_on=date(2099, 1, 5))
    assert (labels(cast.county), labels(cast.officer)) == ([], [f"{part.county_name} asks for another day"])


@pytest.mark.parametrize("leaving", [{"is_active": False}, {"role": "supervisor"}, "recusal"])
def test_a_case_whose_officer_has_gone_waits_for_another(cast, licensed_system, leaving):
    case, second = walked(cast, licensed_system, "submit").case, colleague(cast, cast.officer)
    assign(actor=cast.supervisor, case=case, officer=cast.officer)
    assert (labels(cast.officer), labels(second), labels(cast.supervisor)) == (["Accept"], [], [])
    if leaving == "recusal":
        recuse(actor=cast.officer, case=case, user=cast.officer, reason="親屬")
        assert labels(cast.officer) == []
    else:
        save_account(actor=cast.admin, user=cast.officer, **leaving)
    assert (labels(second), labels(cast.supervisor)) == (["Accept"], ["Assign the case"])


def test_the_oldest_comes_first(cast, licensed_system, mixed_system):
    later, earlier = walked(cast, licensed_system), walked(cast, mixed_system, "submit")
    later.take("submit")
    assert [waiting.case for waiting in Inbox(cast.officer).waiting()] == [earlier.case, later.case]


def test_the_page_shows_each_party_its_own_deadlines(cast, client_for, time_machine):
    def deadlines(user):
        return [deadline.key.split(":")[0] for deadline in client_for(user).get("/").context["deadlines"]]

    time_machine.move_to(taipei("2026-03-02 10:00"))
    walked(cast, cast.add_system("營運系統（虛構）", permit_kind="licence"), "submit")
    assert (deadlines(cast.engineer), deadlines(cast.officer)) == (["self_inspection", "survey"], [])
    time_machine.move_to(taipei("2026-05-05 10:00"))
    assert [deadlines(user) for user in (cast.officer, cast.supervisor, cast.county)] == [["decision"]] * 2 + [[]]
    assert "Overdue" in client_for(cast.officer).get("/").text


def test_a_newcomer_is_told_where_to_begin(cast, client_for):
    assert "First, describe your cable system" in client_for(cast.engineer).get("/").text
    assert client_for(cast.admin).get("/").url == "/organisations/"
