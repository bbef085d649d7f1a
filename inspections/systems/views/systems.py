from functools import partial

from django.core.exceptions import PermissionDenied
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404
from django.urls import reverse
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_safe

from inspections.accounts.models import OPERATOR_STAFF, PARTY_OF, Role
from inspections.common.pages import Request, form_page
from inspections.systems import services
from inspections.systems.forms import PaperPermitForm, RevocationForm, SystemForm
from inspections.systems.lists import SYSTEMS
from inspections.systems.models import Permit, System
from inspections.systems.selectors import visible_systems


def get_system(request: Request, pk: int) -> System:
    return get_object_or_404(visible_systems(request.user), pk=pk)


@require_safe
def systems(request: Request) -> HttpResponseBase:
    request.user.require(*PARTY_OF)
    return SYSTEMS.respond(request, visible_systems(request.user), "systems/systems.html")


def edit_system(request: Request, pk: int | None = None) -> HttpResponse:
    user = request.user
    if pk is None:
        user.require(*OPERATOR_STAFF)
        system = System(operator=user.organisation)
        facts = {"permit_kind": system.permit_kind, "phone": user.organisation.phone}
    else:
        system = get_system(request, pk)
        facts = system.facts() | {"version": system.version}
    if not services.may_describe(user, system):
        raise PermissionDenied
    locked = services.locked_facts(user, system)
    return form_page(
        request,
        partial(SystemForm, facts, locked),
        lambda form: services.describe_system(actor=user, system=system, **form.cleaned_data).get_absolute_url(),
        title=system.name or _("Describe a system"),
        intro=_("The greyed facts are on record with the regulator, and change only through an application.")
        if locked
        else _("These facts decide which tables are owed, and how many points and channels are measured."),
        back=system.get_absolute_url() if pk else reverse("systems"),
    )


def add_permit(request: Request, pk: int) -> HttpResponse:
    system = get_system(request, pk)
    request.user.require(Role.SUPERVISOR)
    return form_page(
        request,
        PaperPermitForm,
        lambda form: services.grant_permit(
            actor=request.user, system=system, **form.cleaned_data
        ).system.get_absolute_url(),
        title=_("Enter a permit that was granted on paper"),
        caption=system,
        back=system.get_absolute_url(),
    )


def revoke_permit(request: Request, pk: int) -> HttpResponse:
    permit = get_object_or_404(Permit, pk=pk, system__in=visible_systems(request.user))
    request.user.require(Role.SUPERVISOR)
    back = permit.system.get_absolute_url()

    def save(form: RevocationForm) -> str:
        services.revoke_permit(actor=request.user, permit=permit, **form.cleaned_data)
        return back

    title = _("Revoke the permit for channel %(channel)s") % {"channel": permit.channel}
    return form_page(
        request, RevocationForm, save, title=title, caption=permit.system, submit=_("Revoke"), grave=True, back=back
    )
