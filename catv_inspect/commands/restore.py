"""Exit 0 if it was restored, 2 if it was refused."""

import argparse
from pathlib import Path

from django.db import DatabaseError

from catv_inspect.backups.archive import Archive, Refusal
from catv_inspect.folders import data_folder
from catv_inspect.installation import open_installation, say
from forms_tables.text import Text

_REFUSED = Text("未還原 {file}，也未更動任何資料。{cause}", "{file} was not restored, and nothing has changed. {cause}")
_RESTORED = Text(
    "已將 {when} 的備份還原至 {folder}。請執行 catv-inspect audit，再啟動（或重新啟動）服務。",
    "Restored the backup of {when} into {folder}. Run catv-inspect audit, then start or restart the service.",
)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", type=Path, help="made by catv-inspect backup")


def run(args: argparse.Namespace) -> int:
    try:
        with args.file.open("rb") as stream:
            archive = Archive(stream)
            open_installation(data_folder(), args.lang)

            from catv_inspect.backups.restoring import restore

            restore(archive)
    except (Refusal, OSError, DatabaseError) as error:
        cause = error.message if isinstance(error, Refusal) else error
        say(args, _REFUSED.format(file=args.file, cause=cause), error=True)
        return 2
    say(args, _RESTORED.format(when=archive.made_at, folder=data_folder()))
    return 0
