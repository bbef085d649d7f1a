from django.contrib.sessions.models import Session
from playwright.sync_api import expect

from tests.browser.grid import Grid
from tests.inspections.sheets.bench import leak, survey

LEVEL = 4


def test_pictures_follow_a_save_and_stay_when_they_cannot_be_fetched(browser_for, settle, cast, licensed_system):
    sheet = survey(cast, licensed_system, settle).save("2", [leak(1)])
    grid = Grid(browser_for(cast.engineer), sheet)
    page, pictures = grid.page, grid.page.locator("#pictures")
    expect(pictures.locator(".mark.pass")).to_have_count(1)
    grid.type(1, LEVEL, "25")
    expect(pictures.locator(".mark.fail")).to_have_count(1)
    drawn = pictures.inner_html()

    Session.objects.all().delete()
    with page.expect_response("**/pictures/") as answer:
        pictures.dispatch_event("redraw")
    assert answer.value.status == 302
    page.context.set_offline(True)
    with page.expect_event("requestfailed", lambda request: request.url.endswith("/pictures/")):
        pictures.dispatch_event("redraw")
    assert pictures.inner_html() == drawn
