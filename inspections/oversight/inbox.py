"""A person's inbox. It reads the open cases once, and takes the same few queries however many there are."""

from functools import cached_property
from typing import Any

from django.db.models import Exists, F, FilteredRelation, OuterRef, Q, QuerySet
from django.db.models.functions import Coalesce

from inspections.accounts.models import Party, Role, User
from inspections.cases.access import HAS_OFFICER, visible_cases
from inspections.cases.models import Case, Recusal
from inspections.cases.states import State
from inspections.common.periods import Calendar
from inspections.documents.models import DECISIONS, Document, Letter
from inspections.oversight.deadlines import deadlines_of, open_cases
from inspections.oversight.waiting import Waiting, is_theirs, waiting_among
from inspections.procedures.clocks import Deadline
from inspections.procedures.duties.duty import Duty, Status
from inspections.procedures.duties.standing import duties_by_system
from inspections.procedures.machine import Procedure
from inspections.rulebook.shelf import Shelf
from inspections.systems.selectors import visible_systems
from inspections.visits.models import Attendance, Visit

# All that a line of the inbox and a case's clocks read. An operator's fees also need its answers and facts.
_READ = (
    "number", "kind", "state", "system__name", "officer", "due_on", "passed_on", "stopped_on", "days_stopped",
    "extended", "submitted_at", "moved_at",
)  # fmt: skip


class Inbox:
    def __init__(self, user: User) -> None:
        self.user, self.calendar, self.shelf = user, Calendar(), Shelf()

    def _query(self) -> QuerySet[Case]:
        user = self.user
        cases: Any = visible_cases(user).select_related(None).select_related("system")
        coming = Q(visits__round=F("round"))
        cases = cases.alias(visit=FilteredRelation("visits", condition=coming)).annotate(
            inspector_id=F("visit__inspector"), visit_at=F("visit__starts_at"), visit_place=F("visit__place")
        )
        if user.party == Party.COUNTY:
            invited = Attendance.objects.filter(visit=OuterRef("visit__pk"), county=user.county)
            cases = cases.annotate(invited=Exists(invited))
        if user.party == Party.REGULATOR:
            # While a booklet or a decision goes round for signing, it waits for the signer.
            unsigned = (Document.Status.PREPARING, Document.Status.SIGNING)
            booklets = Document.objects.filter(case=OuterRef("pk"), status__in=unsigned, party=Party.REGULATOR)
            decisions = Letter.objects.drafts().filter(case=OuterRef("pk"), purpose__in=DECISIONS)
            cases = cases.annotate(
                has_officer=Coalesce(HAS_OFFICER, False),
                going_round=Exists(booklets) | Exists(decisions),
                recused=Exists(Recusal.objects.filter(case=OuterRef("pk"), user=user)),
            )
        found: QuerySet[Case] = cases if user.party == Party.OPERATOR else cases.only(*_READ)
        return found

    @cached_property
    def _open(self) -> list[Procedure]:
        return open_cases(self._query(), self.shelf)

    @cached_property
    def _actionable(self) -> dict[int, Procedure]:
        return {case.pk: case for case in self._open if not vars(case).get("recused")}

    @cached_property
    def duties(self) -> list[Duty]:
        """Every system has some."""
        found = duties_by_system(visible_systems(self.user).select_related(None), self.calendar, self.shelf)
        return [duty for duties in found.values() for duty in duties]

    def waiting(self) -> list[Waiting]:
        return waiting_among(self.user, self._actionable) if self.user.party else []

    def visits(self) -> list[Visit]:
        """Those to come, soonest first, with what the inbox shows of them."""
        found = []
        for case in self._open:
            row = vars(case)
            if case.state == State.SCHEDULED and row["visit_at"] and row.get("invited", True):
                found.append(Visit(case=case, starts_at=row["visit_at"], place=row["visit_place"]))
        return sorted(found, key=lambda visit: visit.starts_at)

    def all_deadlines(self) -> list[Deadline]:
        """Of every case and system that the user sees, whoever must act."""
        return deadlines_of(self._open, self.duties, self.calendar)

    def deadlines(self) -> list[Deadline]:
        """An operator sees all of its own. The regulator sees the near ones; an officer, none on a colleague's case."""
        if self.user.party == Party.OPERATOR:
            return [deadline for deadline in self.all_deadlines() if deadline.party == Party.OPERATOR]
        if self.user.role == Role.OFFICER:
            cases = [case for case in self._actionable.values() if is_theirs(self.user, case)]
            return [deadline for deadline in deadlines_of(cases, [], self.calendar) if deadline.near]
        return (
            [deadline for deadline in self.all_deadlines() if deadline.near]
            if self.user.role == Role.SUPERVISOR
            else []
        )

    def concerns(self) -> list[Duty]:
        """The duties that want attention and have no date: a breach, or for the operator also advice."""
        if self.user.party == Party.OPERATOR:
            wanted = [Status.LACKING, Status.ADVICE]
        elif self.user.role == Role.SUPERVISOR:
            wanted = [Status.LACKING]
        else:
            return []
        return sorted((duty for duty in self.duties if duty.status in wanted), key=lambda duty: duty.urgency)
