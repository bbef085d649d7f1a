from collections.abc import Mapping
from datetime import date
from typing import Any

from django.db import models
from django.urls import reverse
from django.utils import timezone

from forms_tables.rules.verdicts import Verdict
from forms_tables.tables.registry import get_table
from forms_tables.tables.schema import Table
from forms_tables.text import Text
from inspections.accounts.models import Party, User
from inspections.cases.models import Case
from inspections.common.models import File
from inspections.rulebook.models import Edition


class Dossier(models.Model):
    """One party's sheets for one round."""

    case = models.ForeignKey(Case, models.PROTECT, related_name="dossiers")
    party = models.CharField(max_length=12, choices=Party)
    round = models.PositiveSmallIntegerField()
    seed = models.CharField(max_length=32)  # of the draw of channels and points
    extra_tables = models.JSONField(default=list)  # what the officer requires beyond the procedure's own
    carried: "models.ManyToManyField[Sheet, Any]" = models.ManyToManyField(
        "Sheet", related_name="+"
    )  # passed in an earlier round, and counted in this one
    released = models.BooleanField(default=False)  # submitted or fully signed, so that the other parties see it
    # Pinned by sealing, and cleared if it is opened again.
    sealed_at = models.DateTimeField(null=True)
    facts = models.JSONField(default=dict)
    edition = models.ForeignKey(Edition, models.PROTECT, null=True, related_name="+")
    verdict = models.CharField(max_length=12, blank=True)

    class Meta:
        ordering = ["id"]
        constraints = [models.UniqueConstraint(fields=["case", "party", "round"], name="one_dossier_a_party_and_round")]

    def __str__(self) -> str:
        return str(self.title)

    def get_absolute_url(self) -> str:
        return reverse("dossier", args=[self.pk])

    @property
    def title(self) -> Text:
        if self.party == Party.OPERATOR:
            return Text("自行查驗表", "The operator's tables")
        # A round that failed at the desk had no visit.
        others = self.case.dossiers.all() if self.round > 1 else []
        visit = sum(one.party == self.party and one.round <= self.round for one in others)
        if visit <= 1:
            return Text("現場查驗表", "The visit's tables")
        return Text("現場查驗表（第{n}次）", "The visit's tables, round {n}").format(n=visit)

    @property
    def sealed_verdict(self) -> Verdict | None:
        return Verdict(self.verdict) if self.sealed_at else None

    @property
    def is_open(self) -> bool:
        """Still to be judged by today's rules and facts."""
        return self.sealed_at is None and not self.case.closed


class Sheet(models.Model):
    """Its cells are a copy of its latest revision's."""

    dossier = models.ForeignKey(Dossier, models.PROTECT, related_name="sheets")
    table = models.CharField(max_length=20)
    header = models.JSONField(default=dict)
    rows = models.JSONField(default=list)
    row_ids = models.JSONField(default=list)  # one for each row, by which an edit or a photo finds it: see `cells`
    # What was typed and cannot be stored as a value: {row id or "header": {key: {"text", "cause"}}}.
    unread = models.JSONField(default=dict)
    version = models.PositiveIntegerField(default=0)  # 0 is the blank sheet that the plan made
    evaluation = models.ForeignKey("Evaluation", models.PROTECT, null=True, related_name="+")  # the latest
    removed = models.BooleanField(default=False)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return str(self.title)

    def get_absolute_url(self) -> str:
        return reverse("sheet", args=[self.pk])

    @property
    def declaration(self) -> Table:
        return get_table(self.table)

    @property
    def title(self) -> Text:
        table, place = self.declaration, self.header.get("location")
        return (
            Text("{table}（{place}）", "{table} ({place})").format(table=table.label, place=place)
            if place and table.coverage.per_point
            else table.label
        )

    @property
    def tested_on(self) -> date | None:
        return date.fromisoformat(self.header["tested_on"]) if "tested_on" in self.header else None

    def last_saved_whole(self) -> "Revision | None":
        """Its file, and what the reader converted or skipped, still hold after a cell is mended."""
        return self.revisions.filter(typed=False, version__lte=self.version).select_related("source").first()

    def content(self, context: Mapping[str, Any] | None = None) -> dict[str, Any]:
        """In the shape that `forms_tables` works on, with the header boxes that the case fills."""
        return {"table": self.table, "header": {**self.header, **(context or {})}, "rows": self.rows}


class Revision(models.Model):
    """A sheet as it was saved. Only one person's typing within a few minutes is ever folded into one."""

    sheet = models.ForeignKey(Sheet, models.PROTECT, related_name="revisions")
    version = models.PositiveIntegerField()
    header = models.JSONField()
    rows = models.JSONField()
    unread = models.JSONField(default=dict)
    typed = models.BooleanField(default=False)  # cell by cell, rather than saved whole
    author = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    saved_at = models.DateTimeField(default=timezone.now)
    source = models.ForeignKey(File, models.PROTECT, null=True, related_name="+")  # the file that it was read from
    notes = models.JSONField(default=list)  # what the reader converted or skipped

    class Meta:
        ordering = ["-version"]
        constraints = [models.UniqueConstraint(fields=["sheet", "version"], name="one_revision_a_version")]


class Evaluation(models.Model):
    """What the rules found, with all that they went by. None is ever changed; one goes when its revision is folded."""

    sheet = models.ForeignKey(Sheet, models.PROTECT, related_name="evaluations")
    version = models.PositiveIntegerField()
    edition = models.ForeignKey(Edition, models.PROTECT, null=True, related_name="+")
    context = models.JSONField()  # the header boxes that the case filled
    verdict = models.CharField(max_length=12)  # before any ruling
    judgement = models.JSONField()
    judged_at = models.DateTimeField(default=timezone.now)


class FindingRuling(models.Model):
    """An officer's decision on a `review` finding. The latest for a finding stands."""

    sheet = models.ForeignKey(Sheet, models.PROTECT, related_name="rulings")
    finding = models.TextField()  # `Finding.key`
    verdict = models.CharField(max_length=12)
    reason = models.TextField()
    officer = models.ForeignKey(User, models.PROTECT, related_name="+")
    ruled_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["id"]


class Photo(models.Model):
    """Of a leak or a ground. One that is removed is kept, out of sight."""

    sheet = models.ForeignKey(Sheet, models.PROTECT, related_name="photos")
    uid = models.CharField(max_length=40)  # chosen by the phone, so that one sent twice is stored once
    row_id = models.CharField(max_length=20)
    place = models.TextField()  # the row's location at the time, since the row may go
    file = models.ForeignKey(File, models.PROTECT, related_name="+")
    small = models.ForeignKey(File, models.PROTECT, related_name="+")
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    added_at = models.DateTimeField(default=timezone.now)
    removed = models.BooleanField(default=False)

    class Meta:
        ordering = ["id"]
        constraints = [models.UniqueConstraint(fields=["sheet", "uid"], name="one_photo_a_uid")]

    def get_absolute_url(self) -> str:
        return reverse("photo", args=[self.sheet_id, self.pk])
