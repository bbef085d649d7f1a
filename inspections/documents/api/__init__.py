from inspections.common.rest.views import routes
from inspections.documents.api.documents import DocumentViewSet
from inspections.documents.api.dossiers import DossierDocuments, TableDocuments
from inspections.sheets.api.serializers import actions_of

urlpatterns = [
    *routes(("documents", DocumentViewSet, "api-document")),
    *actions_of(("dossiers", DossierDocuments, "api-dossier"), ("tables", TableDocuments, "api-table")),
]
