from django.urls import path

from inspections.oversight import views

urlpatterns = [
    path("", views.inbox, name="inbox"),
    path("systems/<int:pk>/", views.system, name="system"),
    path("rulebook/new/", views.new_edition, name="new_edition"),
]
