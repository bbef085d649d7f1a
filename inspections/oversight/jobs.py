"""Reminders: once ahead of each deadline, and once more when it has passed."""

from datetime import timedelta

from django.db import transaction
from django.utils.translation import gettext_lazy as _

from inspections.accounts.models import Party, Role, User
from inspections.accounts.selectors import people
from inspections.cases.access import eligible_staff, handlers
from inspections.cases.models import Case
from inspections.common.notifications import notify
from inspections.common.queue import job
from inspections.common.wording import in_both
from inspections.oversight.inbox import deadlines_of
from inspections.procedures.clocks import Deadline
from inspections.systems.models import System
from inspections.systems.selectors import operator_staff


def _concerned(deadline: Deadline, overdue: bool) -> list[User]:
    staff = handlers(deadline.case) if deadline.case else []
    supervisors = eligible_staff(deadline.case, Role.SUPERVISOR) if deadline.case else people(Role.SUPERVISOR)
    if deadline.party == Party.REGULATOR:
        return [*staff, *(supervisors if overdue else [])]
    return [*operator_staff(deadline.system), *((staff or supervisors) if overdue else [])]


@job("send_reminders", every=timedelta(minutes=15))
def send_reminders() -> None:
    for deadline in deadlines_of(Case.objects.select_related("system", "officer"), System.objects.all()):
        if not deadline.near:
            continue
        overdue, case = deadline.due.passed, deadline.case
        wording = (
            _("%(about)s: %(what)s was due by %(day)s, and is overdue.")
            if overdue
            else _("%(about)s: %(what)s is due by %(day)s.")
        )
        text = in_both(wording, about=case or deadline.system, what=deadline.label, day=deadline.due)
        # The date is part of the key, so a deadline that moves is announced afresh.
        once = f"{'overdue' if overdue else 'near'}:{deadline.key}:{deadline.due.day}"
        with transaction.atomic():
            notify(
                _concerned(deadline, overdue),
                text,
                (case or deadline.system).get_absolute_url(),
                urgent=overdue,
                once=once,
            )
