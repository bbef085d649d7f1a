"""Pictures are read back as a browser would place them."""

import math
import re
from datetime import date
from xml.etree import ElementTree

import pytest

from forms_tables import places
from forms_tables.examples import filled
from forms_tables.pictures import has_pictures, pictures_of
from forms_tables.pictures.outlines import condensed, inside, project, rings
from forms_tables.pictures.readings import MOST_POINTS
from forms_tables.rules.rulebook import BASE, Rulebook
from forms_tables.tables.judging import judge
from forms_tables.tables.normalising import normalise
from forms_tables.tables.registry import all_tables
from tests.forms_tables.test_examples import PLAN

EAST_DISTRICT = "10018010"


def draw(table, rows, book=BASE, townships=(EAST_DISTRICT,), **header):
    sheet = normalise({"table": table, "header": header, "rows": rows}).sheet
    return pictures_of(sheet, judge(sheet, book), book, townships=townships)


def parts(picture, kind, name="*"):
    root = ElementTree.fromstring(picture.svg("en"))
    return [one for one in root.iter(name) if kind in one.get("class", "").split()]


def marks(picture):
    """From left to right: the kind, the height in the picture and the title."""
    found = sorted(parts(picture, "mark"), key=lambda one: float(one.get("x").rstrip("%")))
    return [(one.get("class").split()[1], float(one.get("y")), one.findtext("title")) for one in found]


def kinds(picture):
    return [kind for kind, _, _ in marks(picture)]


def heights(picture, kind):
    return [float(line.get("y1")) for line in parts(picture, kind)]


def texts(picture, kind):
    return {one.text for one in parts(picture, kind)}


def notes(picture):
    return " ".join(note.en for note in picture.notes)


def levels(key, by_channel):
    return [{"channel": channel, key: level} for channel, level in by_channel.items()]


def leak(level, frequency=139, distance=3, **cells):
    return {"location": "望溪路9號", "frequency": frequency, "distance": distance, "level": level, **cells}


def ground(latitude, longitude, resistance=20):
    return {"kind": 2, "resistance": resistance, "latitude": latitude, "longitude": longitude}


@pytest.mark.parametrize("table", all_tables().values(), ids=all_tables())
def test_which_tables_have_pictures_and_that_they_need_no_style_script_or_request(table):
    sheet = filled({"table": table.id}, PLAN, on=date(2026, 3, 2))
    found = pictures_of(sheet, judge(sheet), townships=[EAST_DISTRICT])
    assert len(found) == {"2": 2, "3": 2, "8": 1, "11": 2, "12": 2, "14": 2, "fm": 2}.get(table.id, 0)
    assert has_pictures(table) == bool(found)
    assert draw(table.id, []) == []
    for picture in found:
        assert not re.search("style|script|href|http", picture.svg("zh"))
        assert picture.summary.zh in ElementTree.fromstring(picture.svg("zh")).get("aria-label")
        assert set(kinds(picture)) - {"analog"} == {"pass"}


def test_levels_stand_by_frequency_on_the_band_and_its_allowance():
    [picture] = draw("11", levels("visual_level", {7: 16, 22: 14, 2: 0, 60: "-2.1"}))
    (_, at_0, _), (_, at_14, _), (_, at_16, title), (_, below, _) = marks(picture)
    assert kinds(picture) == ["pass", "pass", "tolerated", "fail"]
    assert title.startswith("CH7 (177 MHz); 16 dBmV; Pass (tolerated)")
    assert heights(picture, "band-edge") == [at_0, at_14]
    lower, upper = heights(picture, "allowance-edge")
    assert upper == at_16
    assert at_0 < lower < below


def test_the_band_is_the_rulebooks():
    book = Rulebook(values={"analog.visual_level": {"high": "10", "allowance": ""}})
    [picture] = draw("11", levels("visual_level", {7: 10}), book)
    assert heights(picture, "band-edge")[1] == marks(picture)[0][1]
    assert not parts(picture, "allowance")


@pytest.mark.parametrize(
    ("table", "rows", "named"),
    [
        ("11", levels("visual_level", {6: 4, 7: 8, 22: 5}), set()),
        ("11", levels("visual_level", {6: 4, 7: 8, 22: "4.9"}), {"CH22", "CH7"}),
        ("14", levels("visual_level", {30: 2, 35: 6, 45: 11, 80: 14}), {"CH30", "CH45"}),
        ("12", [{"frequency": 603, "level": 0}, {"frequency": "609.0", "level": 4}], {"603 MHz", "609.0 MHz"}),
        ("12", levels("analog_level", {59: 7, 61: 9}) + levels("level", {60: 5}), {"CH59", "CH60"}),
        ("12", levels("analog_level", {30: 2, 40: 11}) + levels("level", {60: 5}), {"CH30", "CH40"}),
    ],
)
def test_the_pair_that_a_finding_names_is_ringed_and_named(table, rows, named):
    [picture] = draw(table, rows)
    assert texts(picture, "named") == named
    assert all(name in notes(picture) and name in picture.summary.en for name in named)
    ringed = {(one.get("cx"), one.get("cy")) for one in parts(picture, "pair", "circle")}
    titled = {one.findtext("title").split(";")[0].split(" (")[0]: one for one in parts(picture, "mark")}
    assert ringed == {(titled[name].get("x"), titled[name].get("y")) for name in named}


