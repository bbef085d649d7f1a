from datetime import date, datetime

from django.utils import timezone

from forms_tables.rules.rulebook import BASE, Rulebook
from inspections.rulebook.models import Edition


def edition_on(day: date | None = None) -> Edition | None:
    """The one in force on a day, or today."""
    return Edition.objects.filter(effective_on__lte=day or timezone.localdate()).first()


def edition_at(moment: datetime) -> Edition | None:
    """The one that was in force then, whatever was published later that day."""
    return Edition.objects.filter(effective_on__lte=timezone.localdate(moment), published_at__lte=moment).first()


def book_of(edition: Edition | None) -> Rulebook:
    return edition.book if edition else BASE


def book_on(day: date | None = None) -> Rulebook:
    return book_of(edition_on(day))
