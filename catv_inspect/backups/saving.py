"""Making a backup while the service runs."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from importlib.metadata import version
from pathlib import Path

from django.conf import settings
from django.core.files.storage import default_storage
from django.db import connection, models, transaction
from django.db.migrations.loader import MigrationLoader
from django.utils import timezone

from catv_inspect.backups import tables
from catv_inspect.backups.archive import SECRET_SOURCES, SECRETS, Refusal, Writer, writing
from forms_tables.text import Text
from inspections.common.audit import chain
from inspections.common.models import File

_NEWER_DATABASE = Text(
    "資料庫屬於較新的版本（{what}），請用該版本備份。",
    "The database belongs to a newer release ({what}). Back it up with that release.",
)
_WRONG_SECRET = Text(
    "簽章密鑰與此資料庫不符，備份將無法使用；請確認 CATV_SIGNING_SECRET 或 CATV_DATA_DIR。",
    "The signing secret is not this database's, so the backup would be of no use. "
    "Check CATV_SIGNING_SECRET or CATV_DATA_DIR.",
)


class _Overtaken(Exception):
    """The snapshot names a file that the service has dropped since."""


@contextmanager
def _snapshot() -> Iterator[None]:
    """Every query sees the same moment, and no writer waits."""
    connection.ensure_connection()
    if connection.vendor == "postgresql":
        with transaction.atomic(durable=True), connection.cursor() as cursor:
            cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY")
            yield
        return
    # Our transactions begin IMMEDIATE, which would hold the write lock to the end.
    usual, connection.transaction_mode = connection.transaction_mode, "DEFERRED"  # type: ignore[attr-defined]
    try:
        with transaction.atomic(durable=True):
            yield
    finally:
        connection.transaction_mode = usual  # type: ignore[attr-defined]


def back_up(path: Path) -> list[str]:
    """Gives the stored files that were missing or changed: the backup is made all the same."""
    if chain.secret_is_wrong():
        raise Refusal(_WRONG_SECRET)
    while True:
        try:
            with writing(path) as writer:
                return _fill(writer)
        except _Overtaken:
            continue


def _fill(writer: Writer) -> list[str]:
    # Before the snapshot, which then holds the entry of every head unless the log has been cut.
    for head in set(chain.kept_heads().values()):
        writer.add(f"files/{chain.place_of(head)}", [f"{head}\n".encode()])
    with _snapshot():
        stored = _add_tables(writer)
    writer.add(SECRETS, [json.dumps({name: getattr(settings, name) for name in SECRET_SOURCES}).encode()])
    return [name for name, expected in sorted(stored.items()) if not _add_file(writer, name, expected)]


def _add_tables(writer: Writer) -> dict[str, str]:
    """Gives the files that the rows name, each with its checksum if its row has one."""
    loader = MigrationLoader(connection)
    if unknown := tables.unknown_migrations(loader, loader.applied_migrations):
        raise Refusal(_NEWER_DATABASE.format(what=unknown))
    found, stored = tables.tables_of(tables.applied_state(loader)), dict[str, str]()
    writer.manifest |= {
        "release": version("catv-inspect"),
        "made_at": timezone.localtime().isoformat(timespec="seconds"),
        "migrations": sorted(loader.applied_migrations),
        "columns": {label: list(tables.fields_of(table)) for label, table in found.items()},
    }
    for label, table in found.items():
        writer.add(tables.member_of(label), tables.dump(table))
        fields = tables.fields_of(table)
        digest = "sha256" if "sha256" in fields else models.Value("")
        for name, field in fields.items():
            if isinstance(field, models.FileField):
                stored |= dict(table._base_manager.filter(**{f"{name}__gt": ""}).values_list(name, digest).iterator())
    return stored


def _add_file(writer: Writer, name: str, expected: str) -> bool:
    try:
        stream = default_storage.open(name)
    except FileNotFoundError:
        if expected and not File.objects.filter(content=name).exists():
            raise _Overtaken from None
        return False
    with stream:
        return expected in (writer.add(f"files/{name}", stream.chunks()), "")
