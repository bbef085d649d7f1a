"""What the books add up to. For another app, `evidence(user, system, since, until)` respects who may read them."""

import hashlib
import json
from collections import defaultdict
from dataclasses import dataclass
from datetime import date, timedelta

from forms_tables.text import Text
from inspections.accounts.models import User
from inspections.books.access import may_read, read_entries
from inspections.books.kinds import FAULT, POWER_CUT
from inspections.books.models import EntryQuerySet, SignOff, Standing
from inspections.books.times import last_day_of, minutes_of, month_name, month_of, spelled
from inspections.systems.models import System


@dataclass(frozen=True)
class Repairs:
    """The mean is over the faults that have been repaired; one that is still open has no time yet."""

    faults: int
    repaired: int
    mean: timedelta | None
    longest: timedelta | None

    @property
    def open(self) -> int:
        return self.faults - self.repaired

    @property
    def mean_minutes(self) -> int | None:
        return None if self.mean is None else minutes_of(self.mean)

    def facts(self) -> list[tuple[Text, Text]]:
        mean, longest = (Text.of("—") if span is None else spelled(span) for span in (self.mean, self.longest))
        return [
            (Text("平均修護時間", "Mean time to repair"), mean),
            (Text("最長修護時間", "Longest repair"), longest),
            (Text("故障件數", "Faults"), Text.of(self.faults)),
            (FAULT.open_name, Text.of(self.open)),
        ]


def repairs(entries: EntryQuerySet) -> Repairs:
    faults = list(entries.filter(kind=FAULT.key, struck=False).values_list("started_at", "ended_at"))
    spans = [ended - started for started, ended in faults if ended]
    mean = sum(spans, timedelta()) / len(spans) if spans else None
    return Repairs(len(faults), len(spans), mean, max(spans, default=None))


@dataclass(frozen=True)
class Month:
    first_day: date
    versions: dict[str, int]  # by id, of the entries that it now holds
    sign_offs: list[SignOff]  # oldest first
    waiting: int  # entries added, changed or moved away since the last sign-off

    @property
    def key(self) -> str:
        return f"{self.first_day:%Y-%m}"

    @property
    def name(self) -> Text:
        return month_name(self.first_day)

    @property
    def last_day(self) -> date:
        return last_day_of(self.first_day)

    @property
    def sign_off(self) -> SignOff | None:
        return self.sign_offs[-1] if self.sign_offs else None

    @property
    def standing(self) -> Standing:
        return Standing.UNSIGNED if not self.sign_offs else Standing.CHANGED if self.waiting else Standing.SIGNED

    @property
    def digest(self) -> str:
        """Stands for what the chief engineer was shown."""
        return hashlib.sha256(json.dumps(self.versions, sort_keys=True).encode()).hexdigest()


def months(system: System, entries: EntryQuerySet) -> dict[date, Month]:
    """Those with an entry or a sign-off, newest first. `entries` are all of the system's that the reader sees."""
    held: dict[date, dict[str, int]] = defaultdict(dict)
    for pk, version, started_at in entries.values_list("pk", "version", "started_at"):
        held[month_of(started_at)][str(pk)] = version
    seen = {pk for versions in held.values() for pk in versions}
    signed: dict[date, list[SignOff]] = defaultdict(list)
    for sign_off in system.sign_offs.all():
        if seen & sign_off.versions.keys() or not sign_off.versions:
            signed[sign_off.month].append(sign_off)
    found = {}
    for month in sorted({*held, *signed}, reverse=True):
        now, then = held[month], signed[month][-1].versions if signed[month] else {}
        waiting = sum(now.get(pk) != then.get(pk) for pk in {*now, *then} & seen)
        found[month] = Month(month, now, signed[month], waiting)
    return found


def one_month(system: System, entries: EntryQuerySet, first_day: date) -> Month:
    return months(system, entries).get(first_day) or Month(first_day, {}, [], 0)


@dataclass(frozen=True)
class Evidence:
    repairs: Repairs  # `faults`, `repaired`, `open`, `mean`, `mean_minutes`, `longest`
    power_cuts: int
    entries: int
    months: int  # that the period touches
    months_signed_off: int  # and not changed since


def evidence(user: User, system: System, since: date, until: date) -> Evidence | None:
    """For a period with both its days. None while the books are closed to this user; the regulator's use is audited."""
    if not may_read(user, system):
        return None
    entries = read_entries(user, system, "evidence")
    within = entries.between(since, until).filter(struck=False)
    touched = [month for day, month in months(system, entries).items() if since.replace(day=1) <= day <= until]
    return Evidence(
        repairs(within),
        within.filter(kind=POWER_CUT.key).count(),
        within.count(),
        max(0, (until.year - since.year) * 12 + until.month - since.month + 1),
        sum(month.standing is Standing.SIGNED for month in touched),
    )
