"""The administrator's list of organisations."""

from typing import Any

import django_filters
from django.utils.translation import gettext_lazy as _

from inspections.accounts.models import Party
from inspections.common.lists import Column, Listing, OneOfFilter, WordsFilter
from inspections.common.substrings import with_all, words_of


class OrganisationFilter(django_filters.FilterSet):
    q = WordsFilter(label=_("Name, address or number"), method="with_words")
    party = OneOfFilter(label=_("Kind of organisation"), choices=Party.choices)

    def with_words(self, organisations: Any, _name: str, text: str) -> Any:
        return with_all(organisations, words_of(text), "name", "address", "tax_id")


ORGANISATIONS = Listing(
    _("Organisations"),
    [
        Column(_("Organisation"), "name", link=True, note="vacancy", sort=True),
        Column(_("Kind of organisation"), "get_party_display", sort="party"),
        Column(_("Tax number"), "tax_id", only="export"),
        Column(_("Address"), "address", only="export"),
        Column(_("Phone"), "phone", only="export"),
        Column(_("Accounts"), "size", sort=True, numeric=True),
    ],
    filters=OrganisationFilter,
    order="-party",
    empty=_("There are no organisations yet. Add the regulator first."),
)
