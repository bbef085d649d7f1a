from datetime import date

from django.utils import timezone

from inspections.books.services import add_entry
from inspections.systems.instruments import add_calibration
from tests.access.people import CHIEF, OPERATOR, PARTIES, REGULATOR, RIVALS, Route

READERS = OPERATOR | REGULATOR  # the system has a case under way

ROUTES = {
    "instruments": Route("system", PARTIES),
    "add_instrument": Route("system", OPERATOR),
    "instrument": Route("instrument", OPERATOR),
    "edit_instrument": Route("instrument", OPERATOR),
    "withdraw_calibration": Route("calibration", OPERATOR, "post only"),
    "calibration_certificate": Route("calibration", OPERATOR, "data"),
    "fill_from_register": Route("own_sheet", OPERATOR, "post only"),
    "books": Route("system", READERS),
    "book": Route("system faults", READERS),
    "book_pdf": Route("system faults", READERS, "printed"),
    "book_month": Route("system book_month", READERS),
    "add_book_entry": Route("system power_cut", OPERATOR),
    "book_entry": Route("book_entry", READERS),
    "correct_book_entry": Route("book_entry", OPERATOR),
    "end_book_entry": Route("book_entry", OPERATOR),
    "strike_book_entry": Route("book_entry", OPERATOR),
    "book_entry_certificate": Route("calibration_entry", READERS, "data"),
    "api-instrument-list": Route("system", PARTIES, "data"),
    "api-instrument-detail": Route("system instrument", PARTIES, "data"),
    "api-instrument-calibrations": Route("system instrument", OPERATOR, "post only"),
    "api-calibration-list": Route("", OPERATOR | RIVALS, "data"),
    "api-calibration-detail": Route("calibration", OPERATOR, "data"),
    "api-calibration-withdraw": Route("calibration", OPERATOR, "post only"),
    "api-calibration-certificate": Route("calibration", OPERATOR, "data"),
    "api-book-entry-list": Route("system", READERS, "data"),
    "api-book-entry-detail": Route("system book_entry", READERS, "data"),
    "api-book-entry-strike": Route("system book_entry", OPERATOR, "post only"),
    "api-book-entry-certificate": Route("system calibration_entry", READERS, "data"),
    "api-book-list": Route("system", READERS, "data"),
    "api-book-detail": Route("system faults", READERS, "data"),
    "api-book-pdf": Route("system faults", READERS, "printed"),
    "api-book-month-list": Route("system", READERS, "data"),
    "api-book-month-detail": Route("system book_month", READERS, "data"),
    "api-book-month-sign-off": Route("system book_month", CHIEF, "post only"),
}


def furnish(cast, system, case):
    instrument, actor = system.instruments.first(), cast.engineer  # which the case's sealed table 9 brought
    calibration = add_calibration(
        actor=actor, instrument=instrument, calibrated_on=date(2020, 1, 1), certificate=("校正.pdf", b"%PDF")
    )
    fault = add_entry(actor=actor, system=system, kind="fault", started_at=timezone.now(), details="斷訊")
    return {
        "instrument": instrument.pk,
        "calibration": calibration.pk,
        "calibration_entry": system.entries.get(calibration=calibration).pk,
        "book_entry": fault.pk,
        "book_month": f"{timezone.localdate():%Y-%m}",
    }
