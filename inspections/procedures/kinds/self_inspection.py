from forms_tables.text import Text
from inspections.accounts.models import Party
from inspections.cases.models import Case
from inspections.procedures.stretches.full_set import FullSet
from inspections.procedures.stretches.intake import Filing
from inspections.sheets.models import Dossier


class SelfInspection(FullSet, Filing, Case):
    code = "self_inspection"
    title = Text("年度自行查驗", "Yearly self-inspection")
    wish = Text("陳報今年的自行查驗", "We are reporting this year's self-inspection")
    basis = Text("第38條", "art. 38")
    place = 11
    purpose = "self_inspection"

    class Meta:
        proxy = True

    def earlier_tables(self) -> Dossier | None:
        """The last full set that the operator signed."""
        signed = Dossier.objects.filter(party=Party.OPERATOR, released=True, case__system=self.system)
        return signed.filter(case__kind__in=[self.code, "new_system"]).last()
