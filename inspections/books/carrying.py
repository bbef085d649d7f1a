"""Entries that make themselves, from the operator's sealed tables and from the instrument register."""

from collections.abc import Mapping
from typing import Any

from django.db.models import F
from django.utils import timezone

from forms_tables.rules.limits import with_unit
from forms_tables.rules.verdicts import Verdict
from forms_tables.text import BLANK, Text, join
from inspections.accounts.models import Party, User
from inspections.books.kinds import CALIBRATION, KINDS
from inspections.books.models import Entry
from inspections.books.services import differing, rewrite, write
from inspections.books.times import start_of
from inspections.common.audit import subject_of
from inspections.sheets.assessment import Assessment, Standing
from inspections.sheets.models import Dossier, Revision
from inspections.systems.instruments import lock_own_system
from inspections.systems.models import Calibration, System
from inspections.systems.table_9 import adopt

_KIND_OF = {table: kind.key for kind in KINDS.values() for table in kind.tables}


def _worded(**texts: Text) -> dict[str, Any]:
    both = {name: text.to_json() for name, text in texts.items()}
    return {**{name: text.zh for name, text in texts.items()}, "wording": both}


def _summary(standing: Standing, case_number: str) -> Text:
    sheet, judgement = standing.sheet, standing.judgement
    table = sheet.declaration
    parts = [Text("測值 {n} 筆", "rows of readings: {n}").format(n=len(sheet.rows))]
    if surveyed := sheet.header.get("survey_km"):
        parts.insert(0, Text("巡查 {n} 公里", "{n} km surveyed").format(n=surveyed))
    parts += [
        join([figure.label, with_unit(value, figure.limit.unit)], Text.of(" "))
        for figure in table.figures
        if judgement and (value := judgement.figures.get(figure.key))
    ]
    parts += [Text("{what} {n} 處", "{what}: {n}").format(what=one.label, n=count) for one, count in standing.tally]
    return Text("{table}（案號 {case}）：{parts}", "{table} (case {case}): {parts}").format(
        table=table.label, case=case_number, parts=join(parts, Text("；", "; "))
    )


def _follow(actor: User, entry: Entry, values: Mapping[str, Any], reason: str, *, keep: bool = True) -> None:
    if changes := differing(entry, values):
        rewrite(actor, entry, changes, reason, keep=keep)


def carry_sheets(*, actor: User, assessment: Assessment, **signal: object) -> None:
    """When a dossier is sealed. Sealed again, it corrects its entries, and strikes out those of removed sheets."""
    dossier = assessment.dossier
    if dossier.party != Party.OPERATOR:
        return
    system = lock_own_system(actor, dossier.case.system_id)
    earlier = {entry.sheet_id: entry for entry in system.entries.filter(sheet__dossier=dossier)}
    latest = Revision.objects.filter(sheet__dossier=dossier, version=F("sheet__version"))
    testers = dict(latest.values_list("sheet", "author__name"))
    new, again = [], []
    for standing in assessment.standings:
        sheet = standing.sheet
        if sheet.table not in _KIND_OF or not sheet.version:
            continue
        values = {
            "started_at": start_of(sheet.tested_on or timezone.localdate()),
            "people": testers.get(sheet.pk) or actor.name,
            "result": str(standing.verdict or Verdict.INCOMPLETE),
            "struck": False,
            **_worded(
                subject=Text.of(sheet.header.get("location", "")), details=_summary(standing, dossier.case.number)
            ),
        }
        if sheet.pk in earlier:
            again.append((earlier.pop(sheet.pk), values))
        else:
            new.append(Entry(system=system, kind=_KIND_OF[sheet.table], sheet=sheet, author=actor, **values))
    write(actor, system, new)
    for entry, values in (*again, *((gone, {"struck": True}) for gone in earlier.values())):
        # How a table was arrived at is the operator's own, so only a text that was signed off stays in the book.
        _follow(actor, entry, values, "查驗表重新封存", keep=entry.signed_version == entry.version)


def carry_instruments(*, actor: User, dossier: Dossier, **signal: object) -> None:
    """When a dossier is handed in, and no sooner: the other parties read the register."""
    if dossier.party != Party.OPERATOR:
        return
    for sheet in dossier.sheets.filter(table="9", removed=False):
        system = lock_own_system(actor, dossier.case.system_id)
        adopt(actor=actor, system=system, rows=sheet.rows, origin=subject_of(sheet))


def carry_calibrations(*, actor: User, system: System, **signal: object) -> None:
    """When the register changes."""
    earlier = {entry.calibration_id: entry for entry in system.entries.exclude(calibration=None)}
    new = []
    for calibration in (
        Calibration.objects.filter(instrument__system=system).select_related("instrument").order_by("pk")
    ):
        instrument = calibration.instrument
        values = {
            "started_at": start_of(calibration.calibrated_on),
            "people": calibration.calibrator,
            "struck": calibration.withdrawn,
            **_worded(
                subject=join([instrument.kind_label, instrument.label], Text.of(" ")),
                details=Text("附校正報告", "With a certificate") if calibration.certificate_id else BLANK,
            ),
        }
        if calibration.pk in earlier:
            _follow(actor, earlier[calibration.pk], values, "測試設備清冊異動")
        else:
            new.append(Entry(system=system, kind=CALIBRATION.key, calibration=calibration, author=actor, **values))
    write(actor, system, new)
