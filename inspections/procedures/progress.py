"""Where a case stands on its procedure, and whose move it is."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from forms_tables.text import Text
from inspections.accounts.models import Party
from inspections.cases.attachments import missing_papers
from inspections.cases.models import Event
from inspections.cases.papers import Paper
from inspections.cases.states import State
from inspections.common.wording import in_both
from inspections.documents.models import Document
from inspections.documents.selectors import next_slot
from inspections.procedures.machine import Procedure

_DETOURS = (State.RETURNED, State.REMEDY, State.REJECTED, State.WITHDRAWN)


class Stage(NamedTuple):
    label: object
    status: Literal["done", "current", "ahead"]


def main_route(kind: type[Procedure]) -> list[State]:
    return [state for state in kind.states() if state not in _DETOURS]


def stages(case: Procedure) -> list[Stage]:
    """The stages that it went through, the one that it is at, and those that its answers say are ahead."""
    route = main_route(type(case))
    visited = {State.DRAFT, *(event.state for event in case.events.all())}
    if case.state in route:
        behind, ahead = route[: route.index(case.state)], route[route.index(case.state) + 1 :]
    else:
        resumes_at = State.SUBMITTED if case.state == State.RETURNED else case.failed_in
        at = len(route) if case.closed else route.index(State(resumes_at))
        behind, ahead = route[:at], route[at:]
    skipped = () if State.TO_SCHEDULE in visited else case.skipped_states()
    return [
        *(Stage(state.label, "done") for state in behind if state in visited),
        Stage(State(case.state).label, "current"),
        *(Stage(state.label, "ahead") for state in ahead if state not in skipped),
    ]


def receipts_owed(case: Procedure) -> list[Paper]:
    dues = {State.DESK_REVIEW: ("decision",), State.TO_SCHEDULE: ("decision", "visit")}.get(case.state)
    return missing_papers(case, *dues) if dues else []


def whose_move(case: Procedure, booklets: Sequence[Document]) -> object:
    """`booklets` are those that the reader sees."""
    if case.closed:
        return ""
    party = Party.OPERATOR if case.state == State.TO_SCHEDULE and receipts_owed(case) else Party(case.mover(case.state))
    signing = [booklet for booklet in booklets if booklet.status == Document.Status.SIGNING]
    if signing and (slot := next_slot(signing[-1])):
        return slot.title
    if party == Party.REGULATOR and case.officer:
        return Text("{party}（{name}）", "{party} ({name})").format(party=in_both(party.label), name=case.officer.name)
    return party.label


def sent_back(case: Procedure, events: list[Event]) -> Event | None:
    """Why the visit's tables are open again, if the reader's history says."""
    reasons = [event for event in events if event.action == "reopen_reason" and event.round == case.round]
    return reasons[-1] if reasons and case.state == State.ON_SITE else None


def open_request(case: Procedure) -> list[Event]:
    """The return or failure that the operator has yet to answer, then any changes of its date."""
    if case.state not in (State.RETURNED, State.REMEDY):
        return []
    events = list(case.events.all())
    asked = [event for event in events if event.action in ("return", "fail_review", "record_fail")][-1:]
    return asked and [*asked, *(event for event in events if event.action == "change_date" and event.pk > asked[0].pk)]
