"""Narrowing a list of cases, on its page and in the API."""

import django_filters
from django.utils.translation import gettext_lazy as _

from inspections.cases.states import State
from inspections.procedures.machine import all_procedures


class CaseFilter(django_filters.FilterSet):
    kind = django_filters.ChoiceFilter(
        label=_("Procedure"),
        empty_label=_("All"),
        choices=lambda: [(code, kind.title) for code, kind in all_procedures().items()],
    )
    state = django_filters.ChoiceFilter(label=_("State"), empty_label=_("All"), choices=State.choices)
