from functools import cached_property

from django.conf import settings
from django.db import models
from django.utils import timezone

from forms_tables.rules.rulebook import Lot, Rulebook
from inspections.rulebook.catalogue import all_rules


class Edition(models.Model):
    """Never changed once published. Before the first one, and wherever none is named, the 2016 text stands."""

    name = models.CharField(max_length=60, unique=True)
    effective_on = models.DateField()
    values = models.JSONField()  # every rule's parts, by key
    lots = models.JSONField(default=list)  # [size, sample, accept]
    reason = models.TextField()
    published_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    published_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["-effective_on", "-id"]

    @cached_property
    def book(self) -> Rulebook:
        # A rule or part that a later release has dropped is passed over.
        values = {
            rule.key: {part: self.values[rule.key][part] for part in rule.parts if part in self.values[rule.key]}
            for rule in all_rules()
            if rule.key in self.values
        }
        return Rulebook(self.name, values, tuple(Lot(*lot) for lot in self.lots))
