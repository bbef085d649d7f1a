"""Two editors, an expired sign-in, a closed tab, no signal."""

import pytest
from django.contrib.sessions.models import Session
from playwright.sync_api import expect

from catv_inspect.demo.cast import PASSWORD
from inspections.common.models import AuditEntry
from inspections.documents.booklets import reopen_own_dossier, seal_own_dossier
from tests.browser.axe import bring_axe, violations
from tests.browser.grid import Grid
from tests.browser.sheets import card, cell, expect_open, expect_status, expect_verdict
from tests.inspections.sheets.bench import leak, on_site, picture, survey

LOCATION, LEVEL = 1, 4
OFFLINE_COPIES = {"service_workers": "allow"}
WHAT_THE_DEVICE_HOLDS = """async () => [
  ...Object.keys(localStorage).filter((name) => name.startsWith("catv:")),
  ...(await caches.keys()).filter((name) => !name.startsWith("catv-static")),
  ...(await indexedDB.databases()).map(({ name }) => name),
]"""


@pytest.fixture
def bench(settle, cast, licensed_system):
    made = survey(cast, licensed_system, settle)
    made.save("2", [leak(1, location="甲"), leak(2, location="乙")])
    return made


def levels(bench):
    return {row["location"]: row.get("level") for row in bench.sheet("2").rows}


def test_two_editors_both_keep_their_work_and_a_clash_is_shown(browser_for, cast, bench):
    mine, theirs = (Grid(browser_for(user), bench.sheet("2")) for user in (cast.engineer, cast.chief_engineer))
    mine.page.context.set_offline(True)
    mine.type(1, LEVEL, "5", "6")
    mine.type(3, LOCATION, "丙")
    expect_verdict(mine.person, "Not judged yet")
    theirs.type(1, LEVEL, "7", "8")
    theirs.type(3, LOCATION, "丁")
    theirs.expect_saved()

    mine.page.context.set_offline(False)
    clashes = mine.page.get_by_role("alert").get_by_role("listitem")
    expect(clashes).to_have_count(2)
    expect(clashes.first).to_contain_text(f"Yours: 5Keep mineSaved (last edit by {cast.chief_engineer.name}): 7")
    assert levels(bench) == {"甲": "7", "乙": "8", "丙": None, "丁": None}

    bring_axe(mine.page)
    mine.page.reload()
    expect(clashes).to_have_count(2)
    assert not violations(mine.page)
    # The focus goes on to the next clash, and from the last to its cell.
    clashes.filter(has_text="Row 1").get_by_role("button", name="Keep mine").press("Enter")
    expect(clashes.filter(has_text="Row 2").get_by_role("button", name="Keep mine")).to_be_focused()
    mine.press("Tab", "Enter")
    expect(mine.editor).to_be_focused()
    mine.expect_saved()
    for grid in (mine, theirs):
        grid.expect_column(LEVEL, "5", "8")
    # A new row never lands on the one that someone has selected.
    theirs.expect_column(LOCATION, "甲", "乙", "丁", "", "丙")


def test_a_cell_that_changes_while_it_is_being_typed_in_is_a_clash(browser_for, cast, bench):
    mine, theirs = (Grid(browser_for(user), bench.sheet("2")) for user in (cast.engineer, cast.chief_engineer))
    mine.cell(1, LEVEL).click()
    mine.press("5")
    theirs.type(1, LEVEL, "7", "8")
    expect(mine.cell(2, LEVEL)).to_have_text("8")
    mine.press("Enter")
    expect(mine.page.get_by_role("alert")).to_contain_text("Yours: 5")
    assert levels(bench)["甲"] == "7"


def test_what_is_typed_after_the_sign_in_expired_is_saved_on_signing_in_again(browser_for, cast, bench):
    grid = Grid(browser_for(cast.engineer, **OFFLINE_COPIES), bench.sheet("2"))
    Session.objects.all().delete()
    grid.type(1, LEVEL, "9")
    expect_status(grid.person, "Your sign-in has expired")
    grid.person.follow("Sign in again")
    assert levels(bench)["甲"] == "1"
    grid.person.fill({"Account name": "engineer", "Password": PASSWORD})
    grid.person.press("Sign in")
    expect(grid.cell(1, LEVEL)).to_have_text("9")
    grid.expect_saved()
    assert levels(bench)["甲"] == "9"


def test_a_tab_closed_in_the_middle_of_a_cell_is_sent_from_the_next_page_opened(browser_for, cast, bench):
    grid = Grid(browser_for(cast.engineer), bench.sheet("2"))
    context = grid.page.context
    context.set_offline(True)
    grid.type(1, LEVEL, "8")
    grid.press("9")
    with grid.page.expect_event("close"):
        grid.page.close(run_before_unload=True)
    context.set_offline(False)
    page = context.new_page()
    with page.expect_response(lambda response: response.request.method == "POST"):
        page.goto("/")
    expect(page.locator("#unsent")).to_be_hidden()
    assert levels(bench) == {"甲": "8", "乙": "9"}


