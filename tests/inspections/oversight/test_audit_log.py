"""Reading the audit log on a page. Who may open the pages is in test_access."""

import re
from datetime import date

from django.urls import reverse

from inspections.accounts.services import add_rest_day
from inspections.cases.attachments import attach
from inspections.cases.history import log
from inspections.cases.models import Audience, Case
from inspections.cases.services import assign
from inspections.common import audit
from inspections.common.wording import in_both
from inspections.oversight.audit.wording import ACTIONS
from inspections.sheets.cells import Change
from inspections.sheets.models import Dossier
from inspections.sheets.revising import edit_cells
from tests.inspections.scenes import walked
from tests.inspections.sheets.bench import leak, survey


def read(client, *case):
    response = client.get(reverse("case_audit" if case else "audit", args=case))
    shown = response.context["list"]
    lines = shown.listing.prepare(shown.page.rows)
    assert all(line.entry.action in ACTIONS or "event" in line.entry.details for line in lines)
    return [line.entry.action for line in lines], response.content.decode()


def test_a_supervisor_reads_no_draft_and_nothing_that_the_operator_typed(cast, licensed_system, client_for):
    bench = survey(cast, licensed_system)
    case, client = bench.walker.case, client_for(cast.supervisor)
    sheet = bench.save("2", [leak("7.654")])
    edit_cells(actor=cast.engineer, sheet=sheet, changes=[Change(sheet.row_ids[0], "level", "8.765", ["7.654"])])
    attach(actor=cast.engineer, case=case, paper="other", name="草稿.txt", content=b"draft", pages="")
    log(case, cast.engineer, "aside", in_both("Among ourselves"), audience=Audience.OPERATOR)
    walked(cast, licensed_system, "submit")
    assert client.get(reverse("case_audit", args=[case.pk])).status_code == 404

    Case.objects.update(submitted_at=case.created_at)
    assign(actor=cast.supervisor, case=case, officer=cast.officer)
    actions, page = read(client, case.pk)
    assert actions == ["case.assign", "case.start"]
    assert f"&quot;officer&quot;: {cast.officer.pk}" in page and "answers" not in page

    Dossier.objects.update(released=True)
    actions, page = read(client, case.pk)
    assert actions == ["case.assign", "sheet.edit", "sheet.save", "case.start"]
    assert "7.654" not in page and "8.765" not in page


def test_an_admin_reads_of_accounts_alone(cast, licensed_system, client_for):
    walked(cast, licensed_system)
    audit.apply(cast.admin, "account.change", cast.engineer, {"name": "<b>陳</b>"})
    actions, page = read(client_for(cast.admin))
    assert {action.split(".")[0] for action in actions} == {"account", "organisation"}
    assert "陳示範&quot;, &quot;&lt;b&gt;陳" in page and "<b>" not in page


def test_details_are_put_in_words_with_roc_dates(cast, client_for):
    audit.apply(cast.admin, "account.change", cast.engineer, {"role": "chief_engineer", "is_active": False})
    audit.record(cast.admin, "account.sign_in", cast.admin, how=["password", "totp"], address="127.0.0.1")
    add_rest_day(actor=cast.admin, day=date(2026, 7, 9), reason="颱風")
    facts = re.findall("<small>(.*?)</small>", read(client_for(cast.admin))[1])
    assert {
        "Role: Engineer → Chief engineer",
        "Can sign in: Yes → No",
        "Verified by: Password, Authenticator app",
        "IP address: 127.0.0.1",
        "Date: 115/07/09",
    } <= set(facts)
