"""Text that looks like markup, a formula, a template or a header, in every free field, stays text wherever it goes."""

import csv
import io
import re
from collections import Counter
from datetime import timedelta
from decimal import Decimal
from html import unescape
from urllib.parse import urlencode, urlsplit

import openpyxl
import pytest
from django import forms
from django.urls import resolve, reverse
from django.utils import timezone
from icalendar import Calendar

from catv_inspect.demo.applications import answers_for
from catv_inspect.demo.cast import DIGITAL_SYSTEM, MIXED_SYSTEM
from catv_inspect.demo.walking import Walker
from forms_tables.tables.values import Words
from inspections.accounts.models import Token, User
from inspections.accounts.services import add_rest_day
from inspections.accounts.tokens import issue_token
from inspections.appraisals.models import Appraisal, Item
from inspections.appraisals.services import give_score, save_appraisal
from inspections.books.services import add_entry, change_entry, sign_off
from inspections.cases.attachments import attach
from inspections.cases.services import post_message, recuse
from inspections.common.forms import WordsField
from inspections.documents.booklets import sign_booklet
from inspections.documents.letters import edit_letter
from inspections.documents.revoking import revoke_document
from inspections.documents.selectors import live_booklet
from inspections.procedures.actions import find_step
from inspections.procedures.machine import all_procedures
from inspections.procedures.starting import unsaved_case
from inspections.sheets.cells import Change
from inspections.sheets.photos import add_photo
from inspections.sheets.revising import edit_cells
from inspections.sheets.services import save_sheet
from inspections.systems.instruments import add_calibration, save_instrument
from inspections.systems.models import Instrument
from inspections.systems.services import grant_permit, revoke_permit
from inspections.visits.selectors import attendances
from inspections.visits.services import answer_invitation, record_construction
from tests.inspections.documents.signing import text_of
from tests.inspections.procedures.scenes import system_for
from tests.inspections.sheets.bench import picture, publish

# Twenty characters, so that it fits the shortest field.
NASTY = "=<x1 a='\">{0}{{a}}%s"
LINES = f"{NASTY}\r\nBcc: x@example.invalid\r\nEND:VEVENT"
# Not a free field, although it is a text box: each line is a post with its dates.
STRUCTURED = ("cable_posts", "other_posts")
NEVER_FOLLOWED = ("account_logout", "blank_form", "authority_certificate")


def filled_in(form):
    free = [name for name, field in form.fields.items() if isinstance(field, WordsField) and name not in STRUCTURED]
    return {
        name: f"{NASTY} {name}"
        if name.endswith("points")
        else LINES
        if isinstance(form.fields[name].widget, forms.Textarea)
        else NASTY
        for name in free
    }


def with_nasty_words(cells, fields):
    words = [field for field in fields if isinstance(field.kind, Words) and not field.set_by_case]
    return cells | {field.key: LINES if field.kind.lines else NASTY for field in words}


def rename_everyone(cast):
    for person in User.objects.all():
        person.name, person.email = f"{NASTY}{person.pk}", f"{person.username}@example.invalid"
        person.save()
    for person in vars(cast).values():
        person.refresh_from_db()
        if place := person.organisation:
            place.name, place.address, place.phone, place.letter_prefix = f"{NASTY}{place.pk}", NASTY, NASTY, NASTY
            place.save()


def take(walker, action, **options):
    walker.take(action, **options, **filled_in(find_step(walker.case, action).form(walker.case)))


