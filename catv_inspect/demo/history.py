"""The demo's past: a system's three years from licence to today, and other operators around the country."""

from dataclasses import dataclass, replace
from datetime import date, timedelta
from typing import Any

from catv_inspect.demo.books import keep_books, register_instruments
from catv_inspect.demo.cast import DIGITAL_SYSTEM, LICENSED, Cast
from catv_inspect.demo.readings import at, copied, leaks, worn
from catv_inspect.demo.timeline import Story, paced
from catv_inspect.demo.walking import Walker
from inspections.accounts.models import Party, Role
from inspections.systems.models import System

VISIT = "schedule start_visit conclude"
# Within the three years for which a signer's certificate holds, so that any PDF reader accepts the oldest document.
BEGINNING = timedelta(days=1060)


def eastern_system(cast: Cast, today: date) -> Story:
    """Licensed after a second round, and self-inspected each year since."""
    yield today - BEGINNING + timedelta(days=1)
    points = DIGITAL_SYSTEM["test_points"][:6]  # as many as are sampled, so that every test meets them all
    system = cast.add_system("晴川東區系統（虛構）", test_points=points)
    register_instruments(cast, system)
    second, fourth, last = (points[place]["location"] for place in (1, 3, 5))
    walker = Walker.start(cast, system, "new_system")
    walker.adjustments = [worn(last, "38.2")]
    path = f"submit return submit accept {VISIT} record_fail reapply {VISIT} record_pass apply_for_licence approve"
    yield from paced(walker, path, every=5, fail="12")
    for days_ago, mer, levels in ((700, "36.3", [14]), (360, "34.1", [23, 12]), (30, "32.2", [48, 17, 11])):
        yield today - timedelta(days=days_ago)
        register_instruments(cast, system)
        walker = Walker.start(cast, System.objects.get(pk=system.pk), "self_inspection")
        walker.adjustments = [worn(last, mer), leaks("示範區", (24.793, 120.99), levels)]
        if days_ago == 30:
            walker.adjustments.append(copied(second, fourth))
        yield from paced(walker, "submit acknowledge", every=4)
    yield today - timedelta(days=24)
    asked: dict[str, Any] = {"reason": "自行查驗的調變錯誤比逐年下降（虛構）", "tables": ["12"], "complaint": False}
    walker = Walker.start(cast, System.objects.get(pk=system.pk), "spot_check", **asked)
    walker.adjustments = [at(last), worn(last, "30.4")]
    yield from paced(walker, f"open {VISIT} record_fail", every=1, fail="")
    yield today
    keep_books(cast, system)


@dataclass(frozen=True)
class Operator:
    name: str
    tax_id: str
    district: str
    townships: list[str]
    centre: tuple[float, float]
    entered: int  # days ago
    surveyed: int | None = None  # days ago
    levels: tuple[int, ...] = ()
    unrepaired: int = 0


OTHERS = (
    Operator("北辰", "00000016", "臺北市大安區", ["63000030"], (25.026, 121.543), 345, 120, (35, 18)),
    Operator("中嶺", "00000022", "臺中市西屯區", ["66000060", "66000080"], (24.18, 120.63), 420, 75, (62, 41, 27), 2),
    Operator("南汐", "00000027", "高雄市苓雅區", ["64000080"], (22.623, 120.32), 210, 50, (13,)),
    Operator("東浦", "00000032", "花蓮縣花蓮市", ["10015010"], (23.99, 121.6), 500),
)


def other_operator(cast: Cast, today: date, operator: Operator) -> Story:
    """One that came to the service already licensed, and may since have reported a leakage survey."""
    yield today - timedelta(days=operator.entered)
    company = cast.found(Party.OPERATOR, f"{operator.name}有線電視股份有限公司（虛構）", tax_id=operator.tax_id)
    number = operator.tax_id[-2:]
    theirs = replace(
        cast,
        engineer=cast.hire(f"engineer{number}", f"{operator.name}測試員", Role.ENGINEER, company),
        chief_engineer=cast.hire(f"chief{number}", f"{operator.name}主管", Role.CHIEF_ENGINEER, company),
    )
    system = theirs.add_system(
        f"{operator.name}數位系統（虛構）",
        DIGITAL_SYSTEM | LICENSED,
        permit_number=f"虛構營字第1{number}號",
        chief_engineer=theirs.chief_engineer.name,
        headend_address=f"{operator.district}星橋路{number}號（虛構）",
        service_area=f"{operator.district}（虛構）",
        townships=operator.townships,
        test_points=[
            point | {"location": point["location"].replace("示範區", operator.district)}
            for point in DIGITAL_SYSTEM["test_points"]
        ],
    )
    if operator.surveyed:
        register_instruments(theirs, system)
        yield today - timedelta(days=operator.surveyed)
        walker = Walker.start(theirs, system, "leakage_report")
        walker.adjustments = [leaks(operator.district, operator.centre, operator.levels, operator.unrepaired)]
        yield from paced(walker, "submit acknowledge", every=2 + len(operator.levels) * 3)
