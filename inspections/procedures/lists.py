"""The list of cases."""

from django.utils.translation import gettext_lazy as _

from inspections.common.lists import Column, Listing
from inspections.procedures.filters import CaseFilter

CASES = Listing(
    _("Cases"),
    [
        Column(_("Case"), "title", link=True, note="number", sort="pk", key="number"),
        Column(_("System"), "system.name", sort=True, key="system"),
        Column(_("State"), "get_state_display", tone="tone"),
        Column(_("Case officer"), "officer.name", sort=True, key="officer"),
        Column(_("Last moved"), "moved_at", sort=True),
    ],
    filters=CaseFilter,
    order="-number",
    empty=_("There are no cases to show."),
)
