from django.urls import path

from inspections.systems.views import instruments, systems

urlpatterns = [
    path("systems/", systems.systems, name="systems"),
    path("systems/new/", systems.edit_system, name="add_system"),
    path("systems/<int:pk>/edit/", systems.edit_system, name="edit_system"),
    path("systems/<int:pk>/permits/new/", systems.add_permit, name="add_permit"),
    path("permits/<int:pk>/revoke/", systems.revoke_permit, name="revoke_permit"),
    path("systems/<int:pk>/instruments/", instruments.register, name="instruments"),
    path("systems/<int:pk>/instruments/new/", instruments.add, name="add_instrument"),
    path("instruments/<int:pk>/", instruments.instrument, name="instrument"),
    path("instruments/<int:pk>/edit/", instruments.edit, name="edit_instrument"),
    path("calibrations/<int:pk>/withdraw/", instruments.withdraw_calibration, name="withdraw_calibration"),
    path("calibrations/<int:pk>/certificate/", instruments.certificate, name="calibration_certificate"),
]
