from django.urls import path

from inspections.systems import instrument_views, views

urlpatterns = [
    path("systems/", views.systems, name="systems"),
    path("systems/new/", views.edit_system, name="add_system"),
    path("systems/<int:pk>/edit/", views.edit_system, name="edit_system"),
    path("systems/<int:pk>/permits/new/", views.add_permit, name="add_permit"),
    path("permits/<int:pk>/revoke/", views.revoke_permit, name="revoke_permit"),
    path("systems/<int:pk>/instruments/", instrument_views.register, name="instruments"),
    path("systems/<int:pk>/instruments/new/", instrument_views.add, name="add_instrument"),
    path("instruments/<int:pk>/", instrument_views.instrument, name="instrument"),
    path("instruments/<int:pk>/edit/", instrument_views.edit, name="edit_instrument"),
    path("calibrations/<int:pk>/withdraw/", instrument_views.withdraw_calibration, name="withdraw_calibration"),
    path("calibrations/<int:pk>/certificate/", instrument_views.certificate, name="calibration_certificate"),
]
