"""The tables of figures, each of which can be exported."""

from collections.abc import Callable
from decimal import Decimal
from typing import Any

from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from forms_tables.trends.margins import Reading
from forms_tables.trends.pairs import Pair
from forms_tables.trends.wording import PARTIES, limit_text, margin_text, margin_unit, rounded, signed, value_text
from inspections.common.lists import Column, Listing
from inspections.common.lists.columns import read
from inspections.trends.tracks import point_name

_POINT, _ITEM = pgettext_lazy("trends", "Test point"), pgettext_lazy("trends", "Item")
_UNIT = pgettext_lazy("trends", "Unit")


def _reading(label: object, path: str, **options: Any) -> Column:
    """A number in a spreadsheet, unless it is a meter's floor."""

    def of(show: Callable[[Reading], object]) -> Callable[[Any], object]:
        return lambda row: show(reading) if (reading := read(row, path)) else "—"

    def number(reading: Reading) -> object:
        return value_text(reading) if reading.at_floor or reading.value.is_infinite() else Decimal(value_text(reading))

    return Column(label, of(number), html=of(value_text), numeric=True, **options)


def _margin(reading: Reading) -> object:
    return margin_text(reading) if reading.at_floor or reading.margin.is_infinite() else rounded(reading.margin)


def _difference(pair: Pair) -> str:
    return "—" if pair.difference is None else f"{signed(pair.difference)} {margin_unit(pair.official.limit)}"


FIGURES = Listing(
    _("Margins over the years"),
    [
        Column(_POINT, lambda sample: point_name(sample.source), sort="source.folded", key="point"),
        Column(_ITEM, "reading.limit.label", only="export"),
        Column(_("Test date"), "day", link="source.get_absolute_url", sort=True),
        Column(_("Measured by"), lambda sample: PARTIES[sample.by_regulator]),
        _reading(_("Closest reading"), "reading", note="reading.subject"),
        Column(pgettext_lazy("trends", "Channel"), "reading.subject", only="export"),
        Column(pgettext_lazy("trends", "Limit"), lambda sample: limit_text(sample.reading.limit), labelled=True),
        Column(
            _("Margin"),
            lambda sample: _margin(sample.reading),
            html=lambda sample: f"{margin_text(sample.reading)} {margin_unit(sample.reading.limit)}",
            sort="reading.margin",
            key="margin",
            numeric=True,
        ),
        Column(_UNIT, lambda sample: margin_unit(sample.reading.limit), only="export"),
        Column(pgettext_lazy("trends", "Allowance"), "reading.limit.describe_allowance", labelled=True),
        Column(pgettext_lazy("trends", "Verdict"), "reading.verdict.label", tone="reading.verdict.value"),
    ],
)

COMPARISONS = Listing(
    _("Self-tests beside the regulator's"),
    [
        Column(_POINT, "point", link=True),
        Column(pgettext_lazy("trends", "Table"), "table.label"),
        Column(PARTIES[True], "official.tested_on", note="official.case.number", sort=True, key="day"),
        Column(PARTIES[False], "own.tested_on", note="own.case.number"),
    ],
    empty=_("Nothing to compare yet. A point is listed once both the operator and the regulator have measured it."),
)


def pairs_listing(*, by_row: bool) -> Listing:
    subject = (_POINT, "location") if by_row else (pgettext_lazy("trends", "Channel"), "official.subject")
    return Listing(
        _("Self-test beside the regulator's"),
        [
            Column(_ITEM, "official.limit.label"),
            Column(*subject),
            Column(pgettext_lazy("trends", "Limit"), lambda pair: limit_text(pair.official.limit), labelled=True),
            _reading(PARTIES[False], "own", note=lambda pair: _unless_passed(pair.own)),
            _reading(PARTIES[True], "official", note=lambda pair: _unless_passed(pair.official)),
            Column(
                pgettext_lazy("trends", "Difference"),
                lambda pair: None if pair.difference is None else rounded(pair.difference),
                html=_difference,
                sort=lambda pair: None if pair.difference is None else abs(pair.difference),
                key="difference",
                numeric=True,
            ),
            Column(_UNIT, lambda pair: margin_unit(pair.official.limit), only="export"),
        ],
        size=200,
    )


def _unless_passed(reading: Reading | None) -> object:
    return reading.verdict.label if reading and reading.verdict.rank else ""
