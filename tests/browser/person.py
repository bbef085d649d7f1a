"""One person at one browser, doing what every page allows: following links, filling in forms, pressing buttons."""

import re

from django.conf import settings
from django.test import Client
from playwright.sync_api import expect

from catv_inspect.demo.cast import PASSWORD
from tests.browser.hands import Keyboard, Mouse

# A page that has waited for a job drops its notice and then reloads. In between it is marked, and so not ready.
MARK_STALE_PAGE = "addEventListener('jobs-done', () => document.documentElement.toggleAttribute('data-stale', true))"


def starting(words):
    """A pattern for a name that opens with these words, however they are spaced."""
    return re.compile(r"^\s*" + r"\s+".join(map(re.escape, words.split())).replace("/", r"\/"))


def text_file(name, text):
    return {"name": name, "mimeType": "text/plain", "buffer": text.encode()}


class Person:
    """Each move returns once the next page has loaded, and its jobs are done."""

    def __init__(self, page, site, faults, keyboard=False):
        self.page, self.site, self.faults, self.user = page, site, faults, None
        self.hands = Keyboard(page) if keyboard else Mouse()
        self.main = page.get_by_role("main")
        self.heading = page.get_by_role("heading", level=1)
        page.add_init_script(MARK_STALE_PAGE)

    def wait_until_ready(self):
        expect(self.page.locator("html:not([data-stale]) main:not(:has(.notice-busy))")).to_be_attached()
        self.page.wait_for_load_state()
        self.faults.check()

    def go(self, url):
        self.page.goto(url)
        self.wait_until_ready()

    def click_through(self, control):
        expect(control).to_be_visible()  # unlike a click, it shows the page when it fails
        with self.page.expect_navigation():
            self.hands.operate(control)
        self.wait_until_ready()

    def link(self, name, within=None):
        return (within or self.main).get_by_role("link", name=name, exact=True)

    def follow(self, name, within=None):
        self.click_through(self.link(name, within))

    def press(self, name):
        """A form that is refused fails the test there and then, with the page's own words."""
        self.click_through(self.main.get_by_role("button", name=name, exact=True))
        refusals = self.main.get_by_role("alert").all_inner_texts()
        assert not refusals, f"“{name}” was refused at {self.page.url}: {refusals}"

    def fill(self, values):
        """By label, with the values that `enter` takes. A group takes a list of the labels to tick."""
        for label, value in values.items():
            name = re.compile(starting(label).pattern + r"\s*(\(optional\))?\s*$")
            group = self.main.get_by_role("group", name=name).and_(self.main.locator("fieldset"))
            if group.count():
                for choice in value if isinstance(value, list) else [value]:
                    self.hands.enter(group.get_by_label(choice, exact=True), True)
            else:
                self.hands.enter(self.main.get_by_label(name), value)

    def section(self, heading):
        return self.main.locator("section").filter(has=self.page.get_by_role("heading", name=heading, exact=True))

    def set_cookie(self, name, value):
        self.page.context.add_cookies([{"name": name, "value": value, "url": self.site}])

    def become(self, user):
        """Signed in from the next page on, without the form."""
        client, self.user = Client(), user
        client.force_login(user)
        self.set_cookie(settings.SESSION_COOKIE_NAME, client.session.session_key)
        return self

    def sign_in(self, user):
        self.user = user
        self.go("/")
        self.fill({"Account name": user.username, "Password": PASSWORD})
        self.press("Sign in")
        expect(self.heading).to_have_text("Inbox")
        return self

    def download(self, url):
        response = self.page.request.get(url)
        assert response.ok, f"HTTP {response.status}: {url}"
        return response.body()
