"""The audit log as a list."""

from collections.abc import Callable, Sequence
from typing import Any

import django_filters
from django.template.loader import render_to_string
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from inspections.accounts.models import User
from inspections.common.forms import DaysInOrder
from inspections.common.lists import Column, DayFilter, Listing, OneOfFilter, WordsFilter
from inspections.common.substrings import with_all, words_of
from inspections.oversight.audit.selectors import Line
from inspections.oversight.audit.wording import ACTIONS


class AuditFilter(django_filters.FilterSet):
    actor = WordsFilter(label=_("Done by"), method="done_by")
    action = OneOfFilter(label=_("What was done"))
    since = DayFilter("at", "gte", label=_("From this day"))
    until = DayFilter("at", "lte", label=_("To this day"))

    class Meta:
        form = DaysInOrder

    def __init__(self, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        done = set(self.queryset.order_by().values_list("action", flat=True).distinct())
        self.filters["action"].extra["choices"] = [pair for pair in ACTIONS.items() if pair[0] in done]

    def done_by(self, entries: Any, _name: str, text: str) -> Any:
        return entries.filter(actor__in=with_all(User.objects.all(), words_of(text), "name"))


def audit_list(lines: Callable[[list[Any]], Sequence[Line]]) -> Listing:
    columns = [
        Column(_("What was done"), "deed", html=lambda line: render_to_string("oversight/deed.html", {"line": line})),
        Column(_("Concerning"), "about"),
        Column(_("Done by"), "entry.actor", sort="actor__name", key="actor"),
        Column(_("Date"), "entry.at", note=_time, sort="pk", key="entry"),
        Column(_("Time"), _time, only="export"),
        Column(_("Entry number"), "entry.pk", numeric=True),
        Column(_("As recorded"), "details", only="export"),
    ]
    return Listing(_("Audit log"), columns, filters=AuditFilter, order="-entry", prepare=lines)


def _time(line: Line) -> str:
    return f"{timezone.localtime(line.entry.at):%H:%M:%S}"
