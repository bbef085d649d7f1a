from django.urls import path

from inspections.trends import views

urlpatterns = [
    path("systems/<int:pk>/trends/", views.trends, name="trends"),
    path("systems/<int:pk>/trends/items/<str:item>/", views.trend, name="trend"),
    path("systems/<int:pk>/trends/comparisons/", views.comparison_list, name="comparisons"),
    path("systems/<int:pk>/trends/comparisons/<int:sheet>/", views.comparison, name="comparison"),
    path("cases/<int:pk>/trend-notes/", views.notes_on_case, name="case_trend_notes"),
]
