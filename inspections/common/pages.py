"""What most views have in common."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any, TypeVar

from django import forms
from django.contrib import messages
from django.core.exceptions import ValidationError
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from inspections.common.errors import Refused

if TYPE_CHECKING:

    class Request(HttpRequest):
        """Past the sign-in check, so `user` is an account."""

        user: Any

else:
    Request = HttpRequest

AnyForm = TypeVar("AnyForm", bound=forms.BaseForm)


def form_page(
    request: HttpRequest,
    make_form: Callable[..., AnyForm],
    save: Callable[[AnyForm], str],
    *,
    template: str = "form_page.html",
    **context: object,
) -> HttpResponse:
    """Show a form; once it is valid, `save` calls a service and gives the address to go to.

    A refusal is shown above the form, with everything typed still in it.
    """
    posted = request.method == "POST"
    form = make_form(data=request.POST, files=request.FILES) if posted else make_form()
    if posted and form.is_valid():
        try:
            return redirect(save(form))
        except Refused as refusal:
            form.add_error(None, ValidationError(refusal.reasons))
        except ValidationError as error:  # the service checks again, under its lock
            form.add_error(None, ValidationError(error.messages))
    return render(request, template, {"form": form, **context})


@contextmanager
def reporting(request: HttpRequest, success: object = "") -> Iterator[None]:
    """For a button with no form of its own: the outcome is shown on the next page."""
    try:
        yield
    except Refused as refusal:
        for reason in refusal.reasons:
            messages.error(request, reason)
    else:
        if success:
            messages.success(request, str(success))


def page_of(request: HttpRequest, rows: Any, size: int = 50) -> Any:
    return Paginator(rows, size).get_page(request.GET.get("page"))
