from django import forms
from django.utils.translation import gettext_lazy as _

from inspections.common.lists import QueryField
from inspections.search.finding import KINDS


class QueryForm(forms.Form):
    q = QueryField(label=_("Search"), required=False)


class SearchForm(QueryForm):
    kind = forms.ChoiceField(choices=list(KINDS.items()), required=False)
