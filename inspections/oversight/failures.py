"""Jobs that were given up, for admins. They see what kind of work failed, and nothing of any case."""

from django.db import transaction
from django.dispatch import receiver
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from inspections.accounts.models import Role, User
from inspections.accounts.selectors import people
from inspections.common import audit, queue
from inspections.common.models import Job
from inspections.common.notifications import notify
from inspections.common.wording import in_both

_WORK = {
    "judge_sheet": _("Judging a sheet"),
    "render_booklet": _("Printing a booklet"),
    "read_upload": _("Reading an uploaded file"),
    "mail_notification": _("Sending an email"),
    "send_reminders": _("Sending reminders"),
}


def work_of(job: Job) -> object:
    return _WORK.get(job.name, _("Routine upkeep"))


@receiver(queue.gave_up)
def tell_admins(job: Job, **signal: object) -> None:
    """Once a day for each kind of job: one cause can fail hundreds, the email that tells of it among them."""
    text = in_both(_("A background job keeps failing: %(work)s"), work=work_of(job))
    once = f"failed:{job.name}:{timezone.localdate()}"
    notify(people(Role.ADMIN), text, reverse("failed_jobs"), urgent=True, once=once)


@transaction.atomic
def retry_jobs(*, actor: User, job_id: int | None = None) -> int:
    """That one, or all."""
    actor.require(Role.ADMIN)
    jobs = queue.retry(queue.failed_jobs() if job_id is None else queue.failed_jobs().filter(pk=job_id))
    if jobs:
        audit.record(actor, "jobs.retry", actor, jobs=jobs)
    return len(jobs)
