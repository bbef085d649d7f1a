from django.db import models
from django.urls import reverse
from django.utils import timezone

from inspections.accounts.models import Organisation, User
from inspections.common.models import File
from inspections.sheets.models import Dossier, Sheet


class Upload(models.Model):
    """A file on its way into a dossier. It changes nothing until its author confirms it."""

    class State(models.TextChoices):
        READING = "reading"
        READ = "read"
        IMPORTED = "imported"

    dossier = models.ForeignKey(Dossier, models.PROTECT, related_name="uploads")
    sheet = models.ForeignKey(Sheet, models.PROTECT, null=True, related_name="+")  # none for the whole dossier
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    file = models.ForeignKey(File, models.PROTECT, related_name="+")
    created_at = models.DateTimeField(default=timezone.now)
    state = models.CharField(max_length=10, choices=State, default=State.READING)
    reading = models.PositiveIntegerField(default=1)  # each correction has the file read again
    column_picks = models.JSONField(default=dict)  # {table: {heading: [key, unit]}}
    table_picks = models.JSONField(default=dict)  # {untitled part: table}
    uses_memory = models.BooleanField(default=True)
    confirmed_ahead = models.BooleanField(default=False)  # by a script, for the first reading alone
    progress = models.JSONField(default=dict)  # {"stage", "done", "total"}
    preview = models.JSONField(default=dict)  # see `previews`
    contents = models.JSONField(default=list)  # what confirming saves: see `previews`

    def get_absolute_url(self) -> str:
        return reverse("upload", args=[self.pk])

    @property
    def target(self) -> Sheet | Dossier:
        return self.sheet or self.dossier

    @property
    def subject(self) -> str:
        """Of its job. Not the case's: a file that fails to be read must not hold up anyone else."""
        return f"upload:{self.pk}:{self.reading}"


class Mapping(models.Model):
    """The corrections that an organisation's people have confirmed for one table."""

    organisation = models.ForeignKey(Organisation, models.PROTECT, related_name="+")
    table = models.CharField(max_length=20)
    columns = models.JSONField(default=dict)  # {heading: [key, unit]}
    untitled = models.JSONField(default=list)  # the parts with no title that were said to be this table

    class Meta:
        constraints = [models.UniqueConstraint(fields=["organisation", "table"], name="one_mapping_a_table")]
