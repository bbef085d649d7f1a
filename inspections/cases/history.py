"""Writing down what was done to a case, and telling those whom it concerns."""

from collections.abc import Iterable, Mapping
from typing import Any

from forms_tables.text import Text
from inspections.accounts.models import User
from inspections.cases.models import Audience, Case, Event
from inspections.common import audit
from inspections.common.notifications import notify
from inspections.common.wording import in_both


def log(
    case: Case,
    actor: User,
    action: str,
    text: Text,
    *,
    audience: str = Audience.ALL,
    lines: Iterable[tuple[object, object]] = (),
    details: Mapping[str, object] | None = None,
) -> Event:
    """A line of the history, with its audit entry."""
    event = case.events.create(
        action=action,
        actor=actor,
        round=case.round,
        state=case.state,
        audience=audience,
        wording=text.to_json(),
        lines=[[in_both(label).to_json(), in_both(value).to_json()] for label, value in lines],
        details=dict(details or {}),
    )
    logged = {"event": event.pk, "state": case.state, "text": text.en, "details": event.details}
    bound = audit.bind(event, "case_id", "action", "actor_id", "state", "audience", "wording", "lines", "details")
    audit.record(actor, f"case.{action}", case, **logged, bound=bound)
    return event


def tell(
    case: Case, users: Iterable[User], text: Text, *, actor: User | None = None, url: str = "", **options: Any
) -> None:
    """Everyone named but the actor."""
    about = Text.of("{text}\n{number} {title} · {system}")
    wording = about.format(number=case.number, title=case.title, system=case.system.name, text=text)
    notify([user for user in users if user != actor], wording, url or case.get_absolute_url(), **options)
