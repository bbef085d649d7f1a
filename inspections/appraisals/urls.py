from django.urls import path

from inspections.appraisals.views import entrants, rounds

urlpatterns = [
    path("oversight/evaluation/", rounds.appraisals, name="appraisals"),
    path("oversight/evaluation/new/", rounds.terms, name="open_appraisal"),
    path("oversight/evaluation/<int:pk>/", rounds.appraisal, name="appraisal"),
    path("oversight/evaluation/<int:pk>/change/", rounds.terms, name="change_appraisal"),
    path("oversight/evaluation/<int:pk>/publish/", rounds.publish, name="publish_appraisal"),
    path("oversight/evaluation/<int:pk>/discard/", rounds.discard, name="discard_appraisal"),
    path("oversight/evaluation/<int:pk>/operators/<int:operator>/", entrants.entrant, name="appraisal_entrant"),
]
