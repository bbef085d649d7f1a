"""axe on every page. A route is visited by its line in tests/access/routes/, and no template may be missed."""

import io
import zipfile

from allauth.mfa.models import Authenticator
from django.contrib.auth.models import AnonymousUser
from django.template.loader import render_to_string
from django.test import RequestFactory
from django.urls import reverse
from playwright.sync_api import expect

from catv_inspect.demo import readings
from catv_inspect.demo.books import keep_books, register_instruments
from catv_inspect.demo.cast import PASSWORD
from inspections.accounts.models import Party
from inspections.accounts.signing_in.adapter import first_admin_link
from inspections.accounts.signing_in.passwords import password_link
from inspections.common.models import Job
from inspections.documents.selectors import live_booklet
from inspections.systems.models import System
from inspections.transfers.imports import start_upload
from inspections.transfers.models import Upload
from inspections.trends.comparing import comparisons
from tests.access.world import ROUTES, address, make_world
from tests.browser.sheets import expect_open
from tests.browser.tour import PAGE_TEMPLATES, Tour

# Of those who may open a page, the first here does: they see the most of it.
READERS = ["officer", "engineer", "supervisor", "chief_engineer", "county", "admin"]
PAGES = {name: route for name, route in ROUTES.items() if route.gives.startswith("page")}
ONLY_LEAD_ON = {"mfa_login_webauthn", "oidc_start", "openid_connect_callback", "api-trend-comparison"}
IN_NO_SECTION = {"search", "offline"}
AFTER_THE_VISIT = ["comparisons", "trends", "map", "board", "documents", "deadlines"]
LATER = {
    *AFTER_THE_VISIT,
    "add_system",
    "case",
    "sign_with_card",
    "choose_procedure_for",
    "sheet",
    "search",
    "letter",
    "api-docs",
    "mfa_remove_webauthn",
}
SWAPPED = f"""<html lang="zh-Hant"><title>頁</title><link rel="stylesheet" href="/static/css/base.css">
<main><p class="who"><small>白底上的淡色字</small></p>
{'<label class="field">名稱<input></label>' * 5}<label class="field"><input></label></main>"""
HSINCHU = (24.8, 120.97)


def test_the_tour_notices_what_it_is_there_for(browser_for):
    tour = Tour(browser_for())
    tour.show(
        '<html lang="zh-Hant"><title>頁</title><nav class="subtabs"></nav>'
        '<details><summary>更多</summary><input></details><p style="width: 400px; color: #aaa">淡色的字</p>'
    )
    found = {tuple(problem.removeprefix("/shown at ").split(": ")[:2]) for problem in tour.problems}
    assert found >= {
        ("1280 px", "label"),
        ("1280 px", "color-contrast"),
        ("1280 px", "0 tabs are marked as current"),
        ("320 px", "target-size"),
        ("320 px", "It scrolls sideways by 88 px"),
    }

    # A page that is swapped in has its styles, and is checked afresh.
    tour.visit(None, "/accounts/login/")
    tour.problems.clear()
    tour.page.route("/swapped", lambda route: route.fulfill(body=SWAPPED))
    tour.page.evaluate("window.stayed = true")
    tour.open(None, "/swapped", swap=True)
    tour.check()
    assert tour.page.evaluate("window.stayed")
    assert {problem.split(": ")[1] for problem in tour.problems} == {"color-contrast", "label"}


def test_no_page_has_a_violation(browser_for, settle, settings, plain_paper, monkeypatch):
    # One draw for both parties, so that they have points to compare.
    monkeypatch.setattr("inspections.sheets.dossiers.new_seed", lambda: "1")
    tour = Tour(browser_for())
    tour.visit(None, first_admin_link().removeprefix(settings.SITE_URL))
    pages = Pages(tour, make_world(settle))
    pages.fill_in()
    pages.every_route()
    pages.entering_readings()
    pages.importing()
    pages.signing(settings)
    pages.after_the_visit()
    pages.refusals()
    pages.the_account()
    pages.the_api_reference()
    pages.signing_in(settings)
    assert not tour.problems, "\n".join(tour.problems)
    missed = (PAGE_TEMPLATES - tour.templates) | (PAGES.keys() - tour.routes - ONLY_LEAD_ON)
    assert not missed, "Lead the tour to each of these"


