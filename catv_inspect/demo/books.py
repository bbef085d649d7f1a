"""A system's instrument register, and a few months of its log and record books. All of it is fictional."""

import random
from collections.abc import Iterator
from datetime import date, datetime, timedelta
from typing import Any

import time_machine
from django.db import transaction
from django.utils import timezone

from catv_inspect.demo.cast import Cast
from inspections.accounts.models import User
from inspections.books.models import Entry
from inspections.books.services import add_entry, change_entry, sign_off
from inspections.books.times import last_day_of, month_of, start_of
from inspections.systems.instruments import add_calibration, lacking_kinds, save_instrument
from inspections.systems.models import Instrument, System

_MODELS = {
    "leakage": "示範儀器 LD-200（虛構）",
    "level_meter": "示範儀器 SL-860（虛構）",
    "spectrum": "示範儀器 SA-3000（虛構）",
    "ground": "示範電測 ER-41（虛構）",
    "digital": "示範儀器 DQ-256（虛構）",
}
_FAULTS = (
    ("青禾街光節點 N07（虛構）", "節點下游約 180 戶無訊號", "光纜遭道路施工挖斷，重新熔接 12 芯", 215),
    ("晨光路延伸放大器 A12（虛構）", "訂戶反映畫面馬賽克，MER 降至 29 dB", "接頭進水氧化，更換接頭並做防水處理", 70),
    ("頭端 QAM 調變器第 3 機", "頻道 27 輸出中斷", "電源模組故障，切換備援機後更換", 25),
    ("望川巷電源供應器 P04（虛構）", "巷內 40 戶訊號時有時無", "保險絲座接觸不良，更換保險絲座", 95),
    ("青禾街 51 號分接器（虛構）", "4 戶位準偏低", "分接器遭雷擊損壞，更換新品", 50),
)
_CREW = ("陳示範", "王示範、許示範", "鄭示範")


@transaction.atomic
def register_instruments(
    cast: Cast, system: System, *, calibrated_on: date | None = None, by: User | None = None
) -> None:
    """Adds those that art. 26 requires and the register lacks, and calibrates all: by default, five months ago."""
    actor, day = by or cast.engineer, calibrated_on or timezone.localdate() - timedelta(days=150)
    for number, kind in enumerate(lacking_kinds(system, system.instruments.all()), 1):
        save_instrument(
            actor=actor,
            instrument=Instrument(system=system),
            kind=kind,
            model=_MODELS[kind],
            serial=f"D{system.pk:02}{number:03}",
            purchased_on=day - timedelta(days=200 * number),
        )
    for instrument in system.instruments.in_use().exclude(calibrations__calibrated_on=day):
        add_calibration(actor=actor, instrument=instrument, calibrated_on=day, calibrator="示範校正實驗室（虛構）")


def _entries_of(month: date, dice: random.Random) -> Iterator[dict[str, Any]]:
    def at(day: int, hour: int, minute: int = 0) -> datetime:
        return start_of(month.replace(day=day)) + timedelta(hours=hour, minutes=minute)

    for day, crew in zip((1, 10, 20), _CREW, strict=True):
        yield {"kind": "shift", "started_at": at(day, 8), "ended_at": at(day, 16), "people": crew}
    for place, details, remedy, minutes in dice.sample(_FAULTS, 2):
        began = at(dice.randint(2, 27), dice.randint(7, 20), dice.randrange(60))
        times = {"started_at": began, "ended_at": began + timedelta(minutes=minutes + dice.randrange(20))}
        yield {
            "kind": "fault",
            "subject": place,
            "details": details,
            "remedy": remedy,
            "people": dice.choice(_CREW),
            **times,
        }
    if month.month % 2:
        times = {"started_at": at(14, 13, 5), "ended_at": at(14, 14, 40)}
        generator = {"generator_started_at": at(14, 13, 6), "generator_stopped_at": at(14, 14, 45)}
        yield {
            "kind": "power_cut",
            "subject": "頭端機房",
            "details": "饋線跳脫，發電機自動啟動，播送未中斷",
            **times,
            **generator,
        }
    for kind, day, subject, details in (
        ("generator", 5, "頭端柴油發電機 80 kW", "加載試運轉 30 分鐘；機油、冷卻水及電瓶電壓正常"),
        ("equipment", 18, "QAM 調變器及光發射機", "清潔濾網及風扇，核對各頻道輸出位準"),
    ):
        yield {"kind": kind, "started_at": at(day, 10), "subject": subject, "details": details, "people": _CREW[0]}
    patrol = {"subject": "青禾街至晨光路（虛構）", "details": f"例行巡查 {dice.randint(8, 15)} 公里，未發現洩漏"}
    yield {"kind": "leakage", "started_at": at(22, 10), "result": "pass", "people": _CREW[1], **patrol}


@transaction.atomic
def keep_books(cast: Cast, system: System) -> None:
    """This month and the three before. Two are signed off, one of them corrected since, and one fault is open."""
    now, dice, actor = timezone.now(), random.Random(system.name), cast.engineer
    months = [month_of(now)]
    while len(months) < 4:
        months.insert(0, (months[0] - timedelta(days=1)).replace(day=1))
    for month in months:
        for values in _entries_of(month, dice):
            written = values.get("ended_at", values["started_at"]) + timedelta(minutes=10)
            if written < now:
                # As a number, since a zoned time would also change the process's own zone.
                with time_machine.travel(written.timestamp()):
                    add_entry(actor=actor, system=system, **values)
    for month in months[:2]:
        with time_machine.travel((start_of(last_day_of(month)) + timedelta(days=3, hours=10)).timestamp()):
            sign_off(actor=cast.chief_engineer, system=system, month=month)
    fault = Entry.objects.filter(system=system, kind="fault").between(months[1], last_day_of(months[1]))[0]
    repaired = fault.started_at + (fault.span or timedelta()) + timedelta(minutes=30)
    change_entry(actor=actor, entry=fault, ended_at=repaired, reason="依派工單核對，修復時間誤植")
    add_entry(
        actor=actor,
        system=system,
        kind="fault",
        started_at=now - timedelta(minutes=47),
        subject="望川巷延伸放大器 A21（虛構）",
        details="下游約 60 戶位準偏低，已派員前往",
        people=_CREW[2],
    )
