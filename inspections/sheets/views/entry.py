"""What a sheet's scripts call. Each answer is JSON; a refusal holds `reasons`."""

import json
import re
from collections.abc import Callable
from functools import wraps
from typing import Any

from django.contrib.auth.views import redirect_to_login
from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpResponse, JsonResponse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from forms_tables.tables.schema import Table
from inspections.common.errors import Refused
from inspections.common.pages import Request
from inspections.sheets.cells import HEADER, MOST_CHARACTERS, ROW_ID, Change, fields_of
from inspections.sheets.models import Sheet
from inspections.sheets.revising import edit_cells
from inspections.sheets.views.entry_state import stamp_of, state_of
from inspections.sheets.views.sheets import get_sheet

MOST_SEEN = 60


class Malformed(Exception):
    """A request that none of our pages would send."""


def for_scripts(view: Callable[..., dict[str, Any]]) -> Callable[..., HttpResponse]:
    """The view is given the sheet in place of its id."""

    @never_cache
    @wraps(view)
    def answer(request: Request, pk: int, **more: Any) -> HttpResponse:
        # Someone else has signed in on this browser since the page was opened, and must not get its user's work.
        if request.headers.get("X-Typist", str(request.user.pk)) != str(request.user.pk):
            return redirect_to_login(request.path)
        try:
            return JsonResponse(view(request, get_sheet(request, pk), **more))
        except Malformed as error:
            reasons, status = [str(error)], 400
        except PermissionDenied as error:
            reasons, status = [str(error) or _("You may not change this sheet.")], 403
        except Http404:
            reasons, status = [_("You may not change this sheet.")], 404
        except Refused as refusal:
            reasons, status = refusal.reasons, 409
        return JsonResponse({"reasons": reasons}, status=status)

    return answer


def _is_text(value: object) -> bool:
    return isinstance(value, str) and len(value) <= MOST_CHARACTERS


def _change(table: Table, sent: Any) -> Change:
    change = Change(sent["row"], sent["key"], sent["value"], sent["seen"], sent.get("subject", {}))
    fields = fields_of(table, change.row)
    if not (change.row == HEADER or re.fullmatch(ROW_ID, change.row)):
        raise ValueError("row")
    if any(fields[key].set_by_case for key in (change.key, *change.subject)):
        raise ValueError("key")
    if not isinstance(change.seen, list) or len(change.seen) > MOST_SEEN:
        raise ValueError("seen")
    if not all(map(_is_text, (change.value, *change.seen, *change.subject.values()))):
        raise ValueError("value")
    return change


@require_http_methods(["GET", "POST"])
@for_scripts
def cells(request: Request, sheet: Sheet) -> dict[str, Any]:
    """GET gives the state, unless `stamp` is still the one. POST takes `changes`."""
    user = request.user
    if request.method == "GET":
        stamp = stamp_of(user, sheet)
        return {} if request.GET.get("stamp") == stamp else {"state": state_of(user, sheet, stamp)}
    try:
        changes = [_change(sheet.declaration, sent) for sent in json.loads(request.body)["changes"]]
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError) as error:
        raise Malformed(_("These changes cannot be understood (%(cause)s).") % {"cause": ascii(error)[:80]}) from None
    by = sheet.revisions.values_list("author__name", flat=True).first() or ""
    sheet, clashes = edit_cells(actor=user, sheet=sheet, changes=changes)
    return {
        "clashes": [{"row": change.row, "key": change.key, "theirs": theirs, "by": by} for change, theirs in clashes],
        "state": state_of(user, sheet),
    }
