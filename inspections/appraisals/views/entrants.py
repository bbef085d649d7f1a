"""One operator's page in a round: each score, with its evidence beside it."""

from collections.abc import Iterable

from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext_lazy as _

from inspections.accounts.models import Party, User
from inspections.appraisals.evidence.gathering import evidence_for
from inspections.appraisals.forms import ScoreForm
from inspections.appraisals.models import Item
from inspections.appraisals.selectors import standings, visible_entrants
from inspections.appraisals.services import give_score
from inspections.common.errors import Refused
from inspections.common.pages import Request


def entrant(request: Request, pk: int, operator: int) -> HttpResponse:
    user, posted = request.user, request.method == "POST"
    found = get_object_or_404(visible_entrants(user), appraisal=pk, operator=operator)
    if posted and user.party != Party.REGULATOR:
        raise PermissionDenied
    appraisal, everyone = found.appraisal, standings(found.appraisal)
    result = next(one for one in everyone if one.entrant == found)
    # A form that arrives after publishing is shown back with the refusal, so that nothing typed is lost.
    has_forms = posted or not appraisal.published_at
    data = request.POST if posted else None
    forms = {item: ScoreForm(score, data=data, prefix=item) for item, score in result.scores.items()}
    refusals: list[str] = []
    if posted and all(form.is_valid() for form in forms.values()):
        try:
            _save(user, forms.values())
        except Refused as refusal:
            refusals = refusal.reasons
        else:
            messages.success(request, _("The scores of %(operator)s are saved.") % {"operator": found})
            return redirect(appraisal)
    evidence = evidence_for(user, found)
    context = {
        "appraisal": appraisal,
        "entrant": found,
        "result": result,
        "entered": len(everyone),
        "has_forms": has_forms,
        "refusals": refusals,
        "faulty": posted,
        "items": [
            {
                "item": item,
                "weight": appraisal.weights[item],
                "score": result.scores[item],
                "value": result.values[item],
                "form": forms[item],
                "topics": evidence[item],
            }
            for item in Item
        ],
    }
    return render(request, "appraisals/entrant.html", context)


@transaction.atomic
def _save(user: User, forms: Iterable[ScoreForm]) -> None:
    for form in forms:
        if form.is_edited:
            give_score(actor=user, score=form.score, **form.cleaned_data)
