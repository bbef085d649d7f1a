"""Points against their limits.

Across, everything stands at a percentage of the width, so a chart fills a phone or a desk and its text keeps its size.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise
from typing import NamedTuple

from forms_tables.pictures.picture import Key, Language, Picture, mark, said, tag, verdict_keys, words
from forms_tables.rules.limits import Limit, with_unit
from forms_tables.rules.verdicts import Verdict
from forms_tables.text import Text, join

HEIGHT, TOP, BOTTOM = 290, 26, 246  # pixels
LEFT, RIGHT = 12, 97  # per cent


@dataclass(frozen=True)
class Axis:
    label: Text
    low: float
    high: float
    ticks: Sequence[tuple[float, str]]
    log: bool = False

    def share(self, value: float) -> float:
        """From 0 to 1. What lies beyond an end is drawn at it."""
        scale = math.log10 if self.log else float
        return (scale(min(max(value, self.low), self.high)) - scale(self.low)) / (scale(self.high) - scale(self.low))


def round_steps(around: float) -> list[float]:
    """1, 2, 5 and 10 times the power of ten at or below it."""
    return [digit * 10.0 ** math.floor(math.log10(around)) for digit in (1, 2, 5, 10)]


def linear_axis(label: Text, low: float, high: float, most_steps: int) -> Axis:
    least = (high - low) / most_steps
    step = next(step for step in round_steps(least) if step >= least)
    ticks = [n * step for n in range(math.ceil(low / step), math.floor(high / step) + 1)]
    return Axis(label, low, high, [(tick, f"{tick:g}") for tick in ticks])


class Point(NamedTuple):
    x: float
    y: float
    verdict: Verdict | None  # None for an analog neighbour, which is not judged here
    title: Text
    limit: Limit | None


class End(NamedTuple):
    x: float
    y: float
    name: str


class Pair(NamedTuple):
    """Two carriers whose difference is at fault."""

    first: End
    second: End


def bounds(limit: Limit, *, allowing: bool = False) -> tuple[float, float]:
    more = float(limit.allowance or 0) if allowing else 0
    return float(limit.low or "-inf") - more, float(limit.high or "inf") + more


@dataclass(frozen=True)
class Chart:
    across: Axis
    up: Axis
    points: Sequence[Point]
    pairs: Sequence[Pair] = ()

    def picture(self, title: Text, summary: Text, notes: Sequence[Text], more_keys: Sequence[Key] = ()) -> Picture:
        limits = [limit for limit, _, _ in self._stretches()]
        keys = verdict_keys(point.verdict for point in self.points if point.verdict) + list(more_keys)
        for kind, label, values in (
            ("band", Text("標準值", "Limit"), [with_unit(one.describe(), one.unit) for one in limits]),
            ("allowance", Text("容許誤差", "Allowance"), [one.describe_allowance() for one in limits if one.allowance]),
        ):
            if values:
                keys.append(Key(kind, join((label, join(dict.fromkeys(values))), Text.of(" "))))
        if beyond := sum(not self.up.low <= point.y <= self.up.high for point in self.points):
            note = Text("有 {n} 點超出刻度，畫在圖的邊緣。", "Points beyond the scale, drawn at its edge: {n}.")
            notes = [*notes, note.format(n=beyond)]
        return Picture("chart", title, summary, keys, notes, {"width": "100%", "height": HEIGHT}, self._draw)

    def _x(self, value: float) -> str:
        return f"{LEFT + (RIGHT - LEFT) * self.across.share(value):.2f}%"

    def _y(self, value: float) -> float:
        return BOTTOM - (BOTTOM - TOP) * self.up.share(value)

    def _stretches(self) -> Iterator[tuple[Limit, float, float]]:
        """Each run of points that share a limit, reaching halfway to the next run."""
        held = sorted((point for point in self.points if point.limit), key=lambda point: point.x)
        runs = [(limit, [point.x for point in run]) for limit, run in groupby(held, lambda point: point.limit)]
        between = ((before[-1] + after[0]) / 2 for (_, before), (_, after) in pairwise(runs))
        for (limit, _), (start, end) in zip(
            runs, pairwise([self.across.low, *between, self.across.high]), strict=False
        ):
            if limit:
                yield limit, start, end

    def _draw(self, lang: Language) -> Iterator[str]:
        yield from self._bands()
        yield from self._axes(lang)
        for first, second in self.pairs:
            ends = {"x1": self._x(first.x), "y1": self._y(first.y), "x2": self._x(second.x), "y2": self._y(second.y)}
            yield tag("line", class_="pair", **ends)
        for point in sorted(self.points, key=lambda point: point.verdict.rank if point.verdict else -1):
            yield mark(point.verdict or "analog", self._x(point.x), self._y(point.y), said(point.title, lang))
        yield from self._pair_ends()

    def _bands(self) -> Iterator[str]:
        for limit, start, end in self._stretches():
            width = f"{(RIGHT - LEFT) * (self.across.share(end) - self.across.share(start)):.2f}%"
            for kind in ("allowance", "band") if limit.allowance else ("band",):
                edges = bounds(limit, allowing=kind == "allowance")
                bottom, top = map(self._y, edges)
                yield tag("rect", class_=kind, x=self._x(start), y=top, width=width, height=max(bottom - top, 0.0))
                for y in map(self._y, filter(math.isfinite, edges)):
                    yield tag("line", class_=f"{kind}-edge", x1=self._x(start), x2=self._x(end), y1=y, y2=y)

    def _axes(self, lang: Language) -> Iterator[str]:
        left, right = f"{LEFT}%", f"{RIGHT}%"
        for value, label in self.up.ticks:
            y = self._y(value)
            yield tag("line", class_="rule", x1=left, x2=right, y1=y, y2=y)
            yield words(label, left, y + 4, "end", dx=-6)
        for value, label in self.across.ticks:
            x = self._x(value)
            yield tag("line", class_="axis", x1=x, x2=x, y1=BOTTOM, y2=BOTTOM + 5)
            yield words(label, x, BOTTOM + 19)
        yield tag("line", class_="axis", x1=left, x2=right, y1=BOTTOM, y2=BOTTOM)
        yield tag("line", class_="axis", x1=left, x2=left, y1=TOP, y2=BOTTOM)
        yield words(said(self.up.label, lang), left, TOP - 12, "start", dx=-36)
        yield words(said(self.across.label, lang), right, HEIGHT - 6, "end")

    def _pair_ends(self) -> Iterator[str]:
        """The stronger is named above and the weaker below, unless on a phone that would write over another name."""
        above = {end: end.y == max(one.y for one in pair) for pair in self.pairs for end in pair}
        written: list[tuple[float, float]] = []
        for end, is_above in above.items():
            x, y, share = self._x(end.x), self._y(end.y), self.across.share(end.x)
            yield tag("circle", class_="pair", cx=x, cy=y, r=9)
            for line in (y - 14, y + 24) if is_above else (y + 24, y - 14):
                if line < BOTTOM and all(abs(share - at) > 0.2 or abs(line - other) > 13 for at, other in written):
                    written.append((share, line))
                    anchor = "start" if share < 0.08 else "end" if share > 0.92 else "middle"
                    yield words(end.name, x, line, anchor, "named")
                    break
