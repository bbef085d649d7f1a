import pytest

from catv_inspect.demo.walking import Walker
from forms_tables import places
from forms_tables.printing.boxes import Box, Rendered
from tests.inspections.procedures.scenes import system_for, taipei


@pytest.fixture
def plain_paper(monkeypatch):
    """Typesetting and cryptography are most of a walk's time. test_walks.py and test_letters.py keep them."""
    slots = ["tester", "chief", "inspector", "supervisor", *(f"county_{code}" for code in places.counties())]
    blank = Rendered(b"%PDF", 1, tuple(Box(slot, "signature", 0, (0, 0, 200, 70)) for slot in slots))
    monkeypatch.setattr("forms_tables.printing.render.render_booklet", lambda *_, **__: blank)
    monkeypatch.setattr("forms_tables.printing.letters.render_letter", lambda *_, **__: blank)
    monkeypatch.setattr("forms_tables.printing.stamps.render_stamp", lambda *_, **__: b"")
    monkeypatch.setattr("inspections.documents.pades.place_fields", lambda pdf, *_, **__: pdf)
    monkeypatch.setattr("inspections.documents.pades.sign", lambda pdf, *, slot, **__: pdf + slot.encode())


@pytest.fixture
def go_to(time_machine):
    """Move the clock, which starts on Monday 2 March 2026 (ROC 115), to a time in Taipei."""

    def move(moment):
        time_machine.move_to(taipei(moment), tick=True)

    move("2026-03-02 09:00")
    return move


@pytest.fixture
def start(plain_paper, go_to, english, cast):
    """Start a case, on a system that suits its kind unless one is given."""

    def start_case(kind, system=None, **answers):
        return Walker.start(cast, system or system_for(cast, kind), kind, **answers)

    return start_case
