from datetime import date, datetime, timedelta
from typing import Any, Self

from django.db import models
from django.db.models import QuerySet
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import pgettext_lazy

from forms_tables.text import Text
from inspections.accounts.models import User
from inspections.books.kinds import FIELDS, KINDS, MOMENTS, Book, Kind
from inspections.books.times import start_of
from inspections.sheets.models import Sheet
from inspections.systems.models import Calibration, System


class Standing(models.TextChoices):
    """Of an entry or a month."""

    UNSIGNED = "unsigned", pgettext_lazy("books", "To be signed off")
    SIGNED = "signed", pgettext_lazy("books", "Signed off")
    CHANGED = "changed", pgettext_lazy("books", "To be signed off again")

    @property
    def tone(self) -> str:
        return {"signed": "pass", "changed": "incomplete"}.get(self, "plain")


class EntryQuerySet(QuerySet["Entry"]):
    def of(self, book: Book) -> Self:
        return self.filter(kind__in=[kind.key for kind in book.kinds])

    def between(self, since: date | None, until: date | None) -> Self:
        """Both days count. An entry belongs to the day in Taipei on which it began."""
        entries = self.filter(started_at__gte=start_of(since)) if since else self
        return entries.filter(started_at__lt=start_of(until + timedelta(days=1))) if until else entries

    def still_open(self) -> Self:
        return self.filter(kind__in=[key for key, kind in KINDS.items() if kind.ending], ended_at=None, struck=False)


class Entry(models.Model):
    """A line of the log or of a record book. Its kind says what its fields mean. None is ever deleted."""

    system = models.ForeignKey(System, models.PROTECT, related_name="entries")
    kind = models.CharField(max_length=12)
    started_at = models.DateTimeField()  # midnight, for a kind that has only a day
    ended_at = models.DateTimeField(null=True)
    generator_started_at = models.DateTimeField(null=True)
    generator_stopped_at = models.DateTimeField(null=True)
    people = models.CharField(max_length=200, blank=True)
    subject = models.CharField(max_length=250, blank=True)
    details = models.TextField(blank=True)
    remedy = models.TextField(blank=True)
    result = models.CharField(max_length=12, blank=True)  # a verdict
    struck = models.BooleanField(default=False)
    # One that entered by itself has a source, changes only with it, and has `subject` and `details` in both languages.
    sheet = models.OneToOneField(Sheet, models.PROTECT, null=True, related_name="+")
    calibration = models.OneToOneField(Calibration, models.PROTECT, null=True, related_name="+")
    wording = models.JSONField(default=dict)
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    entered_at = models.DateTimeField(default=timezone.now)
    late = models.BooleanField(default=False)  # entered after its month had ended and been signed off
    corrected = models.BooleanField(default=False)  # something written was replaced, and not only added to
    version = models.PositiveIntegerField(default=1)
    signed_version = models.PositiveIntegerField(null=True)

    objects = EntryQuerySet.as_manager()

    class Meta:
        ordering = ["-started_at", "-id"]
        indexes = [models.Index(fields=["system", "started_at"])]

    def __str__(self) -> str:
        return str(self.declaration.name)

    def get_absolute_url(self) -> str:
        return reverse("book_entry", args=[self.pk])

    @property
    def declaration(self) -> Kind:
        return KINDS[self.kind]

    @property
    def by_hand(self) -> bool:
        return not (self.sheet_id or self.calibration_id)

    @property
    def is_open(self) -> bool:
        return bool(self.declaration.ending) and self.ended_at is None and not self.struck

    @property
    def span(self) -> timedelta | None:
        return self.ended_at - self.started_at if self.ended_at else None

    @property
    def standing(self) -> Standing:
        if self.signed_version is None:
            return Standing.UNSIGNED
        return Standing.SIGNED if self.signed_version == self.version else Standing.CHANGED

    def words(self, name: str) -> Text:
        return Text(**self.wording[name]) if name in self.wording else Text.of(getattr(self, name))

    def content(self) -> dict[str, Any]:
        """All that it says, in JSON."""
        values = {name: getattr(self, name) for name in (*FIELDS, "struck", "wording")}
        return values | {name: timezone.localtime(values[name]).isoformat() for name in MOMENTS if values[name]}


class Change(models.Model):
    """What an entry said before it was changed."""

    entry = models.ForeignKey(Entry, models.PROTECT, related_name="changes")
    version = models.PositiveIntegerField()  # the one that was replaced
    content = models.JSONField()
    reason = models.TextField(blank=True)
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    changed_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["version"]
        constraints = [models.UniqueConstraint(fields=["entry", "version"], name="one_change_a_version")]

    @property
    def before(self) -> Entry:
        moments = {name: datetime.fromisoformat(self.content[name]) for name in MOMENTS if self.content[name]}
        return Entry(kind=self.entry.kind, **self.content | moments)


class SignOff(models.Model):
    """The chief engineer's, for a month of the log and all seven books. The latest for a month stands."""

    system = models.ForeignKey(System, models.PROTECT, related_name="sign_offs")
    month = models.DateField()  # its first day
    versions = models.JSONField()  # by id, the version of each entry that it covers
    note = models.TextField(blank=True)
    signer = models.ForeignKey(User, models.PROTECT, related_name="+")
    signer_name = models.CharField(max_length=200)  # as it was then
    signed_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["id"]
