"""`catv-inspect plan`: how much must be sampled."""

import argparse
import json

from forms_tables.rules.sampling import counts
from forms_tables.tables.numbers import Count
from forms_tables.tables.values import Unreadable
from forms_tables.text import Text

_LABELS = {
    "points": Text("訂戶端測試點", "Test points"),
    "end_of_line": Text("其中位於網路末端", "Of those, at the end of a line"),
    "channels": Text("抽測頻道（不足此數則全測）", "Channels (all, where fewer are carried)"),
    "aerial_grounds": Text("架空線纜接地點（另加頭端）", "Aerial grounds (and the headend's)"),
    "drop_grounds": Text("訂戶引進線接地點", "Drop grounds"),
    "scrambled": Text("鎖碼頻道", "Scrambled channels"),
}


def _count(text: str) -> int:
    try:
        return Count().read(text)
    except Unreadable as error:
        raise argparse.ArgumentTypeError(f"{text!r} {error}") from None


def _bandwidth(text: str) -> int:
    if megahertz := _count(text.lower().removesuffix("mhz")):
        return megahertz
    raise argparse.ArgumentTypeError("it should be above 0")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--subscribers", type=_count, required=True, metavar="N")
    parser.add_argument("--bandwidth", type=_bandwidth, required=True, metavar="MHZ")
    parser.add_argument("--microwave", action="store_true", help="the system has a microwave link")
    parser.add_argument("--ground-points", type=_count, default=0, metavar="N", help="aerial ground points")
    parser.add_argument("--scrambled", type=_count, default=0, metavar="N", help="scrambled channels")
    parser.add_argument("--json", action="store_true", help="print the counts as JSON")


def run(args: argparse.Namespace) -> int:
    owed = counts(
        subscribers=args.subscribers,
        bandwidth=args.bandwidth,
        microwave=args.microwave,
        ground_points=args.ground_points,
        scrambled=args.scrambled,
    ).to_json()
    if args.json:
        print(json.dumps(owed))
    else:
        for key, count in owed.items():
            print(f"{count:>4}  {getattr(_LABELS[key], args.lang)}")
    return 0
