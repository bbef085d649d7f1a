"""A page that waits for a job shows the result by itself."""

from playwright.sync_api import expect

from catv_inspect.demo.walking import Walker
from inspections.accounts.models import Party
from inspections.sheets import jobs


def test_a_job_that_ends_while_the_page_is_drawn(browser_for, cast, licensed_system, settle, monkeypatch):
    walker = Walker.start(cast, licensed_system, "leakage_report", settle)
    walker.fill(Party.OPERATOR)
    dossier, judge_later = walker.dossier(Party.OPERATOR), jobs.judge_later

    def judge_before_the_page_is_done(case, sheets):
        judge_later(case, sheets)
        settle()

    monkeypatch.setattr(jobs, "judge_later", judge_before_the_page_is_done)
    engineer, sheet = browser_for(cast.engineer), dossier.sheets.get()
    for url in (walker.case.get_absolute_url(), dossier.get_absolute_url(), f"{sheet.get_absolute_url()}?plain"):
        dossier.sheets.update(evaluation=None)
        engineer.go(url)
        expect(engineer.main.get_by_text("Pass", exact=True).first).to_be_visible()
        expect(engineer.main).not_to_contain_text("Being judged")


def test_a_job_that_ends_does_not_cancel_a_link_being_followed(browser_for, cast):
    engineer = browser_for(cast.engineer)
    engineer.go("/")
    with engineer.page.expect_navigation():
        engineer.page.evaluate(
            """() => {
              document.querySelector('nav a[href="/systems/"]').click();
              document.dispatchEvent(new Event("jobs-done"));
            }"""
        )
    assert engineer.page.url == f"{engineer.site}/systems/"
