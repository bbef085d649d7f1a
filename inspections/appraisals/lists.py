from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from inspections.appraisals.models import Appraisal, Item
from inspections.common.lists import Column, Listing

_TOTAL, _RANK = _("Weighted total"), pgettext_lazy("evaluation", "Rank")

ROUNDS = Listing(
    _("Engineering evaluation"),
    [
        Column(pgettext_lazy("evaluation", "Round"), "name", link=True, sort="name"),
        Column(_("Period from"), "starts_on", sort="starts_on"),
        Column(_("Period to"), "ends_on", sort="ends_on"),
        Column(_("Operators evaluated"), "entered", sort="entered", numeric=True),
        Column(_("Scores still to give"), lambda one: one.unscored or None, numeric=True),
        Column(_("State"), "state_label", tone="tone"),
    ],
    empty=_("There are no rounds yet. A supervisor opens one, and chooses its period, weights and operators."),
)

OWN_RESULTS = Listing(
    _("Engineering evaluation"),
    [
        Column(pgettext_lazy("evaluation", "Round"), "appraisal.name", link=True, sort="appraisal__name"),
        Column(_("Period from"), "appraisal.starts_on"),
        Column(_("Period to"), "appraisal.ends_on", sort="appraisal__ends_on"),
        Column(_TOTAL, "total", sort="total", numeric=True),
        Column(_RANK, "rank", sort="rank", numeric=True),
    ],
    order="-appraisal__ends_on",
    empty=_("Your company has no published result. You are told when the regulator publishes one."),
)


def results_listing(appraisal: Appraisal) -> Listing:
    """Its headings carry the round's weights, and an export says whether it is final."""
    unscored = Column(_("Scores still to give"), lambda one: len(one.unscored) or None, numeric=True)
    return Listing(
        appraisal.name,
        [
            Column(_("Operator"), lambda one: str(one.entrant), link=True, sort=True, key="operator"),
            *(
                Column(f"{item.label} {appraisal.weights[item]}%", f"values.{item}", sort=True, key=item, numeric=True)
                for item in Item
            ),
            Column(_TOTAL, "total", sort=True, numeric=True),
            Column(_RANK, "rank", note=lambda one: _("Tied") if one.tied else "", sort=True, numeric=True),
            *([] if appraisal.published_at else [unscored]),
            Column(_("State"), "entrant.appraisal.state_label", only="export"),
            Column(_("Period from"), "entrant.appraisal.starts_on", only="export"),
            Column(_("Period to"), "entrant.appraisal.ends_on", only="export"),
            *(
                Column(_("Comment: %(item)s") % {"item": item.label}, f"scores.{item}.comment", only="export")
                for item in Item
            ),
        ],
        size=100,
    )
