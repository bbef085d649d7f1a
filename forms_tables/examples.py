"""Fictional sheets for demonstrations and tests: one that passes, and the same with a reading that fails."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from datetime import date, timedelta
from decimal import Decimal
from random import Random
from typing import Any

from forms_tables.rules.channels import slots
from forms_tables.rules.limits import Limit, plain
from forms_tables.rules.verdicts import Verdict
from forms_tables.tables.coverage import ChannelCoverage, Plan, Sheet
from forms_tables.tables.judging import judge
from forms_tables.tables.normalising import normalise
from forms_tables.tables.numbers import Count, Number, Several
from forms_tables.tables.problems import SheetError
from forms_tables.tables.registry import get_table
from forms_tables.tables.restrictions import RESTRICTED, channel_of
from forms_tables.tables.schema import Field, Need, Table
from forms_tables.tables.values import Choice, Day

_ROADS = ("晨光路", "青禾街", "望溪路", "白鷺街", "遠山路", "星橋路", "稻香街", "竹影路")
_ROWS = 4  # where neither the sheet nor the plan names any
_SPARE_CHANNELS = (23, 24, 25, 26)


class _Filler:
    def __init__(self, table: Table, plan: Plan, on: date, seed: str, header: dict[str, Any]) -> None:
        self.table, self.plan, self.on, self.header = table, plan, on, header
        self.random = Random(f"{table.id}|{seed}|{header.get('location', '')}")
        self.owed = table.coverage.owed(table, plan)
        self.row: dict[str, Any] = {}
        self.position = 0

    def between(self, low: float | Decimal, high: float | Decimal, places: int = 1) -> str:
        return f"{Decimal(f'{self.random.uniform(float(low), float(high)):.{places}f}') + 0}"  # + 0: never -0.0

    def address(self) -> str:
        lane, door = self.random.randint(1, 399), self.random.randint(1, 199)
        return f"示範區{self.random.choice(_ROADS)}{lane}巷{door}號（虛構）"

    def days_ago(self, least: int, most: int) -> date:
        return self.on - timedelta(days=self.random.randint(least, most))

    def within(self, limit: Limit) -> str:
        low, high = (None if bound is None else Decimal(bound) for bound in (limit.low, limit.high))
        if low is not None and high is not None:
            # Close to the middle, so that neighbouring channels stay level with each other too.
            middle, play = (low + high) / 2, min((high - low) / 4, Decimal("0.8"))
            return self.between(middle - play, middle + play, max(1, 1 - (high - low).adjusted()))
        if low is not None:
            return self.between(low + 4, low + 9)
        high = high or Decimal(0)
        return self.between(high / 10, high / 2) if high > 0 else self.between(high - 9, high - 4)

    def value(self, field: Field) -> Any:
        if field.key in _USUAL or f"{self.table.id}.{field.key}" in _USUAL:
            usual = _USUAL.get(f"{self.table.id}.{field.key}", _USUAL.get(field.key))
            return self.between(*usual) if isinstance(usual, tuple) else usual(self) if callable(usual) else usual
        if field.limit:
            return self.within(field.limit)
        if field.expect is not None:
            return field.expect
        if field.need is Need.OPTIONAL:
            return None
        if isinstance(field.kind, Choice):
            return next(iter(field.kind.options))
        if isinstance(field.kind, Several):
            return []
        if isinstance(field.kind, Day):
            return self.on
        return self.position + 1 if isinstance(field.kind, Number | Count) else f"示範{field.label.zh}（虛構）"

    def fill(self, cells: dict[str, Any], fields: tuple[Field, ...]) -> dict[str, Any]:
        for field in fields:
            wanted = field.key not in cells and (field.applies is None or field.applies(cells))
            if wanted and (value := self.value(field)) is not None:
                cells[field.key] = value
        return cells

    def fill_row(self, position: int, row: dict[str, Any], *, every_column: bool) -> dict[str, Any]:
        self.position, self.row = position, row
        channel = channel_of(row) if self.owed else None
        if "analog_level" in self.table.columns_by_key and channel in self.plan.facts.analog:
            return {"analog_level": self.between(6.2, 7.8)} | row
        skipped = {key for key, channels in self.owed.items() if channel not in channels and not every_column}
        columns = (c for c in self.table.columns if c.need is Need.REQUIRED or c.key not in skipped)
        return self.fill(row, tuple(columns))

    def rows(self, given: list[dict[str, Any]]) -> list[dict[str, Any]]:
        """The sheet's own rows, and whichever of the plan's it lacks."""
        rows, unmatched = list(given), list(given)
        for planned in self.table.coverage.blanks(self.table, self.plan)[0]["rows"]:
            match = next((row for row in unmatched if self.answers(row, planned)), None)
            if match is None:
                rows.append(planned)
            else:
                unmatched.remove(match)
        if rows and self.header.get("digital") and all(row.get("instrument") != "digital" for row in rows):
            rows.append({"instrument": "digital"})
        if not rows and isinstance(self.table.coverage, ChannelCoverage):
            rows = [{"channel": channel} for channel in _SPARE_CHANNELS]
        rows = rows or [{} for _ in range(_ROWS if self.table.columns else 0)]
        unsampled = not all(self.owed.get(c.key) for c in self.table.columns if c.need is Need.SAMPLED)
        return [self.fill_row(position, row, every_column=unsampled) for position, row in enumerate(rows)]

    def answers(self, row: dict[str, Any], planned: dict[str, Any]) -> bool:
        identity = self.table.identity
        return identity(row) == identity(planned) if identity else planned.items() <= row.items()


def _carrier(above_edge: str) -> Callable[[_Filler], Decimal]:
    return lambda filler: slots()[filler.row["channel"]].low + Decimal(above_edge)


def _single_beat(filler: _Filler) -> str:
    floor = Decimal(filler.header.get("single_beat_limit", 58))
    return filler.between(floor + 4, floor + 9)


def _leak(filler: _Filler) -> str:
    """Under the strictest band's limit, from whichever distance the row names."""
    return plain(Decimal(filler.between(2, 9)) * min(Decimal(1), 3 / Decimal(filler.row["distance"])), 3)


