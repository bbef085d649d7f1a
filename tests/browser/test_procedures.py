"""Each kind of case, from "Start a case" to its end, but for the new system, which test_main_job.py takes.

A step in brackets is one that another line, or that test, takes in the browser. Here the case's page must
offer it, and then it goes by the services, as filling in and signing tables does.
"""

from datetime import timedelta

import pytest
from django import forms
from django.urls import reverse
from django.utils import timezone
from playwright.sync_api import expect

from catv_inspect.demo.applications import answers_for, form_for
from catv_inspect.demo.cast import DIGITAL_SYSTEM, MIXED_SYSTEM
from catv_inspect.demo.walking import Walker
from inspections.accounts.models import Party
from inspections.cases.attachments import missing_papers
from inspections.cases.states import GRANTED
from inspections.common.forms import shown
from inspections.procedures.actions import find_step
from inspections.procedures.machine import all_procedures
from inspections.procedures.starting import unsaved_case
from tests.browser.casework import attach, create_draft, expect_state, issue_letter, take_step

VISIT = "(schedule) (start_visit) (conclude) (record_pass)"
ON_PAPER = "(submit) (accept) (pass_on_paper)"
PATHS = {
    "area_completion": f"(submit) (accept) {VISIT} approve",
    "to_analog": f"(submit) (accept) {VISIT} (approve)",
    "to_digital": "(submit) accept (pass_on_paper) (approve)",
    "scrambling": "(submit) accept fail_review reapply pass_on_paper (approve)",
    "scrambling_notice": "submit acknowledge",
    "channel_19": f"(submit) (accept) pass_review {VISIT} approve",
    "channel_20": f"{ON_PAPER} approve",
    "channel_15_16": f"{ON_PAPER} (approve)",
    "topology": f"{ON_PAPER} (approve)",
    "self_inspection": "(submit) (acknowledge)",
    "leakage_report": "(submit) acknowledge",
    "spot_check": "open schedule (start_visit) (conclude) (record_pass) close",
    "chief_engineer": "submit (accept) (pass_on_paper) (approve)",
    "extension": f"{ON_PAPER} (approve)",
}
AWAIT_PAPERS = {"submit": ["submit"], "schedule": ["decision", "visit"], "pass_on_paper": ["decision"]}
# The least that is sampled: six test points.
SMALL = {"subscribers": 900, "ground_points": 4}


def as_typed(form, data):
    """The values that a service takes, as a person gives them to the form's page."""

    def typed(field, value):
        if isinstance(field, forms.BooleanField):
            return value
        if isinstance(value, list):
            return [shown(field, item) for item in value]
        return shown(field, value) if hasattr(field.widget, "choices") else str(value)

    return {str(field.label): typed(field, data[name]) for name, field in form.fields.items() if name in data}


def system_for(kind, cast):
    if kind == "extension":
        ends_on = timezone.localdate() + timedelta(days=20)
        return cast.add_system("籌設系統（虛構）", DIGITAL_SYSTEM | SMALL, permit_ends_on=ends_on)
    return cast.add_system("營運系統（虛構）", MIXED_SYSTEM | SMALL)


def start(person, kind, system):
    if kind.opened_as == Party.OPERATOR:
        person.go(reverse("choose_procedure"))
        person.follow(str(kind.wish))
    else:
        person.go(system.get_absolute_url())
        person.follow("Start a spot check")
    questions = kind.questions(unsaved_case(person.user, kind, system, None))
    return create_draft(person, as_typed(questions, answers_for(kind.code, system)))


def attach_papers(person, case, dues):
    """Each has its link. test_main_job.py uploads plain ones; here, one that wants a page number or comes late."""
    papers = missing_papers(case, *dues)
    links = [(paper, person.link(f"Upload {paper.label}", person.section("Attachments"))) for paper in papers]
    for _, link in links:
        expect(link).to_be_visible()
    for paper, link in [(paper, link) for paper, link in links if paper.pages or paper.due != "submit"][:1]:
        attach(person, link)
        assert paper not in missing_papers(case, *dues)


@pytest.mark.parametrize("code", sorted(PATHS.keys() | all_procedures().keys() - {"new_system"}))
def test_a_case_reaches_its_end(code, browser_for, client_for, cast, settle, english, plain_paper):
    kind = all_procedures()[code]
    # One browser for everyone, since opening one costs more than several pages.
    person = browser_for(cast.engineer if kind.opened_as == Party.OPERATOR else cast.officer)
    walker = Walker(cast, start(person, kind, system_for(code, cast)), settle)

    def show_case_to(user):
        person.become(user).go(walker.case.get_absolute_url())

    letters = 0
    for word in PATHS[code].split():
        action = word.strip("()")
        if action in AWAIT_PAPERS and missing_papers(walker.case, *AWAIT_PAPERS[action]):
            if action != "submit":
                show_case_to(cast.engineer)
            attach_papers(person, walker.case, AWAIT_PAPERS[action])
        walker.get_ready_for(action)

        step = find_step(walker.refresh(), action)
        actor = cast.officer if step.decides else getattr(cast, step.roles[0])
        letters += bool(step.letter)
        if word != action:
            page = client_for(actor).get(walker.case.get_absolute_url())
            assert f'href="{reverse("take_step", args=[walker.case.pk, action])}"' in page.text
            assert walker.take(action).case.state in step.targets
            continue
        show_case_to(actor)
        values = as_typed(step.form(walker.case), form_for(action, walker.case))
        take_step(person, str(step.label), values, button="Draft the letter" if step.decides else None)
        if step.letter:
            issue_letter(person.become(cast.supervisor))
        assert walker.refresh().state in step.targets
        expect_state(person, walker.case.state)

    assert walker.case.state in GRANTED
    show_case_to(cast.engineer)
    expect_state(person, walker.case.state)
    expect(person.section("Letters").get_by_text("Issued", exact=True)).to_have_count(letters)
