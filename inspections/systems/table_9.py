"""Between the instrument register and the rows of table 9, both ways, so that nothing is typed twice."""

from collections.abc import Callable, Mapping, Sequence
from datetime import date
from typing import Any

from django.utils import timezone

from forms_tables.places import fold
from inspections.accounts.models import User
from inspections.common import audit
from inspections.systems.instruments import register_changed
from inspections.systems.models import INSTRUMENT_KINDS, Calibration, Instrument, System

Row = Mapping[str, Any]

# From the surest: people often leave the serial number out of the table.
_NAMES: tuple[Callable[[Instrument], str], ...] = (lambda one: one.label, lambda one: one.model)


def _paired(rows: Sequence[Row], instruments: Sequence[Instrument]) -> dict[int, Instrument]:
    """By a row's position, its instrument. Two rows of one model are two instruments."""
    free, pairs = sorted(instruments, key=lambda one: one.retired_on is not None), dict[int, Instrument]()
    for name in _NAMES:
        for position, row in enumerate(rows):
            typed = row.get("instrument"), fold(row.get("model", ""))
            if position not in pairs and (found := [one for one in free if (one.kind, fold(name(one))) == typed]):
                pairs[position] = found[0]
                free.remove(found[0])
    return pairs


def _row_of(instrument: Instrument, typed: Row) -> dict[str, Any]:
    row = {**typed, "instrument": instrument.kind, "model": instrument.label}
    if instrument.purchased_on:
        row["purchased_on"] = instrument.purchased_on.isoformat()
    last = instrument.last_calibration
    withdrawn = {each.calibrated_on.isoformat() for each in instrument.calibrations.all() if each.withdrawn}
    if row.get("calibrated_on") in withdrawn:
        del row["calibrated_on"]
        row.pop("calibrator", None)
    if last and (day := last.calibrated_on.isoformat()) >= row.get("calibrated_on", ""):
        same_day = row.get("calibrator", "") if day == row.get("calibrated_on") else ""
        row |= {"calibrated_on": day, "calibrator": last.calibrator or same_day}
    return {key: value for key, value in row.items() if value}


def with_register(system: System, rows: Sequence[Row]) -> list[Row]:
    """These rows brought up to the register's present state. What was typed and the register lacks is kept."""
    instruments = list(system.instruments.prefetch_related("calibrations"))
    if not instruments:
        return list(rows)
    pairs = _paired(rows, instruments)
    typed = {instrument: rows[position] for position, instrument in pairs.items()}
    result: list[Row] = [_row_of(one, typed.get(one, {})) for one in instruments if not one.retired_on]
    result += [row for position, row in enumerate(rows) if position not in pairs and set(row) - {"instrument"}]
    # A kind that the sheet asked for, and that nothing answers, keeps an empty row.
    asked = {row.get("instrument") for row in rows} - {row.get("instrument") for row in result} - {None, "other"}
    result += [{"instrument": kind} for kind in asked]
    order = {kind: place for place, kind in enumerate(INSTRUMENT_KINDS)}
    return sorted(result, key=lambda row: order.get(row.get("instrument", ""), len(order)))


def _day(row: Row, key: str) -> date | None:
    day = date.fromisoformat(row[key]) if row.get(key) else None
    return day if day and day <= timezone.localdate() else None


def adopt(*, actor: User, system: System, rows: Sequence[Row], origin: str) -> None:
    """Give the register what a submitted table 9 has and it lacks. For a caller that holds the system's lock.

    When that table is submitted again, what it brought before and no longer says is taken out of use.
    """
    rows = [row for row in rows if row.get("instrument") and row.get("model")]
    instruments = list(system.instruments.all())
    pairs = _paired(rows, instruments)
    new = {position: _instrument_of(system, row, origin) for position, row in enumerate(rows) if position not in pairs}
    Instrument.objects.bulk_create(new.values())
    pairs |= new
    stated = {
        (pairs[position].pk, day): row for position, row in enumerate(rows) if (day := _day(row, "calibrated_on"))
    }
    known = list(Calibration.objects.filter(instrument__system=system))
    standing = {(each.instrument_id, each.calibrated_on) for each in known if not each.withdrawn}
    added = Calibration.objects.bulk_create(
        Calibration(instrument_id=pk, calibrated_on=day, calibrator=row.get("calibrator", ""), origin=origin)
        for (pk, day), row in stated.items()
        if (pk, day) not in standing
    )
    unsaid = [
        each.pk
        for each in known
        if each.origin == origin
        and not (each.withdrawn or each.certificate_id or (each.instrument_id, each.calibrated_on) in stated)
    ]
    kept = {each.instrument_id for each in known if not each.withdrawn and each.pk not in unsaid}
    # One that somebody has edited, or has given a calibration, is no longer the table's alone.
    untouched = [one for one in instruments if one.origin == origin and not (one.version or one.pk in kept)]
    gone = [one.pk for one in untouched if one not in pairs.values() and not one.retired_on]
    back = [one.pk for one in untouched if one in pairs.values() and one.retired_on]
    if new or added or unsaid or gone or back:
        Calibration.objects.filter(pk__in=unsaid).update(withdrawn=True)
        Instrument.objects.filter(pk__in=gone).update(retired_on=timezone.localdate())
        Instrument.objects.filter(pk__in=back).update(retired_on=None)
        made = {"instruments": [one.pk for one in new.values()], "calibrations": [each.pk for each in added]}
        audit.record(actor, "instrument.adopt", system, origin=origin, withdrawn=unsaid, retired=gone, **made)
        register_changed.send(System, system=system, actor=actor)


def _instrument_of(system: System, row: Row, origin: str) -> Instrument:
    model, _mark, serial = row["model"].partition(" S/N ")
    if len(serial) > 60:
        model, serial = row["model"], ""
    return Instrument(
        system=system,
        kind=row["instrument"],
        model=model,
        serial=serial,
        purchased_on=_day(row, "purchased_on"),
        origin=origin,
    )
