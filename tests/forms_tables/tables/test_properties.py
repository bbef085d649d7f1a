"""What holds for every table, on sheets that start from a passing example and are then damaged at random."""

from collections import Counter
from datetime import date
from decimal import Decimal
from functools import cache
from itertools import combinations

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from forms_tables.examples import filled
from forms_tables.rules.rulebook import Rulebook
from forms_tables.rules.sampling import Facts
from forms_tables.rules.verdicts import Verdict, worst
from forms_tables.tables.coverage import Plan
from forms_tables.tables.flatness import Carrier, widest
from forms_tables.tables.judging import judge
from forms_tables.tables.numbers import Number
from forms_tables.tables.registry import all_tables
from forms_tables.tables.schema import Need
from forms_tables.tables.values import Choice

TABLES = all_tables()
BOOK = Rulebook(values={"analog.single_beat": {"low": "57"}})
PLAN = Plan(Facts(analog=[4, 5, 7, 22, 23], digital=[24, 25, 26, 39], counties=["甲", "乙"]), "seed")
quick = settings(derandomize=True, max_examples=20, deadline=None, database=None)

UP, DOWN = 1, -1
# Which way is worse, for readings that a table's own check judges. The others follow their column's limit.
# An advert's neighbours, and a visual carrier above FM, are references: a lower one makes the same reading worse.
WORSE = {
    ("2", "level"): UP, ("2", "survey_km"): DOWN, ("2", "aerial_km"): UP,
    ("3", "single_beat"): DOWN, ("4", "offset"): None, ("8", "resistance"): UP, ("12", "mer"): DOWN,
    ("adverts", "leq"): UP, ("adverts", "peak"): UP, ("adverts", "leq_before"): DOWN, ("adverts", "peak_after"): DOWN,
    ("facilities", "standby_km"): DOWN, ("fm", "cnr"): DOWN, ("fm", "beat_level"): UP, ("iptv", "lost_5min"): UP,
    ("fm", "lowest_visual_level"): DOWN, ("upstream", "frequency"): UP,
}  # fmt: skip
# Levels that are also judged against each other, and the findings that compare them.
RELATIVE = {
    ("3", "visual_level"): ("adjacent", "window"), ("11", "visual_level"): ("adjacent", "window"),
    ("14", "visual_level"): ("adjacent", "window"), ("12", "level"): ("adjacent", "window"),
    ("loudness", "peak"): ("adjacent", "spread"), ("fm", "level"): (),
}  # fmt: skip
READINGS = [
    *WORSE,
    *((table.id, field.key) for table in TABLES.values() for field in (*table.header, *table.columns) if field.limit),
]


@cache
def example(table_id):
    return filled({"table": table_id}, PLAN, on=date(2026, 3, 2))


def copy(sheet):
    return {**sheet, "header": dict(sheet["header"]), "rows": [dict(row) for row in sheet["rows"]]}


def cells_of(sheet):
    table = TABLES[sheet["table"]]
    places = [(sheet["header"], table.header), *((row, table.columns) for row in sheet["rows"])]
    return [(cells, field) for cells, fields in places for field in fields if field.key in cells]


def move(cells, field, by):
    """Change a reading, but not to one that cannot exist."""
    value = field.kind.load(cells[field.key]) + by
    least, most = field.kind.least, field.kind.most
    if (value > 0 or not field.kind.positive) and (least is None or value >= least) and (most is None or value <= most):
        cells[field.key] = f"{value:f}"


steps = st.builds(lambda digits, power: Decimal(digits).scaleb(power), st.integers(1, 40), st.sampled_from([-4, -1, 0]))


@st.composite
def damaged(draw, table_id, keep=None):
    sheet = copy(example(table_id))
    for cells, field in draw(st.lists(st.sampled_from(cells_of(sheet)), max_size=4)):
        if field.key not in cells or field.names_subject:
            continue
        if field.key != keep and draw(st.integers(0, 5)) == 5:
            del cells[field.key]
        elif isinstance(field.kind, Number):
            move(cells, field, draw(steps) * draw(st.sampled_from([UP, DOWN])))
        elif isinstance(field.kind, Choice):
            cells[field.key] = draw(st.sampled_from(list(field.kind.options)))
    return sheet


def rank(sheet, fields=None):
    return worst(f.verdict for f in judge(sheet, BOOK).findings if fields is None or f.field in fields).rank


