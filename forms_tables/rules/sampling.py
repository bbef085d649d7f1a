"""How much must be measured (annex 1), and the draw that picks it."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import asdict, dataclass, fields
from itertools import chain, zip_longest
from typing import Any, NamedTuple, TypeVar

from forms_tables.places import fold

T = TypeVar("T")


class Point(NamedTuple):
    location: str
    end_of_line: bool


@dataclass(frozen=True)
class Facts:
    """What the rules need to know about a cable system."""

    subscribers: int = 0
    bandwidth: int = 0  # MHz
    microwave: bool = False
    ground_points: int = 0
    aerial_km: str = "0"
    analog: Sequence[int] = ()
    processed: Sequence[int] = ()  # analog channels that run through a processor; the rest use a modulator
    digital: Sequence[int] = ()
    modulation: int | None = None
    pilots: Sequence[int] = ()
    scrambled: Sequence[int] = ()  # programme numbers
    fm: bool = False
    iptv: bool = False
    return_path: bool = False
    counties: Sequence[str] = ()
    test_points: Sequence[Point] = ()

    @property
    def has_digital(self) -> bool:
        return bool(self.digital) or self.iptv

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> Facts:
        known = {field.name: data[field.name] for field in fields(cls) if field.name in data}
        known["test_points"] = [Point(**point) for point in data.get("test_points", ())]
        return cls(**known)


@dataclass(frozen=True)
class Counts:
    points: int
    end_of_line: int
    channels: int
    aerial_grounds: int
    drop_grounds: int
    scrambled: int

    def to_json(self) -> dict[str, int]:
        return asdict(self)


def _parts(amount: int, size: int) -> int:
    """How many parts of `size` an amount fills or begins."""
    return max(0, -(-amount // size))


def counts(
    *, subscribers: int, bandwidth: int, microwave: bool = False, ground_points: int = 0, scrambled: int = 0
) -> Counts:
    points = 6 + _parts(subscribers - 12_500, 12_500) + microwave
    return Counts(
        points=points,
        end_of_line=_parts(points, 3),
        channels=8 + _parts(bandwidth - 450, 100),
        aerial_grounds=min(_parts(ground_points, 10), 30),
        drop_grounds=points,
        scrambled=min(scrambled, 9),
    )


def shuffled(items: Iterable[T], seed: str) -> list[T]:
    """Ordered by the SHA-256 of `seed|item`, so that anyone can repeat a draw, in any language and any year."""
    import hashlib  # here, since OpenSSL is slow to load and `check` draws nothing

    def ticket(item: T) -> bytes:
        return hashlib.sha256(f"{seed}|{item.location if isinstance(item, Point) else item}".encode()).digest()

    return sorted(items, key=ticket)


def draw_spread(line_up: Sequence[int], count: int, seed: str, never: Collection[int] = ()) -> list[int]:
    """Take from the low, middle and high thirds of an ordered line-up in turn, until there are `count` or none left."""
    thirds: dict[str, list[int]] = {"low": [], "middle": [], "high": []}
    for position, channel in enumerate(line_up):
        if channel not in never:
            list(thirds.values())[position * 3 // len(line_up)].append(channel)
    piles = [shuffled(thirds[name], seed) for name in shuffled(thirds, seed)]
    drawn = [channel for channel in chain.from_iterable(zip_longest(*piles)) if channel is not None][:count]
    return [channel for channel in line_up if channel in drawn]


def draw_points(points: Sequence[Point], owed: Counts, seed: str) -> list[Point]:
    """The ends of line that are owed, then any others. Where the list runs short, the location is left to fill in."""
    # An address that is listed twice is one point, and an end of line if either entry says so.
    places = {fold(point.location): point for point in sorted(points, key=lambda point: (point.end_of_line, point))}
    order = shuffled((point for place, point in places.items() if place), seed)
    ends = [point for point in order if point.end_of_line][: owed.end_of_line]
    others = [point for point in order if point not in ends][: owed.points - owed.end_of_line]
    ends += [Point("", True)] * (owed.end_of_line - len(ends))
    return ends + others + [Point("", False)] * (owed.points - len(ends) - len(others))
