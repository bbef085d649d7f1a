"""Cases part-way that need no PDF, and so cost little, with the people whom the demo's cast lacks."""

from datetime import datetime
from zoneinfo import ZoneInfo

from catv_inspect.demo.walking import Walker
from inspections.accounts.models import Organisation, Party, Role
from inspections.accounts.services import save_organisation

HSINCHU_COUNTY, ZHUBEI = "10004", "10004010"


def taipei(moment):
    return datetime.fromisoformat(moment).replace(tzinfo=ZoneInfo("Asia/Taipei"))


def walked(cast, system, path="", kind="to_analog", **answers):
    """Its letters stay drafts."""
    walker = Walker.start(cast, system, kind, **answers)
    for action in path.split():
        walker.take(action, issue=False)
    return walker


def colleague(cast, of, username="colleague"):
    return cast.hire(username, f"{username}（虛構）", of.role, of.organisation)


def neighbour(cast):
    """An official of Hsinchu County. The cast's is of Hsinchu City."""
    government = save_organisation(
        actor=cast.admin,
        organisation=Organisation(party=Party.COUNTY),
        name="新竹縣政府（示範用）",
        county=HSINCHU_COUNTY,
    )
    return cast.hire("neighbour", "鄰示範", Role.COUNTY, government)


def told(user, words=""):
    """Their notifications that hold these words, in English, oldest first."""
    return [one.text.en for one in user.notifications.order_by("id") if words in one.text.en]


def errors(response):
    """By field, what the page's form complains of."""
    assert response.status_code == 200
    return {name: " ".join(found) for name, found in response.context["form"].errors.items()}
