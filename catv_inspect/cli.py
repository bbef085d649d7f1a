"""The `catv-inspect` command line."""

import argparse
import gc
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from types import ModuleType

# Name, module and summary. Only the module asked for is imported, so that `check` never waits for Django.
COMMANDS = {
    "serve": ("serve", "migrate and serve the application, with its worker"),
    "demo": ("demo", "serve fictional data from a folder of its own"),
    "check": ("check", "judge sheets from files, with no server or database"),
    "print": ("printing", "print sheets from files as an unsigned draft, or blank forms"),
    "plan": ("plan", "say how many points, channels and grounds are to be sampled"),
    "workflows": ("workflows", "list each procedure's actions, states and roles"),
    "verify": ("verify", "check every signature on a PDF"),
    "token": ("token", "print a new API token for an account"),
    "audit": ("audit", "check that the audit log and the stored files are as they were written"),
    "backup": ("backup", "save the whole installation in one file, while it runs"),
    "restore": ("restore", "restore a backup into an empty installation"),
    "manage": ("manage", "run a Django management command"),
}


def _load(name: str, *, for_good: bool) -> ModuleType:
    """What a process loads at its start stays to its end, so looking through that for garbage only delays both."""
    if not for_good:
        return import_module(f"catv_inspect.commands.{name}")
    gc.disable()
    module = import_module(f"catv_inspect.commands.{name}")
    gc.freeze()
    gc.enable()
    return module


def main(argv: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if argv is None else argv)
    parser = argparse.ArgumentParser(prog="catv-inspect", description="Inspection casework for cable-TV systems.")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    for name in COMMANDS.keys() & words[:1] or COMMANDS:
        module_name, summary = COMMANDS[name]
        command = commands.add_parser(name, help=summary, description=summary)
        if words[:1] == [name]:
            module = _load(module_name, for_good=argv is None)
            if name == "manage":
                return int(module.run(argparse.Namespace(words=words[1:])))
            module.add_arguments(command)
            command.add_argument(
                "--lang",
                choices=["zh", "en"],
                default="en" if os.environ.get("LANG", "").startswith("en") else "zh",
                help="language of messages (default: Chinese, or English when LANG is English)",
            )
    args = parser.parse_args(words)
    try:
        return int(module.run(args))
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        # The reader, `head` for one, has gone; Python would complain again when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
