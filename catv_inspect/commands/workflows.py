import argparse
import json
import tempfile
from pathlib import Path

from catv_inspect.installation import open_installation


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print JSON: each kind's edges")


def run(args: argparse.Namespace) -> int:
    # The declarations are models, so Django must be set up; no installation is read or made.
    with tempfile.TemporaryDirectory() as folder:
        open_installation(Path(folder), args.lang)

    from inspections.procedures.graphs import edges
    from inspections.procedures.machine import all_procedures

    graphs = {code: edges(kind) for code, kind in all_procedures().items()}
    if args.json:
        print(json.dumps(graphs))
        return 0
    for code, kind in all_procedures().items():
        print(f"{code}  {kind.title}")
        for edge in graphs[code]:
            print(f"  {edge['from']:<12} {edge['action']:<18} {edge['to']:<12} {', '.join(edge['roles'])}")
    return 0
