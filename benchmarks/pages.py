"""The five main pages on PostgreSQL, at 5,000 and 50,000 cases, beside a signed-in page that is only the frame.

Each is asked for in each role, through all the middleware but with no network. The two databases and the bare page
take turns, so that whatever else the machine does falls on all alike. A figure is that of the role that fares worst.
"""

import pickle
from collections.abc import Iterator, Mapping, Sequence
from itertools import chain
from operator import attrgetter
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any
from urllib.parse import unquote_plus

from benchmarks._site import database, install, open_site
from benchmarks.measuring import Figure, in_child, p95

FEW, MANY = 5_000, 50_000
MOST_QUERIES = 15


def _begin(folder: Path, url: str) -> bytes:
    install(folder, url)
    from benchmarks._nation import Nation  # its models need Django set up

    return pickle.dumps(Nation.found())


def _grow(folder: Path, url: str, nation: bytes, cases: int) -> None:
    """It comes pickled, since it can be read only once Django is set up."""
    open_site(folder, url)
    pickle.loads(nation).grow(cases)


def _measure(folder: Path, urls: Mapping[int, str], nation: bytes) -> list[Figure]:
    open_site(folder, urls[MANY])
    from benchmarks._touring import tour

    return [figure for page, by_role in tour(pickle.loads(nation), urls) for figure in _figures(page, by_role)]


def _figures(page: str, by_role: Sequence[Any]) -> Iterator[Figure]:
    queries, speeds, growths = [], [], []
    for visits in by_role:
        work, few, many = f"{page}, {visits.role}", visits.seconds[FEW], visits.seconds[MANY]
        queries.append(Figure(f"{work}: most queries", visits.queries, MOST_QUERIES, "the limit", 1, "queries"))
        ours, bare = (1000 * p95(taken) for taken in (list(chain(*many.values())), visits.bare))
        speeds.append(Figure(f"{work}: p95 at {MANY:,} cases", ours, bare, "a bare page", 1 / 10, "ms"))
        for address in many:
            ours, before = (1000 * min(taken[address]) for taken in (many, few))
            work = f"{page}, {visits.role}: what slows most at {MANY:,} cases, `{unquote_plus(address)}`"
            growths.append(Figure(work, ours, before, f"at {FEW:,}", 1 / 2, "ms"))
    return (min(figures, key=attrgetter("ratio")) for figures in (queries, speeds, growths))


def measure() -> Iterator[Figure]:
    with TemporaryDirectory() as name, database() as few:
        folder = Path(name)
        nation = in_child(_begin, folder, few).value
        with database(like=few) as many:
            urls = {FEW: few, MANY: many}
            for cases, url in urls.items():
                in_child(_grow, folder, url, nation, cases)
            yield from in_child(_measure, folder, urls, nation).value
