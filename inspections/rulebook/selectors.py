from datetime import date

from django.utils import timezone

from forms_tables.rules.rulebook import BASE, Rulebook
from inspections.rulebook.models import Edition


def edition_on(day: date | None = None) -> Edition | None:
    """The one in force on a day, or today."""
    return Edition.objects.filter(effective_on__lte=day or timezone.localdate()).first()


def book_of(edition: Edition | None) -> Rulebook:
    return edition.book if edition else BASE


def book_on(day: date | None = None) -> Rulebook:
    return book_of(edition_on(day))
