"""What a dossier's sheets are judged against: its plan, its rulebook, and the header boxes that the case fills."""

from functools import cached_property
from typing import Any

from django.utils import timezone

from forms_tables.rules.rulebook import Rulebook
from forms_tables.rules.sampling import Facts
from forms_tables.tables import planning
from forms_tables.tables.coverage import Plan
from inspections.accounts.models import Party
from inspections.rulebook.models import Edition
from inspections.rulebook.selectors import book_of
from inspections.rulebook.shelf import Shelf
from inspections.sheets.models import Dossier, Evaluation, Sheet
from inspections.systems.models import Permit
from inspections.systems.selectors import approved_channels


class Basis:
    def __init__(self, dossier: Dossier) -> None:
        self.dossier = dossier
        self.case = dossier.case

    @cached_property
    def facts(self) -> dict[str, Any]:
        return self.dossier.facts if self.dossier.sealed_at else self.case.planned_facts()

    @cached_property
    def plan(self) -> Plan:
        return Plan(Facts.from_json(self.facts), self.dossier.seed, self.case.measured_in_full)

    @cached_property
    def edition(self) -> Edition | None:
        if self.dossier.sealed_at:
            return self.dossier.edition
        shelf = self.case.shelf or Shelf()
        return shelf.edition_at(self.case.moved_at) if self.case.closed else shelf.edition_on()

    @property
    def book(self) -> Rulebook:
        return book_of(self.edition)

    @cached_property
    def required(self) -> list[str]:
        return planning.in_order([*self.case.tables_for(self.dossier.party, self.plan), *self.dossier.extra_tables])

    @cached_property
    def _permits(self) -> list[Permit]:
        return list(self.case.system.permits.all())

    def context(self, sheet: Sheet) -> dict[str, Any]:
        day = sheet.tested_on or timezone.localdate()
        known = {
            "inspector": "self" if self.dossier.party == Party.OPERATOR else "regulator",
            "approved_channels": approved_channels(self._permits, day, maritime_station=self.facts["maritime_station"]),
            "digital": self.plan.facts.has_digital,
            "counties": len(self.plan.facts.counties),
        }
        return {box.key: known[box.key] for box in sheet.declaration.header if box.set_by_case and box.key in known}

    def evaluation(self, sheet: Sheet) -> Evaluation | None:
        """The sheet's evaluation, unless something that it went by has changed since."""
        try:
            latest = sheet.evaluation
        except Evaluation.DoesNotExist:  # since the sheet was read, a job has replaced it and dropped it as folded
            return None
        if latest is None or latest.version != sheet.version:
            return None
        if sheet.dossier_id != self.dossier.pk or not self.dossier.is_open:
            return latest
        same_rules = latest.edition_id == (self.edition and self.edition.pk)
        return latest if same_rules and latest.context == self.context(sheet) else None
