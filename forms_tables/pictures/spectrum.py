"""Level, and MER or C/N, across frequency."""

import math
from collections.abc import Iterator, Sequence
from decimal import localcontext

from forms_tables.pictures.chart import Axis, Chart, End, Pair, Point, bounds, linear_axis
from forms_tables.pictures.picture import SEMICOLON, Key, Picture, key_to
from forms_tables.pictures.readings import Readings
from forms_tables.rules.limits import EXACT, with_unit
from forms_tables.tables.flatness import ADJACENT_MHZ, WINDOW_MHZ, Carrier, carriers, weakest_near, widest
from forms_tables.tables.schema import Field, Table
from forms_tables.text import Text, join

_NOISE = ("mer", "cnr")
_ANALOG, _GAP = "analog_level", "analog_gap"
# The findings on a whole sheet that are about a pair: its span, and its column where that is not the level's own.
_SPREADS = {"adjacent": (ADJACENT_MHZ, None), "window": (WINDOW_MHZ, None), "analog_window": (WINDOW_MHZ, _ANALOG)}
_MOST_GAPS = 4
_FURTHEST_DB = 40  # from the limit: a slip of the finger must not flatten every other point


def _is_level(column: Field) -> bool:
    return column.unit == "dBmV" and column.limit is not None


def spectrum_columns(table: Table) -> list[Field]:
    if table.columns_by_key.keys().isdisjoint(("channel", "frequency")):
        return []
    return [column for column in table.columns if _is_level(column) or column.key in _NOISE]


def spectrum_chart(readings: Readings, column: Field) -> Picture | None:
    own, beside = _placed(readings, column.key), _placed(readings, _ANALOG) if _is_level(column) else []
    if not own:
        return None
    keys = (column.key, _GAP) if _is_level(column) else (column.key, "modulation")
    drawn, notes = readings.thinned(sorted(own + beside), keys)
    points = list(_points(readings, drawn, column, keys))
    faults = _faults(readings, column.key) if _is_level(column) else []
    pairs = [pair for pair, _ in faults]
    more_keys = [key_to("analog", readings.table.columns_by_key[_ANALOG].label)] if beside else []
    if pairs:
        more_keys.append(Key("pair", Text("位準差不合格的兩個頻道", "Pair whose difference fails")))

    values = sorted((readings.rows[number][column.key] for number in own), key=column.kind.load)
    extent = with_unit("～".join(dict.fromkeys((values[0], values[-1]))), column.unit)
    summary = join((extent, readings.tally(own, keys)), SEMICOLON)
    if pairs:
        named = dict.fromkeys(f"{first.name}–{second.name}" for first, second in pairs)
        failing = Text("位準差不合格：{pairs}", "difference fails: {pairs}").format(pairs=join(named))
        summary = join((summary, failing), SEMICOLON)
    shown: list[Point | End] = [*points, *(end for pair in pairs for end in pair)]
    chart = Chart(_frequencies(shown), _decibels(shown, column, readings), points, pairs)
    title = Text("各頻率之{what}", "{what} across frequency").format(what=column.label)
    return chart.picture(title, summary, [*(message for _, message in faults), *notes], more_keys)


def _placed(readings: Readings, key: str) -> list[int]:
    return [n for n, cells in readings.rows.items() if key in cells and ("channel" in cells or "frequency" in cells)]


def _points(readings: Readings, numbers: Sequence[int], column: Field, keys: Sequence[str]) -> Iterator[Point]:
    held = readings.replay(numbers).held if column.one_of else {}
    for number in numbers:
        row = readings.loaded(number)
        key = column.key if row[column.key] is not None else _ANALOG
        [carrier] = carriers([row], key)
        x, y, _ = _end(carrier)
        name = f"{carrier.name} ({x:g} MHz)" if row["channel"] else carrier.name
        value = with_unit(row.stored[key], column.unit)
        if key == _ANALOG:
            yield Point(x, y, None, join((name, readings.table.columns_by_key[key].label, value), SEMICOLON), None)
            continue
        limit = readings.book[column.limit] if column.limit else held.get((number, key), (None, None))[1]
        yield Point(x, y, readings.verdict(number, keys), readings.caption(number, name, value, keys=keys), limit)


def _end(carrier: Carrier) -> End:
    return End(float(carrier.centre), float(carrier.level), carrier.name)


def _faults(readings: Readings, key: str) -> list[tuple[Pair, Text]]:
    """The pairs that the judgement's findings speak of, from the functions that chose them."""
    spreads = readings.findings(None, _SPREADS)
    gaps = [(number, found) for number in readings.rows for found in readings.findings(number, (_GAP,))][:_MOST_GAPS]
    rows = [readings.loaded(number) for number in readings.rows] if spreads or gaps else []
    faults = []
    with localcontext(EXACT):
        for finding in spreads:
            span, other_key = _SPREADS[finding.field]
            if found := widest(carriers(rows, other_key or key), span):
                faults.append((Pair(_end(found[1]), _end(found[2])), finding.message))
        digital = [(carriers([rows[number - 1]], key)[0], finding) for number, finding in gaps]
        analog = weakest_near((one.centre for one, _ in digital), carriers(rows, _ANALOG), ADJACENT_MHZ)
    for one, finding in digital:
        message = Text("{name}：{message}", "{name}: {message}").format(name=one.name, message=finding.message)
        faults.append((Pair(_end(one), _end(analog[one.centre])), message))
    return faults


def _frequencies(shown: Sequence[Point | End]) -> Axis:
    low, high = min(one.x for one in shown), max(one.x for one in shown)
    margin = max((high - low) * 0.05, 3)
    return linear_axis(Text("頻率（MHz）", "Frequency (MHz)"), low - margin, high + margin, 7)


def _decibels(shown: Sequence[Point | End], column: Field, readings: Readings) -> Axis:
    used = {one.limit for one in shown if isinstance(one, Point) and one.limit}
    limits = used or {readings.book[limit] for limit in column.one_of}
    edges = [edge for limit in limits for edge in bounds(limit, allowing=True) if math.isfinite(edge)] or [0]
    values = [*edges, *(min(max(one.y, min(edges) - _FURTHEST_DB), max(edges) + _FURTHEST_DB) for one in shown)]
    margin = max((max(values) - min(values)) * 0.14, 2)
    return linear_axis(Text.of(column.unit), min(values) - margin, max(values) + margin, 8)
