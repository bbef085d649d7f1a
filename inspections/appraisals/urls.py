from django.urls import path

from inspections.appraisals import entrant_views, views

urlpatterns = [
    path("oversight/evaluation/", views.appraisals, name="appraisals"),
    path("oversight/evaluation/new/", views.terms, name="open_appraisal"),
    path("oversight/evaluation/<int:pk>/", views.appraisal, name="appraisal"),
    path("oversight/evaluation/<int:pk>/change/", views.terms, name="change_appraisal"),
    path("oversight/evaluation/<int:pk>/publish/", views.publish, name="publish_appraisal"),
    path("oversight/evaluation/<int:pk>/discard/", views.discard, name="discard_appraisal"),
    path("oversight/evaluation/<int:pk>/operators/<int:operator>/", entrant_views.entrant, name="appraisal_entrant"),
]
