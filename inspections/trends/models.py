"""An index of the released sheets. All of it is derived, and `indexing` can make it again."""

from django.db import models
from django.urls import reverse

from forms_tables.rules.verdicts import Verdict
from forms_tables.trends.margins import Reading, items
from inspections.accounts.models import Party
from inspections.cases.models import Case
from inspections.common.substrings import SubstringIndex
from inspections.sheets.models import Dossier, Sheet
from inspections.systems.models import System


class IndexedDossier(models.Model):
    """Which sealing of a dossier its places were taken from. They count only while that sealing stands."""

    dossier = models.OneToOneField(Dossier, models.CASCADE, related_name="indexed")
    sealed_at = models.DateTimeField()
    scheme = models.PositiveSmallIntegerField()  # `indexing.SCHEME`, or 0 until its sheets have been compared


class Place(models.Model):
    """A place that a sheet measured: the sheet as a whole, or a row that has its own location, such as a leak."""

    system = models.ForeignKey(System, models.CASCADE, related_name="+")
    case = models.ForeignKey(Case, models.CASCADE, related_name="+")
    dossier = models.ForeignKey(Dossier, models.CASCADE, related_name="places")
    party = models.CharField(max_length=12, choices=Party)
    sheet = models.ForeignKey(Sheet, models.CASCADE, related_name="places")
    table = models.CharField(max_length=20)
    row = models.PositiveIntegerField(null=True)  # from 1; null for the sheet as a whole
    tested_on = models.DateField()
    location = models.TextField(blank=True)  # as typed; blank for the headend's tables and for a whole survey
    folded = models.TextField(blank=True)  # by `forms_tables.places.fold`: the same for the same point
    verdict = models.CharField(max_length=12)  # after rulings
    margins = models.JSONField(default=dict)  # see `readings`
    latitude = models.FloatField(null=True)
    longitude = models.FloatField(null=True)
    # Of a leak.
    level = models.TextField(blank=True)  # µV/m at the distance measured, as typed or worked out
    frequency = models.TextField(blank=True)  # MHz
    repaired_on = models.DateField(null=True)

    class Meta:
        ordering = ["tested_on", "sheet_id", "id"]
        indexes = [models.Index(fields=["system", "table"]), SubstringIndex(fields=["folded"], name="place_pieces")]

    def __str__(self) -> str:
        return self.location

    def get_absolute_url(self) -> str:
        return reverse("sheet", args=[self.sheet_id])

    @property
    def shown_verdict(self) -> Verdict:
        return Verdict(self.verdict)

    @property
    def readings(self) -> dict[str, Reading]:
        """By the key of its limit, each item's reading with least to spare."""
        return {key: Reading.from_json(key, data) for key, data in self.margins.items() if key in items()}


class Likeness(models.Model):
    """A sheet that repeats the readings of one measured before it."""

    place = models.ForeignKey(Place, models.CASCADE, related_name="+")
    source = models.ForeignKey(Place, models.CASCADE, related_name="+")
    columns = models.JSONField()  # the keys of those that agree
    same = models.PositiveIntegerField()
    compared = models.PositiveIntegerField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["place", "source"], name="one_likeness_a_pair")]
