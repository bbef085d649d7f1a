import re
from itertools import combinations
from xml.etree import ElementTree

import pytest

from forms_tables.methods import methods_for
from forms_tables.methods.diagram import WIDTH, Block, chain, svg, wrap
from forms_tables.tables.registry import all_tables
from forms_tables.text import Text

METHODS = {method.key: method for table_id in all_tables() for method in methods_for(table_id)}
HAN = re.compile("[一-鿿]")
SVG = "{http://www.w3.org/2000/svg}"


def test_every_table_that_measures_has_a_method():
    assert [table_id for table_id in all_tables() if not methods_for(table_id)] == ["visit", "1", "9"]


def test_every_section_of_annex_1_is_told_once():
    sources = [method.source.en for method in METHODS.values() if method.source.en.startswith("annex 1")]
    assert sorted(sources) == sorted(f"annex 1 §{section}" for section in range(1, 19))


@pytest.mark.parametrize("key", METHODS)
def test_a_method_reads_in_both_languages(key):
    method = METHODS[key]
    assert method.steps
    for text in (method.title, method.source, *method.instruments, *method.settings, *method.steps):
        assert HAN.search(text.zh) and text.en and not HAN.search(text.en)


@pytest.mark.parametrize("language", ["zh", "en"])
@pytest.mark.parametrize("key", METHODS)
def test_a_diagram_is_plain_svg_with_every_block_apart_and_in_view(key, language):
    method = METHODS[key]
    root = ElementTree.fromstring(method.svg(language))
    assert getattr(method.title, language) in root.find(f"{SVG}title").text
    for element in root.iter():
        assert element.tag.removeprefix(SVG) in {"svg", "title", "desc", "rect", "path", "text"}
        assert not {"style", "id", "class"} & element.attrib.keys()
        assert {element.get("fill"), element.get("stroke")} <= {None, "none", "currentColor"}
    written = "".join(text.text for text in root.iter(f"{SVG}text")).replace(" ", "")
    for block in method.setup.walk():
        assert getattr(block.label, language).replace(" ", "") in written
    boxes = [[float(rect.get(name)) for name in ("x", "y", "width", "height")] for rect in root.iter(f"{SVG}rect")]
    assert all(
        x >= 0 and x + width <= WIDTH and y + height <= float(root.get("height")) for x, y, width, height in boxes
    )
    for one, other in combinations(boxes, 2):
        assert any(one[n] + one[n + 2] < other[n] or other[n] + other[n + 2] < one[n] for n in (0, 1))


def test_a_label_stays_text():
    text = Text.of("<b>&")
    root = ElementTree.fromstring(svg(chain(Block(text), Block(text).via(text)), text, "en"))
    assert [element.text for element in root.iter(f"{SVG}text")][:3] == ["<b>&"] * 3


@pytest.mark.parametrize(
    ("text", "lines"),
    [("Spectrum analyser", ["Spectrum", "analyser"]), ("頭端吊線、引進線", ["頭端吊", "線、引進", "線"])],
)
def test_lines_break_between_words_and_never_before_punctuation(text, lines):
    assert wrap(text, 40, 10) == lines
