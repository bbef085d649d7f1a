import argparse

from catv_inspect.installation import open_existing, say
from forms_tables.text import Text


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("user", metavar="USER", help="account name")


def run(args: argparse.Namespace) -> int:
    if not open_existing(args):
        return 2

    from inspections.accounts.models import User
    from inspections.accounts.tokens import issue_token

    user = User.objects.filter(username=args.user.lower(), is_active=True).first()
    if user is None:
        say(
            args,
            Text("沒有使用中的帳號「{name}」。", "There is no active account “{name}”.").format(name=args.user),
            error=True,
        )
        return 2
    print(issue_token(user=user))
    return 0
