"""Judging a dossier of table 3, beside only parsing its JSON into Decimals.

Ours starts from the JSON that is stored, so it includes the parsing. The baseline gets its readings as JSON numbers,
which `json` turns into Decimals without leaving C.
"""

import json
import re
from collections.abc import Iterator
from decimal import Decimal

from benchmarks._scaling import tenfold
from benchmarks._sheets import CHANNELS, SHEETS, leaks, points
from benchmarks.measuring import Figure, in_turns
from forms_tables.rules.verdicts import Judgement
from forms_tables.tables.judging import judge
from forms_tables.tables.problems import MOST_ROWS


def judged(stored: str) -> list[Judgement]:
    return [judge(sheet) for sheet in json.loads(stored)]


def with_bare_numbers(stored: str) -> str:
    return re.sub(r'"(-?\d+\.\d+)"', r"\1", stored)


def measure() -> Iterator[Figure]:
    stored = json.dumps(points(SHEETS))
    bare = with_bare_numbers(stored)
    ours, parsing = in_turns(15, lambda: judged(stored), lambda: json.loads(bare, parse_float=Decimal))
    yield Figure(f"judge {SHEETS} sheets of {CHANNELS} channels", ours, parsing, "parsing into Decimals", 1 / 10)
    yield from tenfold(f"judge {10 * SHEETS} sheets", judged, stored, json.dumps(points(10 * SHEETS)))
    small, large = (json.dumps(leaks(rows)) for rows in (MOST_ROWS // 10, MOST_ROWS))
    yield from tenfold(f"judge one sheet of {MOST_ROWS:,} leaks", judged, small, large)
