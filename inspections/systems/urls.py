from django.urls import path

from inspections.systems import views

urlpatterns = [
    path("systems/", views.systems, name="systems"),
    path("systems/new/", views.edit_system, name="add_system"),
    path("systems/<int:pk>/edit/", views.edit_system, name="edit_system"),
    path("systems/<int:pk>/permits/new/", views.add_permit, name="add_permit"),
    path("permits/<int:pk>/revoke/", views.revoke_permit, name="revoke_permit"),
]
