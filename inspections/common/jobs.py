from datetime import timedelta

from django.conf import settings
from django.core.mail import send_mail
from django.utils import timezone, translation

from inspections.common.audit import chain
from inspections.common.models import Job, Notification
from inspections.common.queue import job
from inspections.common.rest import repeats

KEPT_DONE = timedelta(days=7)


# Nobody watches a mail job or tries it again by hand, so it outlasts a mail server that is down for a weekend.
@job("mail_notification", retry_after=[timedelta(minutes=4**turn) for turn in range(7)])
def mail_notification(notification_id: int) -> None:
    notification = Notification.objects.select_related("user").get(pk=notification_id)
    if notification.mailed_at or not (notification.user.is_active and notification.user.email):
        return
    with translation.override(notification.user.language):
        text = str(notification.text)
    subject = " · ".join(text.splitlines())[:150]
    send_mail(subject, f"{text}\n\n{settings.SITE_URL}{notification.url}\n", None, [notification.user.email])
    Notification.objects.filter(pk=notification_id).update(mailed_at=timezone.now())


@job("drop_finished_jobs", every=timedelta(days=1))
def drop_finished_jobs() -> None:
    Job.objects.filter(state=Job.State.DONE, finished_at__lt=timezone.now() - KEPT_DONE).delete()


@job("drop_kept_answers", every=timedelta(days=1))
def drop_kept_answers() -> None:
    repeats.drop_expired()


@job("link_audit_entries", every=timedelta(minutes=5))
def link_audit_entries() -> None:
    """For a process that died between its commit and linking, or between linking and keeping the head."""
    chain.link_waiting()
    chain.keep_latest()
