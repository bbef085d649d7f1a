"""What a round's terms and a score must be, whichever way they arrive."""

from collections.abc import Collection, Iterator, Mapping
from datetime import date
from decimal import Decimal

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from forms_tables.rules.limits import plain
from forms_tables.text import join
from inspections.accounts.models import Organisation
from inspections.appraisals.models import Appraisal, Item
from inspections.appraisals.ranking import HUNDREDTH
from inspections.appraisals.selectors import licensed_operators


def is_out_of_100(number: Decimal) -> bool:
    return number.is_finite() and 0 <= number <= 100 and number == number.quantize(HUNDREDTH)


def check_out_of_100(number: Decimal) -> None:
    if not is_out_of_100(number):
        raise ValidationError(_("Give a number from 0 to 100, with at most two decimal places."), code="range")


def faults_of_terms(
    appraisal: Appraisal,
    *,
    name: str,
    starts_on: date,
    ends_on: date,
    weights: Mapping[str, Decimal],
    operators: Collection[Organisation],
) -> Iterator[tuple[str, str]]:
    """The term, and what is wrong with it."""
    if not name.strip():
        yield "name", _("Give the round a name.")
    elif Appraisal.objects.filter(name=name).exclude(pk=appraisal.pk).exists():
        yield "name", _("Another round has this name.")
    if ends_on < starts_on:
        yield "ends_on", _("The period ends before it starts.")
    if set(weights) != set(Item) or not all(map(is_out_of_100, weights.values())):
        yield "weights", _("Each of the four items needs a weight from 0 to 100, with at most two decimal places.")
    elif (total := sum(weights.values(), Decimal(0))) != 100:
        yield "weights", _("The weights add up to %(total)s, and must add up to 100.") % {"total": plain(total)}
    if not operators:
        yield "operators", _("Choose at least one operator.")
    licensed = set(licensed_operators())
    if unlicensed := [operator for operator in operators if operator not in licensed]:
        fault = _("Only an operator with an operating licence can be evaluated: %(names)s")
        yield "operators", fault % {"names": join(unlicensed)}
