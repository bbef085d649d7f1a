"""Actions at the same moment, on real connections. Each race is also run with the locks off, and must then go wrong."""

import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, suppress

import pytest
from django.db import connection
from django.db.models import QuerySet

from catv_inspect.demo.cast import LICENSED
from catv_inspect.demo.walking import Walker
from inspections.cases.models import Case
from inspections.common.errors import Refused
from inspections.documents import pades
from inspections.documents.authority.keys import key_for, trusted_roots
from inspections.documents.booklets import seal_own_dossier, sign_booklet
from inspections.documents.selectors import live_booklet
from inspections.procedures.actions import act
from inspections.procedures.starting import start_case
from inspections.sheets.cells import Change
from inspections.sheets.revising import edit_cells
from inspections.trends.indexing import index
from tests.inspections.sheets.bench import leak, survey


def race(*actions, locked):
    """Each action waits, just before its first write, for the others to get as far: which a lock must not let them.

    Gives "done" or "refused" for each, or the name of any other error.
    """
    all_have_read = threading.Barrier(len(actions))

    def run(action):
        waited = []

        def hold_first_write(execute, sql, *more):
            if sql.startswith(("INSERT", "UPDATE")) and not waited:
                waited.append(True)
                with suppress(threading.BrokenBarrierError):
                    all_have_read.wait(1 if locked else 60)
            return execute(sql, *more)

        connection.ensure_connection()
        if not locked and connection.vendor == "sqlite":
            connection.transaction_mode = "DEFERRED"
        try:
            with connection.execute_wrapper(hold_first_write):
                action()
        except Exception as error:
            return "refused" if isinstance(error, Refused) else repr(error)
        finally:
            connection.close()
        return "done"

    with pytest.MonkeyPatch.context() as patch, ThreadPoolExecutor(len(actions)) as pool:
        if not locked:
            patch.setattr(QuerySet, "select_for_update", lambda self, **_options: self.all())
        return sorted(pool.map(run, actions))


def two_submits(cast, system, settle, locked):
    walker = Walker.start(cast, system, "to_analog", settle)
    walker.prepare()
    outcomes = race(*[lambda: act(actor=cast.chief_engineer, case=walker.case, action="submit")] * 2, locked=locked)
    return outcomes == ["done", "refused"] and walker.case.events.filter(action="submit").count() == 1


def two_signers(cast, system, settle, locked):
    bench = survey(cast, system, settle)
    bench.save("2", [leak(5)])
    seal_own_dossier(actor=cast.engineer, dossier=bench.dossier)
    settle()
    booklet, testers = (
        live_booklet(bench.dossier),
        [cast.engineer, cast.hire("second", "鄭示範", "engineer", system.operator)],
    )
    for tester in testers:
        key_for(tester)
    seen = booklet.file.sha256
    outcomes = race(
        *[lambda who=who: sign_booklet(actor=who, document=booklet, seen=seen) for who in testers], locked=locked
    )
    booklet = live_booklet(bench.dossier)
    report = pades.verify(booklet.file.read(), [trusted_roots()])
    in_the_file, on_record = (
        [one.name for one in report.signatures],
        [one.name for one in booklet.slots.all() if one.name],
    )
    return outcomes == ["done", "refused"] and report.ok and in_the_file == on_record and len(on_record) == 1


def an_edit_during_sealing(cast, system, settle, locked):
    bench = survey(cast, system, settle)
    sheet, dossier = bench.save("2", [leak(5)]), bench.dossier

    def edit():
        edit_cells(actor=cast.engineer, sheet=sheet, changes=[Change(sheet.row_ids[0], "level", "500", ["5"])])

    outcomes = race(edit, lambda: seal_own_dossier(actor=cast.chief_engineer, dossier=dossier), locked=locked)
    # Whichever came first, a failing reading is never sealed as a pass. A quick worker may judge it in between.
    sealed = (bench.dossier.verdict, bench.sheet("2").rows[0]["level"])
    return (outcomes, sealed) in [
        (["done", "refused"], ("pass", "5")),
        (["done", "refused"], ("", "500")),
        (["done", "done"], ("fail", "500")),
    ]


def twenty_cases_numbered_at_once(cast, system, settle, locked):
    # A system each, so that nothing but the counter stands between them.
    systems = [cast.add_system(f"系統{number}（虛構）", **LICENSED) for number in range(20)]

    def start(one):
        start_case(actor=cast.engineer, system=one, kind="leakage_report")

    start(system)
    outcomes = race(*[lambda one=one: start(one) for one in systems], locked=locked)
    serials = sorted(int(number[-5:]) for number in Case.objects.values_list("number", flat=True))
    return outcomes == ["done"] * 20 and serials == list(range(1, 22))


@pytest.mark.parametrize("locked", [True, False], ids=["ends well", "goes wrong without its lock"])
@pytest.mark.parametrize("scene", [two_submits, two_signers, an_edit_during_sealing, twenty_cases_numbered_at_once])
def test_a_race(scene, locked, settle, cast, licensed_system):
    assert scene(cast, licensed_system, settle, locked) is locked


def test_a_filing_and_the_indexing_of_its_tables_do_not_deadlock(transactional_db, cast, licensed_system, plain_paper):
    """One holds the case and wants its system. The other holds the system, and commits rows that name the case.

    SQLite has one lock, so there they only take turns.
    """
    walker = Walker.start(cast, licensed_system, "leakage_report").take("submit")
    dossier, each_holds_one = walker.dossier("operator"), threading.Barrier(2)

    def run(table, action):
        waited = []

        def wait_once_locked(execute, sql, *more):
            result = execute(sql, *more)
            if f'FROM "{table}"' in sql and " UPDATE" in sql and not waited:
                waited.append(each_holds_one.wait(30))
            return result

        with closing(connection), connection.execute_wrapper(wait_once_locked):
            action()

    with ThreadPoolExecutor(2) as pool:
        filing = pool.submit(run, "cases_case", lambda: act(actor=cast.officer, case=walker.case, action="acknowledge"))
        indexing = pool.submit(run, "systems_system", lambda: index(dossier_id=dossier.pk))
    assert (filing.exception(), indexing.exception()) == (None, None)
    assert Case.objects.get().state == "filed" and dossier.places.exists()
