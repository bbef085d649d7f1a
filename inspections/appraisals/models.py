from decimal import Decimal

from django.db import models
from django.db.models import Q
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import pgettext_lazy

from inspections.accounts.models import Organisation, User


class Item(models.TextChoices):
    """Art. 40 names these four, and gives them neither a scale nor weights."""

    FACILITIES = "facilities", pgettext_lazy("evaluation", "Facilities")
    QUALITY = "quality", pgettext_lazy("evaluation", "Transmission quality")
    CONDUCT = "conduct", pgettext_lazy("evaluation", "Regulatory conduct")
    OVERALL = "overall", pgettext_lazy("evaluation", "Overall")


class Appraisal(models.Model):
    """One round of the evaluation. Nothing in it changes once it is published."""

    name = models.CharField(max_length=100, unique=True)
    starts_on = models.DateField()
    ends_on = models.DateField()  # the period's last day
    weights = models.JSONField()  # {item: per cent, as text}
    basis = models.TextField(blank=True)  # the plan or decision that set the weights
    version = models.PositiveIntegerField(default=0)
    opened_at = models.DateTimeField(default=timezone.now)
    published_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["-ends_on", "-id"]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("appraisal", args=[self.pk])

    def weight(self, item: str) -> Decimal:
        return Decimal(self.weights[item])

    @property
    def state(self) -> str:
        return "published" if self.published_at else "scoring"

    @property
    def state_label(self) -> object:
        return pgettext_lazy("evaluation", "Published") if self.published_at else pgettext_lazy("evaluation", "Scoring")

    @property
    def tone(self) -> str:
        return "pass" if self.published_at else "busy"


class Entrant(models.Model):
    """An operator in a round (受評單位)."""

    appraisal = models.ForeignKey(Appraisal, models.CASCADE, related_name="entrants")
    operator = models.ForeignKey(Organisation, models.PROTECT, related_name="+")
    # Set by publishing.
    published_name = models.CharField(max_length=100, blank=True)
    total = models.DecimalField(max_digits=5, decimal_places=2, null=True)
    rank = models.PositiveSmallIntegerField(null=True)

    class Meta:
        ordering = ["id"]
        constraints = [models.UniqueConstraint(fields=["appraisal", "operator"], name="entered_once")]

    def __str__(self) -> str:
        return self.published_name or self.operator.name

    def get_absolute_url(self) -> str:
        return reverse("appraisal_entrant", args=[self.appraisal_id, self.operator_id])


class Score(models.Model):
    """An entrant has one for each item from the start, with no value until a person gives it."""

    entrant = models.ForeignKey(Entrant, models.CASCADE, related_name="scores")
    item = models.CharField(max_length=12, choices=Item)
    value = models.DecimalField(max_digits=5, decimal_places=2, null=True)
    comment = models.TextField(blank=True)
    scored_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    scored_at = models.DateTimeField(null=True)
    version = models.PositiveIntegerField(default=0)
    evidence = models.JSONField(null=True)  # as it stood at publishing: see `evidence.topics`

    class Meta:
        ordering = ["id"]
        constraints = [
            models.UniqueConstraint(fields=["entrant", "item"], name="one_score_an_item"),
            models.CheckConstraint(condition=Q(value__gte=0, value__lte=100), name="score_out_of_100"),
        ]
