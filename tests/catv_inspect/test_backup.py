"""Backing up and restoring. With DATABASE_URL the journey is from PostgreSQL to SQLite and back."""

import json
import os
import random
import secrets
import subprocess
import sys
import zipfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from urllib.parse import urlsplit

import psycopg
import pytest
from django.conf import settings as live_settings
from django.db import connection
from django.db.migrations.loader import MigrationLoader

from catv_inspect import installation
from catv_inspect.backups import archive, saving, tables
from catv_inspect.demo.applications import answers_for
from inspections.common import audit
from inspections.common.files import store_file
from inspections.common.models import AuditEntry, Installation
from tests.catv_inspect.restored import all_rows, command
from tests.inspections.documents.signing import booklet, sealed_survey, sign

LATER_MIGRATION = """
from django.db import migrations, models

class Migration(migrations.Migration):
    dependencies = {}
    operations = [
        migrations.AddField("file", "later", models.IntegerField(null=True)),
        migrations.RunSQL("UPDATE common_file SET later = 7"),
    ]
"""


@pytest.fixture(autouse=True)
def _own_storage(settings, tmp_path, monkeypatch):
    settings.MEDIA_ROOT, settings.REDIS_URL = tmp_path / "stored", ""
    monkeypatch.setattr(installation, "existing_folder", lambda: live_settings.DATA_DIR)


@pytest.fixture
def scratch_database():
    """Its address, which is empty for SQLite."""
    if not (server := os.environ.get("DATABASE_URL")):
        yield ""
        return
    name = f"catv_restored_{secrets.token_hex(6)}"
    address = urlsplit(server)._replace(path="/postgres")
    with psycopg.connect(address.geturl(), autocommit=True) as admin:
        admin.execute(f"CREATE DATABASE {name}")
        yield address._replace(path=f"/{name}").geturl()
        admin.execute(f"DROP DATABASE {name} WITH (FORCE)")


def elsewhere(stage, folder, database=""):
    environment = {name: value for name, value in os.environ.items() if not name.startswith(("CATV_", "REDIS_"))}
    environment |= {
        "CATV_DATA_DIR": str(folder / stage),
        "DATABASE_URL": database,
        "DJANGO_SETTINGS_MODULE": "catv_inspect.settings",
    }
    program = [sys.executable, "-m", "tests.catv_inspect.restored", stage, folder]
    done = subprocess.run(program, env=environment, cwd=Path(__file__).parents[2], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout.splitlines()[-1])


def rewrite(source, target, members=None, **manifest):
    """A backup whose checksums are all in order."""
    with zipfile.ZipFile(source) as old, archive.writing(target) as new:
        new.manifest |= json.loads(old.read(archive.MANIFEST)) | {"members": {}}
        for name, content in ({name: old.read(name) for name in old.namelist()[:-1]} | (members or {})).items():
            new.add(name, [content])
        new.manifest |= manifest


def rows_in(backup, label):
    with zipfile.ZipFile(backup) as zipped:
        return zipped.read(tables.member_of(label)).splitlines()


def test_a_restored_installation_is_the_same_and_goes_on(
    transactional_db, cast, licensed_system, tmp_path, scratch_database
):
    bench = sealed_survey(cast, licensed_system)
    sign(bench, cast.engineer)
    (tmp_path / "old.pdf").write_bytes(booklet(bench).file.read())
    (tmp_path / "answers.json").write_text(json.dumps(answers_for("self_inspection", licensed_system), default=str))
    audit.record(None, "test.values", Installation(pk=1), zz=[1e22, 0.1, 2**70, None, "𠀀"], a={})
    (tmp_path / "later").mkdir()
    leaves = MigrationLoader(None).graph.leaf_nodes("common")
    (tmp_path / "later" / "9999_later.py").write_text(LATER_MIGRATION.format(leaves))
    original = all_rows()
    assert command("backup", tmp_path / "original.zip")[0] == 0
    assert (tmp_path / "original.zip").stat().st_mode & 0o777 == 0o600
    rewrite(tmp_path / "original.zip", tmp_path / "dangling.zip", {tables.member_of("accounts.organisation"): b""})

    first, second = elsewhere("first", tmp_path), elsewhere("second", tmp_path, scratch_database)

    assert (first["vendor"], second["vendor"]) == ("sqlite", connection.vendor)
    entries = original.pop("common.auditentry")
    for found, actions in [(first, ["installation.restore"]), (second, ["installation.restore"] * 2)]:
        assert found["restore"][0] == 0, found["restore"]
        logged = found["rows"].pop("common.auditentry")
        assert (found["rows"], logged[: len(entries)]) == (original, entries)
        assert [entry["action"] for entry in logged[len(entries) :]] == actions
        assert found["later"] == [[7]]
    for (status, said, unchanged), cause in [
        (first["dangling"], "damaged"),
        (first["again"], "not empty"),
        (second["newer"], "newer release (common.9999_later)"),
        (second["again"], "not empty"),
    ]:
        assert (status, cause in said, unchanged) == (2, True, True), said
    assert [second[name][0] for name in ("old_pdf", "new_pdf", "audit")] == [0, 0, 0], second["audit"]
    assert [second[name][1].count("valid") for name in ("old_pdf", "new_pdf")] == [1, 2]
    assert second["number"].endswith("-00002")


