from datetime import date
from decimal import Decimal

from inspections.appraisals.models import Appraisal, Item, Score
from inspections.appraisals.selectors import licensed_operators, stamp_of, standings
from inspections.appraisals.services import give_score, publish, save_appraisal

WEIGHTS = dict(zip(Item.values, map(Decimal, ("40", "30", "20", "10")), strict=True))


def terms(**changes):
    period = {"starts_on": date(2026, 1, 1), "ends_on": date(2026, 12, 31)}
    return {"name": "評鑑（虛構）", **period, "weights": WEIGHTS, "operators": list(licensed_operators()), **changes}


def open_round(cast, **changes):
    return save_appraisal(actor=cast.supervisor, appraisal=Appraisal(), **terms(**changes))


def scores_of(appraisal, user):
    return Score.objects.filter(entrant__appraisal=appraisal, entrant__operator=user.organisation)


def score_all(cast, appraisal, user, values, comment=""):
    """The four scores of this user's company."""
    for score, value in zip(scores_of(appraisal, user), values.split(), strict=True):
        give_score(actor=cast.officer, score=score, value=Decimal(value), comment=comment)


def close(cast, appraisal):
    appraisal.refresh_from_db()
    return publish(actor=cast.supervisor, appraisal=appraisal, seen=stamp_of(appraisal, standings(appraisal)))
