from typing import Any, ClassVar

from forms_tables.tables import planning
from forms_tables.tables.coverage import Plan
from inspections.accounts.models import Party
from inspections.procedures.machine import Procedure


class FullSet(Procedure):
    """The operator measures the full set of tables, under a cover."""

    has_own_tables = True
    purpose: ClassVar[str]  # the box that is ticked on the cover

    @property
    def measured_in_full(self) -> bool:
        return True

    def tables_for(self, party: str, plan: Plan) -> list[str]:
        # The cover is the operator's application, so an inspector fills in the visit's record instead.
        tables = planning.full_set(plan)
        return tables if party == Party.OPERATOR else ["visit", *(table for table in tables if table != "1")]

    def known_values(self) -> dict[str, Any]:
        facts = self.present_facts()
        cover = {
            key: facts[key] for key in ("permit_kind", "permit_number", "headend_address", "chief_engineer", "phone")
        }
        return {
            **super().known_values(),
            "1": {**cover, "purpose": self.purpose, "system": facts["name"], "filler": self.opened_by.name},
        }
