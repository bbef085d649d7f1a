from datetime import date
from decimal import Decimal

from catv_inspect.demo.cast import DIGITAL_SYSTEM, LICENSED
from inspections.appraisals.models import Appraisal, Item, Score
from inspections.appraisals.selectors import stamp_of, standings
from inspections.appraisals.services import give_score, publish, save_appraisal
from tests.access.people import OPERATOR, REGULATOR, RIVALS, SIGNED_IN, SUPERVISOR, Route

ROUTES = {
    "appraisals": Route("", OPERATOR | REGULATOR | RIVALS),
    "open_appraisal": Route("", SUPERVISOR),
    "appraisal": Route("published_round", OPERATOR | REGULATOR),
    "change_appraisal": Route("open_round", SUPERVISOR),
    "publish_appraisal": Route("open_round", SUPERVISOR),
    "discard_appraisal": Route("open_round", SUPERVISOR),
    "appraisal_entrant": Route("open_round company", REGULATOR),
    "api-appraisal-list": Route("", SIGNED_IN, "data"),
    "api-appraisal-detail": Route("open_round", REGULATOR, "data"),
    "api-appraisal-results": Route("published_round", OPERATOR | REGULATOR, "data"),
    "api-appraisal-publish": Route("open_round", SUPERVISOR, "post only"),
    "api-appraisal-discard": Route("open_round", SUPERVISOR, "post only"),
    "api-appraisal-score-detail": Route("open_round company quality", REGULATOR, "data"),
    "api-appraisal-score-evidence": Route("published_round company quality", OPERATOR | REGULATOR, "data"),
}


def furnish(cast, system, case):
    licensed = cast.add_system("受評系統（虛構）", DIGITAL_SYSTEM | LICENSED)
    opened, published = (
        save_appraisal(
            actor=cast.supervisor,
            appraisal=Appraisal(),
            name=name,
            starts_on=date(2020, 1, 1),
            ends_on=date(2090, 1, 1),
            weights=dict.fromkeys(Item, Decimal(25)),
            operators=[licensed.operator],
        )
        for name in ("評分中（虛構）", "已公布（虛構）")
    )
    for score in Score.objects.filter(entrant__appraisal=published):
        give_score(actor=cast.officer, score=score, value=Decimal(80), comment="")
    publish(actor=cast.supervisor, appraisal=published, seen=stamp_of(published, standings(published)))
    return {"open_round": opened.pk, "published_round": published.pk}
