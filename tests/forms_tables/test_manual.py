import re

from forms_tables.manual import render
from forms_tables.rules.administrative import FEES, PERIODS
from forms_tables.tables.registry import all_limits, all_tables


def test_every_key_stands_under_its_table():
    sections = {text.split("`")[0]: text for text in render().split("\n### `")[1:]}
    assert list(sections) == list(all_tables())
    for table in all_tables().values():
        for entry in (*table.header, *table.columns, *table.figures, *table.limits):
            assert f"| `{entry.key}` |" in sections[table.id]


def test_a_line_gives_the_value_the_allowance_and_the_source():
    page = render()
    assert "| `headend.offset` | Offset of a TV carrier | ＜25 kHz, either sign | 0.187 kHz | art. 18 |" in page
    assert "| `analog.hum` | Hum | ≧40 dB | 0.5 % | art. 15 |" in page
    assert "| NT$150,000 |" in page


def test_the_rulebook_keys_named_are_exactly_those_that_exist():
    named = set(re.findall(r"`(\w+\.\w+|isolation)`", render())) - {"manual_template.md"}
    assert named == {*all_limits(), *(setting.key for setting in (*FEES, *PERIODS))}
