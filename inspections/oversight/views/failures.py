from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext
from django.views.decorators.http import require_POST, require_safe

from inspections.accounts.models import Role
from inspections.common import queue
from inspections.common.pages import Request, page_of
from inspections.common.queue.pulse import worker_state
from inspections.oversight.failures import retry_jobs, work_of


@require_safe
def failed_jobs(request: Request) -> HttpResponse:
    request.user.require(Role.ADMIN)
    page = page_of(request, queue.failed_jobs())
    jobs = [(job, work_of(job), queue.cause_of(job)) for job in page]
    return render(request, "oversight/failed_jobs.html", {"page": page, "jobs": jobs, "worker": worker_state()})


@require_POST
def retry(request: Request, pk: int | None = None) -> HttpResponse:
    if retry_jobs(actor=request.user, job_id=pk):
        messages.success(request, gettext("Queued again. Whatever fails again will come back to this list."))
    return redirect("failed_jobs")
