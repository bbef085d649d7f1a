"""Making a dossier and its blank sheets. The caller holds the case's lock."""

import secrets
from collections.abc import Mapping
from typing import Any

from forms_tables.places import fold
from forms_tables.tables import planning
from forms_tables.tables.coverage import ChannelCoverage, Plan
from forms_tables.tables.normalising import normalise
from forms_tables.tables.registry import get_table
from inspections.accounts.models import Party
from inspections.cases.models import Case
from inspections.sheets.assessment import Assessment
from inspections.sheets.basis import Basis
from inspections.sheets.cells import new_row_ids
from inspections.sheets.jobs import judge_later
from inspections.sheets.models import Dossier, Sheet
from inspections.systems.table_9 import with_register


def dossier_of(case: Case, party: str) -> Dossier | None:
    """The operator has one for the whole case; the regulator one for each round that has a visit."""
    dossiers = (dossier for dossier in case.dossiers.all() if dossier.party == party)
    return next((dossier for dossier in dossiers if party == Party.OPERATOR or dossier.round == case.round), None)


def new_seed() -> str:
    return secrets.token_hex(6)


def create_sheet(basis: Basis, content: Mapping[str, Any]) -> Sheet:
    """A blank sheet, with whatever the case already knows."""
    table = get_table(content["table"])
    if table.id == "9" and basis.dossier.party == Party.OPERATOR:
        content = {**content, "rows": with_register(basis.case.system, content["rows"])}
    header = {"company": basis.facts["company"], **content["header"], **basis.case.known_values().get(table.id, {})}
    blank = normalise(
        {**content, "header": {key: value for key, value in header.items() if not table.header_by_key[key].set_by_case}}
    ).sheet
    sheet = basis.dossier.sheets.create(
        table=table.id, header=blank["header"], rows=blank["rows"], row_ids=new_row_ids(len(blank["rows"]), 0)
    )
    sheet.revisions.create(version=0, header=sheet.header, rows=sheet.rows)
    judge_later(basis.case, [sheet])
    return sheet


def open_dossier(case: Case, party: str, *, like: Dossier | None = None) -> Dossier:
    """With `like`, it starts from that dossier's points and instruments, the readings blank."""
    dossier = case.dossiers.create(party=party, round=case.round, seed=new_seed())
    basis = Basis(dossier)
    for sheet in like.sheets.filter(removed=False, table__in=basis.required) if like else ():
        create_sheet(basis, _to_measure_again(sheet, basis.plan))
    add_missing_sheets(dossier)
    return dossier


def _to_measure_again(sheet: Sheet, plan: Plan) -> dict[str, Any]:
    """Last year's places and equipment, under this year's draw of channels. Leaks are found afresh each time."""
    table, earlier = sheet.declaration, planning.without_readings(sheet.content())
    blank = table.coverage.blank(table, plan)
    rows = blank["rows"] if isinstance(table.coverage, ChannelCoverage) or table.rows_optional else earlier["rows"]
    header = {key: value for key, value in earlier["header"].items() if key not in ("company", "purpose")}
    return {"table": table.id, "header": header | blank["header"], "rows": rows}


def open_visit_dossier(case: Case) -> Dossier:
    """In a later round, what passed is carried over, and the rest is measured again at the same places."""
    earlier = case.dossiers.filter(party=Party.REGULATOR).last()
    if earlier is None:
        return open_dossier(case, Party.REGULATOR)
    dossier = case.dossiers.create(
        party=Party.REGULATOR, round=case.round, seed=earlier.seed, extra_tables=earlier.extra_tables
    )
    basis = Basis(dossier)
    for standing in Assessment(earlier).standings:
        if standing.sheet.table == "visit":
            continue
        # The case may have been returned since, and changed so that its plan asks more of a sheet that passed.
        sheet, table = standing.sheet, standing.sheet.declaration
        owes_its_plan = case.sampled and table.id in basis.required
        falls_short = owes_its_plan and any(table.coverage.shortfalls(table, basis.plan, standing.content))
        if standing.shown_verdict and standing.shown_verdict.acceptable and not falls_short:
            dossier.carried.add(sheet)
        else:
            again = planning.without_readings(standing.content)
            again["rows"] += missing_rows(basis.plan, sheet) if owes_its_plan else []
            create_sheet(basis, again)
    add_missing_sheets(dossier)
    return dossier


def missing_blanks(assessment: Assessment) -> list[dict[str, Any]]:
    """The blank sheets that the plan calls for and the dossier lacks."""
    plan, wanted = assessment.basis.plan, []
    for item in assessment.items:
        if not item.required:
            continue
        table = item.table
        blanks = (
            planning.blank_sheets(plan, table.id)
            if assessment.dossier.case.sampled
            else [table.coverage.blank(table, plan)]
        )
        have = {fold(standing.content["header"].get("location", "")) for standing in item.standings} - {""}
        unused = [blank for blank in blanks if fold(blank["header"].get("location", "")) not in have]
        wanted += unused[: max(0, len(blanks) - len(item.standings))]
    return wanted


def add_missing_sheets(dossier: Dossier) -> list[Sheet]:
    assessment = Assessment(dossier)
    return [create_sheet(assessment.basis, blank) for blank in missing_blanks(assessment)]


def missing_rows(plan: Plan, sheet: Sheet) -> list[dict[str, Any]]:
    """Rows for the channels that the plan owes and the sheet lacks."""
    table = sheet.declaration
    if not (isinstance(table.coverage, ChannelCoverage) and table.identity):
        return []
    have = {table.identity(row) for row in sheet.rows}
    return [row for row in table.coverage.blank(table, plan)["rows"] if table.identity(row) not in have]
