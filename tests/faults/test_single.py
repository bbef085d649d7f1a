"""Faults where `serve` runs alone, on SQLite with its own worker."""

from pathlib import Path

from django.db import transaction

from inspections.common.models import Job
from tests.faults.office import health, paper, printing_of
from tests.faults.processes import children_of, full_disk, kill, until


def test_the_worker_is_killed_mid_render_and_replaced(single):
    office, walker = single.office, single.office.report()
    [worker] = [pid for pid in children_of(single.pid) if b"\0worker" in Path(f"/proc/{pid}/cmdline").read_bytes()]
    booklet = office.seal(walker)
    # A worker's first render is long, since it loads the printing code. The write lock then keeps it from ending.
    until(lambda: printing_of(booklet).state != Job.State.WAITING)
    with transaction.atomic():
        booklet.refresh_from_db()
        assert booklet.file is None
        kill([worker])
    office.assert_printed_once(booklet)
    assert printing_of(booklet).attempts == 2


def test_the_database_itself_meets_a_full_disk(single):
    office, case = single.office, single.office.report(filled=False).case
    engineer = office.session_of(office.cast.engineer)
    assert engineer("upload_paper", case.pk, "other", post=paper(b"before")).status == 302
    with full_disk(single):
        assert engineer("upload_paper", case.pk, "other", post=paper(b"during")).status == 503
        until(lambda: health(office.port)["status"] != "ok")
    assert engineer("upload_paper", case.pk, "other", post=paper(b"after")).status == 302
    assert [one.file.read() for one in case.attachments.order_by("version")] == [b"before", b"after"]
    until(lambda: health(office.port)["status"] == "ok")