class Pages:
    def __init__(self, tour, world):
        self.tour, self.page, self.world = tour, tour.page, world
        self.walker, self.cast, self.system = world.walker, world.walker.cast, world.walker.case.system

    def url(self, name):
        return address(self.world, name)

    def visit(self, name, user=None, query="", **checks):
        self.tour.visit(
            user or self.reader(name), self.url(name) + query, in_section=name not in IN_NO_SECTION, **checks
        )

    def reader(self, name):
        return getattr(self.cast, next(reader for reader in READERS if reader in ROUTES[name].who))

    def fill_in(self):
        # `settle` would stop at the job that has failed on purpose.
        Job.objects.update(error="")
        register_instruments(self.cast, self.system)
        keep_books(self.cast, self.system)
        self.walker.adjustments.append(readings.leaks("東區", HSINCHU, [12, 30, 45], unrepaired=2))
        points = self.walker.dossier(Party.REGULATOR).sheets.filter(table="12").order_by("pk")
        self.walker.adjustments.append(readings.copied(*(sheet.header["location"] for sheet in points[1:3])))
        self.walker.fill(Party.REGULATOR, fail="12")

    def every_route(self):
        """But for those that show more later on."""
        for name in [name for name, route in PAGES.items() if route.who and name not in LATER]:
            self.tour.open(self.reader(name), self.url(name), swap=PAGES[name].gives == "page")
            if self.tour.route() == name:
                self.tour.check(in_section=name not in IN_NO_SECTION)
        self.visit("choose_procedure_for", self.cast.engineer)
        for user in (self.cast.engineer, self.cast.county):
            self.visit("inbox", user)
            self.visit("case", user)

    def entering_readings(self):
        tour, officer = self.tour, self.cast.officer
        for view in ("?grid", "?plain"):
            tour.open(officer, self.url("sheet") + view)
            expect_open(tour.person)
            expect(self.page.locator("#findings .finding").first).to_be_visible()
            tour.check(phone=True)
        self.visit("sheet", self.cast.county)
        tour.visit(self.cast.engineer, reverse("dossier", args=[self.world.own_dossier]))

    def importing(self):
        officer, sheet = self.cast.officer, self.walker.dossier(Party.REGULATOR).sheets.get(table="2")
        content = "地點,頻率,距離,Strength\n望溪路9號,139,3,26\n".encode()
        upload = start_upload(actor=officer, target=sheet, name="巡測.csv", content=content)
        self.walker.settle()
        self.tour.visit(officer, upload.get_absolute_url())
        Upload.objects.filter(pk=upload.pk).update(state=Upload.State.READING)
        self.tour.visit(officer, upload.get_absolute_url())
        self.page.goto("about:blank")  # or it would go on asking, as the next person

    def signing(self, settings):
        self.visit("letter", self.cast.supervisor)
        self.walker.issue_letters()
        self.walker.take("conclude")
        booklet = live_booklet(self.walker.dossier(Party.REGULATOR))
        self.tour.visit(self.cast.officer, booklet.get_absolute_url(), phone=True)
        settings.TRUSTED_ROOTS = "roots.pem"
        self.tour.visit(self.cast.officer, reverse("sign_with_card", args=[booklet.pk]))
        settings.TRUSTED_ROOTS = ""

    def after_the_visit(self):
        self.walker.take("record_fail")
        point = next(one for one in comparisons(self.cast.officer, self.system.pk) if one.official.table == "12")
        self.tour.visit(self.cast.officer, point.get_absolute_url())
        for name in AFTER_THE_VISIT:
            self.visit(name)
        self.tour.open(self.cast.officer, self.url("case"))
        expect(self.page.locator("#trend-notes")).to_be_visible()
        self.tour.check(phone=True)
        self.visit("search", query="?q=示範", phone=True)
        archive = zipfile.ZipFile(io.BytesIO(self.tour.person.download(self.url("case_archive"))))
        pages = {name.rpartition("/")[2]: name for name in archive.namelist() if name.endswith(".html")}
        for name in pages.values():
            self.tour.show(archive.read(name))

    def refusals(self):
        tour = self.tour
        tour.open(self.cast.engineer, self.url("add_system"))
        tour.submit()
        expect(tour.person.main.get_by_role("alert")).to_be_focused()
        tour.check(phone=True)
        tour.visit(self.cast.engineer, "/nowhere/", status=404, in_section=False)
        tour.visit(self.cast.engineer, self.url("audit"), status=403, in_section=False)
        idle = System.objects.exclude(pk=self.system.pk).first()  # with no inspection under way
        tour.visit(self.cast.officer, reverse("books", args=[idle.pk]), status=403)
        tour.visit(self.cast.engineer, self.url("book_pdf") + "?since=x", status=400)
        request = RequestFactory().get("/")
        request.user = AnonymousUser()
        for name in ("403_csrf", "413", "429", "500", "503"):
            tour.show(render_to_string(f"{name}.html", request=request))

    def the_account(self):
        tour, cast = self.tour, self.cast
        tour.open(cast.officer, self.url("calendar"))
        tour.submit()
        tour.check()
        tour.open(cast.engineer, self.url("new_token"))
        tour.submit({"name": "儀器"})
        tour.check()
        passkey = Authenticator.objects.create(user=cast.engineer, type="webauthn", data={"name": "手機"})
        tour.visit(cast.engineer, reverse("mfa_remove_webauthn", args=[passkey.pk]))
        passkey.delete()

    def the_api_reference(self):
        """With one address, since Swagger UI takes many seconds over them all."""
        schema = self.page.request.get(self.url("api-schema")).json()
        schema["paths"] = {path: schema["paths"][path] for path in [reverse("api-case-list")]}
        self.page.route(self.url("api-schema"), lambda route: route.fulfill(json=schema), times=1)
        self.tour.open(None, self.url("api-docs"))
        self.page.locator(".opblock-tag").first.click()
        self.page.locator(".opblock-summary-control").first.click()
        expect(self.page.locator(".responses-table").first).to_be_visible()
        self.tour.check()

    def signing_in(self, settings):
        tour = self.tour
        tour.visit(None, password_link(self.cast.rival).removeprefix(settings.SITE_URL))
        tour.visit(None, self.url("account_login"))
        tour.submit({"login": "engineer", "password": "wrong"})
        expect(tour.person.main.get_by_role("alert")).to_be_visible()
        tour.check()
        tour.submit({"login": "engineer", "password": PASSWORD})
        assert self.page.url.endswith(self.url("mfa_authenticate"))
        tour.check()
