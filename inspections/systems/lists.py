"""The list of systems, and the filters by system that other lists share."""

from typing import Any

import django_filters
from django.db.models import QuerySet
from django.utils.translation import gettext_lazy as _

from forms_tables import places
from forms_tables.text import join
from inspections.accounts.models import Organisation, Party, User
from inspections.common.lists import Column, Listing, OneOfFilter, RecordFilter, WordsFilter
from inspections.common.substrings import words_of
from inspections.systems.matching import matching_systems
from inspections.systems.models import System
from inspections.systems.selectors import visible_systems


def visible_operators(user: User) -> QuerySet[Organisation]:
    operators = Organisation.objects.filter(party=Party.OPERATOR)
    if user.party == Party.OPERATOR:
        return operators.filter(pk=user.organisation_id or 0)
    return (
        operators
        if user.party == Party.REGULATOR
        else operators.filter(pk__in=visible_systems(user).values("operator"))
    )


def county_filter(field_name: str) -> OneOfFilter:
    label = _("County or city")
    return OneOfFilter(field_name, label=label, choices=lambda: list(places.counties().items()))


class SystemFilter(django_filters.FilterSet):
    q = WordsFilter(label=_("Name, address or number"), method="with_words")
    operator = RecordFilter(label=_("Operator"), among=visible_operators)
    county = county_filter("served__county")
    permit_kind = OneOfFilter(label=_("Permit or licence"), choices=System.PermitKind.choices)

    def with_words(self, systems: QuerySet[System], _name: str, text: str) -> Any:
        return systems.filter(pk__in=list(matching_systems(systems, words_of(text))))


SYSTEMS = Listing(
    _("Systems"),
    [
        Column(_("System"), "name", link=True, note="service_area", sort=True),
        Column(_("Operator"), "operator.name", sort=True, key="operator"),
        Column(
            _("County or city"),
            lambda system: join(places.counties()[code] for code in system.counties),
        ),
        Column(_("Service area"), "service_area", only="export"),
        Column(_("Headend address"), "headend_address", only="export"),
        Column(_("Chief engineer"), "chief_engineer", only="export"),
        Column(_("Subscribers"), "subscribers", sort=True, numeric=True),
        Column(_("Permit or licence"), "get_permit_kind_display", tone=lambda _system: "plain", sort="permit_kind"),
        Column(_("Permit or licence number"), "permit_number", only="export"),
    ],
    filters=SystemFilter,
    order="name",
    empty=_("There are no systems yet. An operator's engineer describes them."),
)
