"""Opening an installation from the command line."""

import argparse
import os
import sys
from pathlib import Path

import django
from django.conf import settings
from django.db import connection
from django.utils import translation

from catv_inspect.folders import data_folder
from forms_tables.text import Text


def open_installation(folder: Path, language: str = "zh") -> None:
    """Set Django up on a data folder. The processes that this one starts inherit the choice."""
    os.environ["CATV_DATA_DIR"] = str(folder)
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "catv_inspect.settings")
    django.setup()
    translation.activate("en" if language == "en" else settings.LANGUAGE_CODE)


def existing_folder() -> Path | None:
    """The installation's folder or, where only the demo has been run, the demo's."""
    if os.environ.get("DATABASE_URL"):
        return next((folder for folder in (data_folder(), data_folder(demo=True)) if folder.exists()), data_folder())
    return next(
        (folder for folder in (data_folder(), data_folder(demo=True)) if (folder / "catv.sqlite3").exists()), None
    )


def has_rows(table: str, condition: str = "TRUE") -> bool:
    """Asks without migrating, so that a database which is then refused has not been touched."""
    if table not in connection.introspection.table_names():
        return False
    with connection.cursor() as cursor:
        cursor.execute(f"SELECT 1 FROM {table} WHERE {condition} LIMIT 1")
        return cursor.fetchone() is not None


def open_existing(args: argparse.Namespace) -> bool:
    """Open the installation that is in use, or say that there is none."""
    if folder := existing_folder():
        open_installation(folder, args.lang)
    if folder is not None and has_rows("accounts_user"):
        return True
    text = Text("這裡還沒有任何帳號；請檢查 CATV_DATA_DIR。", "There are no accounts here. Check CATV_DATA_DIR.")
    say(args, text, error=True)
    return False


def say(args: argparse.Namespace, text: Text, *, error: bool = False) -> None:
    print(text.en if args.lang == "en" else text.zh, file=sys.stderr if error else sys.stdout, flush=True)
