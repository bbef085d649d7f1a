"""A live server, a worker beside it, and Chromium. A test asks for `browser_for`, and for `cast` if it needs people."""

import threading

import pytest
from django.conf import settings
from django.db import connections
from django.test import override_settings
from django.test.testcases import LiveServerThread
from playwright.sync_api import expect, sync_playwright

from inspections.common.queue import run_due
from tests.browser.faults import Faults
from tests.browser.person import Person
from tests.browser.programs import program

PATIENCE_MS = 45_000
CHROMIUM_OPTIONS = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-domain-reliability",
    "--disable-sync",
    "--no-pings",
    "--no-proxy-server",
    # No name but the live server's resolves, so neither the browser nor a page can reach out.
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
    # Less drawing, and no hidden pages for the address bar: together they were over half the cost of each page.
    "--animation-duration-scale=0",
    "--disable-gpu",
    "--disable-software-rasterizer",
    "--force-prefers-reduced-motion",
    "--in-process-gpu",
    "--js-flags=--no-opt",  # no page lives long enough to repay it
    # This list replaces Playwright's own, so its second line repeats what matters of that.
    "--disable-features=InitialWebUI,RenderDocument,WebUIOmniboxAimPopup,WebUIOmniboxPopup,"
    "AimEnabled,AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,HttpsUpgrades,PaintHolding",
]
DESK = {"viewport": {"width": 1280, "height": 900}}
PHONE = {"viewport": {"width": 390, "height": 844}, "is_mobile": True, "has_touch": True}


def _holding(lock, function):
    def call(*arguments):
        with lock:
            function(*arguments)

    return call


@pytest.fixture
def celery_worker_process(celery_worker_process, transactional_db, monkeypatch):
    """With no Redis, a thread takes Celery's place, so `settle` waits for jobs and runs none itself."""
    if celery_worker_process:
        yield celery_worker_process
        return
    ended, turn = threading.Event(), threading.Lock()
    # While a test overrides a setting, other threads for a moment have none at all.
    for name in ("enable", "disable"):
        monkeypatch.setattr(override_settings, name, _holding(turn, getattr(override_settings, name)))

    def work():
        while not ended.wait(0.1):
            _holding(turn, run_due)()
        connections.close_all()

    worker = threading.Thread(target=work, daemon=True)
    worker.start()
    yield worker
    ended.set()
    worker.join()


@pytest.fixture(scope="package")
def site(django_db_setup):
    """The live server's address. Unlike `live_server`, it leaves static files to the product, which has them cached."""
    server = LiveServerThread("127.0.0.1", static_handler=lambda application: application)
    server.daemon = True
    server.start()
    server.is_ready.wait()
    if server.error:
        raise server.error
    yield f"http://127.0.0.1:{server.port}"
    server.terminate()


@pytest.fixture(scope="package")
def chromium(django_db_setup):
    """Playwright keeps an event loop in this thread while it lives, which other folders' tests must not inherit."""
    executable = program("chromium")
    expect.set_options(timeout=PATIENCE_MS)
    with pytest.MonkeyPatch.context() as patch, sync_playwright() as playwright:
        patch.setenv("DJANGO_ALLOW_ASYNC_UNSAFE", "1")
        browser = playwright.chromium.launch(executable_path=executable, args=CHROMIUM_OPTIONS)
        yield browser
        browser.close()
        connections.close_all()


@pytest.fixture
def faults():
    found = Faults()
    yield found
    found.check()


@pytest.fixture
def browser_for(chromium, site, settle, faults):
    """Opens a browser of its own, in English, at each call: signed in as `user`, or as nobody.

    With `keyboard`, its person has no mouse. Other options go to Playwright's `new_context`.
    A service worker would fetch all our files in each new browser, so a test that needs one allows it.
    """
    contexts = []

    def open_browser(user=None, *, phone=False, keyboard=False, **options):
        options = (PHONE if phone else DESK) | {"timezone_id": settings.TIME_ZONE, "service_workers": "block"} | options
        context = chromium.new_context(base_url=site, **options)
        contexts.append(context)
        context.set_default_timeout(PATIENCE_MS)
        faults.watch(context)
        person = Person(context.new_page(), site, faults, keyboard)
        person.set_cookie(settings.LANGUAGE_COOKIE_NAME, "en")
        return person.become(user) if user else person

    yield open_browser
    for context in contexts:
        context.close()
