"""Between table 9, the instrument register and the books."""

from datetime import date

import pytest
from django.urls import reverse

from catv_inspect.demo.walking import Walker
from inspections.books.access import read_entries
from inspections.books.services import change_entry, sign_off
from inspections.common.errors import Refused
from inspections.documents.booklets import reopen_own_dossier, seal_own_dossier
from inspections.sheets.services import save_sheet
from inspections.systems.instruments import add_calibration, save_instrument, visible_instruments, withdraw_calibration
from inspections.systems.models import Calibration, Instrument
from inspections.systems.table_9 import adopt, with_register
from tests.inspections.scenes import walked


@pytest.fixture
def register(clock, english, cast, licensed_system):
    def add(kind, model, calibrated_on=None, **values):
        blank = Instrument(system=licensed_system)
        instrument = save_instrument(actor=cast.engineer, instrument=blank, kind=kind, model=model, **values)
        if calibrated_on:
            add_calibration(actor=cast.engineer, instrument=instrument, calibrated_on=calibrated_on, calibrator="甲")
        return instrument

    return add


def test_sealed_tables_fill_the_books_and_the_register_and_stay_private(
    plain_paper, cast, licensed_system, register, client_for
):
    system, meter = licensed_system, register("ground", "ER-1", date(2025, 6, 1), serial="7")
    walker = Walker.start(cast, system, "self_inspection")
    dossier = walker.dossier("operator")
    nine = dossier.sheets.get(table="9")
    row = {"instrument": "ground", "model": "ER-1 S/N 7", "calibrated_on": "2025-06-01", "calibrator": "甲"}
    assert row in nine.rows and len(nine.rows) == 5
    walker.fill("operator")
    add_calibration(actor=cast.engineer, instrument=meter, calibrated_on=date(2026, 4, 1), calibrator="乙")
    client_for(cast.engineer).post(reverse("fill_from_register", args=[nine.pk]))
    nine.refresh_from_db()
    assert [(one["calibrated_on"], one["calibrator"]) for one in nine.rows if one["instrument"] == "ground"] == [
        ("2026-04-01", "乙")
    ]
    seal_own_dossier(actor=cast.engineer, dossier=walker.dossier("operator"))
    tests = system.entries.exclude(sheet=None)
    assert {entry.kind for entry in tests} == {"leakage", "grounding", "quality"}
    assert (system.instruments.count(), system.entries.filter(kind="calibration").count()) == (1, 2)
    count, grounding = tests.count(), tests.get(kind="grounding")
    with pytest.raises(Refused, match="Change it there"):
        change_entry(actor=cast.engineer, entry=grounding, details="改")

    sign_off(actor=cast.chief_engineer, system=system, month=date(2026, 4, 1))
    reopen_own_dossier(actor=cast.engineer, dossier=dossier)
    sheet = dossier.sheets.get(table="8")
    save_sheet(actor=cast.engineer, sheet=sheet, header=sheet.header | {"tested_on": "115/4/9"}, rows=sheet.rows)
    walker.prepare()
    assert tests.count() == count and visible_instruments(cast.officer).count() == 1
    assert [entry for entry in tests.all() if entry.standing != "signed"] == [grounding]
    assert grounding.changes.get().before.started_at == grounding.started_at

    walked(cast, system, "open", kind="spot_check")
    assert not read_entries(cast.officer, system, "test").exclude(sheet=None).exists()
    walker.take("submit", issue=False)
    assert read_entries(cast.officer, system, "test").exclude(sheet=None).count() == count
    assert (visible_instruments(cast.officer).count(), system.entries.filter(kind="calibration").count()) == (5, 6)


def test_taking_the_register_loses_nothing_that_it_does_not_know_better(cast, licensed_system, register):
    register("leakage", "LD-1", date(2025, 6, 1), serial="1")
    register("leakage", "LD-0", retired_on=date(2026, 1, 1))
    mistaken = register("ground", "ER-1", date(2026, 2, 2))
    withdraw_calibration(actor=cast.engineer, calibration=mistaken.calibrations.get())
    typed = [
        {"instrument": "leakage", "model": "LD-0"},
        {"instrument": "leakage", "model": "ld-1", "calibrated_on": "2026-03-03"},
        {"instrument": "level_meter"},
        {"instrument": "spectrum", "model": "SA-9"},
        {"instrument": "ground", "model": "ER-1", "calibrated_on": "2026-02-02"},
    ]
    assert with_register(licensed_system, typed) == [
        {"instrument": "leakage", "model": "LD-1 S/N 1", "calibrated_on": "2026-03-03"},
        *typed[2:4],
        {"instrument": "ground", "model": "ER-1"},
    ]
    assert licensed_system.entries.get(calibration__instrument=mistaken).struck


def test_a_table_submitted_again_takes_back_its_slips(clock, cast, licensed_system):
    def seal(*cells):
        rows = [{"instrument": "ground", "model": model, "calibrated_on": day} for model, day in cells]
        adopt(actor=cast.engineer, system=licensed_system, rows=rows, origin="sheet:1")
        return [(one.model, str(one.last_calibration.calibrated_on)) for one in licensed_system.instruments.in_use()]

    twins = [("ER-1", "2026-01-05"), ("ER-1", "2026-01-06")]
    assert seal(*twins, ("RE-2", "2026-03-01")) == [*twins, ("RE-2", "2026-03-01")]
    assert seal(*twins, ("ER-2", "2026-03-01")) == [*twins, ("ER-2", "2026-03-01")]
    assert seal(*twins, ("ER-2", "2026-01-03")) == [*twins, ("ER-2", "2026-01-03")]
    assert licensed_system.entries.filter(struck=False).count() == 3


def test_the_register_refuses_what_cannot_be(cast, register):
    meter = register("ground", "ER-1", date(2026, 1, 5), serial="7")
    with pytest.raises(Refused, match="already has an instrument"):
        register("ground", "er-1", serial="７")
    with pytest.raises(Refused, match="Someone changed"):
        save_instrument(actor=cast.engineer, instrument=meter, version=0, serial="8")
    for values, cause in (
        ({"calibrated_on": date(2026, 4, 11)}, "later than today"),
        ({"calibrated_on": date(2026, 1, 5)}, "already has a calibration"),
        ({"calibrated_on": date(2026, 1, 6), "certificate": ("a.exe", b"1")}, "not accepted"),
    ):
        with pytest.raises(Refused, match=cause):
            add_calibration(actor=cast.engineer, instrument=meter, **values)
    add_calibration(actor=cast.engineer, instrument=meter, calibrated_on=date(2026, 1, 5), certificate=("a.pdf", b"1"))
    assert [(one.calibrator, one.certificate.read()) for one in Calibration.objects.all()] == [("甲", b"1")]
