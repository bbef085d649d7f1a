from collections.abc import Sequence
from typing import Any, cast

from django import forms
from django.contrib.auth.password_validation import validate_password
from django.core.exceptions import ValidationError
from django.utils.translation import gettext_lazy as _

from forms_tables import places
from forms_tables.tables.values import tidy
from inspections.accounts.models import Organisation, Party, Role, User
from inspections.accounts.signing_in import proof
from inspections.accounts.signing_in.forms import PasswordForm
from inspections.accounts.tax_ids import is_tax_id
from inspections.common.forms import WordsField
from inspections.common.pages import Request


class OrganisationForm(forms.Form):
    name = WordsField(100, label=_("Full name"), help_text=_("As it is to be printed on forms and letters."))
    tax_id = WordsField(8, label=_("Tax number"))
    county = forms.ChoiceField(label=_("County or city"), choices=lambda: [("", "—"), *places.counties().items()])
    letter_prefix = WordsField(
        20, label=_("Prefix of letter numbers"), help_text=_("The words before 字第, such as 通傳基礎.")
    )
    address = WordsField(label=_("Address"), required=False)
    phone = WordsField(40, label=_("Phone"), required=False)
    requires_second_factor = forms.BooleanField(
        label=_("Require a second factor"),
        required=False,
        help_text=_("Members can do nothing else until they have set up an authenticator app or a passkey."),
    )

    _ONLY_FOR = {"tax_id": Party.OPERATOR, "county": Party.COUNTY, "letter_prefix": Party.REGULATOR}

    def __init__(self, organisation: Organisation, **options: Any) -> None:
        super().__init__(initial=vars(organisation), **options)
        for name, party in self._ONLY_FOR.items():
            if organisation.party != party:
                del self.fields[name]

    def clean_tax_id(self) -> str:
        number = tidy(self.cleaned_data["tax_id"])
        if not is_tax_id(number):
            raise ValidationError(_("This is not a valid tax number. It has eight digits; check for a slip."))
        return number


class PersonForm(forms.Form):
    name = WordsField(60, label=_("Name"), help_text=_("As it is to appear in signatures."))
    username = forms.RegexField(
        r"\A[A-Za-z0-9][A-Za-z0-9._@-]*\Z",
        max_length=60,
        strip=True,
        label=_("Account name"),
        help_text=_("For signing in: English letters, digits and . _ @ -"),
    )
    email = forms.EmailField(
        label=_("Email"), required=False, max_length=254, help_text=_("For reminders, notices and password links.")
    )

    def clean_username(self) -> str:
        return str(self.cleaned_data["username"]).lower()


_WORK_OF = {
    Role.ENGINEER: _("An engineer prepares cases, enters readings and signs as the tester."),
    Role.CHIEF_ENGINEER: _("A chief engineer also signs second, submits, signs off the books and adds engineers."),
    Role.OFFICER: _("A case officer reviews cases, measures on site and drafts letters."),
    Role.SUPERVISOR: _("A supervisor assigns cases, signs letters and keeps the rulebook."),
    Role.COUNTY: _("A county official attends visits and co-signs their tables."),
    Role.ADMIN: _("An administrator manages organisations and accounts, and sees no case."),
}


class AccountForm(PersonForm):
    role = forms.ChoiceField(label=_("Role"), widget=forms.RadioSelect)
    is_active = forms.BooleanField(label=_("Can sign in"), required=False)

    def __init__(self, user: User, roles: Sequence[Role], **options: Any) -> None:
        super().__init__(initial={**vars(user), "role": user.role or roles[0]}, **options)
        cast(forms.ChoiceField, self.fields["role"]).choices = [(role.value, role.label) for role in roles]
        self.fields["role"].help_text = " ".join(str(_WORK_OF[role]) for role in roles)
        if not user.pk:
            del self.fields["is_active"]


class FirstAdminForm(PersonForm):
    password = forms.CharField(
        label=_("Password"),
        strip=False,
        widget=forms.PasswordInput({"autocomplete": "new-password"}),
        validators=[validate_password],
        help_text=_("At least 12 characters."),
    )
    again = forms.CharField(label=_("The password again"), strip=False, widget=forms.PasswordInput)

    def clean_again(self) -> None:
        if self.cleaned_data.get("password") not in (None, self.cleaned_data["again"]):
            raise ValidationError(_("The two passwords differ."))


class ProofForm(PasswordForm):
    """Asks a signer who they are again: by password or, of someone with none, by a fresh proof that serves once."""

    template_name = "accounts/proof_form.html"

    def __init__(self, request: Request, **options: Any) -> None:
        super().__init__(request, **options)
        self.fields["password"].help_text = _("It proves that the signature is yours.")
        if not request.user.has_usable_password():
            del self.fields["password"]
        self.awaits_proof = "password" not in self.fields and not proof.is_fresh(request)

    def clean(self) -> None:
        if self.awaits_proof:
            raise ValidationError(_("Nothing was signed. Confirm who you are first."))
        if "password" not in self.fields and not self.errors:
            proof.spend(self.request)


class TokenForm(forms.Form):
    name = WordsField(60, label=_("What it is for"), help_text=_("Such as the name of the program that will use it."))
    days = forms.TypedChoiceField(
        label=_("Expires after"),
        choices=[(30, _("30 days")), (90, _("90 days")), (365, _("A year"))],
        coerce=int,
        initial=90,
        widget=forms.RadioSelect,
    )


class ForgottenForm(forms.Form):
    username = forms.CharField(label=_("Account name"), max_length=60)
