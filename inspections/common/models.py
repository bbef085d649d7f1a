from django.conf import settings
from django.core.serializers.json import DjangoJSONEncoder
from django.db import models
from django.utils import timezone

from forms_tables.text import Text


class Installation(models.Model):
    """At most one row: facts about the database as a whole."""

    is_demo = models.BooleanField(default=False)


class Job(models.Model):
    """Work to do outside a request. The row is the truth; a Celery message only says that it is there."""

    class State(models.TextChoices):
        WAITING = "waiting"
        RUNNING = "running"
        DONE = "done"
        FAILED = "failed"

    name = models.CharField(max_length=60)
    arguments = models.JSONField(default=dict)
    subject = models.CharField(max_length=60, blank=True, db_index=True)  # what waits for it, such as "case:7"
    slot = models.CharField(max_length=100, null=True, unique=True)  # a repeating job's name and turn
    state = models.CharField(max_length=10, choices=State, default=State.WAITING)
    attempts = models.PositiveSmallIntegerField(default=0)
    # When a waiting job may start, or when a running job's lease ends and another worker may take it.
    free_at = models.DateTimeField(default=timezone.now)
    error = models.TextField(blank=True)
    created_at = models.DateTimeField(default=timezone.now)
    finished_at = models.DateTimeField(null=True)

    class Meta:
        indexes = [models.Index(fields=["state", "free_at"])]


class AuditEntry(models.Model):
    """Triggers refuse every change but the one that links it: see `chain`."""

    at = models.DateTimeField(default=timezone.now)
    actor = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+")
    action = models.CharField(max_length=60)
    subject = models.CharField(max_length=60, db_index=True)
    details = models.JSONField(default=dict, encoder=DjangoJSONEncoder)
    seal = models.CharField(max_length=81)
    position = models.PositiveBigIntegerField(null=True, unique=True)  # in the chain, from 1; none until it is linked
    link = models.CharField(max_length=64, blank=True)

    class Meta:
        ordering = ["id"]


class Notification(models.Model):
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="notifications")
    wording = models.JSONField()
    url = models.CharField(max_length=200)
    urgent = models.BooleanField(default=False)
    once = models.CharField(max_length=120, null=True)  # a person is told of this at most once
    created_at = models.DateTimeField(default=timezone.now)
    read_at = models.DateTimeField(null=True)
    mailed_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["-id"]
        constraints = [models.UniqueConstraint(fields=["user", "once"], name="notified_once")]
        indexes = [models.Index(fields=["user", "url"], condition=models.Q(read_at=None), name="unread_notifications")]

    @property
    def text(self) -> Text:
        return Text(**self.wording)

    @property
    def headline(self) -> str:
        return str(self.text).partition("\n")[0]

    @property
    def about(self) -> str:
        """What follows the first line, such as which case it is."""
        return str(self.text).partition("\n")[2]


class Counter(models.Model):
    """The last number given out in a series, so that none is given twice."""

    series = models.CharField(max_length=40, primary_key=True)
    last = models.PositiveIntegerField(default=0)


class RestDay(models.Model):
    """A day off that no calendar foresaw, such as for a typhoon."""

    day = models.DateField(unique=True)
    reason = models.CharField(max_length=100)

    class Meta:
        ordering = ["-day"]


class File(models.Model):
    """Bytes that never change once stored."""

    name = models.CharField(max_length=200)
    size = models.PositiveBigIntegerField()
    sha256 = models.CharField(max_length=64, db_index=True)
    content = models.FileField(max_length=200)
    created_at = models.DateTimeField(default=timezone.now)

    def read(self) -> bytes:
        with self.content.storage.open(str(self.content.name)) as stream:
            return bytes(stream.read())


class CacheEntry(models.Model):
    """The table of Django's database cache, declared so that a migration makes it."""

    cache_key = models.CharField(max_length=255, primary_key=True)
    value = models.TextField()
    expires = models.DateTimeField(db_index=True)


class KeptAnswer(models.Model):
    """What the API answered to a write that carried an idempotency key."""

    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="+")
    key = models.CharField(max_length=200)
    request = models.CharField(max_length=64)  # a digest of its method, address and body
    status = models.PositiveSmallIntegerField(default=0)
    headers = models.JSONField(default=dict)
    body = models.TextField(blank=True)
    created_at = models.DateTimeField(default=timezone.now, db_index=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["user", "key"], name="answered_once")]


class ApiUse(models.Model):
    """How many requests an account made in the last minute in which it made many."""

    user = models.OneToOneField(settings.AUTH_USER_MODEL, models.CASCADE, primary_key=True, related_name="+")
    minute = models.PositiveBigIntegerField()  # since 1970
    requests = models.PositiveIntegerField(default=0)
