"""Copying whole cases inside PostgreSQL. A copy's rows have the ids of the original's, plus a multiple of `STRIDE`."""

import json
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any, NamedTuple

from django.db import connection, transaction
from django.db.models import F, Model

from inspections.cases.models import Attachment, Case, Event, Message
from inspections.documents.models import Delivery, Document, Letter, Slot
from inspections.sheets.models import Dossier, Evaluation, FindingRuling, Revision, Sheet
from inspections.trends.models import IndexedDossier, Place
from inspections.visits.models import Attendance, Visit

STRIDE = 10_000

# Each with the way to its case.
_PARTS: dict[Any, str] = {
    Case: "id", Event: "case", Attachment: "case", Message: "case", Visit: "case", Attendance: "visit__case",
    Dossier: "case", Sheet: "dossier__case", Dossier.carried.through: "dossier__case", Document: "case",
    Slot: "document__case", Letter: "case", Delivery: "letter__case", IndexedDossier: "dossier__case", Place: "case",
}  # fmt: skip
_READINGS: dict[Any, str] = dict.fromkeys([Revision, Evaluation, FindingRuling], "sheet__dossier__case")

_SERIAL = f"lpad((c.n * 10 + t.id %% {STRIDE} %% 10)::text, 7, '0')"
_CHANGED = {
    "system_id": "c.system",
    "case.number": "c.year || '-' || lpad(c.n::text, 5, '0')",
    "case.officer_id": "CASE WHEN t.officer_id IS NOT NULL THEN c.officer END",
    "case.facts": "CASE WHEN t.facts = '{}' THEN t.facts ELSE t.facts || c.facts END",
    "visit.inspector_id": "c.officer",
    "attendance.county": "c.county",
    "county": "CASE WHEN t.county = '' THEN '' ELSE c.county END",
    "document.code": f"overlay(overlay(upper(lpad(to_hex(c.n * {STRIDE} + t.id %% {STRIDE}), 12, '0')) "
    "placing '-' from 9 for 0) placing '-' from 5 for 0)",
    "letter.number": f"regexp_replace(t.number, '[0-9]{{10}}', c.year || {_SERIAL})",
    "letter.folded": f"regexp_replace(t.folded, '[0-9]{{10}}', c.year || {_SERIAL})",
    "place.location": "replace(t.location, '青禾街', c.road)",
    "place.folded": "replace(t.folded, '青禾街', c.road)",
}
_WITHOUT_READINGS = {"sheet.rows": "'[]'", "sheet.row_ids": "'[]'", "sheet.evaluation_id": "NULL"}
_NOTIFICATIONS = """
    INSERT INTO common_notification (user_id, wording, url, urgent, created_at, read_at)
    SELECT CASE u.role WHEN 'officer' THEN c.officer WHEN 'supervisor' THEN u.id WHEN 'county' THEN c.official
            WHEN 'engineer' THEN c.engineer ELSE c.chief END,
        t.wording, '/cases/' || c.n * %(stride)s + c.source %% %(stride)s || '/', t.urgent,
        t.created_at - c.age * interval '1 day', CASE WHEN %(read)s THEN now() END
    FROM copies c JOIN common_notification t ON t.url = '/cases/' || c.source || '/'
        JOIN accounts_user u ON u.id = t.user_id ORDER BY c.n
"""


class Copy(NamedTuple):
    n: int  # unique, and greater for a newer one
    source: int
    age: int  # days by which all its dates are moved back
    year: int
    road: str
    system: int
    facts: dict[str, Any]  # where the system's differ from the original's
    county: str
    officer: int
    engineer: int
    chief: int
    official: int

    @property
    def case_id(self) -> int:
        return self.n * STRIDE + self.source % STRIDE


def _value(model: type[Model], field: Any, changed: dict[str, str]) -> str:
    column = f't."{field.column}"'
    if given := changed.get(f"{model._meta.model_name}.{field.column}") or changed.get(field.column):
        return given
    if field.primary_key or field.related_model in _PARTS | _READINGS:
        return f"c.n * {STRIDE} + {column} %% {STRIDE}"
    shift = {"DateTimeField": " - c.age * interval '1 day'", "DateField": " - c.age"}
    return column + shift.get(field.get_internal_type(), "")


@transaction.atomic
def copy_cases(copies: Sequence[Copy], *, as_history: bool = False) -> None:
    """History is copied without its readings, which no list reads, and with its notifications read."""
    changed = _CHANGED | (_WITHOUT_READINGS if as_history else {})
    with connection.cursor() as cursor:
        cursor.execute(
            "CREATE TEMPORARY TABLE copies ON COMMIT DROP AS SELECT * FROM jsonb_to_recordset(%s) AS c(n bigint, "
            "source bigint, age int, year int, road text, system bigint, facts jsonb, county text, officer bigint, "
            "engineer bigint, chief bigint, official bigint)",
            [json.dumps([copy._asdict() for copy in copies])],
        )
        cursor.execute("ANALYZE copies")
        for model, path in (_PARTS if as_history else _PARTS | _READINGS).items():
            rows = model.objects.filter(**{f"{path}__in": {copy.source for copy in copies}}).order_by()
            owned, parameters = rows.values(part=F("pk"), whole=F(path)).query.sql_with_params()
            fields = [field for field in model._meta.concrete_fields if not field.generated]
            columns, table = ", ".join(f'"{field.column}"' for field in fields), model._meta.db_table
            cursor.execute(
                f"INSERT INTO {table} ({columns}) SELECT {', '.join(_value(model, one, changed) for one in fields)} "
                f"FROM copies c JOIN ({owned}) o ON o.whole = c.source JOIN {table} t ON t.id = o.part ORDER BY c.n",
                parameters,
            )
        cursor.execute(_NOTIFICATIONS, {"stride": STRIDE, "read": as_history})


@contextmanager
def in_bulk() -> Iterator[None]:
    """The indexes and foreign keys of the tables that grow are set aside, and made again afterwards."""
    tables = [*(model._meta.db_table for model in _PARTS), "common_notification"]
    with connection.cursor() as cursor:
        cursor.execute("SET synchronous_commit = off; SET maintenance_work_mem = '256MB'; SET work_mem = '128MB'")
        cursor.execute(
            """SELECT format('ALTER TABLE %%s DROP CONSTRAINT %%I', conrelid::regclass, conname),
                format('ALTER TABLE %%s ADD CONSTRAINT %%I %%s NOT VALID', conrelid::regclass, conname,
                    replace(pg_get_constraintdef(oid), ' NOT VALID', ''))
            FROM pg_constraint WHERE contype = 'f' AND conrelid::regclass::text = ANY(%(tables)s)
            UNION ALL SELECT format('DROP INDEX %%s', indexrelid::regclass), pg_get_indexdef(indexrelid)
            FROM pg_index WHERE NOT indisunique AND indrelid::regclass::text = ANY(%(tables)s)""",
            {"tables": tables},
        )
        statements = cursor.fetchall()
        for drop, _make in statements:
            cursor.execute(drop)
        yield
        for _drop, make in statements:
            cursor.execute(make)
        cursor.execute("VACUUM ANALYZE")
    connection.close()