def test_an_answer_that_is_lost_on_its_way_back_causes_no_clash_and_no_second_write(browser_for, cast, bench):
    grid = Grid(browser_for(cast.engineer), bench.sheet("2"))
    grid.page.route("**/cells/", lambda route: (route.fetch(), route.abort()))
    grid.type(1, LEVEL, "3", "4")
    expect_status(grid.person, "No connection")
    assert levels(bench)["甲"] == "3"
    grid.page.unroute_all(behavior="wait")
    grid.type(1, LEVEL, "5")
    grid.expect_saved()
    logged = [cell[2:] for entry in AuditEntry.objects.filter(action="sheet.edit") for cell in entry.details["cells"]]
    assert sorted(logged) == [["1", "3"], ["2", "4"], ["3", "5"]]


def test_work_that_arrives_after_the_sealing_is_shown_and_goes_in_when_it_is_opened_again(browser_for, cast, bench):
    grid = Grid(browser_for(cast.engineer, **OFFLINE_COPIES), bench.sheet("2"))
    seal_own_dossier(actor=cast.engineer, dossier=bench.dossier)
    grid.type(1, LEVEL, "4.5")
    expect_status(grid.person, "sealed for signing")
    grid.page.reload()
    expect(grid.page.locator("#leftovers")).to_contain_text(
        "Location 甲 · Frequency 139 · Distance 3 · Field strength → 4.5"
    )
    reopen_own_dossier(actor=cast.engineer, dossier=bench.dossier)
    Grid(grid.person, bench.sheet("2")).expect_saved()
    assert levels(bench)["甲"] == "4.5"


def test_a_visit_is_filled_in_offline_on_a_phone_and_sent_once_on_reconnecting(
    browser_for, settle, cast, licensed_system
):
    visit = on_site(cast, licensed_system, "2", "8", settle=settle)
    here = {"latitude": 24.8, "longitude": 120.97, "accuracy": 8}
    phone = browser_for(cast.officer, phone=True, geolocation=here, permissions=["geolocation"], **OFFLINE_COPIES)
    page = phone.page
    phone.go(visit.dossier.get_absolute_url())
    page.get_by_role("button", name="Keep for work with no signal").click()
    expect(page.get_by_text("These tables now open on this device")).to_be_visible()
    page.context.set_offline(True)

    phone.follow("Table 8: Grounding")
    cell(phone, 1, "Resistance").fill("16")
    phone.go(visit.sheet("2").get_absolute_url())
    for label, value in {"Location": "電桿12號", "Frequency": "139", "Distance": "3", "Field strength": "25"}.items():
        cell(phone, 1, label).first.fill(value)
    card(phone, 1).get_by_role("button", name="Use my position").click()
    expect(card(phone, 1)).to_contain_text("to within 8 m")
    with page.expect_file_chooser() as chooser:
        card(phone, 1).get_by_role("button", name="Add a photo").click()
    chooser.value.set_files({"name": "leak.jpg", "mimeType": "image/jpeg", "buffer": picture()})
    expect(card(phone, 1)).to_contain_text("Not sent yet")

    page.reload()
    expect(cell(phone, 1, "Latitude")).to_have_value("24.800000")
    expect(card(phone, 1)).to_contain_text("Not sent yet")
    expect_status(phone, "No connection")
    expect(page.locator("#unsent")).to_contain_text("Table 8")
    page.goto("/cases/")
    phone.click_through(page.locator("#kept-sheets").get_by_role("link", name="Table 2"))
    expect_open(phone)
    assert not AuditEntry.objects.filter(action="sheet.edit").exists()

    page.context.set_offline(False)
    expect_status(phone, "All saved")
    expect(page.locator("#unsent")).to_be_hidden()
    expect(card(phone, 1)).to_contain_text("Limit ≦10 µV/m")
    assert visit.sheet("2").rows == [
        leak("25", "139", "電桿12號", latitude="24.800000", longitude="120.970000") | {"distance": "3"}
    ]
    assert visit.sheet("8").rows[0]["resistance"] == "16"
    assert [photo.file.read() for photo in visit.sheet("2").photos.all()] == [picture()]
    assert AuditEntry.objects.filter(action="sheet.edit").count() == 2

    # What was sent is in the device's own copy too.
    page.context.set_offline(True)
    phone.go(visit.sheet("8").get_absolute_url())
    expect(cell(phone, 1, "Resistance")).to_have_value("16")


def test_signing_out_warns_of_unsent_work_and_clears_the_device(browser_for, cast, bench):
    grid = Grid(browser_for(cast.engineer, **OFFLINE_COPIES), bench.sheet("2"))
    page, sign_out = grid.page, grid.page.get_by_role("button", name="Sign out")
    expect(page.get_by_text("Opens with no signal")).to_be_visible()
    page.route("**/cells/", lambda route: route.abort())
    grid.type(1, LEVEL, "9")

    with page.expect_event("dialog") as asked:
        page.once("dialog", lambda dialog: dialog.dismiss())
        sign_out.click()
    assert "has not been sent" in asked.value.message
    assert len(page.evaluate(WHAT_THE_DEVICE_HOLDS)) == 4

    page.once("dialog", lambda dialog: dialog.accept())
    sign_out.click()
    expect(grid.person.heading).to_have_text("Sign in")
    assert page.evaluate(WHAT_THE_DEVICE_HOLDS) == []
    page.context.set_offline(True)
    with pytest.raises(Exception, match="net::ERR"):
        page.goto(bench.sheet("2").get_absolute_url())
