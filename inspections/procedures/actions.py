"""Taking a step. Pages and the API both come through `act`, and nothing else assigns a case's state."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from django.core.exceptions import ValidationError
from django.db import transaction
from django.http import Http404
from django.utils import timezone
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from forms_tables.text import Text, join
from inspections.accounts.models import PARTY_OF, Party, Role, User
from inspections.accounts.selectors import county_officials
from inspections.cases.access import eligible_staff, handlers, is_recused, lock_case
from inspections.cases.history import log, tell
from inspections.cases.models import Audience, Case
from inspections.cases.states import State
from inspections.common.errors import Blocker, Refused, refuse_if_any
from inspections.common.wording import in_both
from inspections.documents.letters import discard_drafts
from inspections.documents.models import DECISIONS, Letter, Purpose
from inspections.documents.selectors import draft_of
from inspections.procedures.changes import HANDED_IN, snapshot
from inspections.procedures.deeds import DEEDS
from inspections.procedures.drafting import compose
from inspections.procedures.guards import has_yet_to_sign, unissued_date
from inspections.procedures.machine import CaseForm, Procedure, Step, procedure_of
from inspections.systems.selectors import operator_staff
from inspections.visits.selectors import attendances, current_visit


@dataclass(frozen=True)
class Offer:
    """A step of the user's party, as it stands for them."""

    step: Step
    blockers: list[Blocker]
    is_mine: bool  # whether their role may take it; for a decision, draft its letter
    draft: Letter | None = None

    @property
    def ready(self) -> bool:
        return self.is_mine and not self.blockers

    @property
    def role_names(self) -> Text:
        return join(Role(role).label for role in self.step.roles)


def blockers_of(case: Procedure, step: Step) -> list[Blocker]:
    return [blocker for guard in step.needs for blocker in guard(case)]


def party_steps(user: User, case: Procedure) -> list[Step]:
    """Other parties' steps are left out: what they wait for can be private."""
    if is_recused(user, case):
        return []
    if user.party == Party.COUNTY and case.state == State.SIGNING and not has_yet_to_sign(case, user.county):
        return []
    return [step for step in case.steps_from(case.state) if user.party in step.parties]


def offers(user: User, case: Procedure) -> list[Offer]:
    return [
        Offer(
            step,
            blockers_of(case, step),
            step.decides or user.role in step.roles,
            draft_of(case, step.letter) if step.decides else None,
        )
        for step in party_steps(user, case)
    ]


def find_step(case: Procedure, action: str) -> Step:
    if action not in {step.name for step in case.steps()}:
        raise Http404(gettext("This procedure has no such action."))
    for step in case.steps_from(case.state):
        if step.name == action:
            return step
    raise Refused(_("This cannot be done now: the case is at “%(state)s”.") % {"state": State(case.state).label})


def checked_form(case: Procedure, step: Step, data: Mapping[str, Any]) -> CaseForm:
    refuse_if_any(blockers_of(case, step))
    form = step.form(case, data=data)
    if not form.is_valid():
        raise ValidationError(form.errors.as_data())
    return form


@transaction.atomic
def act(*, actor: User, case: Case, action: str, data: Mapping[str, Any] | None = None) -> Procedure:
    """`data` is as typed. Raises PermissionDenied, Refused, or ValidationError by field."""
    roles = {role for step in procedure_of(case).steps() if step.name == action for role in step.roles} or PARTY_OF
    actor.require(*roles)
    current = procedure_of(lock_case(actor, case, *roles))
    step = find_step(current, action)
    actor.require(*step.roles)
    if step.decides and not current.letters.filter(purpose=step.letter, document__isnull=False).exists():
        raise Refused(*blockers_of(current, step), unsigned_decision(step))
    form, before = checked_form(current, step, data or {}), current.state
    # The date that this step answers or outlasts. One whose letter never went out bound nobody.
    was_due = current.due_on if current.due_on and not unissued_date(current) else None
    (getattr(current, action, None) or getattr(current, f"{action}_"))(actor, form.cleaned_data)
    if actor.role == Role.OFFICER and current.officer is None:
        current.officer = actor
    _keep_the_clock(current)
    current.moved_at = timezone.now()
    current.save()
    text = DEEDS.get(action) or in_both(step.label)
    details = {
        "from": before,
        "was_due": was_due,
        "items": form.cleaned_data.get("items", []),
        "snapshot": snapshot(current) if action in HANDED_IN else None,
    }
    lines = form.lines()
    if step.audience != Audience.ALL:
        log(current, actor, f"{action}_reason", text, audience=step.audience, lines=lines)
    log(
        current,
        actor,
        action,
        text,
        lines=lines if step.audience == Audience.ALL else [],
        details={key: value for key, value in details.items() if value},
    )
    discard_drafts(current, *DECISIONS)
    if step.letter and not step.decides:
        compose(actor=actor, case=current, purpose=step.letter, data=form.cleaned_data)
    _announce(current, actor, text, before)
    return current


def unsigned_decision(step: Step) -> Blocker:
    return Blocker(_("This is decided by signing its letter: %(letter)s.") % {"letter": Purpose(step.letter).label})


def _keep_the_clock(case: Procedure) -> None:
    today = timezone.localdate()
    if case.stopped_on:
        case.days_stopped += (today - case.stopped_on).days
    case.stopped_on = today if case.submitted_at and case.mover(case.state) == Party.OPERATOR else None


def _announce(case: Procedure, actor: User, text: Text, before: str) -> None:
    if case.submitted_at is None:
        return
    told = [*operator_staff(case.system), *handlers(case)]
    if case.mover(case.state) == Party.COUNTY or case.mover(before) == Party.COUNTY:
        told += county_officials(case.present_facts()["counties"])
    # Also on leaving these states: those who were to come must hear that the visit is off.
    if (visit := current_visit(case)) and {before, case.state} & {State.SCHEDULED, State.ON_SITE, State.SIGNING}:
        told += county_officials(attendance.county for attendance in attendances(case))
        told += eligible_staff(case, Role.OFFICER).filter(pk=visit.inspector_id)
        if case.state == State.SCHEDULED:
            text = Text("{text}（{when}）", "{text} ({when})").format(text=text, when=visit.when)
    tell(case, told, text, actor=actor)
