"""Everybody tries every action in every state that a real case can reach, and each permitted step is really taken."""

from datetime import timedelta

import pytest
import time_machine
from django.core.exceptions import PermissionDenied
from django.http import Http404
from django.utils import timezone

from catv_inspect.demo.applications import form_for
from catv_inspect.demo.walking import Walker
from inspections.accounts.services import save_account
from inspections.cases.services import recuse
from inspections.common.errors import Refused
from inspections.procedures.actions import act, offers
from inspections.procedures.decisions import draft_decision, sign_letter
from inspections.visits.selectors import attendances
from inspections.visits.services import answer_invitation
from tests.inspections.procedures.permitted import ENDS, PERMITTED
from tests.inspections.procedures.scenes import hold_channel_19, other_county, system_for, undone

ROLES = ("engineer", "chief_engineer", "officer", "supervisor", "county")
TOO_SOON_OR_LATE = "This cannot be done now"


def answer_to(service, **arguments):
    try:
        service(**arguments)
    except PermissionDenied:
        return "denied"
    except Refused as refusal:
        return "not now" if TOO_SOON_OR_LATE in refusal.reasons[0] else "blocked"
    return "done"


class Survey:
    def __init__(self, cast, kind):
        self.cast, self.kind, self.permitted = cast, kind, PERMITTED[kind]
        self.people = {role: getattr(cast, role) for role in ROLES}
        self.seen, self.taken = set(), set()
        regulator, operator = cast.officer.organisation, cast.engineer.organisation
        left = cast.hire("left", "離示範", "chief_engineer", operator)
        self.strangers = {
            "admin": cast.admin,
            "rival engineer": cast.rival,
            "rival chief": cast.hire("rival_chief", "鄭示範", "chief_engineer", cast.rival.organisation),
            "other county": other_county(cast),
            "chief who left": save_account(actor=cast.admin, user=left, is_active=False),
            "recused officer": cast.hire("recused_officer", "王示範", "officer", regulator),
            "recused supervisor": cast.hire("recused_supervisor", "許示範", "supervisor", regulator),
        }

    def explore(self, walker, failed=False):
        """`failed` says how the visit went, which decides the way out of `signing`."""
        case = walker.refresh()
        if (case.state, failed) in self.seen:
            return
        self.seen.add((case.state, failed))
        self.settle_in(case)
        if not failed:
            self.try_what_is_forbidden(case)
        for state, action in self.permitted:
            if state == case.state and action != ("record_pass" if failed else "record_fail"):
                for fail in ("", "visit") if action == "conclude" else ("",):
                    with undone():
                        self.take(Walker(self.cast, case), action, fail)

    def settle_in(self, case):
        if not case.closed and not case.recusals.exists() and (case.submitted_at or self.kind == "spot_check"):
            for who in ("recused officer", "recused supervisor"):
                recuse(actor=self.cast.supervisor, case=case, user=self.strangers[who], reason="親屬任職")
        for attendance in attendances(case) if case.state == "scheduled" else ():
            answer_invitation(actor=self.cast.county, attendance=attendance, reply="confirmed")

    def expected(self, case, who, action):
        ever = {role for (_state, name), (roles, _to) in self.permitted.items() if name == action for role in roles}
        if who in self.strangers or who not in ever:
            return "denied"
        if not case.submitted_at and (who in ("engineer", "chief_engineer")) == (self.kind == "spot_check"):
            return "denied"  # a draft is private
        if not case.submitted_at and who == "county":
            return "denied"
        if (case.state, action) not in self.permitted:
            return "not now"
        # Channel 19's visit has no county, so none has a box to refuse.
        return "blocked" if (self.kind, action, who) == ("channel_19", "reopen", "county") else "done"

    def try_what_is_forbidden(self, case):
        for action in {name for _state, name in self.permitted}:
            # Outsiders try the steps that someone could take here; the others are closed to everyone.
            outsiders = self.strangers if (case.state, action) in self.permitted else {"admin": self.cast.admin}
            for who, actor in (self.people | outsiders).items():
                if (expected := self.expected(case, who, action)) != "done":
                    answer = answer_to(act, actor=actor, case=case, action=action, data={"reason": "試"})
                    assert answer == expected, (case.state, action, who)
        for who, actor in self.people.items() if case.submitted_at else ():
            offered = {offer.step.name for offer in offers(actor, case) if actor.role in offer.step.roles}
            assert offered == {name for _state, name in self.permitted if self.expected(case, who, name) == "done"}

    def take(self, walker, action, fail):
        walker.get_ready_for(action, fail)
        case = walker.refresh()
        roles, targets = self.permitted[case.state, action]
        with time_machine.travel(timezone.now() + timedelta(days=40 if action == "reject" else 0)):
            data = form_for(action, case) | {"invite_counties": True}
            for who in sorted(role for role in roles if self.expected(case, role, action) == "done"):
                with undone():
                    if action in ("approve", "reject"):
                        self.decide(case, action, data)
                    else:
                        act(actor=self.people[who], case=case, action=action, data=data)
                    after = Walker(self.cast, case)
                    assert after.refresh().state in targets, (case.state, action, who)
                    self.taken.add((case.state, action))
                    if (after.case.state, bool(fail)) not in self.seen:
                        after.issue_letters()
                        self.explore(after, bool(fail))

    def decide(self, case, action, data):
        assert answer_to(act, actor=self.cast.supervisor, case=case, action=action, data=data) == "blocked"
        letter = draft_decision(actor=self.cast.officer, case=case, action=action, data=data)
        for who, actor in (self.people | self.strangers).items():
            if who not in ("officer", "supervisor"):
                assert answer_to(draft_decision, actor=actor, case=case, action=action, data=data) == "denied", who
            if who != "supervisor":
                assert answer_to(sign_letter, actor=actor, letter=letter, version=1) == "denied", who
        sign_letter(actor=self.cast.supervisor, letter=letter, version=1)


@pytest.mark.parametrize(
    "kind",
    [
        pytest.param(kind, marks=[] if kind in ("new_system", "channel_20") else pytest.mark.same_queries)
        for kind in PERMITTED
    ],
)
def test_every_role_on_every_action_in_every_state(start, cast, kind):
    system, survey = system_for(cast, kind), Survey(cast, kind)
    hold_channel_19(cast, system)
    # These answers leave both the paper and the visit open.
    survey.explore(start(kind, system, change_of_method=True))
    assert survey.taken == set(PERMITTED[kind])
    assert len({state for state, _failed in survey.seen} & ENDS) == 3


def test_an_action_of_another_procedure_is_not_found(start, cast):
    case = start("channel_15_16").walk("submit accept").case
    for action in ("schedule", "take_effect", "save", "return_"):
        with pytest.raises(Http404):
            act(actor=cast.supervisor, case=case, action=action)
