from allauth.account import views as allauth
from allauth.mfa.base import views as mfa
from allauth.mfa.recovery_codes import views as recovery
from allauth.mfa.totp import views as totp
from allauth.mfa.webauthn import views as passkeys
from django.contrib.auth.decorators import login_not_required
from django.urls import path, reverse_lazy
from django.views.decorators.cache import never_cache

from inspections.accounts import oidc, own_views, views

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
    path("accounts/password/change/", own_views.change_password, name="account_change_password"),
    path("accounts/password/forgotten/", views.forgotten_password, name="forgotten_password"),
    path("accounts/password/choose/<uidb64>/<token>/", views.ChoosePassword.as_view(), name="choose_password"),
    path("accounts/first/<secret>/", views.first_admin, name="first_admin"),
    path("accounts/me/", own_views.my_account, name="mfa_index"),
    path("accounts/me/confirm/", own_views.prove, name="account_reauthenticate"),
    path("accounts/me/app/", never_cache(totp.activate_totp), name="mfa_activate_totp"),
    path("accounts/me/app/remove/", totp.deactivate_totp, name="mfa_deactivate_totp"),
    path("accounts/me/passkeys/new/", passkeys.add_webauthn, name="mfa_add_webauthn"),
    path("accounts/me/passkeys/<int:pk>/remove/", remove_passkey, name="mfa_remove_webauthn"),
    path("accounts/me/recovery/", recovery.view_recovery_codes, name="mfa_view_recovery_codes"),
    path("accounts/me/recovery/new/", recovery.generate_recovery_codes, name="mfa_generate_recovery_codes"),
    path("accounts/me/tokens/new/", own_views.new_token, name="new_token"),
    path("tokens/<int:pk>/revoke/", own_views.revoke_token, name="revoke_token"),
    path("language/", views.language, name="language"),
    path("organisations/", views.organisations, name="organisations"),
    path("organisations/new/<slug:party>/", views.edit_organisation, name="add_organisation"),
    path("organisations/<int:pk>/", views.organisation, name="organisation"),
    path("organisations/<int:pk>/edit/", views.edit_organisation, name="edit_organisation"),
    path("organisations/<int:pk>/people/new/", views.add_account, name="add_account"),
    path("people/new/", views.add_account, name="add_admin"),
    path("people/<int:pk>/", views.edit_account, name="edit_account"),
    path("people/<int:pk>/link/", views.account_link, name="account_link"),
    path("people/<int:pk>/access/", own_views.account_access, name="account_access"),
    path("people/<int:pk>/unlock/", own_views.unlock_account, name="unlock_account"),
    path("people/<int:pk>/factors/clear/", own_views.clear_factors, name="clear_factors"),
    path("people/<int:pk>/identity/unlink/", own_views.unlink_identity, name="unlink_identity"),
    path("rest-days/", views.rest_days, name="rest_days"),
    path("rest-days/<int:pk>/remove/", views.remove_rest_day, name="remove_rest_day"),
]
