from django.urls import path

from inspections.appraisals.api.rounds import AppraisalViewSet, ResultsView, ScoreViewSet
from inspections.common.rest.views import routes

urlpatterns = routes(
    ("appraisals", AppraisalViewSet, "api-appraisal"),
    ("appraisals/<int:appraisal>/operators/<int:operator>/scores", ScoreViewSet, "api-appraisal-score"),
)
urlpatterns += [path("appraisals/<int:appraisal>/results/", ResultsView.as_view(), name="api-appraisal-results")]
