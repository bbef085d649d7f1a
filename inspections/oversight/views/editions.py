import hashlib
import json
from typing import Any

from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext_lazy as _

from inspections.accounts.models import Role
from inspections.common.pages import Request, reporting
from inspections.oversight.editions import preview_edition, publish_edition
from inspections.rulebook.forms import EditionForm
from inspections.rulebook.models import Edition
from inspections.rulebook.selectors import book_of


def new_edition(request: Request) -> HttpResponse:
    """Posting shows what would change. It is published only when posted again with the very values that were shown."""
    request.user.require(Role.SUPERVISOR)
    latest = book_of(Edition.objects.first())
    form = EditionForm(latest, data=request.POST if request.method == "POST" else None)
    context: dict[str, Any] = {"form": form}
    if form.is_valid():
        data = form.cleaned_data
        fingerprint = hashlib.sha256(json.dumps(data, default=str, sort_keys=True).encode()).hexdigest()
        if request.POST.get("publish") == fingerprint:
            with reporting(request, _("The edition is published.")):
                return redirect("edition", publish_edition(actor=request.user, **data).pk)
        context |= {"fingerprint": fingerprint, **preview_edition(request.user, data)}
    return render(request, "oversight/new_edition.html", context)
