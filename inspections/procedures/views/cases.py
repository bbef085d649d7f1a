"""The list of cases, a case's page, and taking a step."""

from functools import partial

from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_safe

from inspections.accounts.models import PARTY_OF, ROLES_OF, Party, Role
from inspections.cases.access import get_case, history_of, is_recused, messages_of, systems_of_cases
from inspections.cases.attachments import checklist
from inspections.cases.states import State
from inspections.cases.views import case_form_page
from inspections.common.errors import refuse_if_any
from inspections.common.forms import ReasonForm
from inspections.common.pages import Request, form_page, reporting
from inspections.common.queue import progress
from inspections.documents.models import DECISIONS, Document, DocumentKind
from inspections.documents.selectors import letters_of, slot_for
from inspections.procedures.actions import act, find_step, offers
from inspections.procedures.briefings import briefing
from inspections.procedures.changes import HANDED_IN, answers_summary, changed_since_submission, what_changed
from inspections.procedures.clocks import case_deadlines
from inspections.procedures.decisions import bar_to_extending, draft_decision, extend_period
from inspections.procedures.deeds import DEEDS
from inspections.procedures.guards import has_yet_to_sign
from inspections.procedures.lists import CASES, listed_cases
from inspections.procedures.machine import CaseForm, Procedure, Step, in_dollars, procedure_of
from inspections.procedures.progress import open_request, receipts_owed, sent_back, stages, whose_move
from inspections.procedures.starting import change_answers, takes_answers
from inspections.procedures.whole import seen_in, whole_case
from inspections.sheets.assessment import Assessment
from inspections.sheets.jobs import judge_later
from inspections.systems.forms import facts_summary
from inspections.visits.selectors import attendances, current_visit


@require_safe
def cases(request: Request) -> HttpResponseBase:
    request.user.require(*PARTY_OF)
    rows = listed_cases(request.user)
    if request.user.party == Party.OPERATOR:
        # Told which systems, PostgreSQL knows how few their cases are, and does not read through everyone's.
        rows = rows.filter(system__in=list(systems_of_cases(request.user).values_list("pk", flat=True)))
    return CASES.respond(request, rows, "procedures/cases.html")


@require_safe
def case(request: Request, pk: int) -> HttpResponse:
    user = request.user
    found = whole_case(user, pk)
    dossiers, documents = seen_in(user, found)
    visit, asked, recused = current_visit(found), open_request(found), is_recused(user, found)
    booklets = [
        one for one in documents if one.kind == DocumentKind.BOOKLET and one.status != Document.Status.SUPERSEDED
    ]
    by_dossier = {booklet.dossier_id: booklet for booklet in booklets}
    letters = letters_of(user, found, {document.pk for document in documents})
    events = history_of(user, found)
    receipts = receipts_owed(found)
    context = {
        "case": found,
        "stages": stages(found),
        "whose_move": whose_move(found, booklets),
        "offers": offers(user, found),
        "recused": recused,
        "deadlines": list(case_deadlines(found)),
        "asked": asked,
        "sent_back": sent_back(found, events),
        "to_sign": [booklet for booklet in booklets if slot_for(user, booklet)],
        "draft_notices": []
        if recused
        else [letter for letter in letters if letter.is_draft and letter.purpose not in DECISIONS],
        "receipts": receipts if user.party == Party.OPERATOR else [],
        "awaits_fee": receipts and user.party == Party.REGULATOR and not recused,
        "answers": answers_summary(found),
        "remarks": [*found.remarks(), *changed_since_submission(found)],
        "may_answer": user.party == found.owner and found.answers and takes_answers(found),
        "facts": facts_summary(found.present_facts()),
        "fees": in_dollars(found.fees()),
        "checklist": checklist(user, found),
        "to_mend": asked[0].details.get("items", []) if asked else [],
        "tables_to_mend": asked and any(item.startswith("table:") for item in asked[0].details.get("items", [])),
        "dossiers": [(assessment, by_dossier.get(assessment.dossier.pk)) for assessment in dossiers],
        "visit": visit,
        "attendances": attendances(found),
        "may_hand_over": user.county and (found.state != State.SIGNING or has_yet_to_sign(found, user.county)),
        "sees_findings": visit
        and any(one.dossier.party == Party.REGULATOR and one.dossier.round == visit.round for one in dossiers),
        "letters": letters,
        "posts": messages_of(user, found),
        "events": events[::-1],
        "resubmitted": found.state in (State.SUBMITTED, State.DESK_REVIEW, State.TO_SCHEDULE)
        and sum(event.action in HANDED_IN for event in events) > 1,
        "may_manage": user.party == Party.REGULATOR and not recused and not found.closed,
        "may_extend": user.role == Role.SUPERVISOR and not recused and not bar_to_extending(found),
        "progress": _progress(found, dossiers, booklets),
    }
    # The page says all that they did.
    user.notifications.filter(url=found.get_absolute_url(), read_at=None).update(read_at=timezone.now())
    return render(request, "procedures/case.html", context)


