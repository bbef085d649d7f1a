"""The backup file: a zip with a manifest of checksums, whose last bytes are the checksum of all before them.

It needs no Django, so a damaged file is refused before an installation is so much as opened.
"""

import hashlib
import json
import os
import tempfile
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any

from forms_tables.text import Text

FORMAT = 1
MANIFEST = "manifest.json"
SECRETS = "secrets.json"
# Each setting, with its variable and the file in the data folder that stands in for that.
SECRET_SOURCES = {
    "SECRET_KEY": ("CATV_SECRET_KEY", "secret.key"),
    "SIGNING_SECRET": ("CATV_SIGNING_SECRET", "signing.key"),
}
_TRAILER = 64
_CHUNK = 1 << 20

DAMAGED = Text("備份檔已損壞、不完整，或不是備份檔：{cause}", "It is damaged, cut short or not a backup: {cause}")
NEWER = Text(
    "此備份來自較新的版本（{what}），請先升級 catv-inspect。",
    "It comes from a newer release ({what}). Upgrade catv-inspect first.",
)


class Refusal(Exception):
    def __init__(self, message: Text) -> None:
        super().__init__(message.en)
        self.message = message


def _checksum_before_trailer(stream: IO[bytes]) -> bytes:
    left, digest = stream.seek(0, os.SEEK_END) - _TRAILER, hashlib.sha256()
    stream.seek(0)
    while left > 0 and (chunk := stream.read(min(left, _CHUNK))):
        digest.update(chunk)
        left -= len(chunk)
    return digest.hexdigest().encode()


def checksum(stream: IO[bytes]) -> str:
    digest = hashlib.sha256()
    while chunk := stream.read(_CHUNK):
        digest.update(chunk)
    return digest.hexdigest()


@contextmanager
def replacing(path: Path) -> Iterator[IO[bytes]]:
    """A file that only its owner can read, and that appears whole or not at all."""
    handle, draft = tempfile.mkstemp(dir=path.parent, prefix=f".{path.name}.", suffix=".part")
    try:
        with open(handle, "w+b") as stream:
            yield stream
            stream.flush()
            os.fsync(handle)
        os.replace(draft, path)
    finally:
        Path(draft).unlink(missing_ok=True)
    folder = os.open(path.parent, os.O_RDONLY)
    try:
        os.fsync(folder)
    finally:
        os.close(folder)


class Writer:
    def __init__(self, zipped: zipfile.ZipFile) -> None:
        self._zip = zipped
        self.manifest: dict[str, Any] = {"format": FORMAT, "members": {}}

    def add(self, name: str, chunks: Iterable[bytes]) -> str:
        digest = hashlib.sha256()
        with self._zip.open(name, "w", force_zip64=True) as member:
            for chunk in chunks:
                digest.update(chunk)
                member.write(chunk)
        self.manifest["members"][name] = digest.hexdigest()
        return digest.hexdigest()


@contextmanager
def writing(path: Path) -> Iterator[Writer]:
    with replacing(path) as stream:
        with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as zipped:
            writer = Writer(zipped)
            yield writer
            zipped.writestr(MANIFEST, json.dumps(writer.manifest, indent=1))
            zipped.comment = bytes(_TRAILER)  # a zip ends with its comment
        trailer = _checksum_before_trailer(stream)
        stream.write(trailer)


def _is_plain(name: str) -> bool:
    return name.isprintable() and "\\" not in name and not {"", ".", ".."} & set(name.split("/"))


class Archive:
    """One that has been read through and found whole."""

    def __init__(self, stream: IO[bytes]) -> None:
        try:
            if _checksum_before_trailer(stream) != stream.read():
                raise Refusal(DAMAGED.format(cause=Text("檢查碼不符", "its checksum does not match")))
            self._zip = zipfile.ZipFile(stream)
            manifest = json.loads(self._zip.read(MANIFEST))
            if manifest["format"] > FORMAT:
                raise Refusal(NEWER.format(what=f"format {manifest['format']}"))
            self.members: dict[str, str] = dict(manifest["members"])
            self._check_members()
            self.migrations = {(str(app), str(name)) for app, name in manifest["migrations"]}
            self.columns: dict[str, list[str]] = dict(manifest["columns"])
            self.made_at = str(manifest["made_at"])
            secrets = json.loads(self._zip.read(SECRETS))
            self.secrets: dict[str, str] = {name: str(secrets[name]) for name in SECRET_SOURCES}
        except (zipfile.BadZipFile, zlib.error, LookupError, RuntimeError, TypeError, ValueError) as error:
            raise Refusal(DAMAGED.format(cause=repr(error))) from error

    def _check_members(self) -> None:
        names = self._zip.namelist()
        if sorted(names) != sorted([MANIFEST, *self.members]):
            raise Refusal(DAMAGED.format(cause=Text("內容與清單不符", "its contents are not those of its manifest")))
        for name, expected in self.members.items():
            if not _is_plain(name):
                cause = Text("路徑 {name} 不安全", "the path {name} is not safe").format(name=repr(name))
                raise Refusal(DAMAGED.format(cause=cause))
            with self.open(name) as member:
                if checksum(member) != expected:
                    cause = Text("{name} 的檢查碼不符", "the checksum of {name} does not match").format(name=name)
                    raise Refusal(DAMAGED.format(cause=cause))

    def open(self, name: str) -> IO[bytes]:
        return self._zip.open(name)

    def size(self, name: str) -> int:
        return self._zip.getinfo(name).file_size
