"""One table's points by its items, with the latest margin of each."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from forms_tables.rules.limits import Limit
from forms_tables.rules.verdicts import Verdict, worst
from forms_tables.tables.registry import all_tables
from forms_tables.tables.schema import Table
from forms_tables.text import Text
from forms_tables.trends.margins import items_of
from forms_tables.trends.wording import DIRECTIONS, margin_text, margin_unit
from inspections.trends.tracks import Track


@dataclass(frozen=True)
class Box:
    track: Track

    @property
    def margin(self) -> str:
        return margin_text(self.track.latest.reading)

    @property
    def direction(self) -> Text | str:
        return DIRECTIONS.get(self.track.direction, "")


@dataclass(frozen=True)
class Overview:
    columns: list[tuple[Limit, Text]]  # with the unit of its margins
    lines: list[tuple[Track, Verdict, list[Box | None]]]  # the track measured last, and the worst of the boxes


def measured_tables(tracks: Sequence[Track]) -> list[Table]:
    """Those of the subscribers' points first."""
    used = {table for track in tracks for table in track.tables}
    return sorted((one for one in all_tables().values() if one.id in used), key=lambda one: not one.coverage.per_point)


def overview(table: Table, tracks: Sequence[Track]) -> Overview:
    """Points that drift or fail come first, then those measured last."""
    points: dict[str, dict[str, Track]] = defaultdict(dict)
    for track in tracks:
        if table.id in track.tables:
            points[track.point][track.item.key] = track
    used = {key for point in points.values() for key in point}
    items = [limit for limit in items_of(table) if limit.key in used]

    def newest(point: dict[str, Track]) -> Track:
        return max(point.values(), key=lambda track: track.latest.day)

    def verdict(point: dict[str, Track]) -> Verdict:
        return worst(track.latest.reading.verdict for track in point.values())

    def urgency(point: dict[str, Track]) -> tuple[bool, object]:
        pressing = not verdict(point).acceptable or any(track.drift for track in point.values())
        return pressing, newest(point).latest.day

    lines = [
        (newest(point), verdict(point), [Box(point[limit.key]) if limit.key in point else None for limit in items])
        for point in sorted(points.values(), key=urgency, reverse=True)
    ]
    return Overview([(limit, margin_unit(limit)) for limit in items], lines)