def _fm_level(filler: _Filler) -> str:
    top = min(Decimal(-4), Decimal(filler.header["lowest_visual_level"]) - 4)
    return filler.between(top - 2, top)


# What no limit of the field's own suggests, by `key` or `table.key`: a value, a range, or a function of the sheet.
_USUAL: dict[str, Any] = {
    "company": "示範有線電視股份有限公司（虛構）",
    "location": _Filler.address,
    "headend_address": _Filler.address,
    "permit_number": "示範字第0000號（虛構）",
    "system": "示範有線電視系統（虛構）",
    "chief_engineer": "林示範（虛構）",
    "filler": "陳示範（虛構）",
    "phone": "00-0000-0000",
    "antennas": "頭端樓頂 3 公尺碟型天線二座，接收衛星節目（虛構）",
    "attendees": "查驗人員王示範、工程主管林示範（均為虛構）",
    "observations": "頭端設備及網路位置與申請資料相符，運作正常。（虛構）",
    "make": "示範電子（虛構）",
    "model": lambda filler: f"示範 DEMO-{filler.random.randint(100, 999)}（虛構）",
    "method": "條件接取（示範）",
    "desk_result": "符合",
    "calibrator": "示範校正實驗室（虛構）",
    "purchased_on": lambda filler: filler.days_ago(400, 1500),
    "calibrated_on": lambda filler: filler.days_ago(20, 300),
    "digital": lambda filler: filler.plan.facts.has_digital,
    "end_of_line": True,
    "temperature": (22, 30),
    "forbidden_signals": [],
    "programme": lambda filler: filler.position + 5,
    "visual_frequency": _carrier("1.25"),
    "aural_frequency": _carrier("5.75"),
    "single_beat": _single_beat,
    "aerial_km": lambda filler: filler.plan.facts.aerial_km,
    "survey_km": lambda filler: filler.header.get("aerial_km", filler.plan.facts.aerial_km),
    "2.frequency": lambda filler: filler.random.choice(("139.25", "145.25")),
    "2.distance": 3,
    "2.level": _leak,
    # In the East District of Hsinchu City, which the demo's first system serves.
    "latitude": lambda filler: f"{24.785 + filler.position * 0.618 % 1 * 0.015:.5f}",
    "longitude": lambda filler: f"{120.975 + filler.position * 0.414 % 1 * 0.03:.5f}",
    "offset": (-6, 6),
    "drawing": lambda filler: f"示範-{filler.position + 1:02}",
    "resistance": lambda filler: filler.between(*{1: (3, 9), 2: (12, 38), 3: (25, 80)}[filler.row["kind"]]),
    "construction": True,
    "12.modulation": lambda filler: None if filler.row else filler.plan.facts.modulation or 256,
    "mer": (35, 40),
    "ber": lambda filler: filler.random.choice(("<1E-9", "<1E-9", "2E-9", "4E-8")),
    "symbol_rate": "5.217",
    "leak_frequency": 138,
    "counties": lambda filler: len(filler.plan.facts.counties) or 1,
    "standby_km": lambda filler: filler.between(12, 30) if filler.header["counties"] != 1 else None,
    "answer": lambda filler: (
        "not_applicable" if filler.row["item"] == "standby" and filler.header["counties"] == 1 else "yes"
    ),
    "lowest_visual_level": (6, 7),
    "fm.frequency": lambda filler: Decimal("88.5") + Decimal("1.2") * filler.position,
    "fm.level": _fm_level,
    "fm.cnr": (49, 55),
    "beat_level": (-62, -55),
    **dict.fromkeys(("peak", "peak_before", "peak_after"), (71, 73)),
    **dict.fromkeys(("leq", "leq_before", "leq_after"), (63, 65)),
    "width": 1920,
    "height": 1080,
    "frame_rate": "29.97",
    "lost_5min": 0,
    "upstream_failures": (0, 4, 0),
    "node": lambda filler: f"示範投落點{filler.position + 1}（虛構）",
    "upstream.frequency": (20, 38),
    "upstream.level": (-2, 4),
}


