"""A request that succeeds for each operation that writes, starting from the access test's records.

Each script gets those records and `ask(person, "METHOD address", body)`, which requires a 2xx that fits the schema.
"""

from datetime import timedelta

from django.core.files.uploadedfile import SimpleUploadedFile
from django.utils import timezone

from catv_inspect.demo.applications import answers_for
from catv_inspect.demo.cast import DIGITAL_SYSTEM, LICENSED, MIXED_SYSTEM
from catv_inspect.demo.walking import Walker
from inspections.accounts.models import Party
from inspections.common.queue import run_due
from inspections.documents.models import Document
from inspections.systems.forms import SystemForm
from tests.inspections.sheets.bench import ANALOG, AT_A_POINT, SURVEYED, leak, on_site, picture

REASON = {"reason": "誤植"}


def _day(ahead=0):
    return str(timezone.localdate() + timedelta(days=ahead))


def _file(name, content):
    return {"file": SimpleUploadedFile(name, content)}


def systems_and_permits(world, ask):
    facts = ask("engineer", f"GET systems/{world.system}/")
    body = {name: facts[name] for name in SystemForm.base_fields if name != "version"}
    made = ask("engineer", "POST systems/", body | {"name": "另一系統（虛構）"})
    here = f"systems/{made['id']}/"
    ask("engineer", f"PUT {here}", made)
    ask("engineer", f"PATCH {here}", {"phone": "03-1"})
    permit = ask("supervisor", f"POST {here}permits/", {"channel": 20, "reference": "2", "starts_on": _day()})
    ask("supervisor", f"POST permits/{permit['id']}/revoke/", REASON | {"revoked_on": _day()})
    assert ask("engineer", f"GET permits/?system={made['id']}&ends_since={_day(9999)}")["count"] == 0
    owed = ask("engineer", f"GET {here}plan/")
    dossier = ask("engineer", f"GET dossiers/{world.own_dossier}/")
    assert owed["counts"] == dossier["plan"]["counts"] and "12" in owed["tables"]


def books_and_instruments(world, ask):
    here = f"systems/{world.system}/"
    entry = ask("engineer", f"POST {here}entries/", {"kind": "note", "started_at": "115/3/2 14:05", "details": "巡查"})
    ask("engineer", f"PATCH {here}entries/{entry['id']}/", {"details": "巡線"})
    ask("engineer", f"POST {here}entries/{entry['id']}/strike/", REASON)
    assert [one["id"] for one in ask("engineer", f"GET {here}entries/?q=巡線&struck=true")["results"]] == [entry["id"]]
    month = f"{here}months/{world.book_month}/"
    ask("chief_engineer", f"POST {month}sign-off/", {"seen": ask("engineer", f"GET {month}")["digest"]})
    kind = ask("engineer", f"GET {here}instruments/{world.instrument}/")["kind"]
    made = ask("engineer", f"POST {here}instruments/", {"kind": kind, "model": "X-1"})
    ask("engineer", f"PATCH {here}instruments/{made['id']}/", {"serial": "7"})
    calibration = ask("engineer", f"POST {here}instruments/{made['id']}/calibrations/", {"calibrated_on": _day()})
    ask("engineer", f"POST calibrations/{calibration['id']}/withdraw/")


