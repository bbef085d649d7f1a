from forms_tables.tables.coverage import Plan
from forms_tables.text import Text
from inspections.cases.models import Case
from inspections.procedures.stretches.intake import Filing


class LeakageReport(Filing, Case):
    code = "leakage_report"
    title = Text("電波洩漏檢測陳報", "Leakage survey report")
    wish = Text("陳報全區電波洩漏檢測結果", "We are reporting a leakage survey")
    basis = Text("第11條之1及第12條", "art. 11-1 and 12")
    place = 12
    has_own_tables = True

    class Meta:
        proxy = True

    def tables_for(self, party: str, plan: Plan) -> list[str]:
        return ["2"]
