from django.urls import path

from inspections.search import views

urlpatterns = [path("search/", views.search, name="search")]
