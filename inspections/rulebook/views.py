from collections.abc import Iterator, Sequence

from django.http import HttpResponse
from django.shortcuts import get_object_or_404, render
from django.utils import timezone
from django.views.decorators.http import require_safe

from forms_tables.rules.limits import Limit, Rule
from forms_tables.rules.rulebook import BASE, Rulebook
from inspections.common.pages import Request
from inspections.rulebook.catalogue import rule_groups, unit_of
from inspections.rulebook.models import Edition
from inspections.rulebook.selectors import book_of, edition_on


def _lines(book: Rulebook, rules: Sequence[Rule]) -> Iterator[dict[str, object]]:
    for rule in rules:
        current = book[rule]
        yield {
            "rule": current,
            "unit": unit_of(rule),
            "allowance": current.describe_allowance() if isinstance(current, Limit) else "",
            "changed": current != rule,
        }


@require_safe
def rulebook(request: Request, pk: int | None = None) -> HttpResponse:
    """Today's edition, or the one named; 0 is the 2016 text."""
    in_force = edition_on()
    edition = in_force if pk is None else get_object_or_404(Edition, pk=pk) if pk else None
    book = book_of(edition)
    groups = [(title, list(_lines(book, rules))) for title, rules in rule_groups()]
    context = {
        "book": book,
        "edition": edition,
        "in_force": in_force,
        "upcoming": edition is not None and edition.effective_on > timezone.localdate(),
        "base": BASE,
        "editions": Edition.objects.all(),
        "groups": groups,
        "amended": [(title, line) for title, lines in groups for line in lines if line["changed"]],
    }
    return render(request, "rulebook/rulebook.html", context)
