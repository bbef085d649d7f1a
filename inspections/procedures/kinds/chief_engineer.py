from collections.abc import Mapping, Sequence
from typing import Any, cast

from django import forms
from django.utils import timezone
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from forms_tables.text import Text
from inspections.accounts.models import OPERATOR_STAFF, Role, User
from inspections.cases.models import Case
from inspections.cases.papers import Paper
from inspections.common import audit
from inspections.common.forms import WordsField
from inspections.procedures.machine import CaseForm, Data
from inspections.procedures.qualifications import ROUTES, months_worked, read_posts
from inspections.procedures.stretches.desk import OnPaper
from inspections.procedures.stretches.intake import Application, hand_in, submit_step, withdraw_step
from inspections.systems.selectors import operator_staff

_POSTS_HINT = _(
    "One post a line: first day ~ last day, then the employer and the post. Such as: 105/3/1 ~ 110/2/28 某某公司 工程師"
)


def _route_choices() -> list[tuple[str, Text]]:
    wording = Text("{label}，並有{field}年資{years}年", "{label}, with {years} years of {field} work")
    fields = {True: Text("有線電視技術", "cable-TV"), False: Text("相關技術", "related")}
    return [
        (key, wording.format(label=route.label, years=route.years, field=fields[route.cable_only]))
        for key, route in ROUTES.items()
    ]


class Questions(CaseForm):
    name = WordsField(60, label=_("Name of the new chief engineer"))
    account = forms.ChoiceField(
        label=_("Their account"), required=False, help_text=_("On approval, it gets the chief engineer's role.")
    )
    route = forms.ChoiceField(label=_("How they qualify"), choices=_route_choices, widget=forms.RadioSelect)
    cable_posts = WordsField(
        4000, lines=True, required=False, label=_("Technical posts in cable TV"), help_text=_POSTS_HINT
    )
    other_posts = WordsField(
        4000, lines=True, required=False, label=_("Other related technical or research posts"), help_text=_POSTS_HINT
    )

    def prepare(self) -> None:
        staff = operator_staff(self.case.system)
        cast(forms.ChoiceField, self.fields["account"]).choices = [
            ("", "—"),
            *((user.username, f"{user.name} ({user.username})") for user in staff),
        ]

    def clean(self) -> dict[str, Any]:
        for name in ("cable_posts", "other_posts"):
            try:
                if any(last > timezone.localdate() for _first, last in read_posts(self.cleaned_data.get(name, ""))):
                    self.add_error(name, _("For a post that is still held, give today as its last day."))
            except ValueError as error:
                self.add_error(
                    name,
                    _("“%(line)s” should be two dates in order, with ~ between them, and then the post.")
                    % {"line": str(error)[:60]},
                )
        return self.cleaned_data


class ChiefEngineer(Application, OnPaper, Case):
    """An engineer may submit it, since the post may be vacant."""

    code = "chief_engineer"
    title = Text("工程主管核定", "Approval of a chief engineer")
    wish = Text("設置或更換工程主管", "We are appointing a chief engineer")
    basis = Text("第8條至第10條", "art. 8 to 10")
    place = 13
    questions = Questions

    class Meta:
        proxy = True

    @submit_step(OPERATOR_STAFF)
    def submit(self, actor: User, data: Data) -> None:
        hand_in(actor, self)

    @withdraw_step(OPERATOR_STAFF)
    def withdraw(self, actor: User, data: Data) -> None:
        self.due_on = None

    def own_papers(self) -> Sequence[Paper]:
        return (Paper("resume", Text("工程主管履歷表及資格證明", "Résumé, with proof of the qualification")),)

    def _experience(self) -> tuple[bool, str]:
        route = ROUTES[self.answers["route"]]
        months = months_worked(
            read_posts(self.answers["cable_posts"])
            + ([] if route.cable_only else read_posts(self.answers["other_posts"]))
        )
        values = {"years": months // 12, "months": months % 12, "needed": route.years}
        return months >= route.years * 12, gettext(
            "%(years)s years and %(months)s months count, and this route needs %(needed)s years."
        ) % values

    def remarks(self) -> list[tuple[object, object]]:
        return [(_("Years of work"), self._experience()[1])]

    def bar_to_paper(self) -> object:
        enough, reckoning = self._experience()
        return None if enough else reckoning

    def changes_to(self, facts: Mapping[str, Any]) -> dict[str, Any]:
        return {"chief_engineer": self.answers.get("name", "")}

    def take_effect(self, actor: User, data: Data) -> None:
        super().take_effect(actor, data)
        if account := operator_staff(self.system).filter(username=self.answers["account"]).first():
            audit.apply(actor, "account.change", account, {"role": Role.CHIEF_ENGINEER})

    def approval_terms(self, data: Data) -> list[str]:
        return [
            f"{self.answers['name']}君符合本辦法第9條第1項第{self.answers['route']}款之資格，核定為工程主管；異動時應再報本會核定。"
        ]
