from django.db import models
from django.db.models.functions import Coalesce
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from forms_tables import places
from forms_tables.dates import roc_long
from forms_tables.text import Text
from inspections.accounts.models import User
from inspections.cases.models import Case
from inspections.cases.states import State


class Visit(models.Model):
    case = models.ForeignKey(Case, models.PROTECT, related_name="visits")
    round = models.PositiveSmallIntegerField()
    scheduled_at = models.DateTimeField()
    place = models.CharField(max_length=200)
    inspector = models.ForeignKey(User, models.PROTECT, related_name="+")
    revision = models.PositiveSmallIntegerField(default=0)  # counts reschedulings, for calendars
    started_at = models.DateTimeField(null=True)
    # What pages, booklets and letters go by: a visit is not always held when it was meant to be.
    starts_at = models.GeneratedField(
        expression=Coalesce("started_at", "scheduled_at"), output_field=models.DateTimeField(), db_persist=True
    )

    class Meta:
        ordering = ["starts_at"]
        constraints = [models.UniqueConstraint(fields=["case", "round"], name="one_visit_a_round")]

    @property
    def when(self) -> Text:
        local = timezone.localtime(self.starts_at)
        return Text("{day} {time}", "{day} {time}").format(day=roc_long(local.date()), time=f"{local:%H:%M}")

    @property
    def is_live(self) -> bool:
        """Still to come or under way."""
        return self.round == self.case.round and self.case.state in (State.SCHEDULED, State.ON_SITE, State.SIGNING)


class Attendance(models.Model):
    """One county's part in a visit."""

    class Reply(models.TextChoices):
        AWAITED = "awaited", _("No reply yet")
        CONFIRMED = "confirmed", _("Will attend")
        OTHER_DAY = "other_day", _("Asks for another day")
        ABSENT = "absent", _("Will not attend")

    visit = models.ForeignKey(Visit, models.PROTECT, related_name="attendances")
    county = models.CharField(max_length=5)
    reply = models.CharField(max_length=10, choices=Reply, default=Reply.AWAITED)
    official = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")  # who attends and signs
    proposed_on = models.DateField(null=True)
    note = models.TextField(blank=True)
    construction_sound = models.BooleanField(null=True)
    construction_note = models.TextField(blank=True)

    class Meta:
        ordering = ["id"]
        constraints = [models.UniqueConstraint(fields=["visit", "county"], name="one_attendance_a_county")]

    @property
    def county_name(self) -> Text:
        return places.counties()[self.county]

    @property
    def signs(self) -> bool:
        return self.visit.case.county_attends == "must" or self.reply == self.Reply.CONFIRMED
