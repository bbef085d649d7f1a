from django.urls import path

from inspections.common import views

urlpatterns = [
    path("notifications/", views.notifications, name="notifications"),
]
