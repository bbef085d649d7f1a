"""Rows as lines of JSON that mean the same to either database.

Django's own fixtures would do, but that they cut times to milliseconds and know only today's models.
"""

import base64
import json
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Any

from django.db import connection, models
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.state import ProjectState

Key = tuple[str, str]
Table = type[models.Model]
_ROWS = 50  # a sheet's row can be a megabyte


def unknown_migrations(loader: MigrationLoader, keys: Iterable[Key]) -> str:
    squashed = {key for migration in loader.replacements.values() for key in migration.replaces}
    return ", ".join(sorted(".".join(key) for key in keys if key not in loader.disk_migrations and key not in squashed))


def applied_state(loader: MigrationLoader) -> ProjectState:
    """The models as the database has them, which may be behind the code."""
    applied = [key for key in loader.applied_migrations if key in loader.graph.nodes]
    return loader.project_state(applied) if applied else ProjectState()


def tables_of(state: ProjectState) -> dict[str, Table]:
    found = sorted(state.apps.get_models(include_auto_created=True), key=lambda model: model._meta.label_lower)
    return {model._meta.label_lower: model for model in found if model._meta.managed and not model._meta.proxy}


def member_of(label: str) -> str:
    return f"tables/{label}.jsonl"


def fields_of(table: Table) -> dict[str, "models.Field[Any, Any]"]:
    fields = table._meta.local_concrete_fields
    return {field.attname: field for field in fields if not getattr(field, "generated", False)}


def _as_text(value: object) -> str:
    """In a form that the field's `to_python` reads back exactly."""
    return base64.b64encode(value).decode() if isinstance(value, bytes | memoryview) else str(value)


def dump(table: Table) -> Iterator[bytes]:
    for row in table._base_manager.order_by("pk").values_list(*fields_of(table)).iterator(_ROWS):
        yield json.dumps(row, default=_as_text, separators=(",", ":")).encode() + b"\n"


def _prepared(field: "models.Field[Any, Any]", value: object) -> object:
    if value is None and field.null:
        return None
    return field.get_db_prep_value(field.to_python(value), connection)


def load(table: Table, columns: list[str], lines: Iterator[bytes]) -> None:
    """By plain INSERT, since saving a model would stamp the time on an `auto_now` field."""
    by_name, quote = fields_of(table), connection.ops.quote_name
    if sorted(columns) != sorted(by_name):
        raise ValueError(f"{table._meta.label_lower} has other columns than its migrations give it")
    fields = [by_name[name] for name in columns]
    names, marks = ", ".join(quote(str(field.column)) for field in fields), ", ".join(["%s"] * len(fields))
    with connection.cursor() as cursor:
        while batch := list(islice(lines, _ROWS)):
            rows: list[Any] = [
                [_prepared(*pair) for pair in zip(fields, json.loads(line), strict=True)] for line in batch
            ]
            cursor.executemany(f"INSERT INTO {quote(table._meta.db_table)} ({names}) VALUES ({marks})", rows)
