"""Every stop of the Tab key on a page whose bars stick. The journeys by keyboard are in test_main_job.py."""

import pytest

from tests.browser.sheets import expect_open, expect_status
from tests.inspections.sheets.bench import leak, survey


def test_a_sheet_can_be_tabbed_through_and_its_bar_hides_no_stop(browser_for, settle, cast, licensed_system):
    sheet = survey(cast, licensed_system, settle).save("2", [leak(1), leak(50)])
    person = browser_for(cast.engineer, keyboard=True, viewport={"width": 320, "height": 480})
    person.go(f"{sheet.get_absolute_url()}?grid")
    expect_open(person)
    person.hands.tab_through()

    # With no connection the bar is at its tallest.
    person.go(f"{sheet.get_absolute_url()}?plain")
    expect_open(person)
    person.page.context.set_offline(True)
    person.page.evaluate("document.dispatchEvent(new Event('visibilitychange'))")
    expect_status(person, "No connection")
    person.hands.tab_through()


@pytest.mark.parametrize(
    ("style", "fault"), [("outline: none", "not marked"), ("position: relative; z-index: -1", "hidden")]
)
def test_a_focus_that_cannot_be_seen_fails_the_move(browser_for, faults, style, fault):
    person = browser_for(keyboard=True)
    person.go("/")
    button = person.main.get_by_role("button", name="Sign in", exact=True)
    button.evaluate("(button, style) => (button.style.cssText = style)", style)
    person.hands.reach(button)
    with pytest.raises(AssertionError, match=f"The focus is {fault}"):
        faults.check()
