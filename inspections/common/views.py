import sys
from contextlib import suppress

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.template.loader import render_to_string
from django.utils import timezone
from django.utils.functional import SimpleLazyObject
from django.views import defaults
from django.views.decorators.http import require_safe

from inspections.common.models import Installation, Notification
from inspections.common.outages import outage_of
from inspections.common.pages import Request, page_of
from inspections.common.rest.errors import error_response


def site(request: HttpRequest) -> dict[str, object]:
    """For every page's frame."""
    user = getattr(request, "user", None)
    unread = Notification.objects.filter(user_id=getattr(user, "pk", None) or 0, read_at=None)
    in_demo = getattr(user, "in_demo", None)  # read with the user, if there is one
    return {
        "is_demo": SimpleLazyObject(Installation.objects.filter(is_demo=True).exists) if in_demo is None else in_demo,
        "unread": SimpleLazyObject(unread.count),
    }


def _hear_out(request: HttpRequest) -> None:
    """A browser that is cut off while it uploads shows a broken connection, and not our answer."""
    with suppress(OSError):
        for _megabyte in range(settings.MOST_UPLOAD_BYTES // 2**20 + 2):
            if not request.read(2**20):
                break


def server_error(request: HttpRequest) -> HttpResponse:
    """Django calls it while handling the error, from a view or from any middleware."""
    outage = outage_of(sys.exception())
    is_api = request.path.startswith("/api/")
    if not outage:
        return error_response(500) if is_api else defaults.server_error(request)
    _hear_out(request)
    headers = {"Retry-After": "10", "Cache-Control": "no-store"}
    if is_api:
        return error_response(503, headers=headers)
    # Not JSON even for the grid, which takes that for a refusal, and anything else as a reason to try again.
    return HttpResponse(render_to_string("503.html", {"outage": outage}), status=503, headers=headers)


def expired_form(request: HttpRequest, reason: str = "") -> HttpResponse:
    return render(request, "403_csrf.html", status=403)


@require_safe
def notifications(request: Request) -> HttpResponse:
    page = page_of(request, request.user.notifications.all())
    seen = [notification.pk for notification in page if not notification.read_at]
    Notification.objects.filter(pk__in=seen).update(read_at=timezone.now())
    return render(request, "common/notifications.html", {"page": page})
