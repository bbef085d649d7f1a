"""Playing stories that lie in the past, on a clock that is moved through them in order."""

import heapq
from collections.abc import Iterable, Iterator
from datetime import date, datetime, time, timedelta
from typing import Any

import time_machine
from django.utils import timezone

from catv_inspect.demo.walking import Walker
from inspections.common.periods import Calendar
from inspections.common.queue import run_due
from inspections.visits.selectors import current_visit

# A story yields the day of its next scene, and is resumed on that day.
Story = Iterator[date]

_OPENING = time(9)
_SCENE = timedelta(minutes=7)


def play(stories: Iterable[Story]) -> None:
    """Scenes fall on working days. One that is due today or later is played last, at the real time."""
    today, calendar = timezone.localdate(), Calendar()
    waiting = [(date.min, place, story) for place, story in enumerate(stories)]

    def resume() -> None:
        _day, place, story = heapq.heappop(waiting)
        if day := next(story, None):
            heapq.heappush(waiting, (calendar.due(day).day, place, story))
        run_due()

    while waiting and waiting[0][0] == date.min:
        resume()
    moment = datetime.min.replace(tzinfo=timezone.get_current_timezone())
    while waiting and waiting[0][0] < today:
        moment = max(moment, datetime.combine(waiting[0][0], _OPENING, moment.tzinfo) - _SCENE) + _SCENE
        # As a number, since a zoned time would also change the process's own zone.
        with time_machine.travel(moment.timestamp()):
            resume()
    while waiting:
        resume()


def paced(walker: Walker, path: str, every: int, fail: str = "visit", **last: Any) -> Story:
    """`Walker.walk` with `every` days between steps, and a visit on its appointed day. `last` is for the last step."""
    actions = path.split()
    for action, following in zip(actions, [*actions[1:], ""], strict=True):
        if action == "start_visit" and (visit := current_visit(walker.case)):
            yield timezone.localdate(visit.starts_at)
        elif action != actions[0] and action != "conclude":
            yield timezone.localdate() + timedelta(days=every)
        walker.take(action, fail=fail if following == "record_fail" else "", **({} if following else last))