def a_visit(cast, system):
    walker = Walker.start(cast, system, "spot_check", reason=LINES, complaint=False, tables=["2", "8", "12"])
    take(walker, "open")
    take(walker, "schedule", invite_counties=True)
    [attendance] = attendances(walker.case)
    answer_invitation(actor=cast.county, attendance=attendance, reply="confirmed", note=NASTY)
    take(walker, "start_visit")
    walker.fill("regulator", fail="12")
    for sheet in walker.dossier("regulator").sheets.all():
        table = sheet.declaration
        rows = [with_nasty_words(row, table.columns) for row in sheet.rows]
        save_sheet(actor=cast.officer, sheet=sheet, header=with_nasty_words(sheet.header, table.header), rows=rows)
        if table.has_places:
            add_photo(actor=cast.officer, sheet=sheet, uid="a" * 8, row_id="000001-a", name=NASTY, content=picture())
    record_construction(actor=cast.county, attendance=attendance, sound=False, note=NASTY)
    take(walker, "conclude")
    walker.sign("regulator", most=1)
    booklet = live_booklet(walker.dossier("regulator"))
    sign_booklet(actor=cast.county, document=booklet, seen=booklet.file.sha256, dissent=LINES)
    take(walker, "record_fail")
    return walker


def a_draft_of_each_kind(cast, system):
    for code, kind in all_procedures().items():
        own = system_for(cast, code) if code == "extension" else system
        form = kind.questions(unsaved_case(cast.engineer, kind, own))
        if filled_in(form) and code != "spot_check":
            yield Walker.start(cast, own, code, **answers_for(code, own) | filled_in(form))


def keep_records(cast, system):
    """The books, the instruments and a round of evaluation."""
    today, began = timezone.localdate(), timezone.now() - timedelta(minutes=2)
    words = {"subject": NASTY, "details": LINES, "people": NASTY}
    fault = add_entry(actor=cast.engineer, system=system, kind="fault", started_at=began, **words)
    sign_off(actor=cast.chief_engineer, system=system, month=timezone.localdate(began), note=NASTY)
    change_entry(actor=cast.engineer, entry=fault, details=NASTY, reason=NASTY)
    words = {"kind": "ground", "model": NASTY, "serial": NASTY}
    meter = save_instrument(actor=cast.engineer, instrument=Instrument(system=system), **words)
    add_calibration(actor=cast.engineer, instrument=meter, calibrated_on=today, calibrator=NASTY)
    appraisal = save_appraisal(
        actor=cast.supervisor,
        appraisal=Appraisal(),
        name=NASTY,
        starts_on=today - timedelta(days=30),
        ends_on=today,
        weights=dict.fromkeys(Item.values, Decimal(25)),
        operators=[system.operator],
        basis=LINES,
    )
    give_score(actor=cast.supervisor, score=appraisal.entrants.get().scores.first(), value=Decimal(80), comment=LINES)


@pytest.fixture
def visit(cast, settings):
    settings.SENDS_EMAIL = True
    rename_everyone(cast)
    add_rest_day(actor=cast.admin, day=timezone.localdate().replace(year=2030, day=1), reason=NASTY)
    publish(cast, name=NASTY)
    issue_token(user=cast.engineer, name=NASTY)
    words = {name: NASTY for name, value in DIGITAL_SYSTEM.items() if isinstance(value, str)}
    words = {name: text for name, text in words.items() if name not in ("permit_kind", "aerial_km")}
    system = cast.add_system(NASTY, MIXED_SYSTEM | words, test_points=[{"location": NASTY, "end_of_line": True}])
    permit = grant_permit(
        actor=cast.supervisor, system=system, channel=15, starts_on=timezone.localdate(), reference=NASTY
    )
    revoke_permit(actor=cast.supervisor, permit=permit, revoked_on=timezone.localdate(), reason=LINES)

    drafts = {walker.case.kind: walker for walker in a_draft_of_each_kind(cast, system)}
    returned = drafts["topology"]
    attach(actor=cast.engineer, case=returned.case, paper="other", name=f"{NASTY}\r\n.txt", content=b"1", pages=NASTY)
    take(returned, "submit")
    post_message(actor=cast.engineer, case=returned.case, text=LINES)
    post_message(actor=cast.officer, case=returned.case, text=LINES, internal=True)
    aside = cast.hire("aside", NASTY, "officer", cast.officer.organisation)
    recuse(actor=aside, case=returned.case, user=aside, reason=LINES)
    take(returned, "return", issue=False)
    letter = returned.case.letters.get()
    edit_letter(actor=cast.officer, letter=letter, version=letter.version, subject=NASTY, body=LINES, enclosures=NASTY)
    sheet = drafts["channel_20"].dossier("operator").sheets.get()
    changes = [Change("000001-a", key, NASTY, [""]) for key in ("location", "level")]
    edit_cells(actor=cast.engineer, sheet=sheet, changes=changes)
    keep_records(cast, system)
    walker = a_visit(cast, system)
    revoke_document(actor=cast.supervisor, document=walker.case.documents.filter(kind="letter").last(), reason=LINES)
    return walker


