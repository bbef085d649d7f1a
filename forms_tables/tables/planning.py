"""A whole dossier against its sampling plan."""

from collections.abc import Iterable, Sequence
from typing import Any

from forms_tables.tables.coverage import Gap, Plan, Sheet
from forms_tables.tables.registry import all_tables, get_table


def full_set(plan: Plan) -> list[str]:
    return [table.id for table in all_tables().values() if table.coverage.in_full_set(plan)]


def in_order(table_ids: Iterable[str]) -> list[str]:
    wanted = set(table_ids)
    return [table_id for table_id in all_tables() if table_id in wanted]


def blank_sheets(plan: Plan, table_id: str) -> list[dict[str, Any]]:
    table = get_table(table_id)
    return table.coverage.blanks(table, plan)


def gaps(plan: Plan, table_id: str, sheets: Sequence[Sheet]) -> list[Gap]:
    """What one table's sheets still lack."""
    table = get_table(table_id)
    return list(table.coverage.gaps(table, plan, sheets))


def without_readings(sheet: Sheet) -> dict[str, Any]:
    """The same places and channels, ready to be measured again."""
    table = get_table(sheet["table"])
    boxes = [box.key for box in table.header if box.names_subject]
    rows = [{key: row[key] for key in table.subjects if key in row} for row in sheet["rows"]]
    header = {key: sheet["header"][key] for key in boxes if key in sheet["header"]}
    return {"table": table.id, "header": header, "rows": [row for row in rows if row]}
