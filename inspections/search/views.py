from functools import partial

from django.http import HttpResponseBase
from django.shortcuts import redirect, render
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_safe

from inspections.accounts.models import PARTY_OF
from inspections.common.lists import Column, Listing
from inspections.common.pages import Request
from inspections.search.exact import named_by
from inspections.search.finding import KINDS, Search
from inspections.search.forms import SearchForm
from inspections.search.marking import marked

_PAGE = "search/search.html"


@require_safe
def search(request: Request) -> HttpResponseBase:
    request.user.require(*PARTY_OF)
    form = SearchForm(request.GET)
    context = {"form": form, "searched": request.GET.get("q", "").strip()}
    if not form.is_valid():
        return render(request, _PAGE, context)
    text, kind = form.cleaned_data["q"], form.cleaned_data["kind"]
    found = Search(request.user, text)
    if kind and found.words:
        return hit_listing(found, kind).respond(request, found.rows(kind), _PAGE, context)
    if hit := named_by(request.user, text):
        return redirect(hit.page)
    groups = [
        (group, [(hit, marked(hit.title, found.words), marked(hit.detail, found.words)) for hit in group.hits])
        for group in found.groups()
    ]
    return render(request, _PAGE, context | {"groups": groups})


def hit_listing(found: Search, kind: str) -> Listing:
    columns = [
        Column(KINDS[kind], "title", link="page", html=lambda hit: marked(hit.title, found.words)),
        Column(_("Details"), "detail", html=lambda hit: marked(hit.detail, found.words)),
    ]
    if kind not in ("systems", "operators"):
        columns += [Column(_("Date"), "day"), Column(_("State"), "state", tone="tone")]
    return Listing(KINDS[kind], columns, size=25, empty=_("Nothing was found."), prepare=partial(found.hits, kind))
