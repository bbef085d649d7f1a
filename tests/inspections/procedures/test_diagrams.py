from xml.etree import ElementTree

import pytest
from django.utils import translation

from inspections.cases.states import State
from inspections.procedures.diagrams import diagram
from inspections.procedures.machine import all_procedures

SVG = "{http://www.w3.org/2000/svg}"


@pytest.mark.parametrize("language", ["zh-hant", "en"])
@pytest.mark.parametrize("code", all_procedures())
def test_every_step_and_state_is_drawn_inside_the_frame(code, language):
    kind = all_procedures()[code]
    with translation.override(language):
        drawing = ElementTree.fromstring(diagram(kind))
        texts = list(drawing.iter(f"{SVG}text"))
        words = "\n".join(text.text for text in texts)
        for step in kind.steps():
            if step.name != "withdraw":
                assert str(step.label) in words
                assert all(str(State(state).label) in words for state in (step.source, *step.targets))
    assert all(0 < float(text.get("y")) < float(drawing.get("height")) for text in texts)


def test_a_procedure_with_no_visit_draws_none(english):
    drawn = diagram(all_procedures()["channel_20"])
    assert "Desk review" in drawn
    assert "On site" not in drawn
