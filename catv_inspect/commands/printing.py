"""`catv-inspect print`: sheets from files as an unsigned draft booklet, or blank forms."""

import argparse
import json
import os
import sys
from pathlib import Path

from catv_inspect.commands.sheet_files import UNREADABLE, add_reading_options, complain, judge_files, reason, speak
from forms_tables.printing.booklet import Booklet, Entry
from forms_tables.printing.fonts import MissingCharacters
from forms_tables.tables.normalising import find_table
from forms_tables.tables.problems import SheetError
from forms_tables.text import Text

_TITLE = "有線廣播電視系統查驗表"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", nargs="+", metavar="FILE", help="files as for `check`; with --blank, table ids")
    parser.add_argument("-o", "--output", required=True, type=Path, metavar="OUT.pdf")
    parser.add_argument("--blank", action="store_true", help="print blank forms of the tables named: 3 8 fm…")
    add_reading_options(parser)
    parser.epilog = "Exit status: 0 once the PDF is written, whatever the verdicts; 2 if it is not."


def run(args: argparse.Namespace) -> int:
    speak(args.lang)
    if args.output.exists() and any(os.path.exists(file) and args.output.samefile(file) for file in args.files):
        return _stop(Text("輸出檔會蓋掉輸入檔，請換個檔名", "The output would overwrite an input: choose another name"))
    try:
        pdf = _blank_forms(args.files) if args.blank else _booklet(args)
    except (SheetError, MissingCharacters) as error:
        return _stop(error.message)
    if pdf is None:
        return UNREADABLE
    try:
        args.output.write_bytes(pdf)
    except OSError as error:
        cause = Text("無法寫入 {file}：{why}", "{file} cannot be written: {why}")
        return _stop(cause.format(file=args.output, why=reason(error)))
    print(Text("已寫入 {file}", "Wrote {file}").format(file=args.output), file=sys.stderr)
    return 0


def _stop(why: Text) -> int:
    print(why, file=sys.stderr)
    return UNREADABLE


def _blank_forms(table_ids: list[str]) -> bytes:
    known = [find_table(table_id).id for table_id in table_ids]
    from forms_tables.printing.render import render_blank_forms

    return render_blank_forms(known).pdf


def _booklet(args: argparse.Namespace) -> bytes | None:
    """None if any file is unreadable: a booklet with a sheet left out would look complete."""
    files = list(judge_files(args))
    for judged in files:
        if judged.error:
            complain(judged.file, judged.error)
        for note in (note for read, _ in judged.sheets for note in read.notes):
            print(Text("{file}：{note}", "{file}: {note}").format(file=judged.file, note=note), file=sys.stderr)
    if any(judged.error for judged in files):
        return None
    # WeasyPrint is slow to load, so an unreadable file is reported first.
    from forms_tables.printing.render import render_booklet

    entries = [Entry(read.sheet, judgement) for judged in files for read, judgement in judged.sheets]
    readings = json.dumps([entry.sheet for entry in entries], ensure_ascii=False).encode()
    return render_booklet(Booklet(title=_TITLE, entries=entries, readings=readings)).pdf