def _progress(found: Procedure, dossiers: list[Assessment], booklets: list[Document]) -> str:
    """As on a dossier's page, stale sheets are judged again. Those that are sealed cannot be, and are not read."""
    stale = [sheet for one in dossiers if not one.dossier.sealed_at for sheet in one.unjudged]
    if state := progress(found.subject):
        return state
    judge_later(found, stale)
    return "busy" if stale or any(booklet.status == Document.Status.PREPARING for booklet in booklets) else ""


def take_step(request: Request, pk: int, action: str) -> HttpResponse:
    user = request.user
    found = procedure_of(get_case(user, pk))
    with reporting(request):
        step = find_step(found, action)
        offer = next((offer for offer in offers(user, found) if offer.step == step and offer.is_mine), None)
        if offer is None:
            raise PermissionDenied
        if request.method != "POST":
            refuse_if_any(offer.blockers)
        return _step_page(request, found, step)
    return redirect(found)


def _step_page(request: Request, found: Procedure, step: Step) -> HttpResponse:
    def save(form: CaseForm) -> str:
        if step.decides:
            return draft_decision(actor=request.user, case=found, action=step.name, data=form.data).get_absolute_url()
        moved = act(actor=request.user, case=found, action=step.name, data=form.data)
        messages.success(request, str(DEEDS.get(step.name, step.label)))
        return moved.get_absolute_url()

    hint = (
        _("Next comes the letter's draft. The decision takes effect when a supervisor signs it.")
        if step.decides
        else step.hint
    )
    return form_page(
        request,
        partial(step.form, found),
        save,
        title=step.label,
        caption=f"{found} · {found.system}",
        facts=briefing(found, step.name),
        intro=hint,
        submit=_("Draft the letter") if step.decides else step.label,
        grave=step.style == "grave",
        needs_sent_work=step.name == "conclude",
        back=found.get_absolute_url(),
    )


def edit_answers(request: Request, pk: int) -> HttpResponse:
    found = procedure_of(get_case(request.user, pk))
    request.user.require(*ROLES_OF[found.owner])
    return case_form_page(
        request,
        found,
        partial(found.questions, found, initial=dict(found.answers)),
        lambda form: change_answers(actor=request.user, case=found, answers=form.data),
        title=_("The application's answers"),
    )


@require_safe
def changes(request: Request, pk: int) -> HttpResponse:
    found = procedure_of(get_case(request.user, pk))
    return render(request, "procedures/changes.html", {"case": found, "parts": what_changed(found)})


def extend(request: Request, pk: int) -> HttpResponse:
    found = get_case(request.user, pk)
    request.user.require(Role.SUPERVISOR)
    return form_page(
        request,
        ReasonForm,
        lambda form: extend_period(actor=request.user, case=found, **form.cleaned_data).get_absolute_url(),
        title=_("Extend the time to decide"),
        caption=found,
        intro=_("It can be extended once, by as long again. A letter tells the operator why."),
        back=found.get_absolute_url(),
    )