def test_each_row_has_the_limit_of_its_own_modulation():
    rows = [{"channel": 60, "mer": 31, "ber": "<1E-9"}, {"channel": 61, "mer": 25, "modulation": 64}]
    [picture] = draw("12", rows, modulation=256)
    assert heights(picture, "band-edge") == [y for _, y, _ in marks(picture)]
    [unknown] = draw("12", rows[:1])
    assert (kinds(unknown), heights(unknown, "band-edge")) == (["incomplete"], [])


def test_a_wild_reading_is_drawn_at_the_edge_and_leaves_the_band_readable():
    picture, _ = draw("3", [{"channel": 7, "visual_level": "1E12", "cnr": 45, "hum": "0 %"}])
    low, high = heights(picture, "band-edge")
    assert low - high > 30
    assert marks(picture)[0][1] > 0
    assert "beyond the scale" in notes(picture)


def test_leaks_are_drawn_as_they_were_judged_on_a_logarithmic_axis():
    repaired = leak(50, distance=6, cause="接頭鬆脫", repaired_on="115/3/2")
    [picture] = draw("2", [leak(1), leak(5, distance=6), repaired, leak(None, level_db=60), leak(0)])
    at_1, at_10, at_100, at_1000, at_0 = (y for _, y, _ in marks(picture))
    assert kinds(picture) == ["pass", "pass", "tolerated", "fail", "pass"]
    assert heights(picture, "band-edge") == [at_10]
    assert [at_10 - at_100, at_100 - at_1000] == pytest.approx([at_1 - at_10] * 2, abs=0.2)
    assert at_0 > at_1


def test_a_first_reading_from_3_m_gives_way_to_the_one_from_10_m():
    [waiting] = draw("2", [leak(90, 300)])
    assert kinds(waiting) == ["incomplete"]
    assert "90 µV/m (≦67)" in marks(waiting)[0][2]
    [decided] = draw("2", [leak(90, 300), leak(20, 300, 10)])
    assert [y for _, y, _ in marks(decided)] == heights(decided, "band-edge")
    assert "measured again" in notes(decided)


def test_a_long_survey_keeps_its_failures_and_says_what_it_leaves_out():
    rows = [leak(99 if n == 777 else 5, latitude=f"24.{7000 + n}", longitude=121) for n in range(1000)]
    for picture in draw("2", rows):
        assert (len(kinds(picture)), kinds(picture).count("fail")) == (MOST_POINTS, 1)
        assert "300 of 1,000" in notes(picture)
        assert "999" in picture.summary.en


def test_what_users_wrote_stays_text():
    place = '</title><b a="{n}">&'
    for picture in draw("2", [leak(5, location=place, latitude=24.8, longitude=121)]):
        assert place in marks(picture)[0][2]


@pytest.mark.parametrize(
    ("latitude", "longitude", "code"),
    [(24.8016, 120.9716, EAST_DISTRICT), (24.4368, 118.3186, "09020010"), (26.1505, 119.9289, "09007010")],
)
def test_a_single_point_is_mapped_in_its_township(latitude, longitude, code):
    assert inside(project(latitude, longitude), (ring.points for ring in rings() if ring.township == code))
    [picture] = draw("8", [ground(latitude, longitude, 52)], townships=[code])
    assert kinds(picture) == ["tolerated"]
    assert places.townships()[code].name.en.removesuffix(" Township") in texts(picture, "township")
    assert parts(picture, "here")


@pytest.mark.parametrize(("north", "east", "km"), [(0.002, 0, 0.2215), (0, 0.2, 20.22)])
def test_the_scale_bar_measures_the_ground_and_north_is_up(north, east, km):
    [picture] = draw("8", [ground(24.8, 121), ground(round(24.8 + north, 3), 121 + east)])
    first, second = ((float(one.get("x")), float(one.get("y"))) for one in parts(picture, "mark"))
    bar = float(re.search(r"h([\d.]+)", parts(picture, "scale")[0].get("d"))[1])
    number, unit = re.search(r">(\d+) (k?m)<", picture.svg("en")).groups()
    assert math.dist(first, second) / bar * int(number) / (1000 if unit == "m" else 1) == pytest.approx(km, rel=0.02)
    assert (second[0] > first[0], second[1] < first[1]) == (east > 0, north > 0)


def test_a_point_far_outside_taiwan_is_listed_and_leaves_the_map_alone():
    [alone] = draw("8", [ground(24.8, 121)])
    [picture] = draw("8", [ground(24.8, 121), ground(24.8, 12.1), ground(None, None)])
    assert picture.svg("en") == alone.svg("en")
    assert "not drawn: row 2." in notes(picture)
    assert "no position: 1" in notes(picture)
    [nowhere] = draw("8", [ground(0, 0)])
    assert nowhere.svg("en") == ""
    assert "not drawn: row 1." in notes(nowhere)


def test_every_township_has_an_outline():
    assert {ring.township for ring in rings()} == places.townships().keys()


def test_the_atlas_is_condensed_to_the_corners_that_show():
    town = {"type": "MultiPolygon", "arcs": [[[0]]], "properties": {"TOWNCODE": EAST_DISTRICT}}
    topology = {
        "transform": {"scale": [0.01, 0.01], "translate": [121, 24]},
        "arcs": [[[0, 0], [1, 0], [1, 0], [0, 1], [-2, -1]]],
        "objects": {"towns": {"geometries": [town]}},
    }
    arc = [1_210_000, 240_000, 200, 0, 0, 100, -200, -100]
    assert condensed(topology) == {"townships": {EAST_DISTRICT: [[0]]}, "arcs": [arc]}
