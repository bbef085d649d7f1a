"""The settings for accounts and signing in: see docs/accounts.md."""

from datetime import timedelta
from urllib.parse import urlsplit

import environ
from django.core.exceptions import ImproperlyConfigured

env = environ.Env()

AUTH_USER_MODEL = "accounts.User"
AUTHENTICATION_BACKENDS = ["inspections.accounts.signing_in.adapter.Backend"]
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": "django.contrib.auth.password_validation.MinimumLengthValidator", "OPTIONS": {"min_length": 12}},
    {"NAME": "django.contrib.auth.password_validation.CommonPasswordValidator"},
    {"NAME": "django.contrib.auth.password_validation.NumericPasswordValidator"},
    {"NAME": "inspections.accounts.signing_in.passwords.NotRecentValidator"},
]
PASSWORD_RESET_TIMEOUT = 7 * 24 * 3600
LOGIN_URL = ACCOUNT_LOGOUT_REDIRECT_URL = "account_login"
LOGIN_REDIRECT_URL = "inbox"
ACCOUNT_ADAPTER = "inspections.accounts.signing_in.adapter.Adapter"
ACCOUNT_FORMS = {
    "login": "inspections.accounts.signing_in.forms.SignInForm",
    "change_password": "inspections.accounts.signing_in.forms.PasswordChangeForm",
}
ACCOUNT_EMAIL_VERIFICATION = "none"
ACCOUNT_PRESERVE_USERNAME_CASING = False
ACCOUNT_SESSION_REMEMBER = False
ACCOUNT_RATE_LIMITS = {"login_failed": None}  # the lock takes its place

AXES_FAILURE_LIMIT = 5
AXES_COOLOFF_TIME = timedelta(minutes=15)
AXES_LOCKOUT_PARAMETERS = ["username"]
AXES_DISABLE_ACCESS_LOG = True  # the audit log has it
# inspections.accounts.signing_in.locks calls axes itself, with no middleware or backend, and locks by name on purpose.
SILENCED_SYSTEM_CHECKS = ["axes.W002", "axes.W003", "axes.W006"]

IDLE_MINUTES = env.int("CATV_IDLE_MINUTES", 30)
if IDLE_MINUTES < 1:
    raise ImproperlyConfigured("CATV_IDLE_MINUTES must be 1 or more.")

ADMINS_NEED_SECOND_FACTOR = env.bool("CATV_ADMINS_NEED_SECOND_FACTOR", False)
MFA_ADAPTER = "inspections.accounts.signing_in.factors.Adapter"
MFA_FORMS = {
    "authenticate": "inspections.accounts.signing_in.forms.CodeForm",
    "authenticate_webauthn": "inspections.accounts.signing_in.forms.PasskeyForm",
    "login_webauthn": "inspections.accounts.signing_in.forms.PasskeySignInForm",
    "activate_totp": "inspections.accounts.signing_in.forms.AddAppForm",
    "add_webauthn": "inspections.accounts.signing_in.forms.AddPasskeyForm",
}
MFA_SUPPORTED_TYPES = ["totp", "webauthn", "recovery_codes"]
MFA_PASSKEY_LOGIN_ENABLED = MFA_RECOVERY_CODES_SHOW_ONCE = True
MFA_TOTP_TOLERANCE = 1
MFA_WEBAUTHN_USER_VERIFICATION = "required"

SOCIALACCOUNT_ADAPTER = "inspections.accounts.signing_in.oidc.Adapter"
OIDC = {
    "issuer": env.str("CATV_OIDC_ISSUER", "").rstrip("/"),
    "client_id": env.str("CATV_OIDC_CLIENT_ID", ""),
    "secret": env.str("CATV_OIDC_CLIENT_SECRET", ""),
    "name": env.str("CATV_OIDC_NAME", "") or "OpenID Connect",
}
if OIDC["issuer"]:
    # The provider's answer is trusted because it comes over TLS.
    if not OIDC["issuer"].startswith("https://") and urlsplit(OIDC["issuer"]).hostname != "127.0.0.1":
        raise ImproperlyConfigured("CATV_OIDC_ISSUER must begin with https://.")
    if not (OIDC["client_id"] and OIDC["secret"]):
        raise ImproperlyConfigured("CATV_OIDC_ISSUER needs CATV_OIDC_CLIENT_ID and CATV_OIDC_CLIENT_SECRET.")
