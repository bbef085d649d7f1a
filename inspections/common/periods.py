"""Legal periods, counted by 行政程序法 art. 48 on Taiwan's working calendar."""

from calendar import SATURDAY, monthrange
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from functools import cache, cached_property, lru_cache

import holidays
from django.utils import timezone

from forms_tables.dates import roc_long
from forms_tables.text import Text
from inspections.common.models import RestDay

DAY = timedelta(days=1)
NOON = time(12)


@dataclass(frozen=True)
class Due:
    """The last day of a period; with `noon`, only its morning."""

    day: date
    noon: bool = False

    @property
    def ends_at(self) -> datetime:
        moment = datetime.combine(self.day, NOON) if self.noon else datetime.combine(self.day + DAY, time.min)
        return timezone.make_aware(moment)

    @property
    def passed(self) -> bool:
        return timezone.now() >= self.ends_at

    @property
    def text(self) -> Text:
        day = roc_long(self.day)
        return Text("{day}中午12時", "{day}, noon").format(day=day) if self.noon else day

    def __str__(self) -> str:
        return str(self.text)


@cache
def _official(year: int) -> holidays.HolidayBase:
    # With its neighbours: a make-up Saturday can lie in another year than the holiday that it pays for.
    return holidays.country_holidays("TW", years=range(year - 1, year + 2))


@lru_cache(maxsize=4096)
def _officially_worked(day: date) -> bool:
    return _official(day.year).is_working_day(day)


class Calendar:
    """The official calendar with the rest days that an admin has added, read once."""

    def __init__(self) -> None:
        self._dues: dict[date, Due] = {}

    @cached_property
    def _added(self) -> set[date]:
        return set(RestDay.objects.values_list("day", flat=True))

    def is_working_day(self, day: date) -> bool:
        return day not in self._added and _officially_worked(day)

    def due(self, last_day: date) -> Due:
        """An end on a rest day moves to the next working day; from a Saturday, to Monday noon."""
        if last_day not in self._dues:
            day = last_day
            while not self.is_working_day(day):
                day += DAY
            self._dues[last_day] = Due(day, noon=last_day.weekday() == SATURDAY and day == last_day + 2 * DAY)
        return self._dues[last_day]


def shift_months(day: date, months: int) -> date:
    """The matching day so many months on or back, or that month's last day where there is none."""
    year, month = divmod(day.year * 12 + day.month - 1 + months, 12)
    return date(year, month + 1, min(day.day, monthrange(year, month + 1)[1]))


def last_day_from(first_day: date, months: int) -> date:
    """The day before the matching day, or the month's last day where there is none."""
    matching = shift_months(first_day, months)
    return matching - DAY if matching.day == first_day.day else matching


@lru_cache(maxsize=4096)
def last_day_after(event: date, months: int) -> date:
    """The day of the event is not counted."""
    return last_day_from(event + DAY, months)
