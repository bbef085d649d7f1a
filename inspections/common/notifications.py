"""Telling people: in the application, and by email where a mail server is configured."""

from collections.abc import Iterable
from typing import Any

from django.conf import settings

from forms_tables.text import Text
from inspections.common.jobs import mail_notification
from inspections.common.models import Notification


def notify(users: Iterable[Any], text: Text, url: str, *, urgent: bool = False, once: str | None = None) -> None:
    """`once` names a matter of which nobody is told twice."""
    values = {"wording": text.to_json(), "url": url, "urgent": urgent}
    for user in dict.fromkeys(users):
        if once:
            notification, created = Notification.objects.get_or_create(user=user, once=once, defaults=values)
        else:
            notification, created = Notification.objects.create(user=user, **values), True
        if created and settings.SENDS_EMAIL and user.email:
            mail_notification.enqueue(f"notification:{notification.pk}", notification_id=notification.pk)
