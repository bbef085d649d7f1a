"""Fifty people at once at `catv-inspect serve`, over HTTP, each pausing a second on average between requests.

24 type readings, two to a sheet and four to a dossier; 12 open, fill in, seal, sign and submit reports; 14 read the
inbox, lists, search, cases and the board, and file the reports. Afterwards, all that was acknowledged is looked for.
"""

import re
import sys
from collections.abc import Iterator, Mapping
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks._site import database, install, queue, serving
from benchmarks.measuring import Figure, in_child, p95

SECONDS = 120


def _run(name: str, url: str, variables: Mapping[str, str], seconds: float) -> list[Figure]:
    with TemporaryDirectory() as folder:
        install(Path(folder, "data"), url)
        from benchmarks._office import Office  # its models need Django set up

        office, log = Office(), Path(folder, "server.log")
        with serving(log, variables) as port:
            office.run(port, seconds)
            jobs = office.wait_for_jobs()
            complaints = re.findall(r".*\b(?:WARNING|ERROR|CRITICAL)\b.*(?:\n[ T].*)*", log.read_text())
        diary, work = office.diary, f"{len(office.work)} users for {seconds:g} s, {name}"
        faults = [*diary.errors, *office.faults(), *complaints]
        print(*faults, sep="\n", end="\n" * bool(faults), file=sys.stderr)
        counts = {
            "requests": (len(diary.seconds), len(diary.seconds) - len(faults), "less errors, in jobs and audit too"),
            "cells saved": (len(diary.writes), office.writes_kept(), "stored and logged"),
            "signatures": (len(diary.signatures), office.signatures_kept(), "stored and valid"),
            "steps taken": (len(diary.steps), office.steps_kept(), "in the history once"),
        }
    if idle := [what for what, (done, _kept, _how) in counts.items() if not done]:
        raise SystemExit(f"{work}: only {len(diary.seconds)} requests, and no {', '.join(idle)}. Is the machine busy?")
    figures = [Figure(f"{work}: {what}", done, kept, how, 1, "") for what, (done, kept, how) in counts.items()]
    waits = {
        doing: [taken for its_kind, taken in diary.seconds if its_kind == kind]
        for kind, doing in {"read": "reading a page", "save": "saving cells", "sign": "signing"}.items()
    } | {"waiting for a job": jobs}
    for doing, taken in waits.items():
        figures.append(Figure(f"{work}: {doing}, p95", p95(taken), max(taken), "the slowest"))
    return figures


def measure(seconds: float = SECONDS) -> Iterator[Figure]:
    with queue() as variables, database() as url:
        yield from in_child(_run, "PostgreSQL and Celery", url, variables, seconds).value
    yield from in_child(_run, "SQLite and the built-in worker", "", {}, seconds).value
