"""An entry in words, the same on a page, in a spreadsheet and in print."""

from collections.abc import Iterator
from dataclasses import dataclass

from django.utils import timezone

from forms_tables.rules.verdicts import Verdict
from forms_tables.text import BLANK, Text
from inspections.books.kinds import MOMENTS, POWER_CUT
from inspections.books.models import Change, Entry
from inspections.books.times import spelled
from inspections.common.components import roc, roc_time

STRUCK, CORRECTED, LATE = Text("已註銷", "Struck out"), Text("已更正", "Corrected"), Text("補登", "Late entry")


def value_of(entry: Entry, name: str) -> Text:
    if name in MOMENTS:
        return Text.of((roc if entry.declaration.dated else roc_time)(getattr(entry, name)))
    if name == "result":
        return Verdict(entry.result).label if entry.result else BLANK
    return entry.words(name)


def when(entry: Entry) -> str:
    """`115/03/02 14:05～16:30`, with a second date only if it differs."""
    start, end = value_of(entry, "started_at").zh, entry.ended_at
    if end is None:
        return start
    return f"{start}～{f'{timezone.localtime(end):%H:%M}' if roc(end) == roc(entry.started_at) else roc_time(end)}"


def facts(entry: Entry) -> list[tuple[Text, Text]]:
    kind = entry.declaration
    found = [(label, value) for name, label in kind.fields.items() if (value := value_of(entry, name))]
    return [*found, (kind.span_name, spelled(entry.span))] if kind.span_name and entry.span is not None else found


def lines(entry: Entry) -> Iterator[Text]:
    """What it says besides its times, its people and its outcome."""
    yield from filter(None, (entry.words("subject"), entry.words("details")))
    for name in ("remedy", "generator_started_at", "generator_stopped_at"):
        if value := value_of(entry, name):
            yield Text("{label}：{value}", "{label}: {value}").format(label=entry.declaration.fields[name], value=value)
    if entry.declaration is POWER_CUT and entry.ended_at and not entry.generator_started_at:
        yield Text("未使用自備發電機", "The generator was not used")


def outcome(entry: Entry) -> Text:
    """A test's result, or how long a fault or a power cut lasted."""
    if entry.is_open:
        return entry.declaration.open_name
    if entry.declaration.span_name and entry.span is not None:
        return spelled(entry.span)
    return value_of(entry, "result")


def marks(entry: Entry) -> list[Text]:
    return [mark for mark, holds in ((STRUCK, entry.struck), (CORRECTED, entry.corrected), (LATE, entry.late)) if holds]


@dataclass(frozen=True)
class Amendment:
    change: Change
    name: Text
    differences: list[tuple[Text, Text, Text]]  # label, before and after


def history(entry: Entry) -> list[Amendment]:
    """Oldest first. Costs no query after `prefetch_related("changes__author")`."""
    changes, found = list(entry.changes.all()), []
    texts = [*(change.before for change in changes), entry]
    for change, before, after in zip(changes, texts, texts[1:], strict=False):
        values = [
            (label, value_of(before, name), value_of(after, name)) for name, label in entry.declaration.fields.items()
        ]
        differences = [(label, old, new) for label, old, new in values if old != new]
        if before.struck != after.struck:
            name = STRUCK if after.struck else Text("恢復", "Restored")
        else:
            name = CORRECTED if any(old for _label, old, _new in differences) else Text("補記", "Added to")
        found.append(Amendment(change, name, differences))
    return found
