import pytest

from inspections.common.substrings import words_of
from inspections.search.marking import marked


@pytest.mark.parametrize(
    ("text", "typed", "html"),
    [
        ("台北市中山路１２號", "臺北 12", "<mark>台北</mark>市中山路<mark>１２</mark>號"),
        ("中 山路 中山", "中山", "<mark>中 山</mark>路 <mark>中山</mark>"),
        ("㈱<B>&", "株 b amp", "<mark>㈱</mark>&lt;<mark>B</mark>&gt;&amp;"),
        ("Cafe\u0301 Straße", "café SS", "<mark>Cafe\u0301</mark> Stra<mark>ß</mark>e"),
        ("", "中山", ""),
    ],
)
def test_the_match_is_marked_in_the_text_as_typed(text, typed, html):
    assert marked(text, words_of(typed)) == html
