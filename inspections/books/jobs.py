"""Reminding chief engineers of the months that they have not signed off."""

from datetime import timedelta

from django.db import transaction
from django.db.models import F, Q
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from inspections.accounts.models import Role
from inspections.accounts.selectors import people
from inspections.books.models import Entry
from inspections.books.times import month_name, month_of, start_of
from inspections.common.notifications import notify
from inspections.common.queue import job
from inspections.common.wording import in_both
from inspections.systems.models import System


@job("remind_of_unsigned_books", every=timedelta(hours=6))
def remind_of_unsigned_books() -> None:
    """Once a month for each system, while any month that is over waits for its sign-off."""
    this_month = month_of(timezone.now())
    waiting = Entry.objects.filter(
        Q(signed_version=None) | Q(signed_version__lt=F("version")), started_at__lt=start_of(this_month)
    )
    for system in System.objects.filter(pk__in=waiting.values("system")):
        months = waiting.filter(system=system).datetimes("started_at", "month")
        text = in_both(
            _("%(system)s: the books await your sign-off. Months: %(count)s, the latest being %(month)s."),
            system=system,
            count=len(months),
            month=month_name(month_of(max(months))),
        )
        chiefs = people(Role.CHIEF_ENGINEER, organisation=system.operator_id)
        with transaction.atomic():
            notify(chiefs, text, reverse("books", args=[system.pk]), once=f"unsigned:{system.pk}:{this_month}")
