from datetime import date, datetime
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

    def edition_on(self, day: date | None = None) -> Edition | None:
        day = day or timezone.localdate()
        return next((edition for edition in self._editions if edition.effective_on <= day), None)

    def edition_at(self, moment: datetime) -> Edition | None:
        """The one that was in force then, whatever was published later that day."""
        day = timezone.localdate(moment)
        return next((one for one in self._editions if one.effective_on <= day and one.published_at <= moment), None)

    def book_on(self, day: date | None = None) -> Rulebook:
        return book_of(self.edition_on(day))
