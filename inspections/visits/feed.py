"""Visits as an iCalendar feed."""

from collections.abc import Iterable
from datetime import UTC, timedelta

import icalendar
from django.conf import settings
from django.utils.translation import gettext

from inspections.visits.models import Visit

LENGTH = timedelta(hours=4)


def as_icalendar(visits: Iterable[Visit]) -> bytes:
    calendar = icalendar.Calendar()
    calendar.add("prodid", "-//catv-inspect//visits//ZH")
    calendar.add("version", "2.0")
    calendar.add("x-wr-calname", gettext("Site visits"))
    for visit in visits:
        case, event = visit.case, icalendar.Event()
        event.add("uid", f"{case.number}-{visit.round}@catv-inspect")
        event.add("sequence", visit.revision + bool(visit.started_at))  # starting it moves it too
        event.add("dtstamp", case.moved_at.astimezone(UTC))
        event.add("dtstart", visit.starts_at.astimezone(UTC))
        event.add("dtend", (visit.starts_at + LENGTH).astimezone(UTC))
        event.add("summary", f"{case.system} {case}")
        event.add("location", visit.place)
        event.add("url", settings.SITE_URL + case.get_absolute_url())
        calendar.add_component(event)
    return bytes(calendar.to_ical())
