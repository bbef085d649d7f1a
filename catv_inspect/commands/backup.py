"""Exit 0 if all was saved, 1 if it was saved with stored files missing or changed, 2 if nothing was."""

import argparse
from contextlib import suppress
from pathlib import Path

from django.conf import settings
from django.db import DatabaseError

from catv_inspect.backups.archive import Refusal
from catv_inspect.installation import open_existing, say
from forms_tables.text import Text

_FAILED = Text("無法備份至 {file}：{cause}", "Cannot back up to {file}: {cause}")
_IN_DATA_FOLDER = Text("不能覆寫資料夾中的檔案。", "It would overwrite a file in the data folder.")
_FAULTY = Text(
    "檔案 {name} 已遺失或遭到更動；請執行 catv-inspect audit。",
    "The stored file {name} is missing or has changed. Run catv-inspect audit.",
)
_SAVED = Text(
    "已備份至 {file}。其中含有簽章用的密鑰，請妥善保管。", "Saved {file}. It holds the signing secret, so guard it."
)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", type=Path, help="replaced once the new backup is whole")


def run(args: argparse.Namespace) -> int:
    try:
        return _save(args) if open_existing(args) else 2
    except (Refusal, OSError, DatabaseError) as error:
        cause = error.message if isinstance(error, Refusal) else getattr(error, "strerror", None) or error
        say(args, _FAILED.format(file=args.file, cause=cause), error=True)
        return 2


def _save(args: argparse.Namespace) -> int:
    from catv_inspect.backups.saving import back_up
    from inspections.common import audit
    from inspections.common.models import Installation

    if args.file.exists() and args.file.resolve().is_relative_to(settings.DATA_DIR):
        raise Refusal(_IN_DATA_FOLDER)
    faulty = back_up(args.file)
    # A database that is full, or not yet migrated, must still be backed up.
    with suppress(DatabaseError):
        audit.record(None, "installation.backup", Installation(pk=1), file=args.file.name)
    for name in faulty:
        say(args, _FAULTY.format(name=name), error=True)
    say(args, _SAVED.format(file=args.file))
    return 1 if faulty else 0