@pytest.mark.parametrize("table_id", [table.id for table in TABLES.values() if table.columns])
@quick
@given(data=st.data())
def test_row_order_changes_no_finding(table_id, data):
    sheet = data.draw(damaged(table_id))
    order = data.draw(st.permutations(range(len(sheet["rows"]))))
    before, after = judge(sheet, BOOK), judge({**sheet, "rows": [sheet["rows"][n] for n in order]}, BOOK)
    moved = Counter((f.row and order[f.row - 1] + 1, f.key, f.verdict, f.message) for f in after.findings)
    assert moved == Counter((f.row, f.key, f.verdict, f.message) for f in before.findings)
    assert after.figures == before.figures


def worse_way(table_id, field, value):
    limit = field.limit
    if way := WORSE.get((table_id, field.key)):
        return way
    sign = UP if value >= 0 else DOWN
    if limit is None or limit.magnitude:
        middle = 0 if limit is None or limit.low is None else (Decimal(limit.low) + Decimal(limit.high)) / 2
        return sign if abs(value) >= middle else None
    if limit.low is None or limit.high is None:
        return UP if limit.low is None else DOWN
    return UP if 2 * value >= Decimal(limit.low) + Decimal(limit.high) else DOWN


@pytest.mark.parametrize(("table_id", "key"), READINGS)
@quick
@given(data=st.data())
def test_a_worse_reading_never_improves_a_verdict(table_id, key, data):
    """Worse is further toward a one-sided limit, or further from the middle of a range.

    That never improves the sheet, except for a level that others are compared with: moving it may close a step
    between channels, so there only the findings on the level itself are held to it.
    """
    sheet = data.draw(damaged(table_id, keep=key))
    cells, field = data.draw(st.sampled_from([cell for cell in cells_of(sheet) if cell[1].key == key]))
    value = field.kind.load(cells[key])
    watched = (key,) if (table_id, key) in RELATIVE else None
    way = worse_way(table_id, field, value)
    if way is None:  # under the middle of a range of magnitudes: toward zero, and not through it
        changes = [-value / 9, -value / 9, -value / 2]
    elif (table_id, key) == ("fm", "level") and way == DOWN:  # also moves away from the visual carrier above it
        sheet["header"].pop("lowest_visual_level", None)
        changes = [-step for step in data.draw(st.lists(steps, min_size=3, max_size=3))]
    else:
        changes = [way * step for step in data.draw(st.lists(steps, min_size=3, max_size=3))]
    ranks = [rank(sheet, watched)]
    for change in changes:
        move(cells, field, change)
        ranks.append(rank(sheet, watched))
    assert ranks == sorted(ranks)


@pytest.mark.parametrize(("table_id", "key"), [reading for reading, fields in RELATIVE.items() if fields])
@quick
@given(data=st.data(), way=st.sampled_from([UP, DOWN]), step=steps)
def test_a_wider_spread_never_improves_flatness(table_id, key, data, way, step):
    """Between channels, worse is a higher highest level or a lower lowest one."""
    sheet = data.draw(damaged(table_id, keep=key))
    levels = [cell for cell in cells_of(sheet) if cell[1].key == key]
    cells, field = max(levels, key=lambda cell: way * Decimal(cell[0][key]))
    before = [rank(sheet, (name,)) for name in RELATIVE[table_id, key]]
    move(cells, field, way * step)
    assert all(rank(sheet, (name,)) >= was for name, was in zip(RELATIVE[table_id, key], before, strict=True))


@settings(quick, max_examples=150)
@given(st.dictionaries(st.integers(0, 40), st.integers(-3, 3), max_size=10), st.sampled_from([1, 6, 15]))
def test_flatness_finds_what_trying_every_pair_finds(levels, span):
    ordered = sorted(Carrier(Decimal(centre), Decimal(level), str(centre)) for centre, level in levels.items())
    pairs = [(abs(a.level - b.level), a, b) for a, b in combinations(ordered, 2) if b.centre - a.centre <= span]
    got = widest(ordered, span)
    assert (got in pairs and got[0] == max(pairs)[0]) if pairs else got is None


@pytest.mark.parametrize("table_id", [table_id for table_id in TABLES if table_id != "1"])
@quick
@given(data=st.data())
def test_a_blank_required_cell_never_passes(table_id, data):
    sheet = data.draw(damaged(table_id))
    fields = (*TABLES[table_id].header, *TABLES[table_id].columns)
    field = data.draw(st.sampled_from([field for field in fields if field.need in (Need.REQUIRED, Need.SAMPLED)]))
    places = [sheet["header"]] if field in TABLES[table_id].header else sheet["rows"]
    if field.need is Need.REQUIRED:
        places = [data.draw(st.sampled_from([cells for cells in places if not field.applies or field.applies(cells)]))]
    for cells in places:
        cells.pop(field.key, None)
    judgement = judge(sheet, BOOK)
    assert (field.key, Verdict.INCOMPLETE) in {(f.field, f.verdict) for f in judgement.findings}
    assert not judgement.verdict.acceptable
