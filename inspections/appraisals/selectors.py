"""Who sees a round, and how it stands."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from django.db.models import Count, Exists, OuterRef, Prefetch, Q, QuerySet

from forms_tables.rules.limits import plain
from inspections.accounts.models import Organisation, Party, User
from inspections.appraisals.models import Appraisal, Entrant, Item, Score
from inspections.appraisals.ranking import ranks, weighted_total
from inspections.systems.models import System


def licensed_operators() -> QuerySet[Organisation]:
    """Art. 40: only those who hold an operating licence can be evaluated."""
    licensed = System.objects.filter(operator=OuterRef("pk"), permit_kind=System.PermitKind.LICENCE)
    return Organisation.objects.filter(Exists(licensed), party=Party.OPERATOR)


def visible_entrants(user: User) -> QuerySet[Entrant]:
    """An operator sees its own result once it is published, and before that not even that it is entered."""
    entrants = Entrant.objects.select_related("appraisal", "operator")
    if user.party == Party.OPERATOR:
        return entrants.filter(operator=user.organisation_id, appraisal__published_at__isnull=False)
    return entrants if user.party == Party.REGULATOR else entrants.none()


def visible_appraisals(user: User) -> QuerySet[Appraisal]:
    rounds = Appraisal.objects.filter(Exists(visible_entrants(user).filter(appraisal=OuterRef("pk"))))
    return rounds.annotate(
        entered=Count("entrants", distinct=True),
        unscored=Count("entrants__scores", filter=Q(entrants__scores__value=None)),
    ).order_by("-ends_on", "-id")


@dataclass
class Result:
    entrant: Entrant
    scores: dict[str, Score]
    total: Decimal | None  # none until all four are scored
    rank: int | None = None  # none until every entrant has a total
    tied: bool = False

    @property
    def values(self) -> dict[str, Decimal | None]:
        return {
            item: None if score.value is None else Decimal(plain(score.value)) for item, score in self.scores.items()
        }

    @property
    def unscored(self) -> list[Item]:
        return [Item(item) for item, score in self.scores.items() if score.value is None]

    def get_absolute_url(self) -> str:
        return self.entrant.get_absolute_url()


def standings(appraisal: Appraisal) -> list[Result]:
    """Every entrant's, best first once there are ranks. For a person, use `results`."""
    scores = Score.objects.select_related("scored_by").defer("evidence")
    entrants = appraisal.entrants.select_related("operator").prefetch_related(Prefetch("scores", scores))
    found = [_result(appraisal, entrant) for entrant in entrants]
    totals = [one.total for one in found if one.total is not None]
    if len(totals) == len(found):
        for one, rank in zip(found, ranks(totals), strict=True):
            one.rank, one.tied = one.entrant.rank or rank, totals.count(one.total or Decimal(0)) > 1
    return sorted(found, key=lambda one: (one.rank or 0, str(one.entrant)))


def _result(appraisal: Appraisal, entrant: Entrant) -> Result:
    scores = {score.item: score for score in entrant.scores.all()}
    given = [(appraisal.weight(item), score.value) for item, score in scores.items() if score.value is not None]
    total = entrant.total
    if total is None and len(given) == len(Item):
        total = weighted_total(given)
    return Result(entrant, scores, total)


def results(user: User, appraisal: Appraisal) -> list[Result]:
    seen = set(visible_entrants(user).filter(appraisal=appraisal).values_list("pk", flat=True))
    return [one for one in standings(appraisal) if one.entrant.pk in seen]


def stamp_of(appraisal: Appraisal, found: Sequence[Result]) -> str:
    """Changes with the round's terms and with any score, so that a supervisor publishes only what they saw."""
    return f"{appraisal.version}.{sum(score.version for one in found for score in one.scores.values())}"
