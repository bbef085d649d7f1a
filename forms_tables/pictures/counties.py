"""County outlines, made from their townships', and which county a place is in."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from functools import cache, lru_cache
from itertools import pairwise, product
from math import floor

from forms_tables import places
from forms_tables.pictures.outlines import XY, Box, Ring, inside, project, rings

_SQUARE_KM = 5


@cache
def county_outlines() -> dict[str, list[list[XY]]]:
    """Closed lines, by county. An edge that two of its townships share runs both ways, and is left out."""
    edges: dict[str, dict[tuple[XY, XY], None]] = defaultdict(dict)
    for ring in rings():
        own = edges[places.townships()[ring.township].county]
        for start, end in pairwise([*ring.points, *ring.points[:1]]):
            if (end, start) in own:
                del own[end, start]
            elif start != end:
                own[start, end] = None
    return {county: list(_chained(own)) for county, own in edges.items()}


def _chained(edges: Collection[tuple[XY, XY]]) -> Iterator[list[XY]]:
    onward = defaultdict(list)
    for start, end in edges:
        onward[start].append(end)
    for start in list(onward):
        while onward[start]:
            line = [start]
            while onward[line[-1]]:
                line.append(onward[line[-1]].pop())
            yield line


@cache
def _rings_by_square() -> dict[tuple[int, int], list[Ring]]:
    def reach(low: float, high: float) -> range:
        return range(floor(low / _SQUARE_KM), floor(high / _SQUARE_KM) + 1)

    found = defaultdict(list)
    for ring in rings():
        box: Box = ring.box
        for square in product(reach(box.left, box.right), reach(box.top, box.bottom)):
            found[square].append(ring)
    return dict(found)


@lru_cache(maxsize=100_000)
def county_at(latitude: float, longitude: float) -> str:
    """Its code; empty at sea or abroad."""
    point = project(latitude, longitude)
    near = defaultdict(list)
    for ring in _rings_by_square().get((floor(point[0] / _SQUARE_KM), floor(point[1] / _SQUARE_KM)), ()):
        if ring.box.holds(point):
            near[ring.township].append(ring.points)
    return next((places.townships()[code].county for code, own in near.items() if inside(point, own)), "")


def county_of_address(address: str, served: Collection[str]) -> str:
    """Among a system's townships: their only county, or the one that the address names. Empty where that is unclear."""
    townships = [places.townships()[code] for code in served]
    counties = {township.county for township in townships}
    if len(counties) > 1:
        folded = places.fold(address)
        counties = {code for code in counties if places.fold(places.counties()[code].zh) in folded} or {
            township.county for township in townships if places.fold(township.name.zh) in folded
        }
    return counties.pop() if len(counties) == 1 else ""
