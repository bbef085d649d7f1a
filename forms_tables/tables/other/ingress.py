"""Ingress on a subscriber's drop, measured after a complaint."""

from forms_tables.rules.limits import Limit
from forms_tables.rules.sources import article
from forms_tables.tables.coverage import Coverage
from forms_tables.tables.fields import COMMON, PLACE, reading
from forms_tables.tables.schema import Table
from forms_tables.text import Text

RATIO = Limit(
    key="ingress.ratio", label=Text("載波入侵雜訊比", "Carrier to ingress"), source=article("24-1"), unit="dB", low="53"
)

TABLE = Table(
    id="ingress",
    name=Text("訂戶引進線入侵雜訊", "Ingress"),
    title="有線廣播電視訂戶引進線載波入侵雜訊比查驗表",
    source=RATIO.source,
    coverage=Coverage(),
    header=COMMON,
    columns=(PLACE, reading("ratio", RATIO)),
)
