"""Taiwan shaded by county, or one county with its townships. static/css/oversight.css gives the colours."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from html import escape
from typing import NamedTuple

from forms_tables import places
from forms_tables.pictures.counties import county_outlines
from forms_tables.pictures.maps import View
from forms_tables.pictures.outlines import XY, Box, inside, project, simplified
from forms_tables.pictures.picture import Language, mark, said, tag, words
from forms_tables.text import Text

_FRAME, _CLOSE_FRAME = Box(0, 0, 440, 600), Box(0, 0, 440, 440)
_SHADES = 4
_APART = 5  # marks closer than about this would hide one another


def _ground(south: float, west: float, north: float, east: float) -> Box:
    return Box(*project(north, west), *project(south, east))


_MAIN = View.fitting(_ground(21.86, 119.98, 25.33, 122.04), Box(116, 20, 440, 600), 0.98)
_WUQIU = _ground(24.96, 119.43, 25.01, 119.49)
_INSETS = (
    (places.counties()["09007"], View.fitting(_ground(25.92, 119.88, 26.40, 120.53), Box(6, 6, 116, 116), 0.8)),
    (Text("金門縣烏坵鄉", "Wuqiu, Kinmen"), View.fitting(_WUQIU, Box(6, 122, 116, 178), 0.6)),
    (places.counties()["09020"], View.fitting(_ground(24.37, 118.13, 24.54, 118.49), Box(6, 184, 116, 274), 0.9)),
    (places.counties()["10016"], View.fitting(_ground(23.17, 119.30, 23.80, 119.73), Box(6, 280, 90, 430), 0.85)),
)
# Where a county's name stands, as latitude and longitude. The small cities have theirs at sea, with a line to them.
_NAMED_AT = {
    "10017": (25.29, 121.88), "63000": (25.34, 121.24), "65000": (24.92, 121.60), "68000": (24.96, 121.19),
    "10018": (24.89, 120.66), "10004": (24.66, 121.19), "10005": (24.49, 120.90), "66000": (24.23, 120.80),
    "10007": (23.96, 120.47), "10008": (23.85, 120.98), "10009": (23.69, 120.36), "10020": (23.55, 119.93),
    "10010": (23.43, 120.68), "67000": (23.14, 120.30), "64000": (22.98, 120.66), "10013": (22.52, 120.62),
    "10002": (24.56, 121.63), "10015": (23.78, 121.39), "10014": (22.88, 121.02),
}  # fmt: skip
_LED_TO = {"10017": (25.12, 121.73), "63000": (25.07, 121.54), "10018": (24.79, 120.94), "10020": (23.48, 120.44)}


class Pin(NamedTuple):
    latitude: float
    longitude: float
    kind: str  # of `mark`
    title: object


class Shade(NamedTuple):
    failures: int | None  # None where nothing was measured
    title: str
    link: str


@dataclass(frozen=True)
class Drawing:
    svg: str
    outside: int  # pins that lie beyond what it shows
    covered: int  # pins under another


def steps_to(most: int) -> list[tuple[int, int]]:
    """The counts that each shade stands for, from 1."""
    width = max(1, -(-most // _SHADES))
    return [(low, min(low + width - 1, most)) for low in range(1, most + 1, width)]


def _path(lines: Iterable[Sequence[XY]]) -> str:
    return "".join("M" + " ".join(f"{x:.1f} {y:.1f}" for x, y in line) + "Z" for line in lines if len(line) > 2)


@cache
def _county_paths() -> dict[str, str]:
    def placed(line: list[XY]) -> list[XY]:
        view = _view_of(line[0], _national_views())
        return simplified([view.place(point) for point in line], 0.25) if view else []

    return {code: _path(map(placed, lines)) for code, lines in county_outlines().items()}


def _national_views() -> list[View]:
    return [*(view for _name, view in _INSETS), _MAIN]


def _view_of(point: XY, views: Iterable[View]) -> View | None:
    return next((view for view in views if view.ground.holds(point)), None)


def _box(frame: Box, kind: str) -> str:
    return tag("rect", class_=kind, x=frame.left, y=frame.top, width=frame.width, height=frame.height)


def _drawing(
    frame: Box, title: str, land: Iterable[str], names: Iterable[str], pins: Sequence[Pin], views: Sequence[View]
) -> Drawing:
    """Of pins that would hide one another, the first is drawn."""
    marks: dict[XY, str] = {}
    outside = 0
    for pin in pins:
        at = project(pin.latitude, pin.longitude)
        if not (view := _view_of(at, views)):
            outside += 1
            continue
        x, y = view.place(at)
        if (square := (x // _APART, y // _APART)) not in marks:
            marks[square] = mark(pin.kind, x, y, str(pin.title))
    parts = (*land, *names, *reversed(marks.values()))
    svg = tag("svg", *parts, role="group", aria_label=title, viewBox=f"0 0 {frame.right} {frame.bottom}")
    return Drawing(svg, outside, len(pins) - outside - len(marks))


def national_map(shades: Mapping[str, Shade], pins: Sequence[Pin], title: str, lang: Language) -> Drawing:
    steps = steps_to(max((shade.failures or 0 for shade in shades.values()), default=0))

    def land() -> Iterator[str]:
        yield _box(_FRAME, "sea")
        yield from (_box(view.frame, "frame") for _name, view in _INSETS)
        for code, path in _county_paths().items():
            shade = shades.get(code)
            level = (
                "none" if not shade or shade.failures is None else sum(shade.failures >= low for low, _high in steps)
            )
            label = tag("title", escape(shade.title if shade else said(places.counties()[code], lang)))
            shape = tag("path", label, class_=f"county shade-{level}", d=path, data_county=code)
            yield tag("a", shape, href=shade.link, aria_label=shade.title) if shade else shape

    def figure(code: str) -> str:
        return "" if code not in shades or shades[code].failures is None else str(shades[code].failures)

    def names() -> Iterator[str]:
        for code, at in _NAMED_AT.items():
            x, y = _MAIN.place(project(*at))
            if code in _LED_TO:
                to_x, to_y = _MAIN.place(project(*_LED_TO[code]))
                yield tag("line", class_="leader", x1=x + (16 if to_x > x else -6), y1=y + 2, x2=to_x, y2=to_y)
            name = said(places.counties()[code], lang).removesuffix(" County")
            yield words(name if code in _LED_TO else name.removesuffix(" City"), x, y, kind="name")
            yield words(figure(code), x, y + 13, kind="name count")
        codes = {name: code for code, name in places.counties().items()}
        for label, view in _INSETS:
            text = f"{said(label, lang).removesuffix(' County')} {figure(codes.get(label, ''))}"
            yield words(text, view.frame.left + 4, view.frame.top + 14, "start", "name")

    return _drawing(_FRAME, title, land(), names(), pins, _national_views())


@cache
def _close_views(county: str) -> tuple[View, ...]:
    """Without the far islands, which would shrink the rest to nothing. Wuqiu has an inset."""
    shown = (point for line in county_outlines()[county] for point in line if _view_of(point, _national_views()))
    points = list(shown)
    main = View.fitting(Box.around(point for point in points if not _WUQIU.holds(point)), _CLOSE_FRAME, 0.92)
    return (View.fitting(_WUQIU, Box(344, 6, 434, 86), 0.9), main) if any(map(_WUQIU.holds, points)) else (main,)


@cache
def _close_land(county: str, lang: Language) -> tuple[list[str], list[str]]:
    own = [code for code, township in places.townships().items() if township.county == county]
    land, names, taken = list[str](), list[str](), list[Box]()
    for view in reversed(_close_views(county)):
        land += view.land(own)
        boxes = {code: max(map(Box.around, view.outlines[code]), key=_area) for code in own if code in view.outlines}
        for code, box in sorted(boxes.items(), key=lambda pair: -_area(pair[1])):
            name, (x, y) = said(places.townships()[code].name, lang).removesuffix(" Township"), box.centre
            half = len(name) * (3.2 if lang == "en" else 6)
            room = Box(x - half, y - 7, x + half, y + 7)
            if not any(map(room.meets, taken)) and (box.width < 2 * half or inside((x, y), view.outlines[code])):
                taken.append(room)
                names.append(words(name, x, y + 4, kind="name"))
    return land, names


def _area(box: Box) -> float:
    return box.width * box.height


def county_map(county: str, pins: Sequence[Pin], title: str, lang: Language) -> Drawing:
    return _drawing(_CLOSE_FRAME, title, *_close_land(county, lang), pins, _close_views(county))
