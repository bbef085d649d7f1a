from inspections.appraisals.api.rounds import AppraisalViewSet, ScoreViewSet
from inspections.common.rest.views import routes

urlpatterns = routes(
    ("appraisals", AppraisalViewSet, "api-appraisal"),
    ("appraisals/<int:appraisal>/operators/<int:operator>/scores", ScoreViewSet, "api-appraisal-score"),
)
