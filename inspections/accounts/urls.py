from allauth.account import views as allauth
from django.urls import path

from inspections.accounts import views

urlpatterns = [
    path("accounts/login/", allauth.login, name="account_login"),
    path("accounts/logout/", allauth.logout, name="account_logout"),
    path("accounts/inactive/", allauth.account_inactive, name="account_inactive"),
    path("accounts/password/change/", allauth.password_change, name="account_change_password"),
    path("accounts/password/choose/<uidb64>/<token>/", views.ChoosePassword.as_view(), name="choose_password"),
    path("accounts/first/<secret>/", views.first_admin, name="first_admin"),
    path("language/", views.language, name="language"),
    path("organisations/", views.organisations, name="organisations"),
    path("organisations/new/<slug:party>/", views.edit_organisation, name="add_organisation"),
    path("organisations/<int:pk>/", views.organisation, name="organisation"),
    path("organisations/<int:pk>/edit/", views.edit_organisation, name="edit_organisation"),
    path("organisations/<int:pk>/people/new/", views.add_account, name="add_account"),
    path("people/new/", views.add_account, name="add_admin"),
    path("people/<int:pk>/", views.edit_account, name="edit_account"),
    path("people/<int:pk>/link/", views.account_link, name="account_link"),
    path("rest-days/", views.rest_days, name="rest_days"),
    path("rest-days/<int:pk>/remove/", views.remove_rest_day, name="remove_rest_day"),
]
