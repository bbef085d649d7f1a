from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.views.decorators.http import require_POST

from inspections.accounts import services
from inspections.accounts.models import Role
from inspections.common.forms import RestDayForm
from inspections.common.models import RestDay
from inspections.common.pages import Request, form_page


def rest_days(request: Request) -> HttpResponse:
    request.user.require(Role.ADMIN)

    def save(form: RestDayForm) -> str:
        services.add_rest_day(actor=request.user, **form.cleaned_data)
        return request.path

    return form_page(request, RestDayForm, save, template="accounts/rest_days.html", days=RestDay.objects.all())


@require_POST
def remove_rest_day(request: Request, pk: int) -> HttpResponse:
    request.user.require(Role.ADMIN)
    services.remove_rest_day(actor=request.user, rest_day=get_object_or_404(RestDay, pk=pk))
    return redirect("rest_days")
