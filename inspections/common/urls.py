from django.urls import path

from inspections.common import views

urlpatterns = [
    path("healthz", views.health, name="health"),
    path("notifications/", views.notifications, name="notifications"),
]
