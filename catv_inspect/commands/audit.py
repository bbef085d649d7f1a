"""Exit 0 if the audit log and the stored files are intact, 1 if not, 2 if they cannot be checked."""

import argparse
import json
from collections import Counter
from itertools import chain

from django.db import DatabaseError

from catv_inspect.installation import open_existing, say
from forms_tables.text import Text

_NOT_A_HEAD = Text(
    "「{head}」不是鏈首；請照查驗表冊上所印的完整抄錄：數字、冒號及 24 個字元。",
    "“{head}” is not a head. Copy it whole from the booklet: a number, a colon and 24 characters.",
)
_SUMMARY = Text(
    "已檢查 {entries} 筆稽核紀錄（{waiting} 筆尚待接入鏈中）及 {files} 個檔案，發現 {problems} 項問題。鏈首：{head}",
    "Checked {entries} entries ({waiting} still to be linked) and {files} files. Problems: {problems}. Head: {head}",
)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--head", action="append", default=[], help="a head that must be in the chain, as printed in a booklet"
    )
    parser.add_argument("--json", action="store_true", help="a line of JSON for each problem, then one of totals")


def run(args: argparse.Namespace) -> int:
    try:
        return _check(args) if open_existing(args) else 2
    except BrokenPipeError:
        raise
    except (OSError, DatabaseError) as error:
        say(
            args,
            Text("無法完成檢查：{cause}", "The check could not be finished: {cause}").format(cause=error),
            error=True,
        )
        return 2


def _check(args: argparse.Namespace) -> int:
    from inspections.common.audit.chain import Head, latest
    from inspections.common.audit.examining import examine
    from inspections.documents.models import Document
    from inspections.sheets.examining import examine_sheets

    try:
        given = [str(Head.parse(text)) for text in args.head]
    except ValueError as error:
        say(args, _NOT_A_HEAD.format(head=error), error=True)
        return 2
    head, counts = str(latest()), Counter(entries=0, waiting=0, files=0, problems=0)
    printed = Document.objects.exclude(audit_head="").values_list("audit_head", flat=True).iterator()
    for found in chain(examine(chain(given, printed), counts), examine_sheets()):
        counts["problems"] += 1
        if args.json:
            message = found.message.en if args.lang == "en" else found.message.zh
            print(json.dumps({"problem": found.kind, **found.about, "message": message}, ensure_ascii=False))
        else:
            say(args, found.message)
    if args.json:
        print(json.dumps({"ok": not counts["problems"], "head": head, **counts}))
    else:
        say(args, _SUMMARY.format(head=head, **counts))
    return 1 if counts["problems"] else 0
