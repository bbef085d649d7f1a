from collections.abc import Sequence

from forms_tables.tables.coverage import Plan
from forms_tables.text import Text
from inspections.cases.models import Case
from inspections.cases.papers import Paper
from inspections.procedures.stretches.line_up import NETWORK_MAP, LineUpChange, LineUpQuestions
from inspections.procedures.stretches.visit import Visiting


class ToAnalog(LineUpChange, Visiting, Case):
    code = "to_analog"
    title = Text("增加類比電視頻道", "Adding analog channels")
    wish = Text(
        "把數位頻道改為類比，或加大頻寬提供類比頻道",
        "We want to turn digital channels analog, or add bandwidth for analog ones",
    )
    basis = Text("第35條", "art. 35")
    place = 4
    questions = LineUpQuestions
    becomes = "analog"

    class Meta:
        proxy = True

    def own_papers(self) -> Sequence[Paper]:
        return (
            NETWORK_MAP,
            Paper(
                "tap_catalogues",
                Text("訂戶分接器全部型錄（含隔離度數值）", "Catalogues of all taps, with their isolation"),
            ),
        )

    def tables_for(self, party: str, plan: Plan) -> list[str]:
        return ["visit", "11"]
