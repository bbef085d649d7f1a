from django import forms
from django.utils.translation import gettext_lazy as _

from inspections.common.lists import QueryField
from inspections.search.finding import KINDS


class SearchForm(forms.Form):
    q = QueryField(label=_("Search"), required=False)
    kind = forms.ChoiceField(choices=list(KINDS.items()), required=False)


class QueryForm(forms.Form):
    q = QueryField()
