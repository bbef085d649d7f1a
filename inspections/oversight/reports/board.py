"""Every system that a user sees, against its standing duties."""

from collections import Counter, defaultdict
from dataclasses import dataclass
from datetime import date
from functools import cached_property

from django import forms
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from forms_tables import places
from inspections.accounts.models import User
from inspections.common.forms import WordsField
from inspections.common.lists import FilterForm
from inspections.procedures.duties.duty import Duty, Status, Topic
from inspections.procedures.duties.standing import duties_by_system
from inspections.systems.models import System
from inspections.systems.selectors import visible_systems

ALL = ("", _("All"))


@dataclass(frozen=True)
class Line:
    system: System
    duties: list[Duty]  # the most pressing first

    @property
    def worst(self) -> Duty:
        return self.duties[0]

    @cached_property
    def by_topic(self) -> dict[Topic, list[Duty]]:
        found = defaultdict(list)
        for duty in self.duties:
            found[duty.topic].append(duty)
        return found

    @property
    def urgency(self) -> tuple[int, date]:
        """Among systems with nothing amiss, the one whose next date is nearest comes first."""
        rank, day = self.worst.urgency
        return rank, min(day, self.next_due or day)

    @property
    def next_due(self) -> date | None:
        return min((duty.due.day for duty in self.duties if duty.due), default=None)


def board_of(user: User) -> list[Line]:
    """What has been overdue longest comes first."""
    found = duties_by_system(visible_systems(user))
    lines = [Line(system, sorted(duties, key=lambda duty: duty.urgency)) for system, duties in found.items()]
    return sorted(lines, key=lambda line: line.urgency)


def tally(lines: list[Line]) -> list[tuple[Status, int]]:
    """How many systems have a duty in each standing that wants attention."""
    counts = Counter(status for line in lines for status in {duty.status for duty in line.duties})
    return [(status, counts[status]) for status in (Status.OVERDUE, Status.LACKING, Status.DUE_SOON, Status.ADVICE)]


def county_choices() -> list[tuple[str, object]]:
    return [ALL, *places.counties().items()]


class BoardFilter(FilterForm):
    q = WordsField(100, label=_("System or operator"), widget=forms.SearchInput)
    county = forms.ChoiceField(label=pgettext_lazy("place", "County or city"), choices=county_choices)
    duty = forms.ChoiceField(label=pgettext_lazy("duty", "Duty"), choices=[ALL, *Topic.choices])
    status = forms.ChoiceField(label=pgettext_lazy("duty", "Standing"), choices=[ALL, *Status.choices])

    def narrow(self, rows: list[Line]) -> list[Line]:
        return narrowed(rows, **self.cleaned_data)


def narrowed(lines: list[Line], *, q: str, county: str, duty: str, status: str) -> list[Line]:
    if words := places.fold(q):
        lines = [one for one in lines if words in places.fold(f"{one.system.name}\0{one.system.operator.name}")]
    if county:
        lines = [line for line in lines if county in line.system.counties]
    if duty or status:
        lines = [
            line for line in lines if any(duty in ("", one.topic) and status in ("", one.status) for one in line.duties)
        ]
    return lines
