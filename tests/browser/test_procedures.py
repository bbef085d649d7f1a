"""Each kind of case, from "Start a case" to its end. Only filling in and signing tables goes by the services."""

from datetime import timedelta

import pytest
from django import forms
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
from tests.browser.casework import attach_all_missing, create_draft, expect_state, issue_letter, take_step

VISIT = "schedule start_visit conclude record_pass"
ON_PAPER = "submit accept pass_on_paper approve"
PATHS = {
    "new_system": f"submit accept {VISIT} apply_for_licence approve",
    "area_completion": f"submit accept {VISIT} approve",
    "to_analog": f"submit accept {VISIT} approve",
    "to_digital": ON_PAPER,
    "scrambling": "submit accept fail_review reapply pass_on_paper approve",
    "scrambling_notice": "submit acknowledge",
    "channel_19": f"submit accept pass_review {VISIT} approve",
    "channel_20": ON_PAPER,
    "channel_15_16": ON_PAPER,
    "topology": ON_PAPER,
    "self_inspection": "submit acknowledge",
    "leakage_report": "submit acknowledge",
    "spot_check": f"open {VISIT} close",
    "chief_engineer": ON_PAPER,
    "extension": ON_PAPER,
}
AWAIT_PAPERS = {"submit": ["submit"], "schedule": ["decision", "visit"], "pass_on_paper": ["decision"]}
AWAIT_TABLES = ("submit", "conclude", "record_pass")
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
    if kind in ("new_system", "extension"):
        ends_on = timezone.localdate() + timedelta(days=20)
        return cast.add_system("籌設系統（虛構）", DIGITAL_SYSTEM | SMALL, permit_ends_on=ends_on)
    return cast.add_system("營運系統（虛構）", MIXED_SYSTEM | SMALL)


def start(person, kind, system):
    if kind.opened_as == Party.OPERATOR:
        person.go("/")
        person.follow("Start a case")
        person.follow(str(kind.wish))
    else:
        person.go(system.get_absolute_url())
        person.follow("Start a spot check")
    questions = kind.questions(unsaved_case(person.user, kind, system, None))
    return create_draft(person, as_typed(questions, answers_for(kind.code, system)))


@pytest.mark.parametrize("code", sorted(PATHS.keys() | all_procedures().keys()))
def test_a_case_reaches_its_end(code, browser_for, cast, settle, english):
    kind = all_procedures()[code]
    # One browser for everyone, since opening one costs more than several pages.
    person = browser_for(cast.engineer if kind.opened_as == Party.OPERATOR else cast.officer)
    walker = Walker(cast, start(person, kind, system_for(code, cast)), settle)

    def show_case_to(user, *, afresh=False):
        if afresh or user != person.user:
            person.become(user).go(walker.case.get_absolute_url())

    letters = 0
    for action in PATHS[code].split():
        if action in AWAIT_PAPERS and missing_papers(walker.case, *AWAIT_PAPERS[action]):
            show_case_to(cast.engineer)
            attach_all_missing(person)
            assert not missing_papers(walker.case, *AWAIT_PAPERS[action])
        walker.get_ready_for(action)

        step = find_step(walker.refresh(), action)
        show_case_to(cast.officer if step.decides else getattr(cast, step.roles[0]), afresh=action in AWAIT_TABLES)
        values = as_typed(step.form(walker.case), form_for(action, walker.case))
        take_step(person, str(step.label), values, button="Draft the letter" if step.decides else None)
        if step.letter:
            issue_letter(person.become(cast.supervisor))
            letters += 1
        assert walker.refresh().state in step.targets
        expect_state(person, walker.case.state)

    assert walker.case.state in GRANTED
    show_case_to(cast.engineer)
    expect_state(person, walker.case.state)
    expect(person.section("Letters").get_by_text("Issued", exact=True)).to_have_count(letters)
