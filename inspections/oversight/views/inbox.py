from typing import Any

from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_safe

from inspections.accounts.models import PARTY_OF, Party, Role
from inspections.common.pages import Request, page_of
from inspections.oversight.inbox import Inbox
from inspections.oversight.views.board import described

_WAITING_A_PAGE, _MOST_LISTED = 25, 10


@require_safe
def deadlines(request: Request) -> HttpResponse:
    """All of which the inbox shows the first few."""
    request.user.require(*PARTY_OF)
    page = page_of(request, Inbox(request.user).deadlines())
    return render(request, "oversight/deadlines.html", {"page": page})


@require_safe
def inbox(request: Request) -> HttpResponse:
    user = request.user
    if user.role == Role.ADMIN:
        return redirect("organisations")
    found = Inbox(user)
    context: dict[str, Any] = {
        "page": page_of(request, found.waiting(), _WAITING_A_PAGE),
        "alerts": user.notifications.filter(urgent=True, read_at=None)[:5],
        "has_systems": user.party == Party.OPERATOR and bool(found.duties),
    }
    lists: dict[str, list[Any]] = {"deadlines": found.deadlines(), "duties": found.concerns(), "visits": found.visits()}
    for name, rows in lists.items():
        context |= {name: rows[:_MOST_LISTED], f"{name}_in_all": len(rows)}
    context["duties"] = described(context["duties"])
    return render(request, "oversight/inbox.html", context)
