"""When a periodic report falls due: for the board today, and for an evaluation that looks back."""

from collections.abc import Iterable, Sequence
from datetime import date

from django.db.models import Q
from django.utils import timezone

from forms_tables.rules import administrative
from forms_tables.rules.rulebook import Rulebook
from inspections.cases.states import State
from inspections.common.periods import DAY, last_day_after
from inspections.systems.models import Permit, System

# A duty is met when its report is submitted, unless that is later withdrawn or rejected.
STANDS = ~Q(state__in=(State.WITHDRAWN, State.REJECTED))
SURVEYED_MORE_OFTEN = (15, 16)


def counted_from(system: System) -> date:
    """Until its first report. A system that came to us already licensed is counted from the day that it was entered."""
    entered = timezone.localdate(system.created_at, timezone.get_default_timezone())
    return max(filter(None, [system.licensed_on, entered]))


def inspection_due(book: Rulebook, done_on: date) -> date:
    return last_day_after(done_on, book.whole(administrative.SELF_INSPECTION))


def survey_due(book: Rulebook, done_on: date, permits: Iterable[Permit], today: date) -> date:
    """Sooner with unbroken use of channel 15 or 16. A date that passed in such use stands when the use ends."""
    held = [permit for permit in permits if permit.channel in SURVEYED_MORE_OFTEN]
    last_days = [last_day_after(done_on, book.whole(administrative.SURVEY))]
    for since in {max(done_on, permit.starts_on) for permit in held}:
        sooner = last_day_after(since, book.whole(administrative.SURVEY_15_16))
        if since <= today and _unbroken(held, since, min(sooner, today)):
            last_days.append(sooner)
    return min(last_days)


def _unbroken(permits: Sequence[Permit], first: date, last: date) -> bool:
    """A gap can open only on the first day, or on one on which a permit loses its force."""
    lapses = [day for permit in permits for day in (permit.ends_on and permit.ends_on + DAY, permit.revoked_on) if day]
    days = [first, *(day for day in lapses if first < day <= last)]
    return all(any(permit.holds_on(day) for permit in permits) for day in days)
