"""What people do on a case's pages."""

from playwright.sync_api import expect

from catv_inspect.demo.cast import PASSWORD
from catv_inspect.demo.walking import PLACEHOLDER
from inspections.cases.models import Case
from inspections.cases.states import State
from inspections.procedures.machine import procedure_of
from tests.browser.person import starting, text_file


def create_draft(person, answers):
    """From a procedure's first page. Returns the new case."""
    person.fill(answers)
    person.press("Create the draft")
    expect_state(person, State.DRAFT)
    return procedure_of(Case.objects.latest("pk"))


def expect_state(person, state):
    expect(person.heading.get_by_text(str(State(state).label), exact=True)).to_be_visible()


def open_from_inbox(person, task):
    """By some of the task's words."""
    person.go("/")
    person.click_through(person.section("Waiting for you").get_by_role("link", name=task))


def attach(person, link):
    """Upload a fictional document by a link on the case's page."""
    person.click_through(link)
    person.fill({"File": text_file("附件（虛構）.txt", PLACEHOLDER.decode())})
    if person.main.get_by_label("Page and position").count():
        person.fill({"Page and position": "第1頁上方"})
    person.press("Upload")


def attach_all_missing(person):
    lines = person.section("Attachments").get_by_role("listitem")
    missing = lines.filter(has=person.page.get_by_text("Missing", exact=True))
    for left in reversed(range(missing.count())):
        attach(person, person.link(starting("Upload"), missing.first))
        expect(missing).to_have_count(left)


def take_step(person, label, values=None, *, button=None):
    """From the case's page."""
    person.follow(label)
    person.fill(values or {})
    person.press(button or label)


def sign(person, button):
    person.fill({"Your password": PASSWORD})
    person.press(button)


def sign_booklet(person):
    open_from_inbox(person, "Sign:")
    sign(person, "Sign")


def issue_letter(supervisor, *saying):
    """Sign the one letter that waits, having read these words in it."""
    open_from_inbox(supervisor, "Sign:")
    for words in saying:
        expect(supervisor.main.get_by_role("article")).to_contain_text(words)
    sign(supervisor, "Sign and issue")
    expect(supervisor.main.get_by_role("status")).to_contain_text("Issued:")