def test_a_backup_is_of_one_moment_and_stops_no_writer(transactional_db, cast, tmp_path, monkeypatch):
    def write():
        audit.record(None, "test.meanwhile", Installation(pk=1))
        connection.close()

    def dump_after_a_write(table, dump=tables.dump):
        if table._meta.model_name == "auditentry":
            with ThreadPoolExecutor() as pool:
                pool.submit(write).result()
        return dump(table)

    before = AuditEntry.objects.count()
    monkeypatch.setattr(tables, "dump", dump_after_a_write)
    assert saving.back_up(tmp_path / "backup.zip") == []
    assert (len(rows_in(tmp_path / "backup.zip", "common.auditentry")), AuditEntry.objects.count()) == (
        before,
        before + 1,
    )


def test_faulty_files_are_named_and_a_failed_backup_leaves_the_last(transactional_db, cast, tmp_path, monkeypatch):
    lost, changed, dropped = (store_file("紀錄.txt", bytes([number])) for number in range(3))
    lost.content.storage.delete(lost.content.name)
    Path(changed.content.path).write_bytes(b"x")

    def add_after_a_drop(*arguments, add=saving._add_file):
        if dropped.pk:
            dropped.content.delete(save=False)
            dropped.delete()
        return add(*arguments)

    monkeypatch.setattr(saving, "_add_file", add_after_a_drop)
    (tmp_path / "out").mkdir()
    backup = tmp_path / "out" / "backup.zip"
    status, said = command("backup", backup)
    assert (status, said.count("missing or has changed"), len(rows_in(backup, "common.file"))) == (1, 2, 2)
    assert lost.content.name in said and changed.content.name in said
    assert AuditEntry.objects.last().action == "installation.backup"

    def fill_the_disk(*arguments):
        raise OSError(28, "No space left on device")

    last = backup.read_bytes()
    monkeypatch.setattr(saving, "_add_file", fill_the_disk)
    assert command("backup", backup) == [2, f"Cannot back up to {backup}: No space left on device\n"]
    assert (list(backup.parent.iterdir()), backup.read_bytes()) == ([backup], last)
    assert "data folder" in command("backup", live_settings.DATA_DIR / "signing.key")[1]


def test_no_backup_is_made_with_another_installations_secret(cast, settings, tmp_path):
    settings.SIGNING_SECRET = "another"
    status, said = command("backup", tmp_path / "backup.zip")
    assert (status, "not this database's" in said, (tmp_path / "backup.zip").exists()) == (2, True, False)


@pytest.fixture
def small(tmp_path, monkeypatch):
    """A whole backup of nothing, and a data folder that restoring must not even create."""
    with archive.writing(tmp_path / "small.zip") as writer:
        writer.add(archive.SECRETS, [json.dumps(dict.fromkeys(archive.SECRET_SOURCES, "secret")).encode()])
        writer.add("files/ab/abc", [b"content"])
        writer.manifest |= {"migrations": [], "columns": {}, "made_at": "2026-03-02T10:00:00+08:00"}
    with (tmp_path / "small.zip").open("rb") as stream:
        assert archive.Archive(stream).secrets["SIGNING_SECRET"] == "secret"
    monkeypatch.setenv("CATV_DATA_DIR", str(tmp_path / "target"))
    yield tmp_path / "small.zip"
    assert not (tmp_path / "target").exists()


def test_any_changed_byte_or_cut_is_refused(small):
    whole = small.read_bytes()
    for place in [0, len(whole) - 1, *random.Random(1).sample(range(len(whole)), 25)]:
        for damaged in (whole[:place], whole[:place] + bytes([whole[place] ^ 1]) + whole[place + 1 :]):
            small.write_bytes(damaged)
            status, said = command("restore", small)
            assert (status, "damaged" in said) == (2, True), place


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        *(({"members": {name: b""}}, "not safe") for name in ("files/../../x", "/tmp/x", "files//x", "files/..\\x")),
        ({"format": archive.FORMAT + 1}, "newer release"),
        ({"migrations": 7}, "damaged"),
        ({"members": {archive.SECRETS: b"[]"}}, "damaged"),
    ],
)
def test_a_hostile_or_newer_archive_is_refused(small, changes, cause):
    rewrite(small, small.with_name("other.zip"), **changes)
    status, said = command("restore", small.with_name("other.zip"))
    assert (status, cause in said) == (2, True), said


def test_another_signing_secret_in_the_environment_is_refused(small, monkeypatch):
    monkeypatch.setenv("CATV_SIGNING_SECRET", "another")
    status, said = command("restore", small)
    assert (status, "CATV_SIGNING_SECRET is not the backup's" in said) == (2, True)
