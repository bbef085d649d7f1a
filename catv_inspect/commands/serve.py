import argparse

from django.conf import settings
from django.core.management import call_command

from catv_inspect import serving
from catv_inspect.folders import data_folder
from catv_inspect.installation import has_rows, open_installation, say
from forms_tables.text import Text


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--port", type=int, default=8000, help="0 takes any free port (default: 8000)")
    parser.add_argument("--host", default="127.0.0.1", help="address to listen on (default: loopback)")
    parser.add_argument("--no-worker", action="store_true", help="leave jobs to workers that run elsewhere")


def run(args: argparse.Namespace) -> int:
    listener = serving.listen(args, args.host)
    if listener is None:
        return 2
    open_installation(data_folder(), args.lang)

    def prepare() -> None:
        from inspections.accounts.signing_in.adapter import first_admin_link

        call_command("migrate", verbosity=0, skip_checks=True)
        text = Text("服務網址：{url}\n資料夾：{folder}", "Serving at {url}\nData folder: {folder}")
        say(args, text.format(url=f"{settings.SITE_URL}/", folder=settings.DATA_DIR))
        if not has_rows("accounts_user"):
            text = Text(
                "還沒有任何帳號。請於一天內開啟這個連結，建立第一位管理員：\n{link}",
                "There are no accounts yet. Open this link within a day to create the first admin:\n{link}",
            )
            say(args, text.format(link=first_admin_link()))

    return serving.serve(listener, prepare=prepare, with_worker=not args.no_worker)
