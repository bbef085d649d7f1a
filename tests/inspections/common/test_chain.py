"""The audit log's chain: what the database refuses, and what the audit finds when its owner gets past that."""

import json
import threading
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta
from decimal import Decimal

import pytest
from django.conf import settings as live_settings
from django.core.files.storage import default_storage
from django.core.management.color import no_style
from django.db import DatabaseError, connection, transaction
from django.db.models import F
from django.utils import timezone

from catv_inspect import cli, installation
from inspections.cases.models import Event, Message
from inspections.cases.services import post_message
from inspections.common import audit
from inspections.common.audit import chain
from inspections.common.files import store_file
from inspections.common.jobs import link_audit_entries
from inspections.common.models import AuditEntry, File, Installation
from inspections.common.outages import StorageDown
from inspections.sheets.cells import Change
from inspections.sheets.models import Revision, Sheet
from inspections.sheets.revising import edit_cells
from tests import triggers
from tests.inspections.scenes import walked
from tests.inspections.sheets.bench import leak, survey

THING = Installation(pk=1)


@pytest.fixture(autouse=True)
def _own_storage(settings, tmp_path, monkeypatch):
    settings.MEDIA_ROOT = tmp_path
    monkeypatch.setattr(installation, "existing_folder", lambda: live_settings.DATA_DIR)


@pytest.fixture
def run_audit(capsys):
    """The problems that the command reports, and last its totals."""

    def run(*words):
        link_audit_entries.run()
        capsys.readouterr()
        status = cli.main(["audit", "--json", "--lang", "en", *words])
        *problems, run.totals = map(json.loads, capsys.readouterr().out.splitlines())
        assert (status, run.totals["ok"], run.totals["problems"]) == (bool(problems), not problems, len(problems))
        return [
            (one["problem"], one.get("row") or one.get("entry") or one.get("head") or one.get("file"))
            for one in problems
        ]

    return run


@pytest.fixture
def ids(cast):
    """Of the entries, by their position."""
    link_audit_entries.run()
    connection.check_constraints()  # PostgreSQL drops no trigger while checks are pending
    return dict(AuditEntry.objects.values_list("position", "pk"))


def at(*positions):
    return AuditEntry.objects.filter(position__in=positions)


def test_the_database_refuses_all_but_adding_and_linking_once(ids):
    audit.record(None, "test.wait", THING)
    waiting = AuditEntry.objects.filter(position=None)
    empty = connection.ops.sql_flush(no_style(), ["common_auditentry"])[0]
    connection.check_constraints()
    for attempt in (
        at(3).delete,
        waiting.delete,
        lambda: at(3).update(action="other"),
        lambda: waiting.update(details={"a": 1}),
        lambda: at(3).update(position=None),
        lambda: at(3).update(link="0"),
        lambda: connection.cursor().execute(empty),
    ):
        with pytest.raises(DatabaseError, match="append-only"), transaction.atomic():
            attempt()


def test_whatever_is_logged_still_holds_once_stored(ids, run_audit):
    values = [1e22, 1.0, -0.0, 0.1, 1e-7, 1.2345678901234567e30, 2**70, Decimal("7.10"), timezone.localtime(), "𠀀\n\\"]
    audit.record(None, "test.values", THING, zz=values, a={2: None, "bb": (1, 2), "c": timezone.localdate()})
    head = audit.head()
    assert head.startswith(f"{len(ids) + 1}:")
    assert run_audit("--head", head.upper()) == []
    assert (run_audit.totals["head"], run_audit.totals["entries"]) == (head, len(ids) + 1)


@pytest.mark.parametrize("field", ["at", "actor", "action", "subject", "details"])
def test_an_altered_entry_is_named(ids, run_audit, field):
    values = {"at": F("at") + timedelta(microseconds=1), "actor": None, "details": ["bound"]}
    with triggers.lifted():
        at(4).update(**{field: values.get(field, "other")})
    assert run_audit() == [("altered", ids[4])]


def test_a_removed_entry_is_found_even_when_the_gap_is_closed(ids, run_audit):
    with triggers.lifted():
        at(1, 4, 5).delete()
    assert run_audit() == [("removed", ids[2]), ("removed", ids[6])]
    with triggers.lifted():
        for position, entry in enumerate(AuditEntry.objects.all(), 1):
            AuditEntry.objects.filter(pk=entry.pk).update(position=position)
    assert run_audit()[1:] == [("reordered", ids[2]), ("reordered", ids[6])]


def test_reordered_entries_are_named(ids, run_audit):
    with triggers.lifted():
        for old, new in [(4, 999), (5, 4), (999, 5)]:
            at(old).update(position=new)
    assert run_audit() == [("reordered", ids[position]) for position in (5, 4, 6)]


def test_an_inserted_entry_never_joins_the_chain_and_a_copied_one_is_known(ids, run_audit):
    true = at(3).values("at", "actor_id", "action", "subject", "details", "seal").get()
    forged, copy = (
        AuditEntry.objects.create(**true | {"action": "forged", "seal": "0.0"}),
        AuditEntry.objects.create(**true),
    )
    assert run_audit() == [("inserted", forged.pk), ("copied", copy.pk)]
    assert AuditEntry.objects.get(position=None) == forged


