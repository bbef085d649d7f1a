from xml.etree import ElementTree

import pytest

from forms_tables import places
from forms_tables.pictures.counties import county_at, county_of_address
from forms_tables.pictures.taiwan import Pin, Shade, county_map, national_map, steps_to

TOWNS = [
    ("63000", 25.04, 121.56), ("65000", 25.01, 121.46), ("10020", 23.48, 120.45), ("10016", 23.57, 119.58),
    ("09020", 24.44, 118.33), ("09020", 24.991, 119.452), ("09007", 26.15, 119.93), ("10014", 22.05, 121.54),
]  # fmt: skip


@pytest.mark.parametrize(("county", "latitude", "longitude"), TOWNS)
def test_a_place_is_in_its_county_and_on_both_maps(county, latitude, longitude):
    pins = [Pin(latitude, longitude, "fail", "")]
    assert county_at(latitude, longitude) == county
    assert (national_map({}, pins, "", "zh").outside, county_map(county, pins, "", "en").outside) == (0, 0)


def test_what_is_at_sea_or_unclear_has_no_county():
    assert county_at(24.0, 119.9) == ""
    two_east_districts = ["10018010", "10020010"]
    assert [county_of_address(one, two_east_districts) for one in ("東區中山路", "嘉義市東區中山路")] == ["", "10020"]
    assert county_of_address("中山路", ["10018010", "10018020"]) == "10018"


def test_every_county_is_drawn_and_shaded_by_its_count():
    shades = {code: Shade(count, "<a>", "?") for code, count in [("63000", 0), ("10016", 1), ("09020", 9)]}
    drawing = national_map(shades, [Pin(25.04, 121.56, "fail", "")] * 2 + [Pin(0, 0, "pass", "")], "", "zh")
    paths = {
        path.get("data-county"): path for path in ElementTree.fromstring(drawing.svg).iterfind(".//*[@data-county]")
    }
    assert {code for code, path in paths.items() if path.get("d")} == set(places.counties())
    found = [paths[code].get("class").removeprefix("county shade-") for code in ("65000", "63000", "10016", "09020")]
    assert (found, drawing.covered, drawing.outside) == (["none", "0", "1", "3"], 1, 1)
    assert (steps_to(0), steps_to(9)) == ([], [(1, 3), (4, 6), (7, 9)])
