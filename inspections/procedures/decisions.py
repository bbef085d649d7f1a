"""Decisions, which are taken by signing their letter; other letters and their dates; and more time to decide."""

import json
from collections.abc import Mapping
from datetime import date
from typing import Any

from django.core.exceptions import ValidationError
from django.db import transaction
from django.http import Http404
from django.utils.translation import gettext_lazy as _

from inspections.accounts.models import REGULATOR_STAFF, Role, User
from inspections.cases.access import handlers, lock_case
from inspections.cases.history import log, tell
from inspections.cases.models import Case
from inspections.common import audit
from inspections.common.errors import Refused
from inspections.common.periods import Calendar
from inspections.common.wording import in_both
from inspections.documents.letters import edit_letter, issue, lock_draft
from inspections.documents.models import Letter, Purpose
from inspections.procedures.actions import act, checked_form, find_step
from inspections.procedures.clocks import decision_due
from inspections.procedures.drafting import compose
from inspections.procedures.guards import unissued_date
from inspections.procedures.machine import Procedure, Step, procedure_of
from inspections.systems.selectors import operator_staff


@transaction.atomic
def draft_decision(*, actor: User, case: Case, action: str, data: Mapping[str, Any] | None = None) -> Letter:
    """Check all that `approve` or `reject` will check, and draft its letter."""
    current = procedure_of(lock_case(actor, case, *REGULATOR_STAFF))
    step = find_step(current, action)
    if not step.decides:
        raise Http404
    form = checked_form(current, step, data or {})
    typed = json.loads(json.dumps({name: form[name].data for name in form.fields}, default=str))
    return compose(actor=actor, case=current, purpose=step.letter, data=form.cleaned_data, decision=typed)


def deciding_step(letter: Letter) -> Step | None:
    case = procedure_of(letter.case)
    return next((step for step in case.steps_from(case.state) if step.decides and step.letter == letter.purpose), None)


@transaction.atomic
def sign_letter(*, actor: User, letter: Letter, version: int) -> Letter:
    """If the decision cannot be taken, its letter is not issued either. The signer has proved who they are."""
    letter = lock_draft(actor, letter, version, Role.SUPERVISOR)
    step, due_on = deciding_step(letter), letter.case.due_on
    if due_on and letter == unissued_date(letter.case) and Calendar().due(due_on).passed:
        raise Refused(_("The date that this letter gives the operator has already passed. Change the date first."))
    issue(actor=actor, letter=letter)
    if step:
        try:
            act(actor=actor, case=letter.case, action=step.name, data=letter.decision)
        except ValidationError as error:
            raise Refused(*error.messages) from error
    return letter


@transaction.atomic
def change_date(*, actor: User, letter: Letter, version: int, due_on: date) -> None:
    """Of a correction or a remedy, in the case and in its letter at once, until that letter is signed."""
    letter = lock_draft(actor, letter, version, *REGULATOR_STAFF)
    case, calendar = letter.case, Calendar()
    if case.due_on is None or letter != unissued_date(case):
        raise Refused(_("This letter sets no date that is still running."))
    old, new = calendar.due(case.due_on), calendar.due(due_on)
    if old.text.zh not in letter.subject:
        raise Refused(_("The subject no longer says %(day)s. Edit it so that it does.") % {"day": old.text.zh})
    subject = letter.subject.replace(old.text.zh, new.text.zh)
    edit_letter(
        actor=actor, letter=letter, version=version, subject=subject, body=letter.body, enclosures=letter.enclosures
    )
    audit.apply(actor, "case.change_due_on", case, {"due_on": due_on})
    text = in_both(_("The operator now has until %(day)s"), day=new)
    log(case, actor, "change_date", text)
    tell(case, [*operator_staff(case.system), *handlers(case)], text, actor=actor)


def bar_to_extending(case: Procedure) -> object:
    due = decision_due(case)
    if due is None:
        return _("The regulator's clock is not running on this case.")
    if case.extended:
        return _("The period can be extended only once.")
    return _("The period has already run out.") if due.passed else None


@transaction.atomic
def extend_period(*, actor: User, case: Case, reason: str) -> Letter:
    """By as long again, once, before it runs out, and with notice (行政程序法 art. 51)."""
    current = procedure_of(lock_case(actor, case, Role.SUPERVISOR))
    if bar := bar_to_extending(current):
        raise Refused(bar)
    current.extended = True
    current.save()
    due = decision_due(current)
    text = in_both(_("The time to decide is extended to %(day)s"), day=due)
    log(current, actor, "extend_period", text, lines=[(_("Reason"), reason)])
    tell(current, [*operator_staff(current.system), *handlers(current)], text, actor=actor)
    return compose(actor=actor, case=current, purpose=Purpose.DELAY, data={"reason": reason, "due": due})
