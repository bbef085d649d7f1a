"""A sheet's pages. All typing goes through `type_into_sheet`, and all files through `upload_into_sheet`."""

import csv
import io
import re
from urllib.parse import urlsplit

from django.utils import timezone
from playwright.sync_api import expect

from forms_tables.examples import filled
from forms_tables.tables.registry import get_table
from inspections.sheets.assessment import Assessment
from tests.browser.person import enter, starting, text_file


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
        enter(person.page.locator("#header").get_by_label(starting(label)), value)
    for number, cells in (rows or {}).items():
        for label, value in cells.items():
            enter(cell(person, number, label), value)
    expect_status(person, "All saved")


def upload_into_sheet(person, url, file):
    """`file` is a path, or what `csv_file` returns. Ends on the judged sheet."""
    person.go(f"{urlsplit(url).path}import/")
    person.fill({"File": file})
    person.press("Read")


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
    """Give each sheet that nobody has started a file of fictional readings that pass. Returns their tables' ids."""
    assessment = Assessment(dossier)
    blank = [one for one in assessment.standings if not one.sheet.version and not one.carried_from]
    for one in blank:
        content = filled(one.content, assessment.basis.plan, on=timezone.localdate(), seed=str(one.sheet.pk))
        upload_into_sheet(person, one.sheet.get_absolute_url(), csv_file(content))
        expect_verdict(person, "Pass")
    return [one.sheet.table for one in blank]


def csv_file(content):
    """A sheet as a person would keep it: boxes above, then Chinese headings and the rows."""
    table, text = get_table(content["table"]), io.StringIO()

    def heading(field):
        return f"{field.label.zh}（{field.unit}）" if field.unit else field.label.zh

    def shown(field, cells):
        return str(field.kind.show(cells[field.key])) if field.key in cells else ""

    header, rows = content["header"], content["rows"]
    boxes = [box for box in table.header if box.key in header and not box.set_by_case]
    columns = [column for column in table.columns if any(column.key in row for row in rows)]
    csv.writer(text).writerows(
        [
            *([f"{heading(box)}：", shown(box, header)] for box in boxes),
            map(heading, columns),
            *([shown(column, row) for column in columns] for row in rows),
        ]
    )
    return text_file(f"{table.id}（虛構）.csv", text.getvalue())
