"""Getting past the audit log's triggers, as the database's owner can."""

from contextlib import contextmanager
from importlib import import_module

from django.db import connection


@contextmanager
def lifted():
    migration = import_module("inspections.common.migrations.0002_append_only_audit")
    # Not entered, since SQLite's refuses to be inside a transaction.
    editor = connection.schema_editor()
    migration.drop_triggers(None, editor)
    try:
        yield
    finally:
        migration.add_triggers(None, editor)
