from django.urls import path

from inspections.rulebook import views

urlpatterns = [
    path("rulebook/", views.rulebook, name="rulebook"),
    path("rulebook/<int:pk>/", views.rulebook, name="edition"),
]