def a_desk_case(world, ask):
    system = world.walker.cast.add_system("申請系統（虛構）", DIGITAL_SYSTEM | LICENSED)
    new = {"system": system.pk, "kind": "scrambling", "answers": answers_for("scrambling", system)}
    case = ask("engineer", "POST cases/", new)
    here = f"cases/{case['id']}/"
    for line in ask("engineer", f"GET {here}papers/")["results"]:
        pages = {"pages": "1"} if line["paper"]["pages"] else {}
        ask("engineer", f"POST {here}papers/{line['paper']['key']}/upload/", _file("圖.pdf", b"%PDF") | pages)
    ask("chief_engineer", f"POST {here}actions/submit/")
    for query, count in [(f"status=open&since={_day()}", 1), ("status=closed", 0), (f"until={_day(-1)}", 0)]:
        assert ask("officer", f"GET cases/?q=申請系統&{query}")["count"] == count
    ask("supervisor", f"POST {here}assign/", {"officer": world.walker.cast.officer.pk})
    ask("supervisor", f"POST {here}extend/", REASON)
    ask("officer", f"POST {here}messages/", {"text": "請補件"})
    ask("officer", f"POST {here}actions/return/", REASON | {"items": ["answers"]})
    (draft,) = ask("officer", f"GET letters/?case={case['id']}&purpose=return")["results"]
    ask("officer", f"PATCH letters/{draft['id']}/", {"enclosures": "附件一"})
    ask("officer", f"POST letters/{draft['id']}/date/", {"due_on": _day(40)})
    ask("engineer", f"PATCH {here}answers/", {"model": "B"})
    ask("chief_engineer", f"POST {here}actions/submit/")
    assert ask("officer", f"GET {here}changes/")["count"] == 1
    ask("officer", f"POST letters/{draft['id']}/discard/")
    ask("officer", f"POST {here}actions/accept/")
    ask("officer", f"POST {here}decisions/reject/", REASON)
    ask("officer", f"POST {here}retry/")
    world.walker.cast.hire("second", "林示範", "officer", world.walker.cast.officer.organisation)
    ask("officer", f"POST {here}recuse/", REASON | {"user": world.walker.cast.officer.pk})


def a_leakage_report(world, ask):
    walker = Walker.start(
        world.walker.cast, world.walker.cast.add_system("申報系統（虛構）", DIGITAL_SYSTEM | LICENSED), "leakage_report"
    )
    dossier = f"dossiers/{walker.dossier(Party.OPERATOR).pk}/"
    sheet = f"sheets/{walker.dossier(Party.OPERATOR).sheets.get(table='2').pk}/"
    ask("engineer", f"POST {dossier}imports/", {"text": "洩漏"})
    upload = ask("engineer", f"POST {sheet}imports/", _file("洩漏.csv", "地點,頻率,距離,洩漏量\n甲,139,3,5\n".encode()))
    run_due()
    ask("engineer", f"POST imports/{upload['id']}/read-again/", {"reading": 1})
    run_due()
    ask("engineer", f"POST imports/{upload['id']}/confirm/", {"reading": 2})
    header = ask("engineer", f"GET {sheet}")["header"] | SURVEYED | {"tested_on": _day()}
    ask("engineer", f"PUT {sheet}", {"table": "2", "header": header, "rows": [leak(9)]})
    row = ask("engineer", f"PATCH {sheet}", {"new_rows": [leak(4)]})["row_ids"][0]
    photo = ask("engineer", f"POST {sheet}photos/", _file("電桿.jpg", picture()) | {"row_id": row})
    ask("engineer", f"DELETE {sheet}photos/{photo['id']}/")
    added = f"sheets/{ask('engineer', f'POST {dossier}sheets/', {'table': '9'})['id']}/"
    kind = ask("engineer", f"GET systems/{world.system}/instruments/{world.instrument}/")["kind"]
    ask("engineer", f"POST systems/{walker.case.system_id}/instruments/", {"kind": kind, "model": "X-1"})
    for action in ("register", "remove", "restore", "remove"):
        ask("engineer", f"POST {added}{action}/")
    ask("engineer", f"POST {dossier}top-up/")
    run_due()

    edition = {"name": "新版", "effective_on": _day(), "leakage.108_174:high": "2"} | REASON
    preview = ask("supervisor", "POST editions/preview/", edition)
    assert preview["private"] == 1 and [one["name"] for one in preview["later_editions"]] == ["未來版"]
    assert ask("supervisor", "GET editions/")["count"] == 1

    ask("engineer", f"POST {dossier}seal/")
    ask("engineer", f"POST {dossier}reopen/")
    walker.take("submit")
    assert (
        ask("officer", "GET map/leaks/?verdict=pass")["count"] > ask("officer", "GET map/leaks/?q=查無")["count"] == 0
    )
    for rows in ("map/counties", *(f"systems/{walker.case.system_id}/trends/{one}" for one in ("places", "margins"))):
        assert ask("officer", f"GET {rows}/")["results"]
    ask("supervisor", "POST editions/publish/", edition)


