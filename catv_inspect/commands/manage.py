import argparse
import os

from django.core.management import execute_from_command_line


def run(args: argparse.Namespace) -> int:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "catv_inspect.settings")
    execute_from_command_line(["catv-inspect manage", *args.words])
    return 0