def test_a_chain_made_without_the_secret_does_not_pass(ids, run_audit, settings):
    secret, settings.SIGNING_SECRET = settings.SIGNING_SECRET, "a guess"
    audit.record(None, "test.forged", THING)
    audit.head()
    assert run_audit()[-1][0] == "inserted"
    settings.SIGNING_SECRET = secret
    assert run_audit() == [("inserted", AuditEntry.objects.last().pk)]
    settings.SIGNING_SECRET = "another installation's"
    assert run_audit()[-1][0] == "wrong_secret"


def test_a_cut_off_tail_is_found_even_after_the_log_has_grown_again(ids, run_audit):
    head = audit.head()
    with triggers.lifted():
        at(len(ids)).delete()
    assert run_audit() == [("cut_off", head)]
    for _turn in range(3):
        audit.record(None, "test.more", THING)
        assert run_audit() == [("cut_off", head)]
    assert len(chain.kept_heads()) == 2

    default_storage.delete(chain.place_of(chain.Head.parse(head)))
    assert run_audit() == []
    assert run_audit("--head", head) == [("unknown_head", head)]


def test_a_lost_head_and_a_mistyped_one_are_reported(ids, capsys):
    default_storage.delete(chain.place_of(chain.latest()))
    assert cli.main(["audit", "--lang", "en"]) == 1
    assert "holds no head" in capsys.readouterr().out
    assert cli.main(["audit", "--lang", "en", "--head", "3:a"]) == 2
    assert "is not a head" in capsys.readouterr().err


def test_changed_and_missing_files_are_named(ids, run_audit, tmp_path):
    changed, missing, _sound = (store_file("紀錄.txt", bytes([number])) for number in range(3))
    (tmp_path / changed.content.name).write_bytes(b"x")
    (tmp_path / missing.content.name).unlink()
    assert run_audit() == [("file_changed", changed.pk), ("file_missing", missing.pk)]
    assert run_audit.totals["files"] == 3


def test_a_storage_that_is_down_is_not_taken_for_lost_files(ids, monkeypatch, capsys):
    def refuse(*arguments):
        raise StorageDown("no answer")

    store_file("any", b"any")
    monkeypatch.setattr(default_storage, "_open", refuse)
    assert cli.main(["audit", "--lang", "en"]) == 2
    assert capsys.readouterr() == ("", "The check could not be finished: no answer\n")


def test_a_reading_changed_behind_the_log_is_named(cast, licensed_system, run_audit):
    bench = survey(cast, licensed_system)
    sheet = bench.save("2", [leak("7.654")])
    saved = sheet.revisions.get(version=1)
    for old, new in [("7.654", "8"), ("8", "9")]:  # the first of these revisions is folded away
        edit_cells(actor=cast.engineer, sheet=sheet, changes=[Change(sheet.row_ids[0], "level", new, [old])])
    assert run_audit() == []
    Revision.objects.filter(pk=saved.pk).update(rows=[])
    Sheet.objects.update(version=1, rows=saved.rows)
    assert run_audit() == [("record_changed", f"revision:{saved.pk}"), ("record_changed", f"sheet:{sheet.pk}")]
    Revision.objects.filter(pk=saved.pk).delete()
    assert run_audit()[0] == ("record_missing", f"revision:{saved.pk}")


def test_history_messages_and_attachments_are_bound_too(cast, licensed_system, run_audit):
    case = walked(cast, licensed_system, "submit accept").case
    message, event, attachment = (
        post_message(actor=cast.officer, case=case, text="請補件"),
        case.events.last(),
        case.attachments.first(),
    )
    assert run_audit() == []
    Event.objects.filter(pk=event.pk).update(actor=cast.supervisor)
    Message.objects.update(text="免補件")
    other = store_file("other", b"other")
    File.objects.filter(pk=attachment.file_id).update(content=other.content, sha256=other.sha256)
    rows = [f"attachment:{attachment.pk}", f"event:{event.pk}", f"message:{message.pk}"]
    assert run_audit() == [("record_changed", row) for row in rows]


def test_writers_at_once_make_one_chain_with_no_job(transactional_db, cast, capsys):
    """On PostgreSQL one stays open while the others come and go: they must not wait for it."""
    written, finish = threading.Event(), threading.Event()

    def write(count, linger=False):
        try:
            for _turn in range(count):
                with transaction.atomic():
                    audit.record(None, "test.slow" if linger else "test.quick", THING)
                    written.set()
                    assert not linger or connection.vendor == "sqlite" or finish.wait(30)
        finally:
            connection.close()

    with ThreadPoolExecutor(5) as pool:
        slow = pool.submit(write, 1, linger=True)
        written.wait(30)
        list(pool.map(write, [5] * 4))
        finish.set()
        slow.result()
    with pytest.raises(ZeroDivisionError), transaction.atomic():
        audit.record(None, "test.undone", THING)
        audit.head()
        raise ZeroDivisionError
    positions = AuditEntry.objects.order_by("position").values_list("position", flat=True)
    assert list(positions) == list(range(1, len(positions) + 1))
    assert AuditEntry.objects.filter(action__startswith="test.").count() == 21
    assert max(chain.kept_heads().values()) == chain.latest()
    assert cli.main(["audit"]) == 0, capsys.readouterr().out
