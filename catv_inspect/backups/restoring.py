"""Restoring into an empty installation: one transaction, and whatever lies outside it is undone if that fails."""

import os
from contextlib import ExitStack

from django.conf import settings
from django.core.exceptions import SuspiciousOperation, ValidationError
from django.core.files import File
from django.core.files.storage import default_storage
from django.core.management.color import no_style
from django.core.management.sql import emit_post_migrate_signal
from django.db import DataError, IntegrityError, connection, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.state import ProjectState

from catv_inspect.backups import tables
from catv_inspect.backups.archive import DAMAGED, NEWER, SECRET_SOURCES, Archive, Refusal, checksum, replacing
from catv_inspect.installation import has_rows
from forms_tables.text import Text
from inspections.common import audit
from inspections.common.audit import chain
from inspections.common.models import Installation

_NOT_EMPTY = Text(
    "這裡已有資料。只能還原到空的系統：請將 CATV_DATA_DIR 設為空的資料夾（若設有 DATABASE_URL，請改用空的資料庫）。",
    "This installation is not empty. Set CATV_DATA_DIR to an empty folder, and any DATABASE_URL to an empty database.",
)
_STORAGE_IN_USE = Text(
    "檔案儲存區已有不屬於此備份的 {name}，請改用空的儲存區。",
    "The file storage already holds {name}, which is not this backup's. Use empty storage.",
)
_OTHER_SECRET = Text(
    "CATV_SIGNING_SECRET 與備份中的不同，還原後將無法簽章或稽核。請取消此設定，或改為備份檔 secrets.json 中的值。",
    "CATV_SIGNING_SECRET is not the backup's, so nothing could be signed or audited. "
    "Unset it, or give it the value in the backup's secrets.json.",
)


def restore(archive: Archive) -> None:
    if os.environ.get("CATV_SIGNING_SECRET", "").strip() not in ("", archive.secrets["SIGNING_SECRET"].strip()):
        raise Refusal(_OTHER_SECRET)
    if unknown := tables.unknown_migrations(MigrationLoader(None), archive.migrations):
        raise Refusal(NEWER.format(what=unknown))
    try:
        # SQLite can change its schema in a transaction only if foreign keys were switched off before that began.
        with ExitStack() as undo, connection.constraint_checks_disabled():
            with transaction.atomic(durable=True):
                _clear()
                _put_secrets(archive, undo)
                _put_rows(archive)
                _put_files(archive, undo)
                emit_post_migrate_signal(0, False, connection.alias, apps=_migrate().apps)
                audit.record(None, "installation.restore", Installation(pk=1), made_at=archive.made_at)
            undo.pop_all()
    except (
        DataError,
        IntegrityError,
        LookupError,
        SuspiciousOperation,
        TypeError,
        ValidationError,
        ValueError,
    ) as error:
        raise Refusal(DAMAGED.format(cause=error)) from error


def _clear() -> None:
    """One that has been served but has no account holds nothing of anyone's. Its schema gives way to the backup's."""
    if any(map(has_rows, ["accounts_user", "accounts_organisation", "common_file"])):
        raise Refusal(_NOT_EMPTY)
    ours = tables.tables_of(tables.applied_state(MigrationLoader(connection))).values()
    cascade = " CASCADE" if connection.vendor == "postgresql" else ""
    with connection.cursor() as cursor:
        for name in [*(table._meta.db_table for table in ours), "django_migrations"]:
            cursor.execute(f"DROP TABLE IF EXISTS {connection.ops.quote_name(name)}{cascade}")


def _put_secrets(archive: Archive, undo: ExitStack) -> None:
    def put(setting: str, file: str, secret: str) -> None:
        with replacing(settings.DATA_DIR / file) as stream:
            stream.write(secret.encode())
        setattr(settings, setting, secret)

    for setting, (variable, file) in SECRET_SOURCES.items():
        if not os.environ.get(variable):
            undo.callback(put, setting, file, getattr(settings, setting))
            put(setting, file, archive.secrets[setting])


def _migrate(only: set[tables.Key] | None = None) -> ProjectState:
    """Checking constraints after each stands in for its commit: PostgreSQL's checks are run, and deferred again."""

    def settle(action: str, *_about: object) -> None:
        if action == "apply_success":
            connection.check_constraints()

    executor = MigrationExecutor(connection, progress_callback=settle)
    plan = executor.migration_plan(executor.loader.graph.leaf_nodes())
    return executor.migrate(None, [step for step in plan if only is None or (step[0].app_label, step[0].name) in only])


def _put_rows(archive: Archive) -> None:
    """Into the schema as it was when the backup was made."""
    found = tables.tables_of(_migrate(only=archive.migrations))
    if found.keys() != archive.columns.keys():
        raise ValueError(f"its migrations and tables differ in {sorted(found.keys() ^ archive.columns.keys())}")
    with connection.cursor() as cursor:
        for label, table in found.items():
            # A migration may have put rows in, and the backup has those too.
            cursor.execute(f"DELETE FROM {connection.ops.quote_name(table._meta.db_table)}")
            with archive.open(tables.member_of(label)) as lines:
                tables.load(table, archive.columns[label], lines)
        for statement in connection.ops.sequence_reset_sql(no_style(), list(found.values())):
            cursor.execute(statement)
    connection.check_constraints()


def _put_files(archive: Archive, undo: ExitStack) -> None:
    """The storage may be the original's, or hold part of an earlier try: a file that is already right is left."""
    for name, head in chain.kept_heads().items():
        if not head.is_in_chain() and f"files/{name}" not in archive.members:
            raise Refusal(_STORAGE_IN_USE.format(name=name))
    for member, expected in archive.members.items():
        folder, _slash, name = member.partition("/")
        if folder != "files":
            continue
        if default_storage.exists(name):
            with default_storage.open(name) as present:
                if checksum(present) != expected:
                    raise Refusal(_STORAGE_IN_USE.format(name=name))
            continue
        undo.callback(default_storage.delete, name)
        with archive.open(member) as stream:
            content = File(stream, name)
            content.size = archive.size(member)
            default_storage.save(name, content)