def crawl(client, *starts):
    """Follows the links from the start page: to each address once, and to a few of each route."""
    waiting, routes, seen = ["/", *starts], Counter(), set()
    while waiting:
        url = waiting.pop(0)
        route = resolve(urlsplit(url).path).url_name
        routes[route] += 1
        if route in NEVER_FOLLOWED or routes[route] > {"case": 20, "sheet": 6, "dossier": 3, "document": 3}.get(
            route, 1
        ):
            continue
        response = client.get(url, follow=True)
        # With no case open, the regulator is told why the books are closed.
        assert response.status_code == 200 or (route, response.status_code) == ("books", 403), url
        yield route, response
        if response["Content-Type"].startswith("text/html"):
            links = {urlsplit(unescape(link)).path for link in re.findall(r'<a [^>]*href="(/[^"]*)"', response.text)}
            waiting += sorted(links - seen)
            seen |= links


def test_it_stays_text_in_pages_documents_mail_and_exports(cast, visit, client_for, mailoutbox):
    shown = set()
    for person in (cast.engineer, cast.supervisor, cast.county, cast.admin):
        search = [] if person == cast.admin else [f"{reverse('search')}?{urlencode({'q': NASTY})}"]
        for route, response in crawl(client_for(person), *search):
            body = response.getvalue()
            assert not re.search("[\r\n]", "".join(response.headers.values())), route
            if response["Content-Type"].startswith("text/html"):
                assert b"<x1" not in body and b"a='\"" not in body, route
                page = unescape(body.decode().partition("<main")[2])
                assert "&lt;x1" not in page, f"{route} escapes it twice"
                shown |= {route} if NASTY in page else set()
    assert shown >= {
        "inbox",
        "case",
        "system",
        "dossier",
        "sheet",
        "letter",
        "notifications",
        "organisations",
        "verify",
        *("account_access", "edit_letter", "document", "search", "board", "map", "trend"),
        *("books", "book_entry", "instruments", "appraisal", "appraisal_entrant"),
    }

    for document in visit.case.documents.all():
        assert NASTY.replace(" ", "") in text_of(document.file.read())

    assert len(mailoutbox) > 10 and any(NASTY in mail.body for mail in mailoutbox)
    for mail in mailoutbox:
        assert "Bcc" not in mail.message() and len(mail.recipients()) == 1 and not mail.message().is_multipart()

    officer, dossier = client_for(cast.officer), visit.case.dossiers.get()
    feed = officer.get(reverse("calendar_feed", args=[issue_token(user=cast.officer, use=Token.Use.CALENDAR)]))
    [event] = Calendar.from_ical(feed.content).events
    assert NASTY in event["location"]

    def export(extension):
        return officer.get(reverse("export_dossier", args=[dossier.pk, extension])).getvalue()

    cells = [cell for page in openpyxl.load_workbook(io.BytesIO(export("xlsx"))) for row in page for cell in row]
    assert {cell.data_type for cell in cells if NASTY in str(cell.value)} == {"s"}
    cells = [
        cell for row in csv.reader(io.StringIO(export("csv").decode("utf-8-sig"))) for cell in row if NASTY in cell
    ]
    assert cells and not [cell for cell in cells if cell.lstrip()[0] in "=+-@"]
