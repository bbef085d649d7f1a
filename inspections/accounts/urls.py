from allauth.account import views as allauth
from allauth.mfa.base import views as mfa
from allauth.mfa.recovery_codes import views as recovery
from allauth.mfa.totp import views as totp
from allauth.mfa.webauthn import views as passkeys
from django.contrib.auth.decorators import login_not_required
from django.urls import path, reverse_lazy
from django.views.decorators.cache import never_cache

from inspections.accounts.signing_in import oidc
from inspections.accounts.views import administration, own, public, rest_days

remove_passkey = passkeys.RemoveWebAuthnView.as_view(success_url=reverse_lazy("mfa_index"))

# allauth finds its pages by the names that begin account_, mfa_ and openid_connect_.
urlpatterns = [
    path("accounts/login/", allauth.login, name="account_login"),
    path("accounts/login/code/", mfa.authenticate, name="mfa_authenticate"),
    path("accounts/login/passkey/", login_not_required(passkeys.login_webauthn), name="mfa_login_webauthn"),
    path("accounts/oidc/", oidc.start, name="oidc_start"),
    path("accounts/oidc/<slug:provider_id>/callback/", oidc.callback, name="openid_connect_callback"),
    path("accounts/logout/", allauth.logout, name="account_logout"),
    path("accounts/inactive/", allauth.account_inactive, name="account_inactive"),
    path("accounts/password/change/", own.change_password, name="account_change_password"),
    path("accounts/password/forgotten/", public.forgotten_password, name="forgotten_password"),
    path("accounts/password/choose/<uidb64>/<token>/", public.ChoosePassword.as_view(), name="choose_password"),
    path("accounts/first/<secret>/", public.first_admin, name="first_admin"),
    path("accounts/me/", own.my_account, name="mfa_index"),
    path("accounts/me/confirm/", own.prove, name="account_reauthenticate"),
    path("accounts/me/app/", never_cache(totp.activate_totp), name="mfa_activate_totp"),
    path("accounts/me/app/remove/", totp.deactivate_totp, name="mfa_deactivate_totp"),
    path("accounts/me/passkeys/new/", passkeys.add_webauthn, name="mfa_add_webauthn"),
    path("accounts/me/passkeys/<int:pk>/remove/", remove_passkey, name="mfa_remove_webauthn"),
    path("accounts/me/recovery/", recovery.view_recovery_codes, name="mfa_view_recovery_codes"),
    path("accounts/me/recovery/new/", recovery.generate_recovery_codes, name="mfa_generate_recovery_codes"),
    path("accounts/me/tokens/new/", own.new_token, name="new_token"),
    path("tokens/<int:pk>/revoke/", own.revoke_token, name="revoke_token"),
    path("language/", public.language, name="language"),
    path("organisations/", administration.organisations, name="organisations"),
    path("organisations/new/<slug:party>/", administration.edit_organisation, name="add_organisation"),
    path("organisations/<int:pk>/", administration.organisation, name="organisation"),
    path("organisations/<int:pk>/edit/", administration.edit_organisation, name="edit_organisation"),
    path("organisations/<int:pk>/people/new/", administration.add_account, name="add_account"),
    path("people/new/", administration.add_account, name="add_admin"),
    path("people/<int:pk>/", administration.edit_account, name="edit_account"),
    path("people/<int:pk>/link/", administration.account_link, name="account_link"),
    path("people/<int:pk>/access/", own.account_access, name="account_access"),
    path("people/<int:pk>/unlock/", own.unlock_account, name="unlock_account"),
    path("people/<int:pk>/factors/clear/", own.clear_factors, name="clear_factors"),
    path("people/<int:pk>/identity/unlink/", own.unlink_identity, name="unlink_identity"),
    path("rest-days/", rest_days.rest_days, name="rest_days"),
    path("rest-days/<int:pk>/remove/", rest_days.remove_rest_day, name="remove_rest_day"),
]
