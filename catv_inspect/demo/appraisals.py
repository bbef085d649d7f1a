"""The demo's engineering evaluations. Their weights and scores are as fictional as the companies."""

from datetime import date
from decimal import Decimal
from itertools import cycle

from django.utils import timezone

from catv_inspect.demo.cast import Cast
from forms_tables.dates import ROC_OFFSET
from inspections.appraisals.models import Appraisal, Item
from inspections.appraisals.selectors import licensed_operators, stamp_of, standings
from inspections.appraisals.services import give_score, publish, save_appraisal

_WEIGHTS = dict(zip(Item.values, map(Decimal, (30, 35, 25, 10)), strict=True))
# The second and third come to the same total.
_SCORES = ("92 88 90 91", "85 82 80 84", "78 88 80 84", "74 69.5 72 70", "88 84 76 80", "81 79 85 82")
_COMMENTS = {
    Item.FACILITIES: "依頭端、接地及測試設備紀錄評分（虛構）。",
    Item.QUALITY: "依訂戶端信號及電波洩漏紀錄評分（虛構）。",
    Item.CONDUCT: "依定期提報及補正情形評分（虛構）。",
    Item.OVERALL: "評鑑會議綜合討論結果（虛構）。",
}


def hold_rounds(cast: Cast) -> None:
    """Last year's, published, and this year's, half scored."""
    if not licensed_operators().exists():
        return
    year = timezone.localdate().year
    past = _open(cast, year - 1)
    _score(cast, past, share=1)
    publish(actor=cast.supervisor, appraisal=past, seen=stamp_of(past, standings(past)))
    _score(cast, _open(cast, year), share=0.5)


def _open(cast: Cast, year: int) -> Appraisal:
    return save_appraisal(
        actor=cast.supervisor,
        appraisal=Appraisal(),
        name=f"{year - ROC_OFFSET}年度工程評鑑（虛構）",
        starts_on=date(year, 1, 1),
        ends_on=date(year, 12, 31),
        weights=_WEIGHTS,
        operators=list(licensed_operators()),
        basis="示範用評鑑計畫（虛構），並非主管機關訂定的權重。",
    )


def _score(cast: Cast, appraisal: Appraisal, *, share: float) -> None:
    entrants = appraisal.entrants.order_by("operator_id").prefetch_related("scores")
    given = [
        (score, Decimal(value))
        for entrant, values in zip(entrants, cycle(_SCORES))
        for score, value in zip(entrant.scores.all(), values.split(), strict=True)
    ]
    for score, value in given[: int(len(given) * share)]:
        actor = cast.supervisor if score.item == Item.OVERALL else cast.officer
        give_score(actor=actor, score=score, value=value, comment=_COMMENTS[Item(score.item)])
