"""From the register of test equipment."""

from collections.abc import Collection

from django.urls import reverse

from forms_tables.text import Text
from inspections.appraisals.evidence.topics import Line, Scope, Topic
from inspections.systems.instruments import visible_instruments
from inspections.systems.models import advised_by


def calibrations(scope: Scope, open_books: Collection[int]) -> Topic:
    """Each instrument's last calibration by the period's end. Only open books tell of any before the latest."""
    lines = []
    held = visible_instruments(scope.reader).filter(system__in=scope.systems).exclude(purchased_on__gt=scope.last)
    for instrument in held:
        days = [one.calibrated_on for one in instrument.calibrations.all() if not one.withdrawn]
        known = [day for day in days if day <= scope.last] if instrument.system_id in open_books else []
        last = max(known or days, default=None)
        stale = last is None or advised_by(last) < scope.last
        if last is None:
            text = Text("{kind} {model}：沒有校正紀錄", "{kind} {model}: no calibration on record")
        elif last > scope.last:
            text = Text("{kind} {model}：最近校正在期間之後", "{kind} {model}: last calibrated after the period")
        elif stale:
            text = Text("{kind} {model}：最近校正已超過一年", "{kind} {model}: last calibrated over a year before")
        else:
            text = Text("{kind} {model}：一年內曾校正", "{kind} {model}: calibrated within the year")
        text = text.format(kind=instrument.kind_label, model=instrument.label)
        register = reverse("instruments", args=[instrument.system_id])
        lines.append(Line(text, scope.name_of(instrument.system_id), register, last, stale))
    summary = Text(
        "使用中的設備 {n} 部，{stale} 部在期末已超過一年未校正或沒有校正紀錄。法規未訂校正週期。",
        "In use: {n}; with no calibration within a year of the period's end: {stale}. The regulation sets no interval.",
    ).format(n=len(lines), stale=sum(line.adverse for line in lines))
    return Topic.of("instruments", Text("測試設備校正", "Calibration of test equipment"), summary, lines)
