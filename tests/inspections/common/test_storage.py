import errno
import os
import socket

import environ
import pytest
from django.core.files.base import ContentFile

from catv_inspect.settings.hosts import file_storage
from inspections.common.files import send_file, store_file
from inspections.common.outages import StorageDown
from inspections.common.storage.disk import DiskStorage
from tests.inspections.common.bucket import bucket_server

SHARED = {"DATABASE_URL": "postgres:///any", "CATV_SECRET_KEY": "one", "CATV_SIGNING_SECRET": "two"}


def storage_for(values):
    env = environ.Env()
    env.ENVIRON = values
    return file_storage(env)


@pytest.fixture(scope="module")
def server():
    with bucket_server() as running:
        yield running


@pytest.fixture
def addresses(monkeypatch):
    """Every address that Python is asked to look up or reach. Only loopback is let through."""
    asked, look_up = set(), socket.getaddrinfo

    def watched(host, port, *more, **options):
        asked.add((host, port))
        assert host == "127.0.0.1"
        return look_up(host, port, *more, **options)

    monkeypatch.setattr(socket, "getaddrinfo", watched)
    return asked


@pytest.fixture
def bucket(db, server, settings, addresses):
    server.full = False
    settings.STORAGES = settings.STORAGES | {"default": storage_for(server.environment | SHARED)}
    return server


def test_a_file_is_on_the_disk_before_it_has_its_name(tmp_path, monkeypatch):
    path, synced = tmp_path / "files" / "ab" / "name", []
    monkeypatch.setattr(os, "fsync", lambda fd: synced.append((os.fstat(fd).st_ino, path.exists())))
    DiskStorage(tmp_path / "files").save("ab/name", ContentFile(b"whole"))
    assert synced == [(path.stat().st_ino, False), *((path.parents[up].stat().st_ino, True) for up in range(3))]
    assert (path.read_bytes(), path.stat().st_mode & 0o777) == (b"whole", 0o600)


def test_a_name_that_is_taken_meanwhile_is_not_overwritten(tmp_path, monkeypatch):
    monkeypatch.setattr(os, "fsync", lambda fd: (tmp_path / "name").write_bytes(b"theirs"))
    name = DiskStorage(tmp_path).save("name", ContentFile(b"ours"))
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir()} == {"name": b"theirs", name: b"ours"}


def test_a_write_that_fails_leaves_nothing(tmp_path, monkeypatch):
    def full(descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(OSError, match="No space"):
        DiskStorage(tmp_path).save("name", ContentFile(b"whole"))
    assert list(tmp_path.iterdir()) == []


def test_a_bucket_keeps_private_objects_and_nothing_else_is_asked(bucket, addresses):
    kept, dropped = store_file("圖.txt", b"same"), store_file("圖.txt", b"same")
    dropped.content.delete(save=False)
    assert (kept.read(), b"".join(send_file(kept))) == (b"same", b"same")
    assert bucket.objects == {f"/catv/{kept.content.name}": b"same"}
    assert not any("x-amz-acl" in headers for headers in bucket.requests)
    assert addresses == {("127.0.0.1", bucket.server_port)}
    with pytest.raises(ValueError, match="no address"):
        kept.content.url  # noqa: B018


def test_a_bucket_that_refuses_is_an_outage(bucket):
    bucket.full = True
    with pytest.raises(StorageDown):
        store_file("any", b"any")


@pytest.mark.parametrize("name", ["CATV_S3_ENDPOINT", "CATV_S3_ACCESS_KEY", "CATV_S3_SECRET_KEY", *SHARED])
def test_a_bucket_needs_all_that_hosts_must_share(server, name):
    with pytest.raises(SystemExit, match=f": {name}$"):
        storage_for(server.environment | SHARED | {name: ""})
