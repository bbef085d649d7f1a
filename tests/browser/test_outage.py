"""A page that waits for a job outlasts a server that is away, and keeps the focus when it reloads."""

from datetime import timedelta

from django.utils import timezone
from playwright.sync_api import expect

from catv_inspect.demo.walking import Walker
from inspections.common.models import Job


def test_a_waiting_page_asks_again(browser_for, cast, licensed_system, settle, faults):
    case = Walker.start(cast, licensed_system, "chief_engineer", settle).refresh()
    job = Job.objects.create(name="any", subject=case.subject, free_at=timezone.now() + timedelta(hours=1))
    page = browser_for(cast.engineer).page
    page.route("**/progress/", lambda route: route.fulfill(status=503), times=1)
    page.route("**/progress/", lambda route: route.abort(), times=1)
    with page.expect_response(lambda response: response.status == 503):
        page.goto(case.get_absolute_url())
    expect(page.locator(".notice-busy")).to_be_visible()
    link = page.get_by_role("main").get_by_role("link").last
    link.focus()
    with page.expect_event("load"):
        job.delete()
    expect(page.locator(".notice-busy")).to_have_count(0)
    expect(link).to_be_focused()
    faults.seen = [fault for fault in faults.seen if "503" not in fault and "htmx:" not in fault]
