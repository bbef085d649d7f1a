"""What a dossier owes of each table: when it is needed, the blank sheets to start from, and what is still missing."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain
from typing import Any, NamedTuple

from forms_tables.places import fold
from forms_tables.rules import sampling
from forms_tables.rules.channels import as_ranges, by_frequency, slots
from forms_tables.rules.sampling import Counts, Facts, Point
from forms_tables.tables.schema import Need, Table
from forms_tables.text import Text

Sheet = Mapping[str, Any]


@dataclass(frozen=True)
class Plan:
    """A system's facts and a seed decide everything that is owed."""

    facts: Facts
    seed: str
    full: bool = True  # whether it is the full set, rather than the few tables of one change

    @cached_property
    def counts(self) -> Counts:
        return sampling.counts(
            subscribers=self.facts.subscribers,
            bandwidth=self.facts.bandwidth,
            microwave=self.facts.microwave,
            ground_points=self.facts.ground_points,
            scrambled=len(set(self.facts.scrambled)),
        )

    @cached_property
    def analog(self) -> list[int]:
        return self._draw(self.facts.analog)

    @cached_property
    def digital(self) -> list[int]:
        return self._draw(self.facts.digital)

    @property
    def modulated(self) -> list[int]:
        return [channel for channel in self.analog if channel not in self.facts.processed]

    @property
    def processed(self) -> list[int]:
        return [channel for channel in self.analog if channel in self.facts.processed]

    @cached_property
    def analog_neighbours(self) -> list[int]:
        """The analog channels that lie next to a digital one."""
        edges = {edge for channel in self.facts.digital for edge in (slots()[channel].low, slots()[channel].high)}
        return [channel for channel in self.facts.analog if edges & {slots()[channel].low, slots()[channel].high}]

    @cached_property
    def scrambled(self) -> list[int]:
        return sampling.draw_spread(sorted(set(self.facts.scrambled)), self.counts.scrambled, self.seed)

    @cached_property
    def points(self) -> list[Point]:
        return sampling.draw_points(self.facts.test_points, self.counts, self.seed)

    def _draw(self, line_up: Sequence[int]) -> list[int]:
        return sampling.draw_spread(by_frequency(line_up), self.counts.channels, self.seed, self.facts.pilots)


class Gap(NamedTuple):
    table: str
    message: Text
    sheet: int | None = None  # position among that table's sheets, where one sheet is short


def always(plan: Plan) -> bool:
    return True


def never(plan: Plan) -> bool:
    return False


@dataclass(frozen=True, kw_only=True)
class Coverage:
    """One sheet."""

    in_full_set: Callable[[Plan], object] = never
    header: Callable[[Plan], dict[str, Any]] = lambda plan: {}
    rows: Callable[[Plan], list[dict[str, Any]]] = lambda plan: []
    short: Callable[[Plan, Sheet], Iterator[Text]] = lambda plan, sheet: iter(())

    per_point = False

    def blank(self, table: Table, plan: Plan) -> dict[str, Any]:
        return {"table": table.id, "header": self.header(plan), "rows": self.rows(plan)}

    def blanks(self, table: Table, plan: Plan) -> list[dict[str, Any]]:
        return [self.blank(table, plan)]

    def owed(self, table: Table, plan: Plan) -> dict[str, Sequence[int]]:
        """By column, the channels that need a reading."""
        return {}

    def shortfalls(self, table: Table, plan: Plan, sheet: Sheet) -> Iterator[Text]:
        yield from self.short(plan, sheet)

    def gaps(self, table: Table, plan: Plan, sheets: Sequence[Sheet]) -> Iterator[Gap]:
        if not sheets:
            yield Gap(table.id, Text("還沒有這張表", "This table has not been started"))
        for position, sheet in enumerate(sheets):
            yield from (Gap(table.id, message, position) for message in self.shortfalls(table, plan, sheet))


@dataclass(frozen=True, kw_only=True)
class ChannelCoverage(Coverage):
    """One sheet, with a row for each sampled channel."""

    sampled: Callable[[Plan], Sequence[int]]

    def blank(self, table: Table, plan: Plan) -> dict[str, Any]:
        return super().blank(table, plan) | {"rows": [{"channel": channel} for channel in self.channels(plan)]}

    def channels(self, plan: Plan) -> Sequence[int]:
        return self.sampled(plan)

    def shortfalls(self, table: Table, plan: Plan, sheet: Sheet) -> Iterator[Text]:
        yield from super().shortfalls(table, plan, sheet)
        rows = {table.identity(row): row for row in sheet["rows"]} if table.identity else {}
        if absent := [channel for channel in self.channels(plan) if channel not in rows]:
            yield Text("缺少頻道 {channels}", "Channels {channels} are missing").format(channels=as_ranges(absent))
        for key, channels in self.owed(table, plan).items():
            if unread := [channel for channel in channels if channel in rows and key not in rows[channel]]:
                message = Text("{what}尚缺頻道 {channels}", "{what} is missing for channels {channels}")
                yield message.format(what=table.columns_by_key[key].label, channels=as_ranges(unread))


@dataclass(frozen=True, kw_only=True)
class PointCoverage(ChannelCoverage):
    """A sheet for each test point, with a row for every channel carried."""

    carried: Callable[[Plan], Sequence[int]]
    on_every_channel: Callable[[Plan], tuple[str, ...]]
    neighbours: Callable[[Plan], Mapping[str, Sequence[int]]] = lambda plan: {}  # other rows, and the column each needs

    per_point = True

    def channels(self, plan: Plan) -> Sequence[int]:
        return by_frequency([*self.carried(plan), *chain.from_iterable(self.neighbours(plan).values())])

    def blanks(self, table: Table, plan: Plan) -> list[dict[str, Any]]:
        sheets = [self.blank(table, plan) for _ in plan.points]
        for sheet, point in zip(sheets, plan.points, strict=True):
            sheet["header"] |= {"end_of_line": point.end_of_line} | (
                {"location": point.location} if point.location else {}
            )
        return sheets

    def owed(self, table: Table, plan: Plan) -> dict[str, Sequence[int]]:
        sampled = {column.key: self.sampled(plan) for column in table.columns if column.need is Need.SAMPLED}
        return {**sampled, **dict.fromkeys(self.on_every_channel(plan), self.carried(plan)), **self.neighbours(plan)}

    def gaps(self, table: Table, plan: Plan, sheets: Sequence[Sheet]) -> Iterator[Gap]:
        # Two sheets for one address are one point. A sheet with no address yet will be asked for it before sealing.
        places = [fold(sheet["header"].get("location", "")) or position for position, sheet in enumerate(sheets)]
        ends = {place for place, sheet in zip(places, sheets, strict=True) if sheet["header"].get("end_of_line")}
        for message, have, need in (
            (_POINTS, len(set(places)), plan.counts.points),
            (_ENDS, len(ends), plan.counts.end_of_line),
        ):
            if have < need:
                yield Gap(table.id, message.format(need=need, have=have))
        if sheets:
            yield from super().gaps(table, plan, sheets)


_POINTS = Text("應測 {need} 個不同地點，目前有 {have} 個", "{need} different test points are owed; there are {have}")
_ENDS = Text("應有 {need} 個網路末端測試點，目前有 {have} 個", "{need} end-of-line points are owed; there are {have}")

ANALOG_LEVELS = PointCoverage(
    carried=lambda plan: plan.facts.analog,
    sampled=lambda plan: plan.analog,
    on_every_channel=lambda plan: ("visual_level",),
)
