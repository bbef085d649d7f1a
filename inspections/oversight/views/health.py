"""What a monitor or a load balancer asks."""

from django.contrib.auth.decorators import login_not_required
from django.db import Error
from django.http import HttpRequest, JsonResponse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from inspections.common.models import Job
from inspections.common.queue import UNFINISHED, failed_jobs
from inspections.common.queue.pulse import pulse, worker_state
from inspections.documents.authority.keys import signing_trouble


@login_not_required
@require_safe
@never_cache
def health(request: HttpRequest) -> JsonResponse:
    """With `?web`, only whether this host can serve pages: stopped workers are no reason to turn people away."""
    try:
        waiting = Job.objects.filter(state__in=UNFINISHED).exclude(name=pulse.name).count()
        if "web" in request.GET:
            return JsonResponse({"status": "ok", "database": True})
        worker, can_sign, failed = worker_state(), not signing_trouble(), failed_jobs().count()
    except Error:
        return JsonResponse({"status": "down", "database": False}, status=503)
    well = worker != "down" and can_sign
    found = {"database": True, "worker": worker, "signing": can_sign, "jobs_waiting": waiting, "jobs_failed": failed}
    return JsonResponse({"status": "ok" if well else "degraded", **found}, status=200 if well else 503)
