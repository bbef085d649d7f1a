"""Reminders: once ahead of each deadline, and once more when it has passed."""

from datetime import timedelta

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from inspections.accounts.models import Party, Role, User
from inspections.accounts.selectors import people
from inspections.cases.access import eligible_staff, handlers
from inspections.cases.models import Case
from inspections.common.notifications import notify
from inspections.common.periods import Calendar
from inspections.common.queue import job
from inspections.common.wording import in_both
from inspections.oversight.deadlines import deadlines_of, open_cases
from inspections.procedures.clocks import Deadline
from inspections.procedures.duties.duty import Duty, Status, Topic
from inspections.procedures.duties.standing import duties_by_system
from inspections.rulebook.shelf import Shelf
from inspections.systems.models import System
from inspections.systems.selectors import operator_staff


def _concerned(deadline: Deadline, overdue: bool) -> list[User]:
    staff = handlers(deadline.case) if deadline.case else []
    supervisors = eligible_staff(deadline.case, Role.SUPERVISOR) if deadline.case else people(Role.SUPERVISOR)
    if deadline.party == Party.REGULATOR:
        return [*staff, *(supervisors if overdue else [])]
    return [*operator_staff(deadline.system), *((staff or supervisors) if overdue else [])]


def _raise_undated(duty: Duty) -> None:
    """A breach that has no date is raised once a year while it lasts, and advice once for each old calibration."""
    system, lacking = duty.system, duty.status == Status.LACKING
    if not (lacking or (duty.topic == Topic.CALIBRATION and duty.status == Status.ADVICE)):
        return
    text = in_both(_("%(about)s: %(what)s. %(note)s."), about=system, what=duty.label, note=duty.note)
    told = [*operator_staff(system), *(people(Role.SUPERVISOR) if lacking else [])]
    once = f"{duty.status}:{duty.key}:{system.pk}:{timezone.localdate().year if lacking else duty.last_done}"
    with transaction.atomic():
        notify(told, text, system.get_absolute_url(), urgent=lacking, once=once)


@job("send_reminders", every=timedelta(minutes=15))
def send_reminders() -> None:
    calendar, shelf = Calendar(), Shelf()
    duties = [duty for own in duties_by_system(System.objects.all(), calendar, shelf).values() for duty in own]
    for duty in duties:
        _raise_undated(duty)
    for deadline in deadlines_of(open_cases(Case.objects.select_related("system", "officer"), shelf), duties, calendar):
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
