from django.urls import path

from inspections.visits import views

urlpatterns = [
    path("attendances/<int:pk>/reply/", views.answer, name="answer_invitation"),
    path("attendances/<int:pk>/hand-over/", views.hand_over, name="hand_over"),
    path("attendances/<int:pk>/construction/", views.construction, name="record_construction"),
    path("calendar/", views.calendar, name="calendar"),
    path("calendar/feed/", views.new_feed, name="new_calendar_feed"),
    path("calendar/<slug:secret>.ics", views.feed, name="calendar_feed"),
]
