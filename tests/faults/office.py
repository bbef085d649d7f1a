"""People at a running installation. Scenes are set through its database; what is put to the test goes over HTTP."""

import http.client
import json
from contextlib import contextmanager
from dataclasses import dataclass
from types import SimpleNamespace

import environ
from django.conf import settings
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection, connections
from django.db.utils import ConnectionHandler
from django.test import Client, override_settings
from django.test.client import BOUNDARY, MULTIPART_CONTENT, encode_multipart
from django.urls import reverse

from catv_inspect.demo.cast import DIGITAL_SYSTEM, LICENSED, Cast, assemble
from catv_inspect.demo.walking import Walker
from inspections.accounts.models import Party
from inspections.common.models import AuditEntry, Job
from inspections.common.queue import UNFINISHED
from inspections.documents.models import Document
from inspections.documents.selectors import live_booklet
from inspections.systems.models import System
from tests.faults.processes import until
from tests.faults.stack import SITE

_CSRF = "t" * 32


@contextmanager
def using(database_url):
    """This process's models read and write that database. Jobs that it makes wait for the next tick."""
    config = environ.Env.db_url_config(database_url)
    if database_url.startswith("sqlite"):
        config["OPTIONS"] = {"transaction_mode": "IMMEDIATE", "timeout": 30}
    usual, connections["default"] = connections["default"], ConnectionHandler({"default": config})["default"]
    try:
        with override_settings(REDIS_URL=""):
            yield
    finally:
        connection.close()
        connections["default"] = usual


def ask(port, path, body=None, headers=()):
    """As the proxy in front would."""
    link = http.client.HTTPConnection("127.0.0.1", port, timeout=90)
    try:
        link.request("GET" if body is None else "POST", path, body, {"X-Forwarded-Proto": "https", **dict(headers)})
        response = link.getresponse()
        return SimpleNamespace(status=response.status, headers=response.headers, body=response.read())
    finally:
        link.close()


def health(port):
    try:
        return json.loads(ask(port, "/healthz").body)
    except ConnectionError:
        return {}


def settle():
    until(lambda: not Job.objects.filter(state__in=UNFINISHED, subject__startswith="case:").exists())


@contextmanager
def holding(table):
    """Whoever writes to that table of PostgreSQL waits. Gives a function that says whether someone does."""
    holder = connection.copy()

    def someone_waits():
        cursor.execute("SELECT 1 FROM pg_locks WHERE NOT granted AND relation = %s::regclass", [table])
        return cursor.fetchone()

    try:
        cursor = holder.cursor()
        cursor.execute(f"BEGIN; LOCK TABLE {table} IN SHARE MODE")
        yield someone_waits
    finally:
        holder.close()


@dataclass
class Office:
    port: int
    cast: Cast
    system: System

    @classmethod
    def open(cls, port):
        cast = assemble()
        return cls(port, cast, cast.add_system("營運系統（虛構）", DIGITAL_SYSTEM | LICENSED))

    def session_of(self, user):
        """A function that sends a request in that person's name."""
        client = Client()
        client.force_login(user)
        cookies = f"sessionid={client.cookies[settings.SESSION_COOKIE_NAME].value}; csrftoken={_CSRF}"
        headers = {"Cookie": cookies, "X-CSRFToken": _CSRF, "Origin": SITE, "Content-Type": MULTIPART_CONTENT}

        def send(route, *args, post=None, port=self.port):
            body = None if post is None else encode_multipart(BOUNDARY, post)
            return ask(port, reverse(route, args=args), body, headers)

        return send

    def report(self, filled=True):
        walker = Walker.start(self.cast, self.system, "leakage_report", settle)
        if filled:
            walker.fill(Party.OPERATOR)
        return walker

    def seal(self, walker):
        """Gives the booklet, which a job has yet to print."""
        dossier = walker.dossier(Party.OPERATOR)
        assert self.session_of(self.cast.engineer)("seal_dossier", dossier.pk, post={}).status == 302
        return live_booklet(dossier)

    def assert_printed_once(self, booklet):
        settle()
        booklet = Document.objects.get(case=booklet.case)
        pdf = self.session_of(self.cast.engineer)("document_pdf", booklet.pk).body
        assert (booklet.status, pdf[:5], pdf.rstrip()[-5:]) == (Document.Status.SIGNING, b"%PDF-", b"%%EOF")
        assert AuditEntry.objects.filter(action="document.render", subject=f"document:{booklet.pk}").count() == 1
        assert self.cast.engineer.notifications.filter(url=booklet.get_absolute_url()).count() == 1
        assert printing_of(booklet).state == Job.State.DONE


def printing_of(booklet):
    return Job.objects.get(name="render_booklet", subject=booklet.case.subject)


def paper(content):
    return {"file": SimpleUploadedFile("附件.txt", content)}
