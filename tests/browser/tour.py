"""Someone who opens page after page in Chinese, and notes what is wrong with each."""

from contextlib import suppress
from pathlib import Path
from urllib.parse import urlsplit

from django.conf import settings
from django.test.signals import template_rendered
from django.urls import Resolver404, resolve

from catv_inspect.demo.cast import PASSWORD
from tests.browser import axe

FOLDER = settings.ASSETS / "templates"
TEMPLATES = {str(file.relative_to(FOLDER)): file.read_text() for file in FOLDER.rglob("*.html")}
PAGE_TEMPLATES = {name for name, text in TEMPLATES.items() if "{% extends" in text or "<html" in text}
# The least width at which WCAG wants no scrolling sideways.
DESK, PHONE = {"width": 1280, "height": 900}, {"width": 320, "height": 640}
MARKS = """() => [".masthead nav, footer", ".subtabs"].map((menus) =>
  document.querySelector(menus) && document.querySelectorAll(`:is(${menus}) [aria-current]`).length)"""
FRAME = [".masthead", "footer.bar"]
CHANGES_WITH_WIDTH = """() => [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules])
  .filter((rule) => rule.conditionText?.includes("width")).flatMap((rule) => [...rule.cssRules])
  .some((rule) => rule.selectorText && document.querySelector(`main :is(${rule.selectorText}):not(h1)`))"""
SWAP = Path(__file__).with_name("swap.js").read_text()
OVERFLOW = "document.documentElement.scrollWidth - document.documentElement.clientWidth"


class Tour:
    def __init__(self, person):
        self.person, self.page = person, person.page
        self.problems, self.templates, self.routes = [], set(), set()
        self._on_this_page, self._layouts, self._frames = set(), set(), set()
        person.set_cookie(settings.LANGUAGE_COOKIE_NAME, "zh-hant")
        axe.bring_axe(self.page)
        template_rendered.connect(self._note_template)

    def _note_template(self, template, **_):
        self._on_this_page |= {template.name} & PAGE_TEMPLATES

    def visit(self, user, url, *, status=200, **checks):
        self.open(user, url, status)
        self.check(**checks)

    def open(self, user, url, status=200, *, swap=False):
        if user is None:
            self.page.context.clear_cookies(name=settings.SESSION_COOKIE_NAME)
            self.person.user = None
        elif user != self.person.user:
            self.person.become(user)
        self._on_this_page = set()
        if swap and self.page.evaluate(SWAP, url):
            return
        assert self.page.goto(url).status == status, url
        if self.route() == "account_reauthenticate" and "next=" in self.page.url:
            self.submit({"password": PASSWORD})

    def route(self):
        """The name of the one that the open page came by."""
        with suppress(Resolver404):
            return resolve(urlsplit(self.page.url).path).url_name

    def submit(self, values=None):
        """The first form that has boxes of these names."""
        form = self.person.main.locator(
            "form[method=post]" + "".join(f":has([name={name}])" for name in values or {})
        ).first
        for name, value in (values or {}).items():
            form.locator(f"[name={name}]").fill(value)
        self._on_this_page = set()
        with self.page.expect_navigation():
            form.evaluate("form => form.submit()")

    def show(self, html):
        """A page that the server does not give for the asking."""
        self.page.route(
            "/shown", lambda route: route.fulfill(body=html, content_type="text/html; charset=utf-8"), times=1
        )
        self.templates |= self._on_this_page
        self.visit(None, "/shown", phone=True)

    def check(self, *, in_section=True, phone=False):
        """axe also runs at a phone's width on the first page of each template that is laid out differently there."""
        layout, self._on_this_page = frozenset(self._on_this_page), set()
        self.templates |= layout
        self.routes.add(self.route())
        self._run_axe()
        sections, tabs = self.page.evaluate(MARKS)
        if self.person.user and sections != int(in_section):
            self._note(f"{sections} sections are marked as current")
        if tabs not in (None, 1):
            self._note(f"{tabs} tabs are marked as current")
        if phone or layout not in self._layouts:
            self._layouts.add(layout)
            self.page.set_viewport_size(PHONE)
            if phone or self.page.evaluate(CHANGES_WITH_WIDTH):
                self._run_axe()
            if pixels := self.page.evaluate(OVERFLOW):
                self._note(f"It scrolls sideways by {pixels} px")
            self.page.set_viewport_size(DESK)
        self.person.faults.check()

    def _run_axe(self):
        """What frames every page is checked once for each person and width."""
        frame = (self.person.user, self.page.viewport_size["width"])
        self._note(*axe.violations(self.page, but=FRAME if frame in self._frames else ()))
        if self.page.locator(FRAME[0]).count():
            self._frames.add(frame)

    def _note(self, *problems):
        place = f"{self.page.url.removeprefix(self.person.site)} at {self.page.viewport_size['width']} px"
        self.problems += [f"{place}: {problem}" for problem in problems]
