"""Forms that check who someone is. Each failure counts toward the lock."""

from typing import Any

from allauth.account.forms import ChangePasswordForm, LoginForm
from allauth.core import context
from allauth.mfa.base.forms import AuthenticateForm
from allauth.mfa.totp.forms import ActivateTOTPForm
from allauth.mfa.webauthn.forms import AddWebAuthnForm, AuthenticateWebAuthnForm, LoginWebAuthnForm
from django import forms
from django.core.exceptions import ValidationError
from django.utils.translation import gettext_lazy as _

from inspections.accounts.models import User
from inspections.accounts.signing_in import locks, oidc, proof
from inspections.common.forms import WordsField
from inspections.common.pages import Request

_BAD_PASSKEY = _("That passkey was not accepted.")


def _plain(form: forms.Form, **labels: Any) -> None:
    """Our own labels, and none of allauth's placeholders or its link to a reset."""
    for name, label in labels.items():
        form.fields[name].label = label
        form.fields[name].widget.attrs.pop("placeholder", None)
        if name in ("password", "oldpassword"):
            form.fields[name].help_text = ""


class SignInForm(LoginForm):
    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        _plain(self, login=_("Account name"), password=_("Password"))
        self.provider = oidc.provider_name()

    def has_no_accounts(self) -> bool:
        return not User.objects.exists()


class PasswordChangeForm(ChangePasswordForm):
    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        _plain(self, oldpassword=_("Present password"), password1=_("New password"), password2=_("The password again"))
        # Until the present password is given, "one of your last three" would confirm a guess at it.
        self.fields["password1"].user = None

    def clean_oldpassword(self) -> None:
        proof.check_password(context.request, self.user, self.cleaned_data["oldpassword"])
        self.fields["password1"].user = self.user


class PasswordForm(forms.Form):
    password = forms.CharField(
        label=_("Your password"), strip=False, widget=forms.PasswordInput({"autocomplete": "current-password"})
    )

    def __init__(self, request: Request, **options: Any) -> None:
        super().__init__(**options)
        self.request = request

    def clean_password(self) -> None:
        proof.check_password(self.request, self.request.user, self.cleaned_data["password"])


class CodeForm(AuthenticateForm):
    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        _plain(self, code=_("One-time code"))
        self.fields["code"].help_text = _("The six digits in your authenticator app, or one of your recovery codes.")

    def clean_code(self) -> str:
        return locks.attempt(context.request, self.user.username, "code", super().clean_code)


def _checked_passkey(check: Any) -> Any:
    try:
        return check()
    except (ValidationError, AttributeError, KeyError):  # the last two, for JSON of another shape
        raise ValidationError(_BAD_PASSKEY) from None


class PasskeyForm(AuthenticateWebAuthnForm):
    def clean_credential(self) -> Any:
        check = super().clean_credential
        return locks.attempt(context.request, self.user.username, "passkey", lambda: _checked_passkey(check))


class PasskeySignInForm(LoginWebAuthnForm):
    """A passkey cannot be guessed, and whose it is rests on the caller's word, so a failure here locks nobody."""

    def clean_credential(self) -> Any:
        try:
            return _checked_passkey(super().clean_credential)
        except ValidationError:
            locks.note_failure(context.request, None, "passkey")
            raise


class AddAppForm(ActivateTOTPForm):
    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        _plain(self, code=_("The six digits that the app shows"))
        self.fields["code"].widget.attrs["inputmode"] = "numeric"


class AddPasskeyForm(AddWebAuthnForm):
    name = WordsField(60, label=_("Name of the device"), required=False)
    passwordless = None  # every passkey here is

    def clean(self) -> Any:
        return _checked_passkey(super().clean)
