"""Resolution and frame rate of digital programmes."""

from forms_tables.rules.limits import Limit
from forms_tables.rules.sources import article
from forms_tables.tables.coverage import Coverage
from forms_tables.tables.fields import COMMON, PROGRAMME, by_programme
from forms_tables.tables.numbers import Number
from forms_tables.tables.schema import Check, Field, Need, Table
from forms_tables.tables.trial import Trial
from forms_tables.text import Text

HD = (1280, 720)


def _least(key: str, label: Text, low: str, unit: str = "") -> Field:
    limit = Limit(key=f"picture.{key}", label=label, source=article(22), unit=unit, low=low)
    return Field(key, label, Number(unit, least=0), Need.REQUIRED, limit)


WIDTH = _least("width", Text("水平解析度", "Width"), "720")
HEIGHT = _least("height", Text("垂直解析度", "Height"), "480")


def _name_definition(trial: Trial) -> None:
    for row in trial.rows:
        if row["width"] is None or row["height"] is None:
            continue
        if row["width"] >= HD[0] and row["height"] >= HD[1]:
            trial.derive(row, "definition", "HD")
        elif all(side.limit and trial.book[side.limit].judge(row[side.key]).acceptable for side in (WIDTH, HEIGHT)):
            trial.derive(row, "definition", "SD")


TABLE = Table(
    id="picture",
    name=Text("數位節目畫質", "Picture quality"),
    title="數位有線廣播電視節目頻道畫質查驗表",
    source=article(22),
    coverage=Coverage(in_full_set=lambda plan: plan.facts.has_digital),
    header=COMMON,
    columns=(PROGRAMME, WIDTH, HEIGHT, _least("frame_rate", Text("每秒圖框數", "Frame rate"), "25", "fps")),
    checks=(Check(_name_definition),),
    identity=by_programme,
    derived={"definition": Text("畫質", "Definition")},
)
