"""Bringing an operator's table 9 up to its instrument register."""

from django.db import transaction
from django.http import HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_POST

from inspections.accounts.models import OPERATOR_STAFF, User
from inspections.common.errors import Refused
from inspections.common.pages import Request, reporting
from inspections.sheets.access import lock_sheet
from inspections.sheets.models import Sheet
from inspections.sheets.services import save_sheet
from inspections.sheets.views.sheets import get_sheet
from inspections.systems.table_9 import with_register


@transaction.atomic
def take_register(*, actor: User, sheet: Sheet) -> Sheet:
    actor.require(*OPERATOR_STAFF)
    sheet = lock_sheet(actor, sheet)
    system = sheet.dossier.case.system
    if sheet.table != "9":
        raise Refused(_("Only table 9 is filled from the instrument register."))
    if not system.instruments.exists():
        raise Refused(_("The instrument register is empty. Type the instruments here, and submitting will fill it."))
    return save_sheet(actor=actor, sheet=sheet, header=sheet.header, rows=with_register(system, sheet.rows))


@require_POST
def fill_from_register(request: Request, pk: int) -> HttpResponse:
    sheet = get_sheet(request, pk)
    with reporting(request, _("The table now holds the register's present state.")):
        take_register(actor=request.user, sheet=sheet)
    return redirect(sheet)