def a_visit(world, ask):
    bench = on_site(world.walker.cast, world.walker.cast.add_system("混合系統（虛構）", MIXED_SYSTEM), "3")
    bench.save("3", [{"channel": 30, **ANALOG}], **AT_A_POINT)
    (finding,) = ask("officer", f"GET dossiers/{bench.pk}/rulings/")["results"]
    ask("officer", f"POST dossiers/{bench.pk}/rulings/", REASON | {"findings": [finding["id"]], "verdict": "pass"})
    here, colleague = (
        f"attendances/{world.attendance}/",
        world.walker.cast.hire("colleague", "林示範", "county", world.walker.cast.county.organisation),
    )
    ask("county", f"POST {here}reply/", {"reply": "confirmed", "official": world.walker.cast.county.pk})
    ask("county", f"POST {here}construction/", {"sound": True, "note": "符合"})
    ask("county", f"POST {here}hand-over/", {"official": colleague.pk})


def documents_and_certificates(world, ask):
    ours, here = Document.objects.get(pk=world.booklet).file.read(), f"verify/{world.code.lower()}/"
    copies = {"genuine": ours, "different": ours + b" ", "earlier": ours[: ours.index(b"%%EOF\n") + 6]}
    for outcome, copy in copies.items():
        assert ask("rival", f"POST {here}compare/", _file("副本.pdf", copy))["outcome"] == outcome
    ask("supervisor", f"POST documents/{world.booklet}/revoke/", REASON)
    told = ask("rival", f"GET {here}")
    assert told["status"] == "revoked" and REASON["reason"] not in str(told)
    assert ask("chief_engineer", f"POST certificates/{world.certificate}/revoke/", REASON)["revoked_at"]


def an_evaluation(world, ask):
    terms = ask("supervisor", f"GET appraisals/{world.open_round}/")
    wanted = ("starts_on", "ends_on", "operators", *(name for name in terms if name.startswith("weight_")))
    made = ask("supervisor", "POST appraisals/", {name: terms[name] for name in wanted} | {"name": "另一次"})
    ask("supervisor", f"POST appraisals/{made['id']}/discard/", REASON)
    here = f"appraisals/{world.open_round}/"
    changed = ask("supervisor", f"PATCH {here}", terms | {"weight_quality": "30", "weight_overall": "20"})
    assert changed["weight_quality"] == "30"
    for item in ("facilities", "quality", "conduct", "overall"):
        ask("officer", f"PUT {here}operators/{world.company}/scores/{item}/", {"value": "80"})
    ask("supervisor", f"POST {here}publish/", {"seen": ask("supervisor", f"GET {here}")["stamp"]})


def upkeep(world, ask):
    ask("engineer", f"POST notifications/{world.api_notification}/read/")
    ask("admin", "POST rest-days/", REASON | {"day": "113/7/25"})
    ask("admin", f"DELETE rest-days/{world.rest_day}/")
    ask("admin", f"POST failed-jobs/{world.api_failed_job}/retry/")
    ask("admin", "POST failed-jobs/retry-all/")
    (line,) = ask("admin", f"GET audit/?action=jobs.retry&actor={world.walker.cast.admin.pk}&since={_day()}")["results"]
    assert line["action"] == "jobs.retry"


SCRIPTS = [
    systems_and_permits, books_and_instruments, a_desk_case, a_leakage_report, a_visit, documents_and_certificates,
    an_evaluation, upkeep,
]  # fmt: skip
