import pytest

from catv_inspect.demo.cast import DIGITAL_SYSTEM, LICENSED
from catv_inspect.demo.walking import Walker
from forms_tables.rules.sampling import Facts
from forms_tables.tables.coverage import Plan
from inspections.accounts.models import Party
from inspections.common.errors import Refused
from inspections.common.queue import run_due
from inspections.sheets.plans import plan_lines
from inspections.sheets.services import add_sheet, set_removed, top_up
from inspections.systems.services import describe_system
from tests.inspections.scenes import walked
from tests.inspections.sheets.bench import Bench, on_site, publish

pytestmark = pytest.mark.usefixtures("english")


@pytest.fixture
def bench(cast, system):
    return Bench(Walker.start(cast, system, "new_system"), Party.OPERATOR)


def places(bench, table):
    return [standing.sheet.header.get("location") for standing in bench.item(table).standings]


def test_a_new_dossier_has_the_blank_sheets_that_its_plan_owes(cast):
    system = cast.add_system("大型系統（虛構）", subscribers=25_001, microwave=True, digital=list(range(23, 63)))
    bench = Bench(Walker.start(cast, system, "new_system"), Party.OPERATOR)
    basis = bench.assessment.basis

    sheets = {item.table.id: len(item.standings) for item in bench.assessment.items}
    assert sheets == {"1": 1, "2": 1, "8": 1, "9": 1, "12": 9, "facilities": 1, "picture": 1}
    assert [row["channel"] for row in bench.sheet("12").rows] == system.digital
    assert [row["kind"] for row in bench.sheet("8").rows] == [1] + [2] * 4 + [3] * 9
    assert bench.sheet("1").header["company"] == system.operator.name

    lines = {str(label): str(value) for label, value in plan_lines(basis.plan, basis.required)}
    assert lines["Test points"] == "9, of which at least 3 at the end of a line"
    assert lines["Digital channels sampled"].endswith("(11 in all)")
    assert lines["Grounds"] == "The headend, 4 aerial and 9 drops"
    assert lines["Seed of the draw"] == bench.dossier.seed
    assert bench.assessment.verdict == "incomplete"


def test_the_regulators_draw_is_its_own_and_can_be_repeated_from_the_seed(cast, monkeypatch):
    seeds = iter(["first", "second"])
    monkeypatch.setattr("inspections.sheets.dossiers.new_seed", lambda: next(seeds))
    draws = []
    for name in ("甲系統（虛構）", "乙系統（虛構）"):
        system = cast.add_system(name, DIGITAL_SYSTEM | LICENSED, digital=list(range(40, 80)), pilots=[40, 41])
        walker = walked(cast, system, "submit accept", "to_digital", topology_changes=True)
        describe_system(actor=cast.engineer, system=system, test_points=[])  # too late to steer the draw
        bench = Bench(walker.take("schedule", issue=False), Party.REGULATOR)

        again = Plan(Facts.from_json(walker.case.planned_facts()), bench.dossier.seed)
        assert places(bench, "12") == [point.location for point in again.points]
        assert set(places(bench, "12")) < {point["location"] for point in DIGITAL_SYSTEM["test_points"]}
        assert bench.assessment.basis.plan.digital == again.digital
        assert not {40, 41} & set(again.digital)
        draws.append((places(bench, "12"), again.digital))
    assert all(first != second for first, second in zip(*draws, strict=True))


def test_the_list_of_what_is_missing_follows_each_change(bench, cast):
    assert len(bench.blockers()) == 7
    bench.walker.fill(bench.party)
    assert (bench.assessment.verdict, bench.blockers()) == ("pass", [])

    sheet, drawn = bench.sheet("12"), bench.assessment.basis.plan.digital[0]
    bench.save("12", [row | {"mer": ""} if row["channel"] == drawn else row for row in sheet.rows])
    (blocker,) = bench.blockers()
    assert blocker.endswith(f"MER is missing for channels {drawn}")

    bench.save("12", sheet.rows, location=places(bench, "12")[1])
    assert "6 different test points are owed; there are 5" in bench.blockers()[0]
    assert bench.assessment.verdict == "incomplete"
    bench.save("12", sheet.rows, location=sheet.header["location"])

    set_removed(actor=cast.engineer, sheet=(grounds := bench.sheet("8")), removed=True)
    assert bench.blockers()[0].endswith("This table has not been started")
    set_removed(actor=cast.engineer, sheet=grounds, removed=False)
    assert (bench.assessment.verdict, bench.blockers()) == ("pass", [])


def test_topping_up_adds_what_new_facts_call_for_and_keeps_the_readings(bench, cast, system, client_for):
    bench.walker.fill(bench.party)
    before, client = bench.sheet("12").rows, client_for(cast.engineer)
    describe_system(actor=cast.engineer, system=system, subscribers=12_501, digital=[*system.digital, 35], fm=True)
    assert client.get(bench.dossier.get_absolute_url()).context["needs_top_up"]

    for _twice in range(2):
        top_up(actor=cast.engineer, dossier=bench.dossier)
    assert bench.sheet("12").rows == [*before, {"channel": 35}]
    assert (len(set(places(bench, "12"))), len(places(bench, "12")), len(places(bench, "fm"))) == (7, 7, 1)
    assert not client.get(bench.dossier.get_absolute_url()).context["needs_top_up"]


def test_only_a_table_of_test_points_can_have_several_sheets(bench, cast):
    for table in ("12", "loudness"):
        add_sheet(actor=cast.engineer, dossier=bench.dossier, table=table)
    for table in ("loudness", "8", "visit", ""):
        with pytest.raises(Refused):
            add_sheet(actor=cast.engineer, dossier=bench.dossier, table=table)
    assert (len(places(bench, "12")), len(places(bench, "loudness"))) == (7, 1)


def test_construction_checks_go_by_the_lot_size_table_once_there_is_one(cast, licensed_system):
    bench = on_site(cast, licensed_system, "8")

    def verdict(*sound):
        rows = [{"kind": 2, "location": f"{n}號桿", "construction": each} for n, each in enumerate(sound)]
        bench.save("8", rows, lot_size=40)
        return bench.item("8").verdict

    assert verdict(True, True, False) == "fail"
    publish(cast, {}, lots=[[50, 3, 1]])
    run_due()
    assert bench.item("8").verdict == "tolerated"
    assert (verdict(True, False, False), verdict(True, True)) == ("fail", "incomplete")


def test_a_second_round_measures_only_what_failed(cast, licensed_system):
    first = on_site(cast, licensed_system, "2", "9")
    first.walker.take("conclude", fail="2").take("record_fail", issue=False)
    for action in ("reapply", "schedule"):
        first.walker.take(action, issue=False)
    second = Bench(first.walker, Party.REGULATOR)

    carried = {one.sheet.table: (one.carried_from, one.verdict) for one in second.assessment.standings}
    assert carried == {"visit": (None, "incomplete"), "2": (None, "incomplete"), "9": (1, "pass")}
    assert [(row["location"], row.get("level")) for row in second.sheet("2").rows] == [
        (row["location"], None) for row in first.sheet("2").rows
    ]
    assert (second.dossier.seed, first.assessment.verdict) == (first.dossier.seed, "fail")
