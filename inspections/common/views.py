from django.contrib.auth.decorators import login_not_required
from django.db import DatabaseError
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.utils import timezone
from django.utils.functional import SimpleLazyObject
from django.views.decorators.http import require_safe

from inspections.common.models import Installation, Job, Notification
from inspections.common.pages import Request, page_of
from inspections.common.queue import UNFINISHED


def site(request: HttpRequest) -> dict[str, object]:
    """For every page's frame."""
    user = getattr(request, "user", None)
    unread = Notification.objects.filter(user_id=getattr(user, "pk", None) or 0, read_at=None)
    return {
        "is_demo": SimpleLazyObject(Installation.objects.filter(is_demo=True).exists),
        "unread": SimpleLazyObject(unread.count),
    }


@login_not_required
@require_safe
def health(request: HttpRequest) -> JsonResponse:
    try:
        waiting = Job.objects.filter(state__in=UNFINISHED).count()
    except DatabaseError:
        return JsonResponse({"status": "down", "database": False}, status=503)
    return JsonResponse({"status": "ok", "database": True, "jobs_waiting": waiting})


def expired_form(request: HttpRequest, reason: str = "") -> HttpResponse:
    return render(request, "403_csrf.html", status=403)


@require_safe
def notifications(request: Request) -> HttpResponse:
    page = page_of(request, request.user.notifications.all())
    seen = [notification.pk for notification in page if not notification.read_at]
    Notification.objects.filter(pk__in=seen).update(read_at=timezone.now())
    return render(request, "common/notifications.html", {"page": page})
