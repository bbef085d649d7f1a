"""One item at one point across the years."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from itertools import pairwise

from forms_tables.dates import ROC_OFFSET, roc_short
from forms_tables.pictures.chart import Axis, Chart, Point, bounds, linear_axis
from forms_tables.pictures.picture import SEMICOLON, Key, Language, Picture, mark, said, tag
from forms_tables.rules.limits import Limit, RatioLimit, plain, with_unit
from forms_tables.rules.units import percent_to_ratio_db, ratio_db_to_percent
from forms_tables.text import Text, join
from forms_tables.trends.margins import in_decades
from forms_tables.trends.series import Sample
from forms_tables.trends.wording import PARTIES, margin_text, margin_unit, value_text

# By whether it is the regulator's: the class of its line, the shape of its marks, and both as the legend has them.
_LOOKS = {False: ("own", "pass", "—●—"), True: ("official", "analog", "- -□- -")}
_MOST_YEARS = 5  # named on the axis


@dataclass(frozen=True)
class _Lines(Chart):
    by_regulator: Sequence[bool] = ()

    def _draw(self, lang: Language) -> Iterator[str]:
        yield from self._bands()
        yield from self._axes(lang)
        for party in (True, False):  # the dot last, so that it shows inside a square of the same day
            line, shape, _sign = _LOOKS[party]
            points = [point for point, whose in zip(self.points, self.by_regulator, strict=True) if whose is party]
            for a, b in pairwise(points):
                yield tag("line", class_=line, x1=self._x(a.x), y1=self._y(a.y), x2=self._x(b.x), y2=self._y(b.y))
            for point in points:
                yield mark(shape, self._x(point.x), self._y(point.y), said(point.title, lang))


def trend_chart(title: Text, samples: Sequence[Sample]) -> Picture:
    points = [_point(sample) for sample in samples]
    chart = _Lines(_years(samples), _values(points, samples), points, (), [one.by_regulator for one in samples])
    parties = sorted({sample.by_regulator for sample in samples})
    keys = [Key(_LOOKS[party][0], PARTIES[party], _LOOKS[party][2]) for party in parties]
    notes = []
    if any(sample.reading.at_floor for sample in samples):
        notes.append(Text("低於儀器下限的讀值，畫在該下限。", "A reading under a meter's floor is drawn at it."))
    return chart.picture(title, Text("最近一次：{text}", "Latest: {text}").format(text=points[-1].title), notes, keys)


def _point(sample: Sample) -> Point:
    reading, day = sample.reading, sample.day
    margin = Text("餘裕 {margin} {unit}", "margin {margin} {unit}")
    facts = (
        join((roc_short(day), PARTIES[sample.by_regulator]), Text.of(" ")),
        with_unit(value_text(reading), reading.limit.unit),
        margin.format(margin=margin_text(reading), unit=margin_unit(reading.limit)),
        reading.verdict.label,
    )
    x = day.year + (day - date(day.year, 1, 1)).days / 366
    y = float(abs(reading.value) if reading.limit.magnitude else reading.value)
    return Point(x, y, None, join(facts, SEMICOLON), _drawable(reading.limit))


def _drawable(limit: Limit) -> Limit:
    """With its allowance in the unit of the axis."""
    if not (isinstance(limit, RatioLimit) and limit.low and limit.allowance):
        return limit
    low = Decimal(limit.low)
    more = low - percent_to_ratio_db(ratio_db_to_percent(low) + Decimal(limit.allowance))
    return Limit(**vars(replace(limit, allowance=plain(more, 2))))


def _years(samples: Sequence[Sample]) -> Axis:
    years = range(samples[0].day.year, samples[-1].day.year + 1)
    named = years[:: math.ceil(len(years) / _MOST_YEARS)]
    ticks = [(year, f"{year - ROC_OFFSET}/01") for year in named]
    return Axis(Text("民國年/月", "ROC year/month"), years.start, years.stop, ticks)


def _values(points: Sequence[Point], samples: Sequence[Sample]) -> Axis:
    limit = samples[-1].reading.limit
    edges = [edge for point in points if point.limit for edge in bounds(point.limit, allowing=True)]
    values = [value for value in (*(point.y for point in points), *edges) if math.isfinite(value)]
    if in_decades(limit.key):
        powers = [math.log10(value) for value in values if value > 0] or [0]
        low, high = math.ceil(min(powers)) - 1, math.floor(max(powers)) + 1
        ticks = [(10.0**n, f"1E{n}") for n in range(high, low - 1, -math.ceil((high - low) / 8))]
        return Axis(limit.label, 10.0**low, 10.0**high, ticks, log=True)
    room = (max(values) - min(values)) / 8 or 1
    label = Text("{unit}（絕對值）", "{unit} (magnitude)") if limit.magnitude else Text.of("{unit}")
    return linear_axis(label.format(unit=limit.unit), min(values) - room, max(values) + room, 7)
