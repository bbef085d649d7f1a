"""Bringing an operator's table 9 up to its instrument register."""

from django.http import HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_POST

from inspections.common.pages import Request, reporting
from inspections.sheets.services import take_register
from inspections.sheets.views.sheets import get_sheet


@require_POST
def fill_from_register(request: Request, pk: int) -> HttpResponse:
    sheet = get_sheet(request, pk)
    with reporting(request, _("The table now holds the register's present state.")):
        take_register(actor=request.user, sheet=sheet)
    return redirect(sheet)
