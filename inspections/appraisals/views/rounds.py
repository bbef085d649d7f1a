"""The rounds, and what a supervisor does to one."""

from functools import partial

from django.contrib import messages
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_safe

from inspections.accounts.models import OPERATOR_STAFF, REGULATOR_STAFF, Party, Role
from inspections.appraisals import services
from inspections.appraisals.forms import PublishForm, TermsForm
from inspections.appraisals.lists import OWN_RESULTS, ROUNDS, results_listing
from inspections.appraisals.models import Appraisal
from inspections.appraisals.selectors import results, stamp_of, visible_appraisals, visible_entrants
from inspections.common.forms import ReasonForm
from inspections.common.pages import Request, form_page


def _appraisal(request: Request, pk: int) -> Appraisal:
    return get_object_or_404(visible_appraisals(request.user), pk=pk)


@require_safe
def appraisals(request: Request) -> HttpResponseBase:
    user = request.user
    user.require(*OPERATOR_STAFF, *REGULATOR_STAFF)
    if user.party == Party.OPERATOR:
        return OWN_RESULTS.respond(request, visible_entrants(user), "appraisals/appraisals.html")
    return ROUNDS.respond(request, visible_appraisals(user), "appraisals/appraisals.html")


@require_safe
def appraisal(request: Request, pk: int) -> HttpResponseBase:
    found = _appraisal(request, pk)
    context = {"appraisal": found, "may_manage": request.user.role == Role.SUPERVISOR and not found.published_at}
    return results_listing(found).respond(request, results(request.user, found), "appraisals/appraisal.html", context)


def terms(request: Request, pk: int | None = None) -> HttpResponse:
    found = Appraisal() if pk is None else _appraisal(request, pk)
    request.user.require(Role.SUPERVISOR)

    def save(form: TermsForm) -> str:
        return services.save_appraisal(actor=request.user, appraisal=found, **form.arguments()).get_absolute_url()

    return form_page(
        request,
        partial(TermsForm, found),
        save,
        template="appraisals/terms.html",
        title=_("Change the round") if found.pk else _("Open a round"),
        caption=found.name or _("Engineering evaluation"),
        back=found.get_absolute_url() if found.pk else reverse("appraisals"),
    )


def publish(request: Request, pk: int) -> HttpResponse:
    found = _appraisal(request, pk)
    request.user.require(Role.SUPERVISOR)
    standing = results(request.user, found)

    def save(form: PublishForm) -> str:
        services.publish(actor=request.user, appraisal=found, seen=form.cleaned_data["seen"])
        messages.success(request, _("%(round)s: the results are published.") % {"round": found})
        return found.get_absolute_url()

    if found.published_at and request.method != "POST":
        return redirect(found)
    return form_page(
        request,
        PublishForm,
        save,
        template="appraisals/publish.html",
        appraisal=found,
        results=standing,
        blockers=list(services.publishing_blockers(standing)),
        early=found.ends_on >= timezone.localdate(),
        stamp=stamp_of(found, standing),
    )


def discard(request: Request, pk: int) -> HttpResponse:
    found = _appraisal(request, pk)
    request.user.require(Role.SUPERVISOR)

    def save(form: ReasonForm) -> str:
        services.discard(actor=request.user, appraisal=found, **form.cleaned_data)
        return reverse("appraisals")

    return form_page(
        request,
        ReasonForm,
        save,
        title=_("Discard the round"),
        caption=found,
        intro=_("The round and its scores are removed for good. No operator is told."),
        submit=_("Discard the round"),
        grave=True,
        back=found.get_absolute_url(),
    )
