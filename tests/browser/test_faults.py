"""The watch that every other test here relies on does notice what it is there for."""

import pytest

from inspections.oversight.views import inbox


def test_a_javascript_error_fails_the_move(browser_for):
    person = browser_for()
    person.page.route("**/js/pages.js", lambda route: route.fulfill(body="missing()", content_type="text/javascript"))
    with pytest.raises(AssertionError, match=r"JavaScript error: .*missing is not defined"):
        person.go("/")


def test_a_server_error_fails_the_move(browser_for, cast, monkeypatch):
    monkeypatch.delattr(inbox, "Inbox")
    with pytest.raises(AssertionError, match="HTTP 500: GET"):
        browser_for(cast.engineer).go("/")
