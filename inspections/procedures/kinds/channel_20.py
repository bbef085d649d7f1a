from collections.abc import Sequence

from forms_tables.rules import administrative
from forms_tables.tables.coverage import Plan
from forms_tables.text import Text
from inspections.cases.models import Case
from inspections.cases.papers import Paper
from inspections.documents.models import Purpose
from inspections.procedures.stretches.permits import ChannelPermit, UseQuestions


class Channel20(ChannelPermit, Case):
    code = "channel_20"
    title = Text("使用第二十頻道", "Use of channel 20")
    wish = Text("在設有水上無線電臺的區域使用第20頻道", "We want to use channel 20 where there is a maritime station")
    basis = Text("第14條", "art. 14")
    place = 10
    questions = UseQuestions
    copies_county = (Purpose.APPROVAL,)
    has_own_tables = True
    fee_rules = (administrative.FEE_CHANNEL_20,)

    class Meta:
        proxy = True

    def channels(self) -> list[int]:
        return [20]

    def own_papers(self) -> Sequence[Paper]:
        return (
            Paper("licence", Text("營運許可證影本", "Copy of the licence")),
            Paper("undertaking", Text("切結書", "Undertaking")),
        )

    def tables_for(self, party: str, plan: Plan) -> list[str]:
        return ["2"]
