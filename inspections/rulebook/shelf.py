from datetime import date
from functools import cached_property

from django.utils import timezone

from forms_tables.rules.rulebook import Rulebook
from inspections.rulebook.models import Edition
from inspections.rulebook.selectors import book_of


class Shelf:
    """Every edition, read once, for whatever reckons with many cases."""

    @cached_property
    def _editions(self) -> list[Edition]:
        return list(Edition.objects.all())

    def book_on(self, day: date | None = None) -> Rulebook:
        day = day or timezone.localdate()
        return book_of(next((edition for edition in self._editions if edition.effective_on <= day), None))
