"""What an entry that is written by hand must satisfy."""

from collections.abc import Iterator
from datetime import timedelta

from django.core.exceptions import ValidationError
from django.utils import timezone
from django.utils.translation import gettext

from inspections.books.kinds import FIELDS, LONGEST, MOMENTS, SHIFT
from inspections.books.models import Entry

RESULTS = ("pass", "fail")
_CLOCK_SLACK = timedelta(minutes=5)
_SHIFT_AHEAD, _LONGEST_SHIFT = timedelta(hours=1), timedelta(hours=48)


def check(entry: Entry) -> None:
    """Raises `ValidationError`, with the first problem of each field."""
    problems: dict[str, str] = {}
    for name, problem in (*_of_fields(entry), *_of_times(entry)):
        problems.setdefault(name, problem)
    if problems:
        raise ValidationError(problems)


def _of_fields(entry: Entry) -> Iterator[tuple[str, str]]:
    kind = entry.declaration
    for name in FIELDS:
        value = getattr(entry, name)
        if not value and name in ("started_at", *kind.required):
            yield name, gettext("This field is required.")
        elif value and name not in kind.fields:
            yield name, gettext("This kind of entry has no such field.")
        elif name in LONGEST and len(value) > LONGEST[name]:
            yield name, gettext("Write at most %(most)s characters.") % {"most": LONGEST[name]}
    if entry.result not in ("", *RESULTS):
        yield "result", gettext("A result is a pass or a fail.")


def _of_times(entry: Entry) -> Iterator[tuple[str, str]]:
    start, end = entry.started_at, entry.ended_at
    switched_on, switched_off = entry.generator_started_at, entry.generator_stopped_at
    if start is None:
        return
    is_shift = entry.declaration is SHIFT  # which is entered as it begins, with the time at which it will end
    for name in ("started_at",) if is_shift else MOMENTS:
        moment = getattr(entry, name)
        if moment and moment > timezone.now() + (_SHIFT_AHEAD if is_shift else _CLOCK_SLACK):
            yield name, gettext("This is still to come. Check the date and the time.")
    for name, moment, earliest in (
        ("ended_at", end, start),
        ("generator_started_at", switched_on, start - _SHIFT_AHEAD),  # ahead of an announced cut
        ("generator_stopped_at", switched_off, switched_on),
    ):
        if moment and earliest and moment < earliest:
            yield name, gettext("This is before it began. Check the date and the time.")
    if is_shift and end and not timedelta() < end - start <= _LONGEST_SHIFT:
        yield "ended_at", gettext("A shift ends after it begins, and within 48 hours.")
    if switched_off and not switched_on:
        yield "generator_started_at", gettext("Say when the generator was started.")
    if switched_on and end and switched_on > end:
        yield "generator_started_at", gettext("This is after the power came back.")
