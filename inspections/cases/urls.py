from django.urls import path

from inspections.cases import views

urlpatterns = [
    path("cases/<int:pk>/papers/<slug:key>/", views.upload, name="upload_paper"),
    path("cases/<int:pk>/attachments/<int:attachment>/", views.download, name="attachment"),
    path("cases/<int:pk>/assign/", views.assign, name="assign"),
    path("cases/<int:pk>/recuse/", views.recuse, name="recuse"),
    path("cases/<int:pk>/message/", views.post_message, name="post_message"),
    path("cases/<int:pk>/note/", views.post_message, {"internal": True}, name="post_note"),
    path("cases/<int:pk>/progress/", views.case_progress, name="case_progress"),
    path("cases/<int:pk>/retry/", views.retry, name="retry_jobs"),
]