def filled(sheet: Sheet, plan: Plan, *, on: date, seed: str = "") -> dict[str, Any]:
    """The sheet with its blanks filled so that it passes and meets the plan. What it already holds is kept.

    The same arguments give the same sheet, so test points that have no location yet each need their own `seed`.
    No single-beat limit is made up: those readings are `review` until the header or the rulebook has one.
    """
    given = normalise(sheet).sheet
    table = get_table(given["table"])
    filler = _Filler(table, plan, on, seed, given["header"])
    header = filler.fill(filler.header, table.header)
    rows = filler.rows(given["rows"])
    if "approved_channels" in table.header_by_key and (used := RESTRICTED.keys() & set(map(channel_of, rows))):
        header.setdefault("approved_channels", sorted(used))
    return normalise({"table": table.id, "header": header, "rows": rows}).sheet


def _other_values(field: Field, stored: Any) -> Iterator[Any]:
    """Nearest first, so that a spoiled reading stays believable."""
    if isinstance(field.kind, Choice):
        yield from (option for option in field.kind.options if option != stored)
    elif isinstance(field.kind, Number):
        for step in (1, 2, 4, 6, 9, 13, 20, 30, 60, 120, 1400):
            yield from (plain(field.kind.load(stored) + sign * step) for sign in (-1, 1))


def _with_one_change(sheet: Sheet) -> Iterator[dict[str, Any]]:
    table = get_table(sheet["table"])
    places = [(n, column) for n in range(len(sheet["rows"])) for column in table.columns]
    for position, field in (*places, *((None, box) for box in table.header)):
        cells = sheet["header"] if position is None else sheet["rows"][position]
        if field.key not in cells or field.names_subject or field.set_by_case:
            continue
        for value in _other_values(field, cells[field.key]):
            changed = {**cells, field.key: value}
            rows = [changed if n == position else row for n, row in enumerate(sheet["rows"])]
            yield {"table": table.id, "header": changed if position is None else sheet["header"], "rows": rows}


def spoiled(sheet: Sheet) -> dict[str, Any]:
    """A filled sheet with one reading changed so that it fails. Raises `ValueError` where no reading can."""
    failures = judge(sheet).count(Verdict.FAIL)
    for candidate in _with_one_change(sheet):
        try:
            changed = normalise(candidate).sheet
        except SheetError:
            continue
        if judge(changed).count(Verdict.FAIL) > failures:
            return changed
    raise ValueError(f"no reading in this sheet of table {sheet['table']} can be made to fail")
