"""A sheet's pages. All typing goes through `type_into_sheet`, and all files through `upload_into_sheet`."""

import re
from urllib.parse import urlsplit

from django.utils import timezone
from playwright.sync_api import expect

from forms_tables.examples import filled
from inspections.sheets.assessment import Assessment
from tests.browser.person import starting, text_file
from tests.inspections.transfers.files import as_csv


def open_sheet(person, url):
    person.go(f"{urlsplit(url).path}?plain")
    expect_open(person)


def expect_open(person):
    expect(person.page.locator("#entry[data-ready]")).to_be_attached()


def expect_status(person, words):
    expect(person.page.locator("#saving")).to_contain_text(words)


def type_into_sheet(person, url, boxes=None, rows=None):
    """Type and save. `boxes` are by label; `rows` are by number from 1, and then by column label."""
    open_sheet(person, url)
    for label, value in (boxes or {}).items():
        person.hands.enter(person.page.locator("#header").get_by_label(starting(label)), value)
    for number, cells in (rows or {}).items():
        for label, value in cells.items():
            person.hands.enter(cell(person, number, label), value)
    expect_status(person, "All saved")


def upload_into_sheet(person, url, file):
    """`file` is a path, or what `text_file` returns. Ends on the judged sheet."""
    person.go(f"{urlsplit(url).path}import/")
    person.fill({"File": file})
    person.press("Preview")
    person.press("Import")


def cell(person, row, column):
    """In the plain form."""
    return card(person, row).get_by_label(starting(column))


def card(person, row):
    return person.main.get_by_role("group", name=re.compile(rf"^Row {row}\b"))


def expect_verdict(person, verdict):
    """Of the sheet or dossier on the page."""
    expect(person.heading.get_by_text(verdict, exact=True)).to_be_visible()


def findings(person):
    """The words under each row that has any, by the row's number."""
    pairs = person.main.locator(".card:has(.finding)").evaluate_all(
        "cards => cards.map(card => "
        "[card.dataset.row, [...card.querySelectorAll('.finding')].map(one => one.innerText).join(' ')])"
    )
    return {int(number): " ".join(words.split()) for number, words in pairs}


def upload_examples(person, dossier):
    """Give the sheets that nobody has started fictional readings that pass, in one file. Returns their tables' ids."""
    assessment = Assessment(dossier)
    blank = [one for one in assessment.standings if not one.sheet.version and not one.carried_from]
    plan, today = assessment.basis.plan, timezone.localdate()
    contents = [filled(one.content, plan, on=today, seed=str(one.sheet.pk)) for one in blank]
    person.go(dossier.get_absolute_url())
    person.follow("Fill in from one file")
    person.fill({"File": text_file("查驗表（虛構）.csv", "".join(map(as_csv, contents)))})
    person.press("Preview")
    expect(person.section("Where it goes").locator(".tag")).to_have_text(["Pass"] * len(blank))
    person.press("Import")
    verdicts = {one.sheet.pk: one.shown_verdict for one in Assessment(dossier).standings}
    assert [verdicts[one.sheet.pk] for one in blank] == ["pass"] * len(blank)
    assert len(verdicts) == len(assessment.standings)
    return [one.sheet.table for one in blank]
