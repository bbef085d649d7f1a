import argparse
import os

from django.conf import settings
from django.core.management import call_command

from catv_inspect import serving
from catv_inspect.folders import data_folder
from catv_inspect.installation import has_rows, open_installation, say
from forms_tables.text import Text

_REAL_DATA = Text(
    "{place} 已有正式資料，不能用於示範。請將 CATV_DATA_DIR 設為空的資料夾（若設有 DATABASE_URL，請改用空的資料庫）。",
    "{place} holds real data, so the demo will not use it. Set CATV_DATA_DIR to an empty folder, "
    "and DATABASE_URL, if it is set, to an empty database.",
)
_READY = Text(
    "示範網址：{url}\n帳號：{accounts}\n密碼：{password}\n公司、人名與數據皆為虛構，存放於 {folder}。按 Ctrl-C 結束。",
    "Demo at {url}\nAccounts: {accounts}\nPassword: {password}\n"
    "Its companies, people and readings are fictional, and kept in {folder}. Ctrl-C stops it.",
)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--port", type=int, default=8000, help="0 takes any free port (default: 8000)")


def run(args: argparse.Namespace) -> int:
    listener = serving.listen(args)
    if listener is None:
        return 2
    # The fictional people have no mailboxes, and real ones must hear nothing of them.
    os.environ.pop("EMAIL_URL", None)
    open_installation(data_folder(demo=True), args.lang)
    seeded = has_rows("common_installation", "is_demo")
    if has_rows("accounts_user") and not seeded:
        say(
            args,
            _REAL_DATA.format(place="DATABASE_URL" if os.environ.get("DATABASE_URL") else settings.DATA_DIR),
            error=True,
        )
        return 2

    def prepare() -> None:
        from catv_inspect.demo import ACCOUNTS, PASSWORD, seed

        call_command("migrate", verbosity=0, skip_checks=True)
        if not seeded:
            say(args, Text("正在建立示範資料……", "Making the demo's cases…"))
            seed()
        about = {"accounts": " ".join(ACCOUNTS), "password": PASSWORD, "folder": settings.DATA_DIR}
        say(args, _READY.format(url=f"{settings.SITE_URL}/", **about))

    return serving.serve(listener, prepare=prepare)
