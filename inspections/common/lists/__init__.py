"""A list is declared once, and that gives its table, sorting, filters, pager and export.

    SYSTEMS = Listing(
        _("Systems"),  # names the table and the exported file
        [
            Column(_("System"), "name", link=True, note="service_area", sort="name"),
            Column(_("Service area"), "service_area", only="export"),  # notes are not exported
            Column(_("Operator"), "operator.name", sort="operator__name"),
            Column(_("State"), "get_state_display", tone="tone"),
            Column(_("Subscribers"), "subscribers", sort="subscribers", numeric=True),
            Column(_("Ends"), lambda system: system.permit_ends_on, sort="permit_ends_on", key="ends"),
        ],
        filters=SystemFilter,
        order="name",  # a column's key, with "-" for descending; without it, the rows keep their own order
        empty=_("There are no systems yet. An operator's engineer describes them."),
    )

    def systems(request):
        return SYSTEMS.respond(request, visible_systems(request.user), "systems/systems.html", {"more": "context"})

    {% include "components/list.html" %}

The rows are a queryset, or any sequence of objects or dictionaries. The address takes the filters' names, `sort`,
`page` and `export=xlsx|ods|csv`. Other parameters are carried along.

`filters` is a django-filter `FilterSet` (for a queryset; the module `filters` has the usual fields), or a
`FilterForm` (for either):

    class Overdue(FilterForm):
        county = forms.ChoiceField(label=_("County"), choices=[("", _("All")), ...])

        def narrow(self, rows):
            county = self.cleaned_data["county"]
            return [row for row in rows if not county or county in row.counties]

For several lists on a page, give each a `prefix`:

    lists = {"late": LATE.bind(request, late, prefix="late"), "soon": SOON.bind(request, soon, prefix="soon")}
    return respond(request, "oversight/board.html", lists)

    {% include "components/list.html" with list=late %}
"""

from inspections.common.lists.columns import Column
from inspections.common.lists.filters import (
    DayFilter,
    FilterForm,
    OneOfFilter,
    QueryField,
    RecordFilter,
    WordsFilter,
)
from inspections.common.lists.listing import BoundList, Listing, respond

__all__ = [
    "BoundList",
    "Column",
    "DayFilter",
    "FilterForm",
    "Listing",
    "OneOfFilter",
    "QueryField",
    "RecordFilter",
    "WordsFilter",
    "respond",
]
