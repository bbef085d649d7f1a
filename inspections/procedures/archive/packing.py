"""Writing the zip a piece at a time, with the checksum of each member."""

import hashlib
import json
import logging
import stat
from collections.abc import Iterable
from datetime import datetime
from typing import IO
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile, ZipInfo

from django.core.serializers.json import DjangoJSONEncoder
from django.template.loader import render_to_string
from django.utils import timezone

from forms_tables.text import Text
from inspections.common.models import File

logger = logging.getLogger(__name__)

CHUNK = 256 * 1024


class Packer:
    """Paths are relative to `root`, the one folder that the zip unpacks into."""

    def __init__(self, target: IO[bytes], root: str) -> None:
        self.zip = ZipFile(target, "w")
        self.root = root
        self.made_at = timezone.localtime()
        self.sums: dict[str, str] = {}
        self.missing: dict[str, File] = {}
        self.altered: dict[str, File] = {}

    def _write(self, path: str, chunks: Iterable[bytes], at: datetime, compression: int) -> str:
        member = ZipInfo(f"{self.root}/{path}", timezone.localtime(at).timetuple()[:6])
        member.compress_type, member.external_attr = compression, (stat.S_IFREG | 0o644) << 16
        digest = hashlib.sha256()
        with self.zip.open(member, "w") as stream:
            for chunk in chunks:
                digest.update(chunk)
                stream.write(chunk)
        self.sums[path] = digest.hexdigest()
        return self.sums[path]

    def add(self, path: str, content: bytes) -> str:
        self._write(path, [content], self.made_at, ZIP_DEFLATED)
        return path

    def add_json(self, path: str, value: object) -> str:
        """Wording, which JSON has no form for, is written in the active language."""
        return self.add(path, json.dumps(value, cls=_Encoder, ensure_ascii=False, indent=1).encode() + b"\n")

    def add_page(self, path: str, template: str, **context: object) -> str:
        return self.add(path, render_to_string(f"procedures/archive/{template}", context).encode())

    def add_stored(self, path: str, file: File) -> str:
        """Byte for byte. One that is missing or altered is noted, so that all of them can be reported together."""
        try:
            with file.content.storage.open(str(file.content.name)) as stream:
                # PDFs, photos and workbooks are compressed already.
                digest = self._write(path, stream.chunks(CHUNK), file.created_at, ZIP_STORED)
        except FileNotFoundError:
            logger.error("Stored file %s is missing: %s", file.pk, file.content.name)
            self.missing[path] = file
        else:
            if digest != file.sha256:
                logger.error("Stored file %s fails its checksum: %s", file.pk, file.content.name)
                self.altered[path] = file
        return path

    def add_sums(self, path: str) -> str:
        """Gives the checksum of the list itself, which stands for the whole archive."""
        self.add(path, "".join(f"{digest}  {member}\n" for member, digest in self.sums.items()).encode())
        return self.sums[path]


class _Encoder(DjangoJSONEncoder):
    def default(self, value: object) -> object:
        if isinstance(value, datetime):
            return timezone.localtime(value).isoformat(timespec="seconds")
        return str(value) if isinstance(value, Text) else super().default(value)
